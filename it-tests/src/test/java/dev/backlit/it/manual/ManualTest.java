package dev.backlit.it.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.backlit.it.support.Backlit;
import dev.backlit.it.support.Checkout;
import dev.backlit.it.support.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Follows the manual and the help as a reader would, through the packaged program. */
@Execution(ExecutionMode.CONCURRENT)
class ManualTest {
    /** The commands are many and short, so the optimising compiler would only take cores from them. */
    private static final Backlit QUICK = Backlit.packaged().with("BACKLIT_OPTS", "-XX:TieredStopAtLevel=1");

    static Stream<Path> pages() throws IOException {
        return Stream.concat(Stream.of(Checkout.ROOT.resolve("README.md")), filesIn("docs", ".md").stream());
    }

    static List<Path> examples() throws IOException {
        return filesIn("examples", ".yaml");
    }

    /** Returns the lines that the commands' help shows. */
    static List<String> helpExamples() throws IOException {
        return Files.readAllLines(Checkout.ROOT.resolve("cli/src/main/resources/dev/backlit/cli/examples.txt"));
    }

    private static List<Path> filesIn(String folder, String extension) throws IOException {
        try (Stream<Path> files = Files.list(Checkout.ROOT.resolve(folder))) {
            return files.filter(file -> file.toString().endsWith(extension))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyCommandOnThePageDoesWhatItShows(Path page, @TempDir Path folder) throws IOException {
        String text = Files.readString(page);
        follow(Transcript.of(text), folder);
        Pattern.compile("]\\(([^):#]+)[)#]")
                .matcher(text)
                .results()
                .forEach(link -> assertThat(page.resolveSibling(link.group(1))).exists());
    }

    @ParameterizedTest
    @MethodSource("helpExamples")
    void theExampleInTheHelpRuns(String line, @TempDir Path folder) throws IOException {
        Transcript example = Transcript.of("```sh\n" + line + "\n```");

        assertThat(example.steps()).hasSize(1);
        follow(example, folder);
    }

    @ParameterizedTest
    @MethodSource("examples")
    void theExampleLightsAndMeetsItsExpectations(Path example) throws IOException {
        Backlit backlit = QUICK;
        String file = example.toString();
        assertThat(backlit.run("sim", file, "--json").succeeded().json().required("strings"))
                .isNotEmpty()
                .allMatch(state -> state.asString().equals("on"));
        // The board on the bench is there because something is wrong with it.
        backlit.run("check", file).exited(example.endsWith("repair.yaml") ? 1 : 0);

        String scenarios = Files.readString(example).replaceFirst("(?s).*?(\nscenarios:|$)", "");
        Pattern.compile("(?m)^  (\\S+):")
                .matcher(scenarios)
                .results()
                .forEach(name ->
                        backlit.run("sim", file, "--scenario", name.group(1)).succeeded());
    }

    @Test
    void thereIsAnExampleForEachPartACascadeAndARepair() throws IOException {
        assertThat(examples()).hasSize(7);
    }

    @Test
    void aPageIsReadAsAReaderWouldReadIt() {
        Transcript page = Transcript.of("""
                ```yaml
                # a.yaml
                supply: 12
                ```
                ```sh
                mvn verify
                ./backlit check a.yaml \\
                  --set "name=a b"  # exits 1
                ```
                ```console
                $ backlit chips
                Part
                ...
                ```
                """);

        assertThat(page.files()).containsExactly(Map.entry("a.yaml", "# a.yaml\nsupply: 12\n"));
        assertThat(page.steps())
                .containsExactly(
                        new Transcript.Step(List.of("check", "a.yaml", "--set", "name=a b"), 1, List.of()),
                        new Transcript.Step(List.of("chips"), 0, List.of("Part")));
    }

    private static void follow(Transcript transcript, Path folder) throws IOException {
        Path copies = Files.createDirectory(folder.resolve("examples"));
        for (Path example : examples()) {
            Files.copy(example, copies.resolve(example.getFileName()));
        }
        for (Map.Entry<String, String> file : transcript.files().entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
        Backlit backlit = QUICK.in(folder).with("DISPLAY", "").with("WAYLAND_DISPLAY", "");
        for (Transcript.Step step : transcript.steps()) {
            Outcome outcome = backlit.run(step.arguments().toArray(String[]::new));
            if (step.arguments().get(0).equals("gui")) {
                assertThat(outcome.exited(2).err()).contains("display");
                continue;
            }
            assertThat(outcome.exitCode())
                    .as("%s: %s", step.arguments(), outcome)
                    .isEqualTo(step.exitCode());
            if (!step.output().isEmpty()) {
                assertThat((outcome.err() + outcome.out()).lines().map(String::strip))
                        .as("the output of %s", step.arguments())
                        .containsSubsequence(step.output());
            }
        }
    }
}
