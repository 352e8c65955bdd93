package dev.backlit.sim;

import static dev.backlit.sim.Boards.at;
import static dev.backlit.sim.Boards.board;
import static dev.backlit.sim.Boards.first;
import static dev.backlit.sim.Boards.kinds;
import static dev.backlit.sim.Boards.reference;
import static dev.backlit.sim.Boards.run;
import static dev.backlit.sim.Boards.scenario;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.backlit.api.BadInputException;
import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.EventKind;
import dev.backlit.api.chip.StringState;
import dev.backlit.api.design.Action;
import dev.backlit.api.design.Dimming;
import dev.backlit.api.design.Expectation;
import dev.backlit.api.design.Scenario;
import dev.backlit.api.design.Window;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class TransientTest {
    @ParameterizedTest
    @FieldSource("dev.backlit.sim.Boards#PARTS")
    void aRunWithNoDurationLastsUntilTheLoopRests(String part) {
        Board board = board(Boards.unclipped(part));
        TransientResult result = Transient.run(board, Scenario.START_UP);
        assertThat(result.unsettled()).isFalse();
        assertThat(result.duration()).isLessThan(0.2);
        assertThat(result.lastWindow().window().from()).isCloseTo(0.9 * result.duration(), within(1e-12));
        assertThat(result.lastWindow().of(Signal.VOUT).mean())
                .isCloseTo(board.regulatedOutput(1), withinPercentage(0.02));
    }

    @Test
    void itWaitsForARunningTimer() {
        Scenario open = Scenario.START_UP.withEvents(List.of(at(40, new Action.ShortLeds(1, 3))));
        assertThat(Transient.run(board(reference("MP3393")), open).strings().get(0))
                .isEqualTo(StringState.SHORT);
    }

    @Test
    void underPwmItsWindowIsWholeDimmingPeriods() {
        Dimming dimming = Dimming.of("pwm").withFrequency(170).withLevel(0.3);
        TransientResult result = Transient.run(board(reference("MP3387A").dimming(dimming)), Scenario.START_UP);
        assertThat(result.lastWindow().of(Signal.ledCurrent(1)).mean()).isCloseTo(0.3 * 0.02, withinPercentage(0.1));
    }

    @Test
    void expectationsAreJudgedOnTheLastWindow() {
        Expectation high = new Expectation("vout", Expectation.Statistic.MIN, Expectation.Relation.ABOVE, 30);
        Expectation dark = new Expectation("iled1", Expectation.Statistic.MAX, Expectation.Relation.BELOW, 0.1);
        List<Window> windows = List.of(new Window(0, 1e-4), new Window(0.02, 0.03));
        Scenario scenario = new Scenario(OptionalDouble.of(0.03), List.of(), windows, List.of(high, dark));
        assertThat(Transient.run(board(reference("MP3394S")), scenario).outcomes())
                .extracting(Outcome::isMet)
                .containsExactly(true, false);
    }

    @Test
    void everyProblemOfAScenarioIsNamedAtOnce() {
        Scenario scenario = scenario(
                        10,
                        at(1, new Action.OpenString(5)),
                        at(2, new Action.DimVoltage(1)),
                        at(3, new Action.ShortLeds(1, 11)),
                        at(11, new Action.Enable(false)))
                .withWindows(List.of(new Window(0.005, 0.02)));
        assertThatThrownBy(() -> Transient.of(board(reference("MP3394S")), scenario))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("string 5", "takes a duty", "11 LEDs of 10", "never comes", "is not covered");
    }

    @Test
    void aRunOfRepeatsIsOneEntryWithACount() {
        // The strings light below this OVP, but the loop wants more, so it runs into OVP again and again.
        TransientResult result = run(reference("MP3387A").model("ovp_threshold", 31.4 / 30.4), 20);
        assertThat(kinds(result)).containsExactly(EventKind.START, EventKind.OVP);
        assertThat(first(result, EventKind.OVP).count()).isGreaterThan(10);
    }
}
