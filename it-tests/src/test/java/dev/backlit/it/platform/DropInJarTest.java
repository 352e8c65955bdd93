package dev.backlit.it.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.backlit.it.support.Backlit;
import dev.backlit.it.support.Checkout;
import dev.backlit.it.support.Outcome;
import dev.backlit.workbench.catalogue.Catalogue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import tools.jackson.databind.JsonNode;

/** The jar of {@code examples/plugin-mp3398e} in an unpacked distribution. */
@Execution(ExecutionMode.CONCURRENT)
class DropInJarTest {
    private static final String VENDORS = Checkout.example("plugin-mp3398e/tv.yaml");

    @TempDir
    static Path folder;

    private static Backlit backlit;
    private static String panel;

    @BeforeAll
    static void dropTheJarIn() throws IOException {
        backlit = Backlit.unpack(folder);
        Files.copy(
                ExampleProjects.target("plugin-mp3398e").resolve("plugin-mp3398e-1.0.0.jar"),
                backlit.home().resolve("plugins/mp3398e.jar"));
        panel = Files.writeString(folder.resolve("panel.yaml"), """
                        chip: mp3398e
                        supply: {min: 22 V, max: 26 V}
                        leds: {strings: 4, series: 18, current: 300 mA, forward_voltage: 3.1 V}
                        """).toString();
        assertThat(run("chips", "--json").json().get("chips").findValuesAsString("id"))
                .contains("MP3398E", "MP3394S")
                .hasSize(6);
    }

    private static Outcome run(String... arguments) {
        Outcome outcome = backlit.run(arguments).succeeded();
        assertThat(outcome.err()).doesNotContain("skipped");
        return outcome;
    }

    /** These tests run on the class path, where the module's jar is loaded as a plain one. */
    @Test
    void aProgramOnTheClassPathFindsItToo() {
        Catalogue catalogue = Catalogue.load(List.of(backlit.home().resolve("plugins")));

        assertThat(catalogue.warnings().castToList()).isEmpty();
        assertThat(catalogue.find("mp3398e").datasheet().channels()).isEqualTo(4);
    }

    @Test
    void chipsShowsItsOwnParameters() {
        assertThat(run("chips", "MP3398E").out()).contains("limit_periods", "adim");
    }

    @Test
    void designSizesItByItsOwnEquation() {
        assertThat(run("design", panel, "--json")
                        .json()
                        .at("/parts/r_set/exact")
                        .asDouble())
                .isCloseTo(20362 / 0.3, withinPercentage(0.001));
    }

    @Test
    void checkJudgesItByItsOwnRatings() {
        JsonNode findings = backlit.run("check", VENDORS, "--set", "supply=35", "--json")
                .exited(1)
                .json()
                .get("findings");

        assertThat(findings).anySatisfy(finding -> {
            assertThat(finding.get("rule").asString()).isEqualTo("supply-range");
            assertThat(finding.get("limit").asDouble()).isEqualTo(33);
        });
    }

    @Test
    void simRunsItsOwnDimming() {
        JsonNode result = run("sim", panel, "--set", "dimming={mode: adim, level: 50%}", "--json")
                .json();

        assertThat(result.at("/windows/0/signals/iled1/min").asDouble()).isCloseTo(0.15, withinPercentage(2));
        assertThat(result.at("/windows/0/signals/iled1/max").asDouble()).isCloseTo(0.15, withinPercentage(2));
    }

    @Test
    void simRunsItsOwnProtection() {
        assertThat(run("sim", VENDORS, "--set", "parts.r_sense=0.3").out()).contains("latched", "8 periods in a row");
    }

    @Test
    void selectRanksIt() {
        assertThat(run("select", panel, "--json").json().get("candidates")).anySatisfy(candidate -> {
            assertThat(candidate.get("chip").asString()).isEqualTo("MP3398E");
            assertThat(candidate.get("fits").asBoolean()).isTrue();
        });
    }

    @Test
    void reportDrawsIt() {
        Path page = folder.resolve("tv.html");

        run("report", VENDORS, "-o", page.toString());

        assertThat(page).content().contains("MP3398E", "ADIM", "<svg");
    }
}
