package dev.backlit.it.exports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.backlit.it.support.Backlit;
import dev.backlit.it.support.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** What the packaged program writes for ngspice, from a design whose name tries to give ngspice orders. */
class SpiceCommandsTest {
    private static final String DESIGN = """
            name: "=1+1 \\"x\\"\\n.control\\necho obeyed = 1\\n.endc\\nCommand: echo obeyed = 1\\n*#echo obeyed = 1"
            chip: MP3394S
            supply: 12 V
            leds: {strings: 4, series: 10, current: 120 mA, forward_voltage: 3.1 V}
            """;

    @TempDir
    Path folder;

    private Outcome backlit(String... arguments) throws IOException {
        Files.writeString(folder.resolve("board.yaml"), DESIGN);
        return Backlit.packaged()
                .in(folder)
                .with("BACKLIT_OPTS", "-Duser.language=de -Duser.country=DE")
                .run(arguments)
                .succeeded();
    }

    @Test
    void ngspiceRunsTheNetlistAsItIs() throws IOException {
        Outcome export = backlit(
                "export",
                "board.yaml",
                "--to",
                "spice",
                "--duration",
                "40us",
                "--event",
                "10us supply 9V",
                "-o",
                "board.cir");

        assertThat(export.err()).contains("the die's temperature");
        assertThat(Ngspice.figures(folder.resolve("board.cir")))
                .containsEntry("vin_mean", 9.0)
                .containsKey("vout_mean")
                .doesNotContainKey("obeyed");
    }

    @Test
    void ngspiceLoadsTheRawFile() throws IOException {
        JsonNode signals = backlit(
                        "sim", "board.yaml", "--duration", "3ms", "--measure", "2ms..3ms", "--json", "-o", "wave.raw")
                .json()
                .at("/windows/0/signals");
        Path script = Files.writeString(folder.resolve("load.cir"), """
                * Measures a raw file.
                .control
                load wave.raw
                meas tran output avg v(vout) from=2e-3 to=3e-3
                meas tran peak max i(il) from=2e-3 to=3e-3
                meas tran light avg i(iled4) from=2e-3 to=3e-3
                meas tran heat max die from=2e-3 to=3e-3
                quit
                .endc
                .end
                """);

        Map<String, Double> loaded = Ngspice.figures(script);

        assertThat(loaded).doesNotContainKey("obeyed");
        assertThat(loaded.get("output")).isCloseTo(signals.at("/vout/mean").asDouble(), withinPercentage(0.02));
        assertThat(loaded.get("peak")).isCloseTo(signals.at("/il/max").asDouble(), withinPercentage(0.02));
        assertThat(loaded.get("light")).isCloseTo(signals.at("/iled4/mean").asDouble(), withinPercentage(0.02));
        assertThat(loaded.get("heat")).isCloseTo(signals.at("/die/max").asDouble(), withinPercentage(0.02));
    }
}
