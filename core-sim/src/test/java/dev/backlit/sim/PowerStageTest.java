package dev.backlit.sim;

import static dev.backlit.sim.Boards.at;
import static dev.backlit.sim.Boards.board;
import static dev.backlit.sim.Boards.first;
import static dev.backlit.sim.Boards.leds;
import static dev.backlit.sim.Boards.measure;
import static dev.backlit.sim.Boards.reference;
import static dev.backlit.sim.Boards.run;
import static dev.backlit.sim.Boards.scenario;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.backlit.api.Spread;
import dev.backlit.api.chip.EventKind;
import dev.backlit.api.design.Action;
import dev.backlit.api.design.Design;
import dev.backlit.api.design.Figure;
import dev.backlit.api.design.Part;
import dev.backlit.api.design.PartKey;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

/** The converter against the textbook equations of a boost. */
class PowerStageTest {
    private static final double PERIOD = 49.9e3 / 62500e6;

    /** An MP3387A board with no loss but the diode's 0.4 V. */
    private static Design.Builder ideal(double henries) {
        return reference("MP3387A")
                .part(PartKey.INDUCTOR, Part.of(henries).with(Figure.DCR, 0))
                .part(PartKey.DIODE, Part.FITTED.with(Figure.RESISTANCE, 0))
                .model("switch_resistance", 0);
    }

    private static double load(double vout) {
        return 6 * 0.02 + vout / 304e3;
    }

    @Test
    void ripplesAsABoostDoesInContinuousConduction() {
        Measurement end = measure(ideal(22e-6), 20, 20 + 1e6 * PERIOD);
        double vout = 10 * 3.1 + 0.5;
        double duty = 1 - 12 / (vout + 0.4);
        Statistics il = end.of(Signal.IL);
        assertThat(end.of(Signal.VOUT).mean()).isCloseTo(vout, within(1e-4));
        assertThat(il.mean()).isCloseTo(load(vout) / (1 - duty), withinPercentage(0.05));
        assertThat(il.max() - il.min()).isCloseTo(12 * duty * PERIOD / 22e-6, withinPercentage(0.05));
        assertThat(end.of(Signal.VSW).mean()).isCloseTo(12, within(1e-4));
    }

    @Test
    void peaksAsABoostDoesInDiscontinuousConduction() {
        Statistics il = measure(ideal(4.7e-6), 20, 21).of(Signal.IL);
        assertThat(il.min()).isZero();
        assertThat(il.max())
                .isCloseTo(Math.sqrt(2 * load(31.5) * (31.9 - 12) * PERIOD / 4.7e-6), withinPercentage(0.05));
    }

    @Test
    void skipsPulsesOfTheMinimumOnTimeAtLightLoad() {
        Design.Builder light = ideal(2.2e-6).leds(leds(6, 10, 1e-3, 3.1, 12)).part(PartKey.R_SET, 1240e3);
        Measurement end = measure(light, 40, 50);
        double peak = 12 * 100e-9 / 2.2e-6;
        double meanOfEveryPulse = peak / 2 * 100e-9 * (1 + 12 / (31.9 - 12)) / PERIOD;
        assertThat(end.of(Signal.IL).max()).isCloseTo(peak, withinPercentage(0.01));
        assertThat(end.of(Signal.IL).mean()).isLessThan(meanOfEveryPulse / 2);
        assertThat(end.of(Signal.ledCurrent(1)).mean()).isCloseTo(1e-3, withinPercentage(0.01));
    }

    @Test
    void holdsTheCurrentLimitThatTheRampLeavesAtItsDuty() {
        Design.Builder starved = ideal(10e-6).supply(Spread.of(3.6)).part(PartKey.R_SET, 15.5e3);
        Measurement end = measure(starved, 9, 10);
        double duty = 1 - 3.6 / (end.of(Signal.VOUT).mean() + 0.4);
        assertThat(end.of(Signal.IL).max()).isCloseTo(2.5 + (0.9 - duty) / 0.4, withinPercentage(0.05));
        assertThat(end.of(Signal.COMP).min()).isCloseTo(2.9, within(1e-6));
    }

    @Test
    void stopsRisingAtTheMaximumDuty() {
        Design.Builder steep = ideal(47e-6).supply(Spread.of(3)).model("max_duty", 0.9);
        assertThat(measure(steep, 29, 30).of(Signal.VOUT).mean())
                .isCloseTo(3 / (1 - 0.9) - 0.4, withinPercentage(0.05));
    }

    @Test
    void startsWithTheCapacitorsAtTheSupplyLessTheDiode() {
        Simulation simulation = Simulation.of(board(reference("MP3394S")));
        assertThat(simulation.value(Signal.VOUT)).isEqualTo(11.6);
        assertThat(simulation.value(Signal.IL)).isZero();
        assertThat(simulation.value(Signal.COMP)).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"MPQ3386, 0.4", "MP3389, 3"})
    void waitsForTheDisconnectSwitchToRise(String part, double millis) {
        Design.Builder design = reference(part).part(PartKey.DISCONNECT, Part.FITTED);
        assertThat(first(run(design, 5), EventKind.START).time()).isCloseTo(millis / 1e3, within(1e-12));
        Statistics early = measure(design, 0, millis / 2).of(Signal.VOUT);
        assertThat(early.min()).isZero();
        assertThat(early.max()).isCloseTo(6 - 0.4, within(0.3));
    }

    @Test
    void keepsTheStartDelayWithNoDisconnectSwitch() {
        assertThat(first(run(reference("MPQ3386"), 1), EventKind.START).time()).isCloseTo(400e-6, within(1e-12));
    }

    @Test
    void holdsCompUnderTheSoftStartsCeiling() {
        // The amplifier's 78 µA through 30 kΩ would put COMP at the top at once.
        Design.Builder eager = reference("MP3387A").part(PartKey.R_COMP, 30e3);
        assertThat(measure(eager, 0, 0.1).of(Signal.COMP).max()).isCloseTo(1 + 1.9 * 0.1 / 2, within(1e-5));
    }

    @Test
    void regulatesTheLowestPinOfUnequalStrings() {
        Measurement end = measure(Boards.unclipped("MP3389"), 45, 50);
        assertThat(end.of(Signal.pinVoltage(3)).mean()).isCloseTo(0.55, within(1e-3));
        assertThat(end.of(Signal.pinVoltage(5)).mean()).isCloseTo(0.55 + 0.5 + 1.1, within(1e-3));
    }

    @ParameterizedTest
    @FieldSource("dev.backlit.sim.Boards#PARTS")
    void conservesChargeAndEnergyThroughAStartAndASupplyJump(String part) {
        Ledger ledger = new Ledger();
        Transient.run(board(reference(part)), scenario(6, at(5, new Action.Supply(20, 0))), ledger);
        assertThat(ledger.energyImbalance()).isLessThan(1e-6);
        assertThat(ledger.chargeImbalance()).isLessThan(1e-6);
    }
}
