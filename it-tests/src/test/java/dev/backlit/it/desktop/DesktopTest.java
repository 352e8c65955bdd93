package dev.backlit.it.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.backlit.it.support.Backlit;
import dev.backlit.it.support.Checkout;
import dev.backlit.it.support.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The packaged application, on the module path, in a real window. */
@EnabledOnOs(OS.LINUX)
@Tag("slow")
class DesktopTest {
    private static final int PATIENCE_SECONDS = 60;

    @TempDir
    Path folder;

    @Test
    void itOpensAFileSavesItAndQuitsWithNothingOnItsStreams() throws Exception {
        Path file = Files.copy(Path.of(Checkout.example("tv.yaml")), folder.resolve("my tv.yaml"));
        try (Display display = new Display()) {
            Process window = start(on(display), "gui", file.toString(), "--set", "name=in the hall");
            try {
                display.focusWindow(window, "^\\* in the hall \\(my tv.yaml\\) - Backlit$");
                display.press("ctrl+s");
                display.focusWindow(window, "^in the hall \\(my tv.yaml\\) - Backlit$");
                display.press("ctrl+q");
                assertThat(window.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)).isTrue();
                assertThat(window.exitValue()).isZero();
            } finally {
                window.destroyForcibly();
            }
        }
        assertThat(file).content().contains("name: in the hall", "# ");
        assertThat(folder.resolve("output")).isEmptyFile();
    }

    @Test
    void aSignalLeavesTheUnsavedChangesInAFileOnTheNewestJdkAtHand() throws Exception {
        String otherJdk = System.getProperty("backlit.otherJdk", "");
        try (Display display = new Display()) {
            Backlit backlit = otherJdk.isEmpty() ? on(display) : on(display).with("JAVA_HOME", otherJdk);
            Process window = start(backlit, "gui", "--set", "leds.series=9");
            try {
                display.focusWindow(window, "^\\* 24-inch monitor - Backlit$");
                window.destroy();
                assertThat(window.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)).isTrue();
            } finally {
                window.destroyForcibly();
            }
        }
        try (Stream<Path> kept = Files.list(folder.resolve("backlit"))) {
            Path rescued = kept.findFirst().orElseThrow();
            assertThat(rescued).content().contains("series: 9");
            assertThat(folder.resolve("output")).hasContent("backlit: the unsaved changes are in " + rescued);
        }
    }

    /** A file manager starts the jar itself, with the file that was dropped on it. */
    @Test
    void theJarAloneOpensTheWindowOnAFile() throws Exception {
        try (Display display = new Display()) {
            Backlit backlit = on(display);
            Process window = backlit.command()
                    .command(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-jar",
                            backlit.home().resolve("backlit.jar").toString(),
                            Checkout.example("monitor.yaml"))
                    .start();
            try {
                display.focusWindow(window, "monitor.yaml. - Backlit$");
            } finally {
                window.destroyForcibly();
            }
        }
    }

    @Test
    void withNoDisplayItSaysSoAndExitsWithTwo() {
        Outcome outcome = Backlit.packaged()
                .with("DISPLAY", "")
                .run("--set", "ambient=30", "GUI")
                .exited(2);
        assertThat(outcome.err()).contains("no display").hasLineCount(1);
        assertThat(outcome.out()).isEmpty();
    }

    private Backlit on(Display display) {
        // GTK would otherwise look for the desktop's accessibility bus, and complain that there is none.
        return Backlit.packaged()
                .with("DISPLAY", display.name())
                .with("NO_AT_BRIDGE", "1")
                .with("XDG_CONFIG_HOME", folder.toString());
    }

    private Process start(Backlit backlit, String... arguments) throws IOException {
        return backlit.command(arguments)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("output").toFile())
                .start();
    }
}
