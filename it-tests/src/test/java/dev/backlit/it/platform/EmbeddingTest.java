package dev.backlit.it.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.backlit.it.support.Backlit;
import dev.backlit.it.support.Checkout;
import dev.backlit.it.support.Outcome;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The simulator as a library, in the programs of {@code examples/embedding}. */
@Tag("slow")
class EmbeddingTest {
    /** Returns the numbers of each line, which are the same on the module path and on the class path. */
    private static List<double[]> run(String program) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String lib = ExampleProjects.target("embedding").resolve("lib").toString();
        String main = "com.example.embedding." + program;
        Outcome modular = Outcome.of(new ProcessBuilder(java, "-p", lib, "-m", "com.example.embedding/" + main));

        assertThat(modular.succeeded().err()).isEmpty();
        assertThat(Outcome.of(new ProcessBuilder(java, "-cp", lib + "/*", main)))
                .isEqualTo(modular);
        assertThat(manual()).contains(modular.out());
        return modular.out()
                .lines()
                .map(line -> Pattern.compile("[\\d.]+")
                        .matcher(line)
                        .results()
                        .mapToDouble(number -> Double.parseDouble(number.group()))
                        .toArray())
                .toList();
    }

    private static String manual() {
        try {
            return Files.readString(Checkout.ROOT.resolve("docs/embedding.md"));
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }

    @Test
    void needsOnlyTheApiTheSimulatorAndAChip() {
        assertThat(ExampleProjects.target("embedding").resolve("lib").toFile().list())
                .extracting(name -> name.replaceFirst("-\\d[\\d.]*\\.jar", ""))
                .containsExactlyInAnyOrder(
                        "embedding", "backlit-api", "backlit-core-sim", "backlit-chip-mp3394s", "jspecify");
    }

    @Test
    void theBoardStartsDarkAndEndsAtTheDatasheetsCurrent() {
        List<double[]> rows = run("StartUp");

        assertThat(rows.get(0)[2]).isZero();
        assertThat(rows.get(9)[1]).isCloseTo(10 * 3.1 + 0.3, withinPercentage(0.5));
        assertThat(rows.get(9)[2]).isCloseTo(800 * 1.22 / (7.68 + 0.5), withinPercentage(0.5));
    }

    @Test
    void theChipIsPickedByNameAmongAllOfThem() {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String path = Backlit.packaged().home().resolve("lib") + "/*" + File.pathSeparator
                + ExampleProjects.target("embedding").resolve("lib") + "/*";

        assertThat(manual())
                .contains(Outcome.of(new ProcessBuilder(java, "-cp", path, "com.example.embedding.StartUp"))
                        .succeeded()
                        .out());
    }

    /** The datasheet's 800 x 1.22 V / 120 mA, less 500 Ω, lies nearest to the E96 value 7.68 kΩ. */
    @Test
    void theCalculatorAndTheWorkbenchRunOnTheDistributionsJars() {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String path = Backlit.packaged().home().resolve("lib") + "/*";

        Outcome outcome = Outcome.of(new ProcessBuilder(
                java, "-cp", path, Checkout.example("Sizing.java"), Checkout.example("large-panel.yaml")));

        assertThat(outcome.succeeded().out())
                .contains("r_set 7680 ohm, 0 failures", "MP3398E: ")
                .doesNotContain("FAIL");
    }

    @Test
    void theFirmwareFindsItsBrightness() {
        List<double[]> rows = run("Firmware");

        assertThat(rows.get(0)[1]).isEqualTo(100);
        assertThat(rows.get(9)[1]).isCloseTo(100 * 30 / 119.3, withinPercentage(1));
        assertThat(rows.get(9)[2]).isCloseTo(30, withinPercentage(1));
    }

    @Test
    void theBuckConverterMeetsItsClosedForms() {
        List<double[]> rows = run("Buck");

        double k = 2 * 22e-6 / (100 * 2e-6);
        assertThat(rows.get(0)[1]).isCloseTo(0.4 * 12, withinPercentage(0.2));
        assertThat(rows.get(1)[1]).isCloseTo(12 * 2 / (1 + Math.sqrt(1 + 4 * k / (0.4 * 0.4))), withinPercentage(0.2));
    }
}
