package dev.backlit.it.boards;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.backlit.it.support.Backlit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** The main job, end to end: a few lines about a panel become a board that lights as predicted. */
class BareRequirementTest {
    @ParameterizedTest
    @CsvSource({
        "MP3394S, 12, 4, 10, 0.12, 3.1",
        "MP3387A, 7.4, 6, 9, 0.025, 3.2",
        "MPQ3386, 12, 6, 10, 0.02, 3.2",
        "MP3389, 18, 12, 11, 0.05, 3.1",
        "MP3393, 24, 8, 12, 0.2, 3.1"
    })
    void isSizedAndLightsAsPredicted(
            String chip, double supply, int strings, int series, double current, double forward, @TempDir Path folder)
            throws IOException {
        Files.writeString(
                folder.resolve("panel.yaml"),
                "chip: " + chip + "\nsupply: " + supply + "\nleds:\n  strings: " + strings + "\n  series: " + series
                        + "\n  current: " + current + "\n  forward_voltage: " + forward + "\n");
        Backlit backlit = Backlit.packaged().in(folder);

        JsonNode design = backlit.run("design", "panel.yaml", "-o", "board.yaml", "--json")
                .succeeded()
                .json();
        JsonNode run = backlit.run("sim", "board.yaml", "--json").succeeded().json();

        assertThat(run.required("state").asString()).isEqualTo("running");
        assertThat(run.required("events").findValuesAsString("kind")).containsExactly("start");
        JsonNode signals = run.requiredAt("/windows/0/signals");
        for (int string = 1; string <= strings; string++) {
            assertThat(signals.requiredAt("/iled" + string + "/mean").asDouble())
                    .isCloseTo(current, withinPercentage(2));
        }
        assertThat(signals.requiredAt("/vout/mean").asDouble())
                .isCloseTo(design.requiredAt("/operating_point/vout").asDouble(), withinPercentage(0.5));
        assertThat(backlit.run("design", "board.yaml", "--json")
                        .succeeded()
                        .json()
                        .required("operating_point"))
                .isEqualTo(design.required("operating_point"));
    }
}
