package dev.backlit.sim;

import dev.backlit.sim.circuit.Circuit;
import dev.backlit.sim.circuit.Conduction;
import dev.backlit.sim.circuit.Segment;
import dev.backlit.sim.circuit.States;
import dev.backlit.sim.linear.Sample;

/** The segment that the converter has just solved, cut to an observer's window. */
final class LiveStretch implements Stretch {
    final Readout readout;
    Segment segment;

    /** The bounds, in seconds into the segment. */
    double from;

    double to;

    /** Whether the window takes in all the rest of the segment. */
    boolean seesTheEnd;

    /** How many times it counts. That is more than 1 only for a meter or a sampler, in a run that hardly moves. */
    double repeats = 1;

    private final Sample last;

    LiveStretch(Readout readout, Segment segment) {
        this.readout = readout;
        this.segment = segment;
        last = new Sample(readout.circuit.state.length);
    }

    /** Cuts a part of the segment, between two offsets, to two times from power-up; returns whether anything is left. */
    boolean cut(double first, double end, double earliest, double latest) {
        from = earliest - segment.start > first ? earliest - segment.start : first;
        to = latest - segment.start < end ? latest - segment.start : end;
        seesTheEnd = latest - segment.start >= segment.duration;
        last.time = Double.NaN;
        // A sliver that only rounding has put inside the window would show the state from the far side of its edge.
        return to - from > (to - from < end - first ? 4 * Math.ulp(segment.start + to) : 0);
    }

    /** Returns the states at that many seconds into the segment. They are good until the next call. */
    Sample at(double offset) {
        if (offset != last.time) {
            read(offset, last);
        }
        return last;
    }

    /** Reads the states at that many seconds into the segment. */
    void read(double offset, Sample sample) {
        segment.path.read(offset, sample);
        if (offset == segment.duration) {
            sample.values[States.CURRENT] = segment.current;
            sample.values[States.OUTPUT] = segment.vout;
        } else if (sample.values[States.CURRENT] < 0 && !readout.circuit.isReversible()) {
            sample.values[States.CURRENT] = 0;
        }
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
        return readout.value(signal, segment.start, at(offsetOf(time)));
    }

    boolean closesSwitch() {
        Conduction conduction = readout.circuit.conduction();
        return conduction == Conduction.SWITCH || conduction == Conduction.BOTH;
    }

    double currentInSwitch(double time) {
        Circuit circuit = readout.circuit;
        Sample sample = at(offsetOf(time));
        return sample.values[States.CURRENT]
                - circuit.branches().diodeCurrent().valueAt(sample, circuit.input.at(time));
    }

    private double offsetOf(double time) {
        return time >= end() ? to : time <= start() ? from : Math.min(to, time - segment.start);
    }
}
