package dev.backlit.sim.circuit;

import dev.backlit.sim.linear.Trajectory;

/** One solved stretch between two events. It is filled again for each, and the circuit still stands at its start. */
public final class Segment {
    /** Reading it changes no result. */
    public final Trajectory path;

    /** In seconds from power-up. */
    public double start;

    public double duration;

    // The states at the end.
    public double current;
    public double vout;
    public double bulk;
    double charge;

    /** The integral of the output. */
    public double area;

    int cause;

    Segment(Trajectory path) {
        this.path = path;
    }

    /** Sees segments as they are solved. */
    public interface Tap {
        /** Takes a segment, and returns the time before which it wants no more. */
        double accept(Segment segment);
    }
}
