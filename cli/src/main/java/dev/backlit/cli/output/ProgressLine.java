package dev.backlit.cli.output;

import dev.backlit.workbench.progress.Progress;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Objects;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarConsumer;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar that appears only once work has taken a moment, and leaves nothing behind. */
public final class ProgressLine implements Progress, AutoCloseable {
    private static final long DELAY_NANOS = 500_000_000;
    private static final int STEPS = 1000;
    private static final int WIDTH = 78;

    private final String task;
    private final PrintWriter err;
    private final Glyphs glyphs;
    private final long started = System.nanoTime();
    private boolean wanted;
    private @Nullable Drawing drawing;
    private @Nullable ProgressBar bar;

    ProgressLine(String task, PrintWriter err, Glyphs glyphs, boolean wanted) {
        this.task = task;
        this.err = err;
        this.glyphs = glyphs;
        this.wanted = wanted;
    }

    @Override
    public synchronized void reached(double done) {
        if (bar != null) {
            bar.stepTo(Math.round(done * STEPS));
        } else if (wanted && System.nanoTime() - started > DELAY_NANOS) {
            drawing = new Drawing();
            bar = drawing.start(Math.round(done * STEPS));
        }
    }

    @Override
    public synchronized void close() {
        wanted = false;
        if (bar != null) {
            // The bar would wipe itself on a thread of its own, which an interrupted caller does not wait for.
            Objects.requireNonNull(drawing).close();
            bar.close();
            bar = null;
        }
    }

    /** Draws with carriage returns alone, at a fixed width, so that no native code need ask the terminal anything. */
    private final class Drawing implements ProgressBarConsumer {
        private boolean closed;

        ProgressBar start(long done) {
            return new ProgressBarBuilder()
                    .setTaskName(task)
                    .setInitialMax(STEPS)
                    .startsFrom(done, Duration.ZERO)
                    .setStyle(glyphs == Glyphs.UNICODE ? ProgressBarStyle.UNICODE_BLOCK : ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(200)
                    .setConsumer(this)
                    .build();
        }

        @Override
        public int getMaxRenderedLength() {
            return WIDTH;
        }

        @Override
        public synchronized void accept(String rendered) {
            if (!closed) {
                // The count of steps is ours and would mean nothing to the user.
                err.print("\r" + rendered.replaceFirst(" +\\d+/" + STEPS, ""));
                err.flush();
            }
        }

        @Override
        public synchronized void close() {
            accept(" ".repeat(WIDTH) + "\r");
            closed = true;
        }
    }
}
