import org.jspecify.annotations.NullMarked;

/**
 * The switching simulator. Start at {@code Transient} for a whole run, {@code Simulation} to step one, or {@code
 * PiecewiseSolver} for a circuit of your own. Numbers are in SI base units, and temperatures in °C. Simulations share
 * nothing, so any number can run on as many threads; each single one serves one thread at a time.
 */
@NullMarked
module dev.backlit.sim {
    requires transitive dev.backlit.api;

    exports dev.backlit.sim;
    exports dev.backlit.sim.solver;
}
