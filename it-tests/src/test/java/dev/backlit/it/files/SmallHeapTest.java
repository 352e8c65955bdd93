package dev.backlit.it.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.backlit.it.support.Backlit;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** In a heap of 128 MB, a file past a limit is refused and one at the limits is read. */
@Execution(ExecutionMode.CONCURRENT)
@Tag("slow")
class SmallHeapTest {
    private static final Backlit SMALL = Backlit.packaged().with("BACKLIT_OPTS", "-Xmx128m");
    private static final String BARE =
            "chip: MP3394S\nsupply: 12\nleds: {strings: 4, series: 10, current: 120mA, forward_voltage: 3.1}\n";
    private static final String EVENTS = BARE + "scenarios:\n  a:\n    events:\n";

    private static String repeated(int times, IntFunction<String> piece) {
        return IntStream.rangeClosed(1, times).mapToObj(piece).collect(Collectors.joining());
    }

    static Stream<Arguments> pastALimit() {
        String tenfold = repeated(12, i -> "a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ",").repeat(10) + "]\n");
        return Stream.of(
                arguments("levels of nesting", BARE + "name: " + "[".repeat(3_000_000)),
                arguments("values in a design file", BARE + "a0: &a0 x\n" + tenfold),
                arguments("values in a design file", BARE + "name: [" + "1,".repeat(1_900_000) + "]"),
                arguments("YAML aliases", BARE + "name: &a x\nmodel: [" + "*a, ".repeat(1001) + "]"),
                arguments("characters in one key or value", BARE + "name: " + "x ".repeat(1_900_000)),
                arguments("events in a run", EVENTS + "    - 1ms dim 5%\n".repeat(100_001)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void pastALimit(String limit, String text, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a.yaml"), text);

        assertThat(SMALL.run("design", file.toString()).exited(2).err())
                .containsPattern("a.yaml:\\d+: .*over the limit of [\\d,]+ " + limit)
                .hasLineCount(1);
    }

    @Test
    void aHugeFileIsNotReadToItsEnd(@TempDir Path folder) throws IOException {
        try (RandomAccessFile file =
                new RandomAccessFile(folder.resolve("a.yaml").toFile(), "rw")) {
            file.setLength(300_000_000);
        }

        assertThat(SMALL.in(folder).run("design", "a.yaml").exited(2).err()).contains("bytes in a design file");
    }

    @Test
    void theLargestFileIsSizedAndWrittenBack(@TempDir Path folder) throws IOException {
        String events = repeated(100_000, i -> "    - " + i + " µs dim 5% # Ω\n");
        Path file = Files.writeString(folder.resolve("a.yaml"), EVENTS + events);

        SMALL.in(folder).run("design", "a.yaml", "-o", "a.yaml").succeeded();

        String written = Files.readString(file);
        assertThat(written.endsWith(events) && written.contains("r_set:")).isTrue();
    }
}
