package dev.backlit.sim.circuit;

import dev.backlit.api.Unit;
import dev.backlit.sim.linear.EventSearch;
import dev.backlit.sim.linear.LinearSystem;
import dev.backlit.sim.linear.Probe;
import dev.backlit.sim.linear.Trajectory;
import dev.backlit.sim.solver.SolverException;

/** Finds the end of a segment among all the events that could come, with no guess to go by. */
final class Search {
    /** A circuit that needs this many full searches within one period's time is beyond the solver. */
    private static final int MAX_SEARCHES = 20_000;

    private final Circuit circuit;
    private final CompNode comp;
    private final Segment segment;
    private final Trajectory path;
    private final LinearSystem still;
    private final double[] restingStates;
    private final double[] restingSlopes;

    private final EventSearch search = new EventSearch(SegmentEnd.COUNT);
    private final Probe[] candidates = new Probe[SegmentEnd.COUNT];
    private final int[] candidateCauses = new int[SegmentEnd.COUNT];
    private int candidateCount;
    private int searches;
    private double searchesSince;

    Search(Circuit circuit, Segment segment, LinearSystem still) {
        this.circuit = circuit;
        this.segment = segment;
        this.still = still;
        restingStates = new double[circuit.state.length];
        restingSlopes = new double[circuit.state.length];
        comp = circuit.comp;
        path = segment.path;
        for (int i = 0; i < candidates.length; i++) {
            candidates[i] = new Probe();
        }
    }

    /** Fills the segment, whose path has been started. */
    void run(double phase, double horizon, boolean armed) {
        double time = segment.start;
        countSearch(time);
        if (horizon > path.system().reach() && horizon > circuit.stage.period) {
            followRestingPath(time);
        }
        listCandidates(time, phase, armed);
        double duration = search.first(
                path,
                candidates,
                candidateCount,
                Math.min(horizon, path.system().reach()));
        path.focus(duration);
        segment.finish(
                circuit,
                search.fired() == EventSearch.NONE ? SegmentEnd.TIME : candidateCauses[search.fired()],
                duration);
        if (segment.current < 0 && !circuit.isReversible()) {
            segment.current = 0;
        }
        if (!Double.isFinite(segment.current + segment.vout + segment.area + segment.comp.mean)) {
            throw new SolverException(time, "a voltage or current is no longer a number; check the parts' values");
        }
    }

    private void listCandidates(double time, double phase, boolean armed) {
        Circuit c = circuit;
        candidateCount = 0;
        if (armed) {
            if (c.sense.flatLimit < Double.POSITIVE_INFINITY) {
                c.event(SegmentEnd.CURRENT_LIMIT, time, phase, candidate(SegmentEnd.CURRENT_LIMIT));
            }
            c.event(SegmentEnd.COMPARATOR, time, phase, candidate(SegmentEnd.COMPARATOR));
        }
        if (c.canEmpty()) {
            c.event(SegmentEnd.INDUCTOR_EMPTY, time, phase, candidate(SegmentEnd.INDUCTOR_EMPTY));
        }
        if (c.canTurn()) {
            c.branches()
                    .diodeTurn()
                    .probe(c.input, time, candidate(SegmentEnd.DIODE_TURN))
                    .plusLine(-Circuit.MARGIN, 0);
        }
        if (c.currentHigh < Double.POSITIVE_INFINITY) {
            c.event(SegmentEnd.CURRENT_ABOVE, time, phase, candidate(SegmentEnd.CURRENT_ABOVE));
        }
        if (c.currentLow > 0 || (c.currentLow > Double.NEGATIVE_INFINITY && c.isReversible())) {
            c.event(SegmentEnd.CURRENT_BELOW, time, phase, candidate(SegmentEnd.CURRENT_BELOW));
        }
        if (c.inputHigh < Double.POSITIVE_INFINITY) {
            c.vinProbe(1, time, candidate(SegmentEnd.INPUT_ABOVE)).plusLine(-c.inputHigh, 0);
        }
        if (c.inputLow > Double.NEGATIVE_INFINITY) {
            c.vinProbe(-1, time, candidate(SegmentEnd.INPUT_BELOW)).plusLine(c.inputLow, 0);
        }
        if (c.bandHigh < Double.POSITIVE_INFINITY) {
            c.event(SegmentEnd.OUTPUT_ABOVE, time, phase, candidate(SegmentEnd.OUTPUT_ABOVE));
        }
        if (c.bandLow > Double.NEGATIVE_INFINITY) {
            c.event(SegmentEnd.OUTPUT_BELOW, time, phase, candidate(SegmentEnd.OUTPUT_BELOW));
        }
        if (comp.clamp == CompNode.FREE) {
            comp.ceilingEvent(c.region, time, candidate(SegmentEnd.COMP_CEILING));
            comp.floorEvent(c.region, time, candidate(SegmentEnd.COMP_FLOOR));
        } else {
            comp.releaseEvent(c.region, time, candidate(SegmentEnd.COMP_RELEASE));
        }
    }

    private Probe candidate(int cause) {
        candidateCauses[candidateCount] = cause;
        return candidates[candidateCount++];
    }

    /**
     * Once the ringing of an idle converter has died away, its states are straight lines, and a step need no longer be
     * shorter than that ringing. An hour with the chip off then takes no longer than a second.
     */
    private void followRestingPath(double time) {
        Circuit c = circuit;
        boolean idle = c.conduction.isIdle();
        if ((idle && c.stage.source == null) || !c.mode().equilibrium().holds(path, restingStates, restingSlopes)) {
            return;
        }
        if (idle) {
            // Only the input has come to rest; the output goes on leaking away.
            Mode mode = c.region.modes.mode(c.conduction, PowerStage.Link.AT_REST, c.inductorStep);
            path.start(mode.system, restingStates, mode.constants(0, c.region), c.input.at(time), c.input.slope());
        } else {
            path.start(still, restingStates, restingSlopes, 0, 0);
        }
    }

    /** Returns whether the input of an idle stage, whose path has been started, has yet to come to rest. */
    boolean isRinging() {
        return circuit.stage.source != null && !circuit.mode().equilibrium().holds(path, restingStates, restingSlopes);
    }

    private void countSearch(double time) {
        double period = circuit.stage.period;
        if (time - searchesSince > period) {
            searchesSince = time;
            searches = 0;
        } else if (++searches > MAX_SEARCHES) {
            throw new SolverException(
                    time,
                    "the circuit changes more than " + MAX_SEARCHES + " times in " + Unit.SECOND.format(period)
                            + "; look for an inductor or a capacitor that is far too small");
        }
    }

    void restartCount() {
        searches = 0;
        searchesSince = 0;
    }
}
