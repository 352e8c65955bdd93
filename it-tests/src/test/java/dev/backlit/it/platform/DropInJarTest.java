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
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import tools.jackson.databind.JsonNode;

/** The jar of {@code examples/plugin-tps61165} in an unpacked distribution. */
@Execution(ExecutionMode.CONCURRENT)
@Tag("slow")
class DropInJarTest {
    private static final String VENDORS = Checkout.example("plugin-tps61165/display.yaml");

    @TempDir
    static Path folder;

    private static Backlit backlit;
    private static String panel;

    @BeforeAll
    static void dropTheJarIn() throws IOException {
        backlit = Backlit.unpack(folder);
        Files.copy(
                ExampleProjects.target("plugin-tps61165").resolve("plugin-tps61165-1.0.0.jar"),
                backlit.home().resolve("plugins/tps61165.jar"));
        panel = Files.writeString(folder.resolve("panel.yaml"), """
                        chip: tps61165
                        supply: {min: 11 V, max: 13 V}
                        leds: {strings: 1, series: 6, current: 100 mA, forward_voltage: 3.1 V}
                        """).toString();
        assertThat(run("chips", "--json").json().get("chips").findValuesAsString("id"))
                .contains("TPS61165", "MP3394S");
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
        assertThat(catalogue.find("tps61165").datasheet().channels()).isEqualTo(1);
    }

    @Test
    void chipsShowsItsOwnParameters() {
        assertThat(run("chips", "TPS61165", "--verbose").out()).contains("open_clocks", "pwm-analog");
    }

    @Test
    void designSizesItByItsOwnEquation() {
        assertThat(run("design", panel, "--json")
                        .json()
                        .at("/parts/r_set/exact")
                        .asDouble())
                .isCloseTo(0.2 / 0.1, withinPercentage(0.001));
    }

    @Test
    void checkJudgesItByItsOwnRatings() {
        JsonNode findings = backlit.run("check", panel, "--set", "supply=19", "--set", "leds.series=9", "--json")
                .exited(1)
                .json()
                .get("findings");

        assertThat(findings).anySatisfy(finding -> {
            assertThat(finding.get("rule").asString()).isEqualTo("supply-range");
            assertThat(finding.get("limit").asDouble()).isEqualTo(18);
        });
    }

    @Test
    void checkShowsTheRuleThatItWaives() {
        assertThat(run("check", panel).out())
                .contains("Does not apply to the TPS61165", "continuous-conduction: its inductor is prescribed");
        assertThat(run("check", panel, "--json").json().get("skipped"))
                .filteredOn(rule -> rule.get("waived").asBoolean())
                .extracting(rule -> rule.get("rule").asString())
                .containsExactly("continuous-conduction");
    }

    @Test
    void checkRunsItsOwnRule() {
        assertThat(run("check", panel, "--set", "parts.inductor=33u").out()).contains("WARN inductor-range");
    }

    @Test
    void simRunsItsOnlyMode() {
        JsonNode result =
                run("sim", panel, "--set", "dimming.level=50%", "--json").json();

        assertThat(result.at("/windows/0/signals/iled1/min").asDouble()).isCloseTo(0.05, withinPercentage(3));
        assertThat(result.at("/windows/0/signals/iled1/max").asDouble()).isCloseTo(0.05, withinPercentage(3));
    }

    @Test
    void simRunsItsOwnProtection() {
        assertThat(run("sim", panel, "--event", "15ms open-string 1").out()).contains("latched", "SW passed 38 V");
    }

    @Test
    void selectRanksIt() {
        assertThat(run("select", panel, "--json").json().get("candidates")).anySatisfy(candidate -> {
            assertThat(candidate.get("chip").asString()).isEqualTo("TPS61165");
            assertThat(candidate.get("fits").asBoolean()).isTrue();
        });
    }

    @Test
    void optimiseFindsItsParts() {
        String board = folder.resolve("board.yaml").toString();

        JsonNode result = run("optimise", panel, "-o", board, "--json").json();

        assertThat(result.get("unmet")).isEmpty();
        assertThat(result.at("/designs/0/parts/inductor/part").asString()).isNotEmpty();
        run("check", board);
        assertThat(run("export", board, "--to", "bom").out())
                .contains(result.at("/designs/0/parts/diode/part").asString(), "a candidate to check");
    }

    @Test
    void reportDrawsIt() {
        Path page = folder.resolve("tv.html");

        run("report", VENDORS, "-o", page.toString());

        assertThat(page).content().contains("TPS61165", "CTRL", "<svg");
    }
}
