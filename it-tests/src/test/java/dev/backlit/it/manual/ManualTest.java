package dev.backlit.it.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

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
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Follows the manual and the help as a reader would, through the packaged program. With {@code -Dbacklit.rewriteManual}
 * it first puts the real output into each page's transcripts, to be read in the diff; {@code =recipes} does so for the
 * pages of that name alone, and follows no others.
 */
@Execution(ExecutionMode.CONCURRENT)
@Tag("slow")
class ManualTest {
    /** The commands are many and short, so the optimising compiler would only take cores from them. */
    private static final Backlit QUICK = Backlit.packaged().with("BACKLIT_OPTS", "-XX:TieredStopAtLevel=1");

    private static final String REWRITE = System.getProperty("backlit.rewriteManual");

    static Stream<Path> pages() throws IOException {
        return Stream.concat(Stream.of(Checkout.ROOT.resolve("README.md")), filesIn("docs", ".md").stream())
                .filter(page -> REWRITE == null
                        || REWRITE.equals("true")
                        || page.getFileName().toString().contains(REWRITE));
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
        assumeTrue(REWRITE == null || text.contains("```console"), "the page quotes no output");
        List<Outcome> outcomes = run(Transcript.of(text), folder);
        if (REWRITE != null) {
            text = Transcript.rewritten(
                    text, outcomes.stream().map(ManualTest::printed).toList());
            Files.writeString(page, text);
        }
        compare(Transcript.of(text), outcomes);
        Pattern.compile("]\\(([^):#]+)[)#]")
                .matcher(text)
                .results()
                .forEach(link -> assertThat(page.resolveSibling(link.group(1))).exists());
    }

    @ParameterizedTest
    @DisabledIfSystemProperty(named = "backlit.rewriteManual", matches = ".*")
    @MethodSource("helpExamples")
    void theExampleInTheHelpRuns(String line, @TempDir Path folder) throws IOException {
        Transcript example = Transcript.of("```sh\n" + line + "\n```");

        assertThat(example.steps()).hasSize(1);
        compare(example, run(example, folder));
    }

    @ParameterizedTest
    @DisabledIfSystemProperty(named = "backlit.rewriteManual", matches = ".*")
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
        assertThat(examples()).hasSize(9);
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

    @Test
    void rewritingRenewsTheQuotedLinesAndNothingElse() {
        String page = """
                ```sh
                backlit chips
                ```
                Prose of 3 V.
                ```console
                $ backlit check \\
                  a.yaml
                ...
                Verdict: PASS, with 31 rules
                  the output is 3 V
                ...
                ```
                """;
        List<String> printed = List.of("Title", "Verdict: PASS, with 33 rules", "  new", "  the output is 4 V", "End");

        assertThat(Transcript.rewritten(page, List.of(List.of("Part"), printed)))
                .isEqualTo(page.replace("31 rules", "33 rules\n  new").replace("is 3 V", "is 4 V"));
    }

    private static List<String> printed(Outcome outcome) {
        return (outcome.err() + outcome.out()).lines().toList();
    }

    private static List<Outcome> run(Transcript transcript, Path folder) throws IOException {
        Path copies = Files.createDirectory(folder.resolve("examples"));
        for (Path example : examples()) {
            Files.copy(example, copies.resolve(example.getFileName()));
        }
        Path drawn = Files.createDirectory(copies.resolve("kicad"));
        for (Path file : filesIn("examples/kicad", "")) {
            Files.copy(file, drawn.resolve(file.getFileName()));
        }
        for (Map.Entry<String, String> file : transcript.files().entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
        Backlit backlit = QUICK.in(folder).with("DISPLAY", "").with("WAYLAND_DISPLAY", "");
        return transcript.steps().stream()
                .map(step -> backlit.run(step.arguments().toArray(String[]::new)))
                .toList();
    }

    private static void compare(Transcript transcript, List<Outcome> outcomes) {
        for (int i = 0; i < outcomes.size(); i++) {
            Transcript.Step step = transcript.steps().get(i);
            Outcome outcome = outcomes.get(i);
            if (step.arguments().get(0).equals("gui")) {
                assertThat(outcome.exited(2).err()).contains("display");
                continue;
            }
            assertThat(outcome.exitCode())
                    .as("%s: %s", step.arguments(), outcome)
                    .isEqualTo(step.exitCode());
            if (!step.output().isEmpty()) {
                assertThat(printed(outcome).stream().map(String::strip))
                        .as("the output of %s", step.arguments())
                        .containsSubsequence(step.output());
            }
        }
    }
}
