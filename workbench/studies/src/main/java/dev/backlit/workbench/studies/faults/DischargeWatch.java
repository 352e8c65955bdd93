package dev.backlit.workbench.studies.faults;

import dev.backlit.api.chip.Board;
import dev.backlit.api.design.Figure;
import dev.backlit.api.design.PartKey;
import dev.backlit.api.physics.OvpLevels;
import dev.backlit.sim.ChipState;
import dev.backlit.sim.Signal;
import dev.backlit.sim.Simulation;
import dev.backlit.workbench.studies.measure.Output;

/**
 * Detects an output that nothing feeds and only the OVP divider loads, by the rate at which it falls. That goes on for
 * many seconds, which are not worth simulating.
 */
final class DischargeWatch {
    private static final double SAME_RATE = 0.01;

    /** The simulator follows a bias curve in steps, so there the rate may be off by this share. */
    private static final double SAME_RATE_WITH_BIAS = 0.15;

    private final Board board;
    private final Simulation simulation;
    private final double tolerance;
    private double time;
    private double output;
    private boolean leaking;
    private boolean falling;
    private boolean cutOff;

    DischargeWatch(Board board, Simulation simulation) {
        this.board = board;
        this.simulation = simulation;
        tolerance = board.design().part(PartKey.C_OUT).orElseThrow().bias().isFlat() ? SAME_RATE : SAME_RATE_WITH_BIAS;
    }

    /** Returns whether the output has fallen at that rate since the last look. */
    boolean fallsByTheDivider() {
        double now = simulation.value(Signal.VOUT);
        double rate = Math.log(output / now) / (simulation.time() - time);
        boolean same = Math.abs(rate * Output.timeConstant(board, (output + now) / 2) - 1) < tolerance;
        time = simulation.time();
        output = now;
        return same;
    }

    /**
     * Looks whether it does so although the chip runs: at its limit, as with the diode open, or held idle by a fault. It takes two
     * looks in a row, as a swinging output can pass through that rate. Returns {@link #isCutOff}.
     */
    boolean lookForCutOff(boolean idle) {
        boolean before = falling;
        leaking = fallsByTheDivider();
        falling = leaking
                && simulation.state() == ChipState.RUNNING
                && (idle
                        || (output < board.regulatedOutput(1)
                                && !willResume()
                                && simulation.value(Signal.COMP) > board.compCeiling() * (1 - SAME_RATE)));
        cutOff = before && falling;
        return cutOff;
    }

    /** A chip that has only paused for OVP switches again once the output has fallen to the release level. */
    boolean willResume() {
        double release = OvpLevels.release(board);
        return output > release
                && release > simulation.value(Signal.VIN) - board.figure(PartKey.DIODE, Figure.FORWARD_VOLTAGE);
    }

    /** Returns whether only the divider moved the output between the last two looks for a cut-off. */
    boolean isLeaking() {
        return leaking;
    }

    boolean isCutOff() {
        return cutOff;
    }
}
