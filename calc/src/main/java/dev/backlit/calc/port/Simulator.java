package dev.backlit.calc.port;

import dev.backlit.api.chip.Board;
import dev.backlit.api.design.Action;
import java.util.List;

/** Runs a board's switching circuit. It is called from many threads. */
@FunctionalInterface
public interface Simulator {
    /** Runs nothing, which leaves each figure to the averaged model. */
    Simulator NONE = (board, steps) -> List.of();

    /**
     * What a board did from one disturbance until it was at rest again.
     *
     * @param highestCurrent of the inductor, in amperes
     * @param deepestSag the most volts by which the board's input fell under the supply
     * @param timeOverShort the longest stretch, in seconds of light, for which a healthy pin was over the short threshold
     * @param reachesOvp whether the output rose to OVP
     * @param staysAtOvp whether OVP goes on cutting the run into bursts for good
     * @param marksHealthy whether the chip marked a healthy string short, if only for a while
     * @param losesHealthy whether it left one marked. How many it leaves depends on the very instant of the disturbance
     * @param periods of the clock that it took, which measures the work alike on every machine
     */
    record Response(
            double highestCurrent,
            double deepestSag,
            double timeOverShort,
            boolean reachesOvp,
            boolean staysAtOvp,
            boolean marksHealthy,
            boolean losesHealthy,
            long periods) {}

    /**
     * Powers a board up at its nominal supply, and then takes each step once the board has come to rest.
     *
     * @return the response to the power-up and then to each step; empty if the board cannot be run
     */
    List<Response> run(Board board, List<Action> steps);

    /** The arguments of one {@link #run}. */
    record Run(Board board, List<Action> steps) {}

    /** Returns the responses of several runs in their order. A simulator may make them side by side. */
    default List<List<Response>> runAll(List<Run> runs) {
        return runs.stream().map(run -> run(run.board(), run.steps())).toList();
    }
}
