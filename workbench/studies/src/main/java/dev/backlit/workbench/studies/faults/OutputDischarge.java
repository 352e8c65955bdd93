package dev.backlit.workbench.studies.faults;

import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.Key;
import dev.backlit.api.design.Figure;
import dev.backlit.api.design.PartKey;
import dev.backlit.sim.ChipState;
import dev.backlit.sim.Signal;
import dev.backlit.sim.Simulation;
import dev.backlit.workbench.studies.measure.Output;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * How an output that is no longer fed runs down through the OVP divider.
 *
 * @param end the volts at which it comes to rest
 * @param seconds in which it covers nine tenths of the way there; 0 where it does not move
 * @param restarts true where the chip starts again by itself on the way
 */
record OutputDischarge(double end, double seconds, boolean restarts) {
    /** It is followed for this many time constants, of its own or of the die, but no more seconds than the limit. */
    private static final double TIME_CONSTANTS = 8;

    private static final double LONGEST = 1000;
    private static final double FIRST_STEP = 1e-3;
    private static final double GROWTH = 1.2;

    /** An output under this many volts is empty. */
    private static final double EMPTY = 1e-3;

    /** Returns the discharge of an output that is held. */
    static OutputDischarge none(double volts) {
        return new OutputDischarge(volts, 0, false);
    }

    /** Returns the discharge through the divider alone, from one voltage down to another. */
    static OutputDischarge calculated(Board board, double from, double to) {
        return from > to && !keepsItsCharge(board, from)
                ? new OutputDischarge(to, Output.dischargeTime(board, from, to + (from - to) / 10), false)
                : none(from);
    }

    /** With the divider open, nothing in the model takes the charge away. */
    private static boolean keepsItsCharge(Board board, double volts) {
        return Output.timeConstant(board, volts) > LONGEST * TIME_CONSTANTS;
    }

    /**
     * Runs on with a chip that has stopped. The discharge takes seconds, so once it is seen to be the divider's alone,
     * the rest of it is calculated.
     *
     * @param cooling whether the chip has stopped for its own heat, and may light the panel again as the die cools
     * @param diodeFitted whether the diode will hold the output up, once that has fallen to the switch node
     */
    static OutputDischarge follow(Board board, Simulation simulation, boolean cooling, boolean diodeFitted) {
        boolean mayRestart = cooling && simulation.state() != ChipState.LATCHED;
        double from = simulation.time();
        double start = simulation.value(Signal.VOUT);
        double last = Math.min(
                LONGEST, TIME_CONSTANTS * Math.max(Output.timeConstant(board, 0), board.value(Key.THERMAL_LAG)));
        if (!mayRestart && keepsItsCharge(board, start)) {
            return none(start);
        }
        DischargeWatch watch = new DischargeWatch(board, simulation);
        NavigableMap<Double, Double> outputs = new TreeMap<>();
        for (double since = FIRST_STEP; since < last * GROWTH; since *= GROWTH) {
            simulation.runUntil(from + since);
            if (simulation.state() == ChipState.RUNNING) {
                return new OutputDischarge(start, 0, true);
            }
            double output = simulation.value(Signal.VOUT);
            outputs.put(since, output);
            if (mayRestart && since < TIME_CONSTANTS * board.value(Key.THERMAL_LAG)) {
                continue;
            }
            // Once the diode conducts, the supply holds the output where it is.
            if (simulation.value(Signal.IL) != 0 || output < EMPTY) {
                break;
            }
            if (watch.fallsByTheDivider()) {
                double floor = simulation.value(Signal.VSW) - board.figure(PartKey.DIODE, Figure.FORWARD_VOLTAGE);
                return calculated(board, start, diodeFitted ? Math.max(0, floor) : 0);
            }
        }
        double end = simulation.value(Signal.VOUT);
        double seconds = outputs.entrySet().stream()
                .filter(point -> Math.abs(point.getValue() - end) <= Math.abs(start - end) / 10)
                .findFirst()
                .orElseThrow()
                .getKey();
        return new OutputDischarge(end, seconds, false);
    }
}
