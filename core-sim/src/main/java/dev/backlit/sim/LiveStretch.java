package dev.backlit.sim;

import dev.backlit.sim.circuit.Segment;
import dev.backlit.sim.linear.Trajectory;

/** The segment that the converter has just solved, cut to an observer's window. */
final class LiveStretch implements Stretch {
    final Readout readout;
    final Segment segment;

    /** The bounds, in seconds into the segment. */
    double from;

    double to;

    // The states at the offset that was last looked at.
    double current;
    double vout;
    double bulk;
    double area;

    private double looked = Double.NaN;

    LiveStretch(Readout readout, Segment segment) {
        this.readout = readout;
        this.segment = segment;
    }

    /** Cuts a part of the segment, between two offsets, to two times from power-up; returns whether anything is left. */
    boolean cut(double first, double last, double earliest, double latest) {
        from = earliest - segment.start > first ? earliest - segment.start : first;
        to = latest - segment.start < last ? latest - segment.start : last;
        looked = Double.NaN;
        // A sliver that only rounding has put inside the window would show the state from the far side of its edge.
        return to - from > (to - from < last - first ? 4 * Math.ulp(segment.start + to) : 0);
    }

    /** Sets the states to those at that many seconds into the segment, and leaves the path in focus there. */
    void lookAt(double offset) {
        Trajectory path = segment.path;
        path.focus(offset);
        boolean atEnd = offset == segment.duration;
        current = atEnd ? segment.current : Math.max(0, path.state0(offset));
        vout = atEnd ? segment.vout : path.state1(offset);
        bulk = path.state2(offset);
        area = path.area1(offset);
        looked = offset;
    }

    @Override
    public double start() {
        return segment.start + from;
    }

    @Override
    public double end() {
        return segment.start + to;
    }

    @Override
    public double value(Signal signal, double time) {
        double offset = time >= end() ? to : time <= start() ? from : Math.min(to, time - segment.start);
        if (offset != looked) {
            lookAt(offset);
        }
        return readout.value(signal, segment.start, offset, current, vout, area);
    }
}
