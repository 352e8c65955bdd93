package dev.backlit.sim;

import static dev.backlit.sim.Boards.at;
import static dev.backlit.sim.Boards.board;
import static dev.backlit.sim.Boards.first;
import static dev.backlit.sim.Boards.kinds;
import static dev.backlit.sim.Boards.measure;
import static dev.backlit.sim.Boards.reference;
import static dev.backlit.sim.Boards.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.backlit.api.Spread;
import dev.backlit.api.chip.EventKind;
import dev.backlit.api.chip.StringState;
import dev.backlit.api.design.Action;
import dev.backlit.api.design.Design;
import dev.backlit.api.design.Event;
import dev.backlit.api.design.Figure;
import dev.backlit.api.design.Part;
import dev.backlit.api.design.PartKey;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** UVLO, EN, faults of the output, and heat. Thresholds are the datasheets' typical figures. */
class ChipFaultTest {
    @ParameterizedTest
    @CsvSource({
        "MP3394S, 3.9, 0.2, 0",
        "MP3387A, 2.55, 0.1, 0",
        "MPQ3386, 3.9, 0.165, 0.4",
        "MP3389, 3.9, 0.2, 0",
        "MP3393, 8, 0.4, 0"
    })
    void uvloHasHysteresis(String part, double rising, double hysteresis, double delay) {
        // The supply falls and rises by 1 V in each millisecond.
        TransientResult result = run(
                reference(part).supply(Spread.of(12)),
                30,
                at(1, new Action.Supply(0, 12e-3)),
                at(15, new Action.Supply(12, 12e-3)));
        assertThat(kinds(result)).startsWith(EventKind.START, EventKind.UVLO, EventKind.START);
        assertThat(result.events().get(1).time()).isCloseTo((13 - (rising - hysteresis)) / 1e3, within(1e-9));
        assertThat(result.events().get(2).time()).isCloseTo((15 + rising + delay) / 1e3, within(1e-9));
    }

    @Test
    void aSupplyInsideTheHysteresisDoesNotStartTheChip() {
        TransientResult result = run(reference("MP3394S").supply(Spread.of(3.8)), 5);
        assertThat(kinds(result)).containsExactly(EventKind.UVLO);
        assertThat(result.state()).isEqualTo(ChipState.OFF);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void enableAndUvloEachClearMarksAndTheLatch(boolean byEnable) {
        Simulation simulation = Simulation.of(board(reference("MP3394S")));
        simulation.schedule(at(20, new Action.ShortString(Action.ALL)));
        simulation.runUntil(0.04);
        simulation.apply(new Action.RepairString(Action.ALL));
        simulation.runUntil(0.05);
        assertThat(simulation.state()).isEqualTo(ChipState.LATCHED);

        simulation.apply(byEnable ? new Action.Enable(false) : new Action.Supply(2, 0));
        assertThat(simulation.state()).isEqualTo(ChipState.OFF);
        assertThat(simulation.strings()).containsOnly(StringState.ON);
        assertThat(simulation.value(Signal.COMP)).isEqualTo(1);

        simulation.schedule(at(51, byEnable ? new Action.Enable(true) : new Action.Supply(12, 0)));
        simulation.runUntil(0.09);
        assertThat(simulation.value(Signal.ledCurrent(1))).isCloseTo(800 * 1.22 / (7680 + 500), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 20})
    void theSupplyFeedsAShortWhereThereIsNoDisconnectSwitch(double millis) {
        TransientResult result = run(reference("MP3394S"), 30, at(millis, new Action.ShortOutput()));
        assertThat(kinds(result)).endsWith(EventKind.OUTPUT_FAULT, EventKind.LATCHED);
        assertThat(result.lastWindow().of(Signal.IL).mean())
                .isCloseTo((12 - 0.4) / (0.06 + 0.08 + 0.01), withinPercentage(0.01));
    }

    @ParameterizedTest
    @CsvSource({"MP3389, 0", "MP3389, 20", "MPQ3386, 0", "MPQ3386, 20"})
    void aDisconnectSwitchCutsAShortOff(String part, double millis) {
        Design.Builder design = reference(part).part(PartKey.DISCONNECT, Part.FITTED);
        TransientResult result = run(design, 30, at(millis, new Action.ShortOutput()));
        assertThat(result.state()).isEqualTo(ChipState.LATCHED);
        assertThat(result.lastWindow().of(Signal.IL).max()).isZero();
    }

    @Test
    void onePartStartsAgainWhenTheShortIsGone() {
        Event shorted = at(10, new Action.ShortOutput());
        assertThat(run(reference("MP3387A"), 12, shorted).state()).isEqualTo(ChipState.OFF);
        // The short's current is still in the inductor, and rings the output far up as it ends.
        TransientResult result = run(
                reference("MP3387A"),
                12.5,
                shorted,
                at(11, new Action.Supply(3, 0)),
                at(12, new Action.RepairOutput()));
        assertThat(kinds(result)).containsSubsequence(EventKind.OUTPUT_FAULT, EventKind.START);
        assertThat(result.state()).isEqualTo(ChipState.RUNNING);
    }

    @ParameterizedTest
    @CsvSource({
        "MP3394S, false, LATCHED",
        "MP3387A, false, OFF",
        "MPQ3386, true, LATCHED",
        "MP3389, true, LATCHED",
        "MP3389, false, LATCHED",
        "MP3393, false, LATCHED"
    })
    void aMissingDiodeKeepsTheChipFromStarting(String part, boolean disconnect, ChipState state) {
        Design.Builder design = reference(part).part(PartKey.DISCONNECT, disconnect ? Part.FITTED : Part.NONE);
        TransientResult result = run(design, 10, at(0, new Action.OpenDiode()));
        assertThat(kinds(result)).contains(EventKind.OUTPUT_FAULT).doesNotContain(EventKind.START);
        assertThat(result.state()).isEqualTo(state);
        assertThat(measure(design, 0, 10, at(0, new Action.OpenDiode()))
                        .of(Signal.IL)
                        .max())
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aDiodeThatOpensDrivesTheSwitchToItsRatingUntilTheOutputHasLeakedAway(boolean disconnect) {
        Design.Builder design = reference("MP3389")
                .part(PartKey.DISCONNECT, disconnect ? Part.FITTED : Part.NONE)
                .part(PartKey.MOSFET, Part.FITTED.with(Figure.VOLTAGE_RATING, 80))
                .part(PartKey.R_OVP_HIGH, 383)
                .part(PartKey.R_OVP_LOW, 10);
        Event broken = at(30, new Action.OpenDiode());
        assertThat(measure(design, 30, 31, broken).of(Signal.VSW).max()).isEqualTo(80);
        TransientResult result = run(design, 70, broken);
        assertThat(kinds(result)).endsWith(EventKind.OUTPUT_FAULT, EventKind.LATCHED);
    }

    @Test
    void theDieFollowsItsOwnLossWithALag() {
        Design.Builder design =
                Boards.unclipped("MP3394S").ambient(40).packageName("SOIC16").model("thermal_lag", 0.5);
        double watts = 4 * 0.3 * 976 / 8180.0 + 12 * (4e-3 + 10e-9 * 69190e6 / 196e3);
        Simulation simulation = Simulation.of(board(design));
        simulation.runUntil(0.1);
        double gap = 40 + 80 * watts - simulation.value(Signal.DIE);
        simulation.runUntil(0.6);
        assertThat(simulation.value(Signal.DIE)).isCloseTo(40 + 80 * watts - gap / Math.E, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({
        "MP3394S, 150, LATCHED",
        "MP3387A, 150, RUNNING",
        "MPQ3386, 150, LATCHED",
        "MP3389, 130, LATCHED",
        "MP3393, 150, LATCHED"
    })
    void anOverheatedDieShutsDownAndOnlyOnePartRecovers(String part, double celsius, ChipState state) {
        TransientResult result = run(
                reference(part),
                5,
                at(1, new Action.HoldDie(celsius - 1)),
                at(2, new Action.HoldDie(celsius + 1)),
                at(3, new Action.HoldDie(celsius - 19)),
                at(4, new Action.HoldDie(celsius - 21)));
        assertThat(first(result, EventKind.THERMAL_SHUTDOWN).time()).isEqualTo(2e-3);
        assertThat(result.state()).isEqualTo(state);
        assertThat(result.events()).noneMatch(event -> event.time() == 3e-3);
    }

    @Test
    void aFreedDieCoolsToItsRecovery() {
        Design.Builder design = reference("MP3387A").ambient(25).model("quiescent_current", 0);
        TransientResult result = run(design, 300, at(10, new Action.HoldDie(155)), at(20, new Action.FreeDie()));
        assertThat(first(result, EventKind.THERMAL_RECOVERY).time())
                .isCloseTo(0.02 + Math.log((155 - 25) / (130.0 - 25)), within(1e-3));
    }

    @Test
    void hotAirShutsTheChipDownByItself() {
        TransientResult result =
                run(reference("MP3389").model("thermal_lag", 0.02), 100, at(30, new Action.Ambient(128)));
        assertThat(kinds(result)).endsWith(EventKind.THERMAL_SHUTDOWN, EventKind.LATCHED);
    }
}
