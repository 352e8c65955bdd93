package dev.backlit.sim.circuit;

import static dev.backlit.sim.circuit.States.BULK;
import static dev.backlit.sim.circuit.States.CURRENT;
import static dev.backlit.sim.circuit.States.OUTPUT;

import dev.backlit.sim.linear.Trajectory;

/** The solution between two events. It is filled again for each, and the circuit's states still stand at its start. */
public final class Segment {
    /** Reading it changes no result. */
    public final Trajectory path;

    /** In seconds from power-up. */
    public double start;

    public double duration;

    // The inductor's current and the output at the end. One that caused the end stands exactly on its threshold.
    public double current;
    public double vout;

    /** The other {@link States} at the end, each in its place. */
    final double[] others;

    final CompState comp = new CompState();

    /** The integral of the output. */
    double area;

    int cause;

    final AmplifierLimits corners = new AmplifierLimits();

    Segment(Trajectory path, int order) {
        this.path = path;
        others = new double[order];
    }

    /** Reads the end from the path, which is in focus there. */
    void finish(Circuit circuit, int ending, double seconds) {
        cause = ending;
        duration = seconds;
        current = path.state(CURRENT, seconds);
        vout = path.state(OUTPUT, seconds);
        others[BULK] = path.state(BULK, seconds);
        for (int state = BULK + 1; state < others.length; state++) {
            others[state] = path.state(state, seconds);
        }
        if (ending >= SegmentEnd.INDUCTOR_EMPTY) {
            putOnThreshold(circuit);
        }
        area = path.integral(OUTPUT, seconds);
        comp.mean = circuit.comp.meanAfter(circuit.region, start, seconds, area);
        if (circuit.comp.hasPole) {
            circuit.comp.findLead(circuit.region, start, seconds, others[States.FILTERED_OUTPUT], comp);
        }
    }

    private void putOnThreshold(Circuit circuit) {
        switch (cause) {
            case SegmentEnd.INDUCTOR_EMPTY, SegmentEnd.CURRENT_ABOVE, SegmentEnd.CURRENT_BELOW ->
                current = circuit.currentAt(cause);
            case SegmentEnd.OUTPUT_ABOVE -> vout = circuit.bandHigh;
            case SegmentEnd.OUTPUT_BELOW -> vout = circuit.bandLow;
            case SegmentEnd.INPUT_ABOVE -> others[States.SAG] = circuit.supply.at(start + duration) - circuit.inputHigh;
            case SegmentEnd.INPUT_BELOW -> others[States.SAG] = circuit.supply.at(start + duration) - circuit.inputLow;
            default -> {}
        }
    }

    /** Moves the circuit to the end. */
    void commit(Circuit circuit) {
        double[] state = circuit.state;
        state[CURRENT] = current;
        state[OUTPUT] = vout;
        state[BULK] = others[BULK];
        for (int other = BULK + 1; other < state.length; other++) {
            state[other] = others[other];
        }
        circuit.comp.state.mean = comp.mean;
        if (circuit.comp.hasPole) {
            circuit.comp.state.copy(comp);
        }
    }

    /** Sees segments as they are solved. */
    public interface Tap {
        /**
         * Takes a part of a segment, between two offsets, over which the circuit's region holds. Returns the time before
         * which it wants no more.
         */
        double accept(Segment segment, double from, double to);

        /**
         * Hears that the same waveforms come that many times from a time on, each for that span in seconds. Returns how
         * many of them it need not see; at 0, it is shown the first.
         */
        default int repeat(double start, double span, int count) {
            return count;
        }

        /**
         * Hears that the waveforms change evenly between two times, and returns whether anyone takes their first and their
         * last repeat for all, each with that weight. Those two are then shown, to no one else.
         */
        default boolean weighEnds(double from, double to, double weight) {
            return false;
        }

        /** Returns whether anyone else wants the time of which the ends have been shown. It is then shown, to them alone. */
        default boolean turnToOthers() {
            return false;
        }

        /** Hears that the segments count once again. */
        default void endRepeats() {}
    }
}
