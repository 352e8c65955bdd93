package dev.backlit.sim;

import static dev.backlit.sim.Boards.at;
import static dev.backlit.sim.Boards.board;
import static dev.backlit.sim.Boards.kinds;
import static dev.backlit.sim.Boards.measure;
import static dev.backlit.sim.Boards.reference;
import static dev.backlit.sim.Boards.run;
import static dev.backlit.sim.Boards.scenario;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.EventKind;
import dev.backlit.api.design.Action;
import dev.backlit.api.design.Design;
import dev.backlit.api.design.Dimming;
import dev.backlit.api.design.Event;
import dev.backlit.api.design.Figure;
import dev.backlit.api.design.Part;
import dev.backlit.api.design.PartKey;
import dev.backlit.sim.solver.SolverException;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

class AwkwardEventTest {
    /** With 173 kΩ the MP3394S's period is no round number of anything. */
    private static final double PERIOD = 173e3 / 69190e6;

    private static Design.Builder design() {
        return reference("MP3394S").part(PartKey.R_OSC, 173e3);
    }

    @Test
    void twoAtOneInstantActInTheOrderGiven() {
        Event off = at(20, new Action.Enable(false));
        Event on = at(20, new Action.Enable(true));
        assertThat(kinds(run(design(), 21, off, on))).containsExactly(EventKind.START, EventKind.STOP, EventKind.START);
        assertThat(run(design(), 21, on, off).state()).isEqualTo(ChipState.OFF);
    }

    @Test
    void twoTimersThatEndTogetherBothMark() {
        TransientResult result =
                run(design(), 40, at(20, new Action.ShortString(1)), at(20, new Action.ShortString(4)));
        assertThat(result.events())
                .filteredOn(event -> event.kind() == EventKind.STRING_SHORT)
                .hasSize(2)
                .allSatisfy(event -> assertThat(event.time()).isCloseTo(0.02 + 4096 * PERIOD, within(1e-12)));
    }

    @ParameterizedTest
    @ValueSource(ints = {-2, 0, 2})
    void anEventOnAClockEdgeComesBeforeThatEdgesPulse(int ulps) {
        double edge = 8000 * PERIOD + ulps * Math.ulp(0.02);
        Simulation simulation = Simulation.of(board(design()));
        simulation.runUntil(edge);
        double valley = simulation.value(Signal.IL);
        Event off = new Event(edge, new Action.Enable(false));
        assertThat(measure(design(), edge * 1e3, 21, off).of(Signal.IL).max()).isCloseTo(valley, within(1e-6));
    }

    @Test
    void anOvpThresholdThatIsOnlyGrazedTripsAndOneJustMissedDoesNot() {
        double peak = measure(design(), 0, 30).of(Signal.VOUT).max() / 29.7;
        assertThat(kinds(run(design().model("ovp_threshold", peak - 2e-7), 30))).contains(EventKind.OVP);
        assertThat(kinds(run(design().model("ovp_threshold", peak + 2e-7), 30))).doesNotContain(EventKind.OVP);
    }

    @Test
    void aPulseOfLightShorterThanASwitchingPeriodKeepsItsWidth() {
        Design.Builder design = design().dimming(Dimming.of("pwm").withFrequency(1000));
        double duty = 0.3 * PERIOD * 1000;
        Statistics led =
                measure(design, 20.5, 25.5, at(20, new Action.Dim(duty))).of(Signal.ledCurrent(1));
        assertThat(led.mean()).isCloseTo(duty * 976 / 8180, withinPercentage(1e-4));
    }

    @ParameterizedTest
    @FieldSource("dev.backlit.sim.Boards#PARTS")
    void anHourWithTheChipOffTakesFewSteps(String part) {
        Board board = board(reference(part).dimming(Dimming.of("pwm").withLevel(0.5)));
        long[] stretches = {0};
        TransientResult result =
                Transient.run(board, scenario(3600e3, at(20, new Action.Enable(false))), stretch -> stretches[0]++);
        assertThat(result.lastWindow().of(Signal.VOUT).mean())
                .isCloseTo(board.design().supply().nominal() - 0.4, within(1e-4));
        assertThat(stretches[0]).isLessThan(result.periods() / 1000);
    }

    @Test
    void aCircuitBeyondTheSolverSaysWhenAndWhy() {
        Design.Builder absurd = design().part(PartKey.INDUCTOR, Part.of(1e-15).with(Figure.DCR, 0))
                .part(PartKey.DIODE, Part.FITTED.with(Figure.RESISTANCE, 0))
                .part(PartKey.C_BULK, Part.NONE)
                .part(PartKey.C_OUT, 1e-9);
        assertThatThrownBy(() -> run(absurd, 1))
                .isInstanceOf(SolverException.class)
                .hasMessageContaining("far too small");
    }

    @Test
    void anInterruptedRunEnds() {
        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> run(design(), 1e6)).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }
}
