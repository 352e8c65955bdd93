package dev.backlit.it.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.backlit.it.support.Backlit;
import dev.backlit.it.support.Checkout;
import dev.backlit.it.support.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** However a command ends early, the file that it was to replace is whole and no other is left. */
@Execution(ExecutionMode.CONCURRENT)
class NothingLostTest {
    private static final String BOARD = Checkout.example("monitor.yaml");

    @TempDir
    Path folder;

    @BeforeEach
    void writeTheOldFile() throws IOException {
        Files.writeString(folder.resolve("a.csv"), "old");
    }

    @AfterEach
    void onlyTheOldFileIsThere() {
        assertThat(folder.toFile().list()).containsExactly("a.csv");
        assertThat(folder.resolve("a.csv")).hasContent("old");
    }

    private ProcessBuilder sim(String duration) {
        return Backlit.packaged()
                .in(folder)
                .command("sim", BOARD, "--duration", duration, "--every-edge", "-o", "a.csv");
    }

    @Test
    void afterBadInput() {
        Outcome.of(sim("20 V")).exited(2);
    }

    /** A limit on the size of files fails a write as a full disk does. The first run makes the class-data archive. */
    @Test
    void afterAFullDisk() {
        Backlit.packaged().run("--version").succeeded();
        ProcessBuilder limited = sim("20ms");
        limited.command().addAll(0, List.of("sh", "-c", "ulimit -f 100 && exec \"$@\"", "sh"));

        assertThat(Outcome.of(limited).exited(2).err())
                .contains("a.csv: it cannot be written")
                .hasLineCount(1);
    }
}
