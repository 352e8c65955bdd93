package dev.backlit.sim.circuit;

import static dev.backlit.sim.circuit.States.CURRENT;
import static dev.backlit.sim.circuit.States.OUTPUT;

import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.Key;
import dev.backlit.sim.linear.Probe;

/** What the comparators see of the switch's current, with the slope compensation. */
final class CurrentSense {
    /** The volts at the comparator for each ampere in the switch. */
    double gain;

    /** The volts that the slope compensation adds there in each second. */
    double rampRate;

    /** In amperes; infinite unless the part has a comparator for it. */
    double flatLimit;

    // On a step of the inductor's curve, the comparator sees i + (square i + linear) i + constant.
    private double square;
    private double linear;
    private double constant;
    private boolean smoothed;

    void refit(PowerStage stage) {
        Board board = stage.hardware.board();
        gain = stage.switchOpen ? 0 : board.senseGain();
        rampRate = board.value(Key.RAMP) * board.switchingFrequency();
        flatLimit = board.datasheet().hasFlatCurrentLimit() && !stage.switchOpen
                ? board.currentLimit()
                : Double.POSITIVE_INFINITY;
    }

    /** Takes the smoothing of the inductor's present step. */
    void enterStep(BiasSteps.Smoothing smoothing) {
        square = smoothing.square();
        linear = smoothing.linear();
        constant = smoothing.constant();
        smoothed = square != 0 || linear != 0 || constant != 0;
    }

    /**
     * Returns the volts that the comparator sees of a current. It is given the current that the smooth curve has at that
     * flux, because whether the duty is stable turns on the inductance at the very peak, which a step only averages.
     */
    double sensed(double current) {
        return gain * (smoothed ? current + (square * current + linear) * current + constant : current);
    }

    /** Returns the volts that are compared with COMP, at a current and that many seconds after the clock edge. */
    double signal(double current, double phase) {
        return sensed(current) + rampRate * phase + Board.COMP_FLOOR;
    }

    /** Adds those volts to a probe, over a segment that starts at that phase. */
    Probe plusSignal(Circuit circuit, double phase, Probe probe) {
        plusSwitchCurrent(circuit, gain, probe);
        if (smoothed) {
            probe.withSquare(gain * square).plus(gain * linear, CURRENT).plusLine(gain * constant, 0);
        }
        return probe.plusLine(Board.COMP_FLOOR + rampRate * phase, rampRate);
    }

    /** Sets a probe to the event of the current reaching the flat limit. */
    Probe limitEvent(Circuit circuit, Probe probe) {
        return plusSwitchCurrent(circuit, 1, probe.set(0, 0, -flatLimit, 0));
    }

    /** The switch carries the inductor's current, and the output's discharge through a shorted diode. */
    private static Probe plusSwitchCurrent(Circuit circuit, double weight, Probe probe) {
        probe.plus(weight, CURRENT);
        if (circuit.stage.diodeShorted) {
            Form diode = circuit.branches().diodeCurrent();
            probe.plus(-weight * diode.perState(CURRENT), CURRENT).plus(-weight * diode.perState(OUTPUT), OUTPUT);
        }
        return probe;
    }
}
