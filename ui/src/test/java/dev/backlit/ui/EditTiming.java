package dev.backlit.ui;

import dev.backlit.workbench.Workbench;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import javafx.application.Platform;
import javafx.scene.control.TextField;
import javafx.scene.shape.Rectangle;

/**
 * The part of the desktop benchmark that runs beside the window. It takes a scratch folder and design files, and prints
 * Markdown. An edit is timed from the change of a box's text until the figures, the findings and the start-up have been
 * worked out, laid out and rendered.
 */
public final class EditTiming {
    private static final int WARM_UP = 20;
    private static final int TIMED = 60;
    private static final int EDITS_BETWEEN_WEIGHINGS = 250;
    private static final int WEIGHINGS = 5;

    private final Desk desk;
    private final TextField field;
    private final double amperes;
    private int edits;

    private EditTiming(Desk desk) {
        this.desk = desk;
        field = desk.find("#leds-current", TextField.class);
        amperes =
                Desk.ask(() -> desk.session.editor().document().design().leds().current());
    }

    public static void main(String[] arguments) throws IOException {
        Platform.startup(() -> {});
        try {
            Path scratch = Files.createDirectories(Path.of(arguments[0]));
            Workbench workbench = Workbench.open(List.of());
            System.out.println("| Board | First edit | Median | 90th percentile | Of it, on the window's thread |");
            System.out.println("|---|--:|--:|--:|--:|");
            for (String file : List.of(arguments).subList(1, arguments.length)) {
                try (Desk desk = new Desk(workbench, scratch, file)) {
                    new EditTiming(desk).time(Path.of(file).getFileName().toString());
                }
            }
            try (Desk desk = new Desk(workbench, scratch)) {
                new EditTiming(desk).weigh();
            }
        } finally {
            Platform.exit();
        }
    }

    private void time(String board) {
        double first = edit();
        for (int i = 1; i < WARM_UP; i++) {
            edit();
        }
        long before = windowNanos();
        double[] millis = new double[TIMED];
        Arrays.setAll(millis, i -> edit());
        double onWindow = (windowNanos() - before) / 1e6 / TIMED;
        Arrays.sort(millis);
        System.out.printf(
                Locale.ROOT,
                "| %s | %.0f ms | %.0f ms | %.0f ms | %.0f ms |%n",
                board,
                first,
                millis[TIMED / 2],
                millis[TIMED * 9 / 10],
                onWindow);
    }

    private void weigh() {
        System.out.println("\n| Edits | Live heap |\n|--:|--:|");
        for (int weighing = 0; weighing < WEIGHINGS; weighing++) {
            for (int i = 0; i < EDITS_BETWEEN_WEIGHINGS; i++) {
                edit();
            }
            ManagementFactory.getMemoryMXBean().gc();
            long bytes =
                    ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
            System.out.printf(Locale.ROOT, "| %d | %.1f MB |%n", edits, bytes / 1e6);
        }
    }

    /** Types a current that has not been typed before, and returns the milliseconds until it is on the screen. */
    private double edit() {
        edits++;
        String text = String.format(Locale.ROOT, "%.4f mA", 1e3 * amperes * (0.8 + 0.2 * (edits * 0.618034 % 1)));
        long start = System.nanoTime();
        desk.act(() -> {
            field.setText(text);
            desk.session.editor().finishTyping();
        });
        // A snapshot waits in the renderer's queue behind the frame.
        Desk.ask(() -> new Rectangle(1, 1).snapshot(null, null));
        double millis = (System.nanoTime() - start) / 1e6;
        if (Desk.ask(() -> desk.session.sizing().stale().get()
                || desk.session.scope().picture().get().isEmpty())) {
            throw new IllegalStateException("a current of " + text + " gave no start-up");
        }
        return millis;
    }

    private static long windowNanos() {
        return Desk.ask(() -> ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime());
    }
}
