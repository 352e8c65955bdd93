package dev.backlit.it.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.backlit.it.support.Backlit;
import dev.backlit.it.support.Checkout;
import dev.backlit.it.support.Outcome;
import dev.backlit.it.support.Tools;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** What only a real process shows: signals, pipes, terminals, locales and a small heap. */
@Execution(ExecutionMode.CONCURRENT)
@Timeout(240)
@Tag("slow")
class ProcessTest {
    private static final String MONITOR = Checkout.example("monitor.yaml");

    private static final int CTRL_C = 3;

    @TempDir
    Path folder;

    private Backlit backlit() {
        return Backlit.packaged().in(folder);
    }

    /** Runs a line of shell, in which {@code $0} is the launcher and {@code $1} an example. */
    private Outcome shell(Backlit backlit, String line) {
        ProcessBuilder builder = backlit.command(MONITOR);
        builder.command().addAll(0, List.of("sh", "-c", line));
        return Outcome.of(builder);
    }

    /** The JVM treats this signal as it does Ctrl-C's, which a process started in the background would ignore. */
    @Test
    void aSignalLeavesTheOldFileWholeAndNoOther() throws IOException, InterruptedException {
        Path wave = Files.writeString(folder.resolve("wave.csv"), "old");
        Process process = backlit()
                .command("sim", MONITOR, "--duration", "100s", "-o", "wave.csv")
                .start();
        try {
            while (process.isAlive() && bytesIn(folder) < 100_000) {
                Thread.sleep(20);
            }
            process.toHandle().destroy();

            assertThat(process.waitFor(30, TimeUnit.SECONDS)).isTrue();
            assertThat(process.exitValue()).isEqualTo(128 + 15);
            assertThat(new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8))
                    .isEqualTo("backlit: interrupted\n");
            assertThat(folder.toFile().list()).containsExactly("wave.csv");
            assertThat(wave).hasContent("old");
        } finally {
            process.destroyForcibly();
        }
    }

    private static long bytesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.mapToLong(file -> file.toFile().length()).sum();
        }
    }

    @Test
    void aClosedPipeEndsQuietly() {
        assertThat(shell(backlit(), "{ \"$0\" chips MP3394S --json; echo $? >&2; } | true")
                        .err())
                .isEqualTo("0\n");
        assertThat(shell(backlit(), "{ \"$0\" design \"$1\"; echo $? >&2; } | true")
                        .err())
                .isEqualTo("0\n");
    }

    @Test
    void aFullDiskBehindStdoutIsReported() {
        assumeTrue(Files.exists(Path.of("/dev/full")), "this system has no /dev/full");

        assertThat(shell(backlit(), "\"$0\" chips > /dev/full").exited(2).err()).contains("stdout cannot be written");
    }

    /** {@code script} lends the program a terminal, and {@code env} undoes the ignoring of Ctrl-C in a background job. */
    @Test
    void onATerminalProgressShowsAndCtrlCStops() throws IOException, InterruptedException {
        assumeTrue(System.getProperty("os.name").equals("Linux"), "these options of script and env are Linux's");
        String line = "exec env --default-signal=INT \"$BACKLIT\" montecarlo \"$DESIGN\" --runs 1000000 -o spread.csv";
        Process process = backlit()
                .with("BACKLIT", backlit().launcher().toString())
                .with("DESIGN", MONITOR)
                .with("TERM", "xterm")
                .with("SHELL", "/bin/sh")
                .command()
                .command(Tools.require("script").toString(), "-qec", line, "/dev/null")
                .start();
        try (InputStream screen = process.getInputStream()) {
            StringBuilder seen = new StringBuilder();
            for (int next = screen.read(); next >= 0 && next != '%'; next = screen.read()) {
                seen.append((char) next);
            }
            process.getOutputStream().write(CTRL_C);
            process.getOutputStream().flush();

            assertThat(seen).containsPattern("\rsimulating +\\d+$");
            assertThat(new String(screen.readAllBytes(), StandardCharsets.UTF_8))
                    .endsWith("\rbacklit: interrupted\r\n")
                    .doesNotContain("\u001b");
            assertThat(process.waitFor()).isEqualTo(130);
            assertThat(folder).isEmptyDirectory();
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }

    @Test
    void theLocaleChangesNoResult() {
        String line = "\"$0\" design \"$1\" --set 'parts.inductor=33 µH' --set 'name=Größe'";
        Backlit turkish =
                backlit().with("LC_ALL", "tr_TR.UTF-8").with("BACKLIT_OPTS", "-Duser.language=tr -Duser.country=TR");
        Backlit plain = backlit().with("LC_ALL", "C");

        assertThat(shell(turkish, line).succeeded()).isEqualTo(shell(backlit(), line));
        assertThat(shell(plain, line).succeeded().out())
                .contains("33 uH", "kOhm")
                .matches("\\p{ASCII}*");
        assertThat(shell(plain, line + " --json").succeeded()).isEqualTo(shell(turkish, line + " --json"));
    }

    @Test
    void tenMillionPeriodsRunInASmallHeap() {
        Outcome outcome = backlit()
                .with("BACKLIT_OPTS", "-Xmx64m")
                .run("sim", MONITOR, "--duration", "30s", "--json", "-o", "wave.raw");

        assertThat(outcome.succeeded().json().required("periods").asLong()).isGreaterThan(10_000_000);
        assertThat(outcome.err()).as("no progress bar off a terminal").doesNotContain("\r");
        assertThat(folder.resolve("wave.raw").toFile().length()).isGreaterThan(1_000_000);
    }
}
