package dev.backlit.ui;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** JavaFX needs no display for the tests, but on Linux it cannot lay out text without pango and a TrueType font. */
final class Fonts {
    private Fonts() {}

    /** Skips the test where they are missing, or fails it under {@code .ci/run}. */
    static void require() {
        if (!System.getProperty("os.name").startsWith("Linux")
                || ((has("/usr/lib", 2, "libpangoft2-.*") || has("/usr/lib64", 1, "libpangoft2-.*"))
                        && has("/usr/share/fonts", 4, ".*\\.ttf"))) {
            return;
        }
        String reason = "this test needs pango and a TrueType font (Debian: libpangoft2-1.0-0 and fonts-liberation)";
        if (Boolean.getBoolean("backlit.requireTools")) {
            fail(reason);
        }
        System.err.println("Skipped: " + reason);
        abort(reason);
    }

    private static boolean has(String folder, int depth, String name) {
        if (depth == 0 || !Files.isDirectory(Path.of(folder)) || !Files.isReadable(Path.of(folder))) {
            return false;
        }
        try (Stream<Path> entries = Files.list(Path.of(folder))) {
            return entries.anyMatch(
                    entry -> entry.getFileName().toString().matches(name) || has(entry.toString(), depth - 1, name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
