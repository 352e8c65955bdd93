package dev.backlit.ui.model.work;

import dev.backlit.ui.model.work.Status.Phase;
import dev.backlit.workbench.progress.Progress;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * One result that is kept up to date with its input, on a thread of its own. A newer input interrupts the older work,
 * and whatever that work still reports is dropped, so an old result never replaces a new one.
 */
public final class Lane<I, T> {
    private static final int PROGRESS_STEPS = 100;

    /** What the lane does. It should end soon when its thread is interrupted. */
    @FunctionalInterface
    public interface Work<I, T> {
        T run(I input, Progress progress) throws InterruptedException;
    }

    private final ExecutorService thread;
    private final Executor window;
    private final Work<I, T> work;
    private final Cell<Optional<T>> result = new Cell<>(Optional.empty());
    private final Cell<Status> status = new Cell<>(Status.of(Phase.WAITING));
    private @Nullable I input;
    private @Nullable Future<?> running;
    private long generation;
    private boolean wanted = true;

    Lane(ExecutorService thread, Executor window, Work<I, T> work) {
        this.thread = thread;
        this.window = window;
        this.work = work;
    }

    /** Returns the newest result, which stays while later work runs or fails. */
    public Cell<Optional<T>> result() {
        return result;
    }

    public Cell<Status> status() {
        return status;
    }

    public boolean isRunning() {
        return status.get().phase() == Phase.RUNNING;
    }

    /** Asks for the result of that input, unless it is the one that was last asked for. */
    public void request(I next) {
        if (!next.equals(input)) {
            input = next;
            restart();
        }
    }

    /** Works on the last input again. */
    public void restart() {
        stop(Phase.WAITING);
        I current = input;
        if (wanted && current != null) {
            long mine = generation;
            running = thread.submit(() -> perform(current, mine));
            status.set(Status.of(Phase.RUNNING));
        }
    }

    /** Says whether anyone is looking. A lane that is not wanted only remembers its input. */
    public void setWanted(boolean now) {
        wanted = now;
        if (now ? status.get().phase() == Phase.WAITING : isRunning()) {
            restart();
        }
    }

    /** Stops unfinished work because a new input is on its way. */
    public void hold() {
        if (isRunning()) {
            input = null;
            stop(Phase.WAITING);
        }
    }

    /** Stops at the user's wish, until the input changes or {@link #restart}. */
    public void cancel() {
        if (isRunning()) {
            stop(Phase.CANCELLED);
        }
    }

    /** Forgets the input and the result. */
    public void clear() {
        input = null;
        stop(Phase.WAITING);
        result.set(Optional.empty());
    }

    private void stop(Phase phase) {
        generation++;
        if (running != null) {
            running.cancel(true);
            running = null;
        }
        status.set(Status.of(phase));
    }

    private void perform(I current, long mine) {
        try {
            T value = work.run(current, progress(mine));
            report(mine, () -> {
                running = null;
                status.set(Status.of(Phase.DONE));
                result.set(Optional.of(value));
            });
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError e) {
            report(mine, () -> status.set(new Status(Phase.FAILED, 0, Failures.describe(e))));
        }
    }

    private Progress progress(long mine) {
        AtomicInteger told = new AtomicInteger();
        return done -> {
            int step = (int) (done * PROGRESS_STEPS);
            if (step > told.getAndAccumulate(step, Math::max)) {
                report(mine, () -> {
                    if (isRunning()) {
                        status.set(new Status(Phase.RUNNING, done, ""));
                    }
                });
            }
        };
    }

    private void report(long mine, Runnable news) {
        window.execute(() -> {
            if (mine == generation) {
                news.run();
            }
        });
    }
}
