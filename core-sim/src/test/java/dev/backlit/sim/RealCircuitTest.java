package dev.backlit.sim;

import static dev.backlit.sim.Boards.at;
import static dev.backlit.sim.Boards.board;
import static dev.backlit.sim.Boards.kinds;
import static dev.backlit.sim.Boards.leds;
import static dev.backlit.sim.Boards.measure;
import static dev.backlit.sim.Boards.reference;
import static dev.backlit.sim.Boards.run;
import static dev.backlit.sim.Boards.unclipped;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.backlit.api.Spread;
import dev.backlit.api.chip.EventKind;
import dev.backlit.api.chip.StringState;
import dev.backlit.api.design.Action;
import dev.backlit.api.design.BiasCurve;
import dev.backlit.api.design.Design;
import dev.backlit.api.design.Figure;
import dev.backlit.api.design.Leds;
import dev.backlit.api.design.Part;
import dev.backlit.api.design.PartKey;
import dev.backlit.api.design.SourceImpedance;
import dev.backlit.api.design.Window;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Bias, the source, the chip's own rail, drifting and joined strings. Every expected value is a closed form. */
class RealCircuitTest {
    private static final Action OFF = new Action.Enable(false);

    private static Design.Builder behind(Design.Builder design, double ohms, double henries) {
        return design.source(new SourceImpedance(ohms, henries)).part(PartKey.C_IN, 10e-6);
    }

    private static Design.Builder withEverything() {
        return behind(reference("MP3394S"), 0.3, 2e-6)
                .part(PartKey.C_IN_BULK, Boards.bulk(47e-6, 0.3))
                .part(PartKey.C_COMP_PARALLEL, 4.7e-9)
                .part(PartKey.C_OUT, Part.of(4.7e-6).withBias(BiasCurve.of(12, 0.83, 30, 0.45)))
                .part(PartKey.INDUCTOR, Part.of(33e-6).withBias(BiasCurve.of(1, 0.9, 2, 0.5)));
    }

    private static double swing(Statistics signal) {
        return signal.max() - signal.min();
    }

    @Test
    void theRippleFollowsTheCapacitanceThatIsLeft() {
        Part biased = Part.of(2.2e-6).withBias(BiasCurve.of(12, 0.8, 52, 0.2));
        Statistics ideal = measure(unclipped("MP3387A"), 14, 15).of(Signal.VOUT);
        Statistics real = measure(unclipped("MP3387A").part(PartKey.C_OUT, biased), 14, 15)
                .of(Signal.VOUT);

        double left = 0.8 - 0.6 * (31.5 - 12) / 40;
        assertThat(swing(real)).isCloseTo(swing(ideal) / left, withinPercentage(2.5));
    }

    /** Into a short, with no resistance to speak of, the flux is the volts times the time. */
    private static Simulation saturatingIntoAShort() {
        Design.Builder design = reference("MP3387A")
                .model("output_short_resistance", 1e-5)
                .part(PartKey.DIODE, Part.FITTED.with(Figure.RESISTANCE, 0))
                .part(PartKey.INDUCTOR, Part.of(10e-6).with(Figure.DCR, 0).withBias(BiasCurve.of(2, 0.2)));
        Simulation simulation = Simulation.of(board(design));
        simulation.apply(new Action.ShortOutput());
        return simulation;
    }

    @Test
    void aSaturatingInductorPassesTheChargeOfItsSmoothCurve() {
        Simulation simulation = saturatingIntoAShort();
        double seconds = 10e-6 * 1.2 / (12 - 0.4);
        Meter meter = new Meter(new Window(0, seconds));
        simulation.observe(meter);
        simulation.runUntil(seconds);

        double charge = 10e-6 * (2.0 * 2 / 2 - 0.4 * 2 * 2 * 2 / 3) / (12 - 0.4);
        assertThat(meter.measurement().of(Signal.IL).mean() * seconds).isCloseTo(charge, withinPercentage(0.15));
    }

    @Test
    void aSaturatingInductorRunsAway() {
        Simulation simulation = saturatingIntoAShort();
        for (double amperes : new double[] {0.5, 1.2, 1.9, 6}) {
            double flux = 10e-6 * (amperes < 2 ? amperes - 0.2 * amperes * amperes : 1.2 + 0.2 * (amperes - 2));
            simulation.runUntil(flux / (12 - 0.4));
            assertThat(simulation.value(Signal.IL)).isCloseTo(amperes, withinPercentage(1.1));
        }
    }

    @Test
    void theInputRingsAfterAStep() {
        Design.Builder design = behind(reference("MP3389"), 0.1, 4e-6).part(PartKey.DISCONNECT, Part.FITTED);
        Measurement window = measure(design, 0, 1, at(0, OFF), at(0.1, new Action.Supply(20, 0)));

        double damping = 0.1 / 2 * Math.sqrt(10e-6 / 4e-6);
        double overshoot = Math.exp(-Math.PI * damping / Math.sqrt(1 - damping * damping));
        assertThat(window.of(Signal.VIN).max()).isCloseTo(20 + 8 * overshoot, within(1e-5));
        assertThat(window.of(Signal.ISUPPLY).mean()).isCloseTo(10e-6 * 8 / 1e-3, withinPercentage(0.01));
    }

    @Test
    void theSourceLimitsAShort() {
        Measurement window = measure(behind(reference("MP3387A"), 1, 1e-6), 4, 5, at(1, new Action.ShortOutput()));

        double amperes = (12 - 0.4) / (1 + 0.09 + 0.08 + 0.01);
        assertThat(window.of(Signal.ISUPPLY).mean()).isCloseTo(amperes, withinPercentage(0.01));
        assertThat(window.of(Signal.VIN).mean()).isCloseTo(12 - amperes, withinPercentage(0.01));
    }

    @Test
    void aWeakCellSagsIntoLockOutAndStartsAgain() {
        Design.Builder weak = behind(reference("MP3387A"), 2, 0).supply(Spread.of(3.7));

        assertThat(kinds(run(weak, 10))).startsWith(EventKind.START, EventKind.UVLO, EventKind.START, EventKind.UVLO);
        assertThat(kinds(run(weak.chipSupply(Spread.of(5)), 10))).doesNotContain(EventKind.UVLO);
    }

    @Test
    void aChipOnItsOwnRailBoostsASupplyUnderItsLockOut() {
        Design.Builder low = unclipped("MP3394S").supply(Spread.of(3.3)).leds(leds(4, 3, 0.12, 3.1, 2.5));

        assertThat(run(low, 30).state()).isEqualTo(ChipState.OFF);
        assertThat(measure(low.chipSupply(Spread.of(12)), 39, 40)
                        .of(Signal.ledCurrent(1))
                        .mean())
                .isCloseTo(800 * 1.22 / (7680 + 500), withinPercentage(0.5));
    }

    @Test
    void anHourOffBehindLongLeadsEndsAtRest() {
        Simulation simulation = Simulation.of(board(withEverything()));
        simulation.runUntil(10e-3);
        simulation.apply(OFF);
        int[] stretches = {0};
        simulation.observe(stretch -> stretches[0]++);
        simulation.runUntil(3600);

        assertThat(simulation.value(Signal.VOUT)).isCloseTo(12 - 0.4, within(1e-3));
        assertThat(stretches[0]).as("steps, of 1e9 radians of ringing").isLessThan(500_000);
    }

    @Test
    void coldLedsRaiseTheOutputOnlyWhereTheirCoefficientIsGiven() {
        Leds leds = leds(6, 10, 0.02, 3.1, 12);
        Action cold = new Action.Ambient(-20);
        double stated = measure(unclipped("MP3387A").leds(leds), 19, 20, at(10, cold))
                .of(Signal.VOUT)
                .mean();
        double drifted = measure(
                        unclipped("MP3387A").leds(leds.withTemperatureCoefficient(-3e-3)), 19, 20, at(10, cold))
                .of(Signal.VOUT)
                .mean();

        assertThat(stated).isCloseTo(31.5, within(0.01));
        assertThat(drifted - stated).isCloseTo(10 * 3e-3 * 45, within(2e-3));
    }

    /** Three strings of 120 ohms on one sink of 60 mA. One has a knee 0.9 V lower, and the last one 6 V higher. */
    @Test
    void joinedStringsDivideTheirSinksCurrentByTheirKnees() {
        Leds leds = leds(3, 10, 0.02, 3.1, 12).withReturns(1).withStringOffsets(List.of(0.0, -0.9, 6.0));
        Design.Builder design = unclipped("MP3387A")
                .leds(leds)
                .part(PartKey.R_SET, 62e3 / 3)
                .part(PartKey.R_OVP_HIGH, 360e3)
                .model("short_threshold", 100);
        Measurement both = measure(design, 39, 40);
        Measurement broken = measure(design, 59, 60, at(40, new Action.OpenString(2)));

        assertThat(both.of(Signal.ledCurrent(1)).mean()).isCloseTo(0.03 - 0.45 / 120, withinPercentage(0.01));
        assertThat(both.of(Signal.ledCurrent(2)).mean()).isCloseTo(0.03 + 0.45 / 120, withinPercentage(0.01));
        assertThat(both.of(Signal.ledCurrent(3)).max()).isZero();
        assertThat(both.of(Signal.pinVoltage(3))).isEqualTo(both.of(Signal.pinVoltage(1)));
        assertThat(broken.of(Signal.ledCurrent(1)).mean()).isCloseTo(0.03 + 3.0 / 120, withinPercentage(0.01));
        assertThat(broken.of(Signal.ledCurrent(2)).max()).isZero();
        assertThat(broken.of(Signal.ledCurrent(3)).mean()).isCloseTo(0.03 - 3.0 / 120, withinPercentage(0.01));
    }

    @Test
    void aReturnIsMarkedWithAllItsStrings() {
        Design.Builder design =
                reference("MP3394S").leds(leds(8, 10, 0.06, 3.1, 5).withReturns(4));
        TransientResult result = run(design, 30, at(15, new Action.ShortString(4)));

        assertThat(result.strings().subList(2, 4)).containsOnly(StringState.SHORT);
        assertThat(result.strings()).filteredOn(StringState.ON::equals).hasSize(6);
        assertThat(Boards.first(result, EventKind.STRING_SHORT).reason()).startsWith("return 2");
    }

    @Test
    void thePeriodMapCarriesEveryStateOfARunOnByAPeriod() {
        PeriodMap map = PeriodMap.of(board(withEverything()), 1, Collections.nCopies(4, StringState.ON));
        double[] state = map.stateAt(1, 1.3, 31.3, 2.1);
        for (int period = 0; period < 8000; period++) {
            state = map.next(state);
        }
        Simulation simulation = Simulation.of(board(withEverything()));
        simulation.runUntil(16_000 * map.period());

        assertThat(map.variables()).containsExactly(StateVariable.values());
        assertThat(state[map.indexOf(StateVariable.INPUT)]).isCloseTo(simulation.value(Signal.VIN), within(1e-4));
        assertThat(state[map.indexOf(StateVariable.COMP_PIN)]).isCloseTo(simulation.value(Signal.COMP), within(1e-4));
        assertThat(state[map.indexOf(StateVariable.SUPPLY_CURRENT)])
                .isCloseTo(simulation.value(Signal.ISUPPLY), within(1e-4));
    }
}
