package dev.backlit.it.boards;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.backlit.api.chip.Board;
import dev.backlit.api.design.Scenario;
import dev.backlit.api.design.Window;
import dev.backlit.it.support.Checkout;
import dev.backlit.sim.Measurement;
import dev.backlit.sim.Signal;
import dev.backlit.workbench.Workbench;
import dev.backlit.workbench.progress.Progress;
import dev.backlit.workbench.studies.results.LoopGain;
import dev.backlit.workbench.studies.results.SteadyState;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The steady state and the loop gain of the boards that ngspice has solved. */
class ReferenceStudiesTest {
    private static final Workbench WORKBENCH = Workbench.open(List.of());

    private static Board board(String name) {
        var design = WORKBENCH
                .files()
                .read(Checkout.REFERENCE.resolve(name + ".yaml"))
                .design();
        return WORKBENCH.designs().size(design).board();
    }

    @ParameterizedTest
    @ValueSource(strings = {"mp3394s-4x10", "mp3387a-6x10", "mpq3386-6x10", "mp3389-12x14", "mp3393-8x10"})
    void theSteadyStateIsTheEndOfALongTransient(String name) {
        Board board = board(name);
        Window late = new Window(49_000 / board.switchingFrequency(), 50_000 / board.switchingFrequency());
        Measurement expected = WORKBENCH
                .runs()
                .run(board, Scenario.START_UP.lasting(late.to()).withWindows(List.of(late)), Progress.NONE)
                .lastWindow();

        SteadyState steady = WORKBENCH.studies().steady(board);

        assertThat(steady.stable()).isTrue();
        assertThat(steady.periods()).isBetween(1L, 200L);
        for (Signal signal : List.of(Signal.VOUT, Signal.IL, Signal.COMP, Signal.ledCurrent(1))) {
            assertThat(steady.signals().of(signal).mean())
                    .isCloseTo(expected.of(signal).mean(), withinPercentage(0.1));
            assertThat(steady.signals().of(signal).min())
                    .isCloseTo(expected.of(signal).min(), withinPercentage(0.1));
            assertThat(steady.signals().of(signal).max())
                    .isCloseTo(expected.of(signal).max(), withinPercentage(0.1));
        }
    }

    @Test
    void theLoopGainIsThatOfASineInjectedInNgspice() {
        JsonNode points = new JsonMapper().readTree(Checkout.REFERENCE.resolve("loop-gain.json"));

        assertThat(points.values()).hasSize(3).allSatisfy(expected -> {
            LoopGain.Point point = WORKBENCH
                    .studies()
                    .loop(
                            board(expected.required("board").asString()),
                            List.of(expected.required("frequency").asDouble()))
                    .points()
                    .get(0);
            assertThat(point.gain()).isCloseTo(expected.required("gain_db").asDouble(), within(1.0));
            assertThat(point.phase()).isCloseTo(expected.required("phase_deg").asDouble(), within(5.0));
        });
    }
}
