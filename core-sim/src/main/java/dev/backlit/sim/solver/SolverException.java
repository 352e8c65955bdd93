package dev.backlit.sim.solver;

import dev.backlit.api.Unit;

/** The solver cannot go on. The message says when and why, and no result of the run may be used. */
public final class SolverException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final double time;

    /** Reports the simulated time in seconds, and the reason with no full stop. */
    public SolverException(double time, String reason) {
        super("the simulation cannot go on at " + Unit.SECOND.format(time, 6) + ": " + reason);
        this.time = time;
    }

    /** Returns the simulated time at which it stopped, in seconds. */
    public double time() {
        return time;
    }
}
