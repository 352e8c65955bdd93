package dev.backlit.sim.circuit;

import dev.backlit.sim.linear.LinearSystem;
import dev.backlit.sim.linear.Trajectory;

/** Solves the circuit up to its next event: by the {@link Shortcut} where that holds, and else by a {@link Search}. */
final class Stepper {
    final Segment segment;

    private final Circuit circuit;
    private final Shortcut shortcut;
    private final Search search;

    /** After a jump, a probe may start above 0 and the output may bend twice, which only the search handles. */
    private boolean disturbed = true;

    Stepper(Circuit circuit, double period) {
        this.circuit = circuit;
        segment = new Segment(new Trajectory(LinearSystem.still()));
        shortcut = new Shortcut(circuit, segment);
        search = new Search(circuit, segment, period);
    }

    void disturb() {
        disturbed = true;
    }

    /** Forgets the count of searches, for a caller that solves the same stretch of time again and again. */
    void restartClock() {
        search.restartCount();
    }

    /**
     * Fills the segment that starts now.
     *
     * @param phase the time since the clock edge
     * @param horizon the longest that the segment may be
     * @param armed whether the comparators can end it
     */
    void solve(double time, double phase, double horizon, boolean armed) {
        Circuit c = circuit;
        PowerStage.Mode mode = c.region.mode(c.conduction);
        double b0 = mode.inputGain() * c.input.at(time) + mode.offset0();
        segment.path.start(mode.system(), c.current, c.vout, c.bulk, b0, mode.offset1(), 0, c.input.slope());
        int slot = Shortcut.slot(segment.cause, c);
        segment.start = time;
        segment.corners.clear();
        if (disturbed || horizon > mode.system().reach() || !shortcut.follow(slot, phase, horizon, armed)) {
            disturbed = false;
            search.run(phase, horizon, armed);
            shortcut.learn(slot);
        }
    }
}
