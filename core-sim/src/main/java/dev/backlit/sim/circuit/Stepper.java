package dev.backlit.sim.circuit;

import dev.backlit.sim.linear.LinearSystem;
import dev.backlit.sim.linear.Trajectory;

/** Solves the circuit up to its next event: by the {@link Shortcut} where that holds, and else by a {@link Search}. */
final class Stepper {
    final Segment segment;

    private final Circuit circuit;
    private final Shortcut shortcut;
    private final Search search;
    private final boolean alwaysSearches;

    /** After a jump, a probe may start above 0 and the output may bend twice, which only the search handles. */
    private boolean disturbed = true;

    Stepper(Circuit circuit, Method method) {
        this.circuit = circuit;
        LinearSystem still = LinearSystem.still(circuit.state.length);
        Trajectory path = method == Method.TUNED ? Trajectory.tunedFor(still) : new Trajectory(still);
        segment = new Segment(path, circuit.state.length);
        shortcut = new Shortcut(circuit, segment);
        search = new Search(circuit, segment, still);
        alwaysSearches = method == Method.FULL_SEARCH;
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
        Mode mode = c.mode();
        double[] constants = mode.constants(c.supply.slope(), c.region);
        segment.path.start(mode.system, c.state, constants, c.input.at(time), c.input.slope());
        int slot = shortcut.slot(segment.cause);
        segment.start = time;
        segment.corners.clear();
        double reach = mode.system.reach();
        // An idle stage whose input still rings takes thousands of like steps, which the shortcut serves as well as
        // any.
        boolean mayRest =
                horizon > reach && horizon > c.stage.period && !(c.conduction == Conduction.NONE && search.isRinging());
        if (disturbed || mayRest || !shortcut.follow(slot, phase, horizon < reach ? horizon : reach, armed)) {
            disturbed = alwaysSearches;
            search.run(phase, horizon, armed);
            shortcut.learn(slot);
        }
    }
}
