package dev.backlit.sim.circuit;

import static dev.backlit.sim.circuit.EdgeState.SIZE;
import static dev.backlit.sim.circuit.EdgeState.TIME;

import dev.backlit.sim.linear.AffineMap;
import java.util.Arrays;

/**
 * The map from one clock edge to a later one, linearised about a centre by {@link Trial}s on both sides of it in each
 * variable. Those trials are the corners of the region in which it is used. They all meet the same events in the same
 * order, so no other event lies between them, and their bend bounds the error. A variable is counted in its radius,
 * the distance to its two corners.
 */
final class LinearisedMap {
    /** The error that one use may have at the region's rim, as a share of a variable or of one volt or ampere. */
    private static final double TOLERANCE = 1e-8;

    // A radius, as such a share.
    private static final double FIRST_RADIUS = 1e-4;
    private static final double WIDEST_RADIUS = 2e-3;
    private static final double GROWTH = 1.5;
    private static final int TRIES = 4;

    /** Under a ramp, the centre is put this share of the way to the rim ahead of the run. */
    private static final double LEAD = 0.8;

    /** The seconds that count as the whole of the time, under the slowest of ramps. */
    private static final double LONGEST_RAMP = 1e3;

    final AffineMap affine = new AffineMap();

    /** The periods from edge to edge: more than one where the duty is subharmonic or pulses are skipped. */
    int stride;

    /** The {@link AffineMap#distance} up to which the map holds. */
    double reach = 1;

    private final Circuit circuit;
    private final SwitchTally tally;
    private final Trial trial;
    private final Conditions conditions = new Conditions();
    private final EdgeState centre;
    private final EdgeState moved;

    // By the place of a variable in an EdgeState.
    private final double[] shares = new double[SIZE];
    private final double[] growths = new double[SIZE];
    private final double[] scales = new double[SIZE];

    // By the dimensions of the map, which are the variables that are free.
    private final int[] variables = new int[SIZE];
    private final double[] radii = new double[SIZE];
    private final double[][] slopes = new double[SIZE][Trial.MOST_RESULTS];
    private int order;

    private final double[] atCentre = new double[Trial.MOST_RESULTS];
    private int resultCount;
    private long events;
    private int pulses;
    private int limited;
    private int limitedRun;

    LinearisedMap(Circuit circuit, SwitchTally tally) {
        this.circuit = circuit;
        this.tally = tally;
        trial = new Trial(circuit);
        centre = new EdgeState(circuit);
        moved = new EdgeState(circuit);
        Arrays.fill(shares, FIRST_RADIUS);
        Arrays.fill(growths, 1);
    }

    /** Takes the free variables and their sizes from the circuit as it stands, and drops the map. */
    void prepare(EdgeState now) {
        order = 0;
        for (int variable = 0; variable < SIZE; variable++) {
            if (EdgeState.isFree(variable, circuit)) {
                variables[order++] = variable;
                scales[variable] = variable == TIME
                        ? Math.min(
                                LONGEST_RAMP,
                                Math.max(1, circuit.supply.at(now.values[TIME])) / Math.abs(circuit.supply.slope()))
                        : Math.max(1, Math.abs(now.values[variable]));
            }
        }
    }

    /** Lets radii that an event close by has narrowed grow back. */
    void relax() {
        for (int variable = 0; variable < SIZE; variable++) {
            shares[variable] = Math.max(shares[variable], Math.min(FIRST_RADIUS, 2 * shares[variable]));
        }
        reach = Math.min(1, 2 * reach);
    }

    /** Returns the trials that a fit takes at least. */
    int cost() {
        return 2 * order + 2;
    }

    /** Returns the share of the way from the centre to the rim that lies between two states. */
    double distance(EdgeState from, EdgeState to) {
        double distance = 0;
        for (int i = 0; i < order; i++) {
            int variable = variables[i];
            distance += Math.abs(to.values[variable] - from.values[variable]) / (shares[variable] * scales[variable]);
        }
        return distance / reach;
    }

    /** Fits the map for a run that has come from one state to another in that many periods; returns whether it holds. */
    boolean fit(EdgeState before, EdgeState now, int periods) {
        stride = periods;
        for (int variable = 0; variable < SIZE; variable++) {
            shares[variable] = Math.min(WIDEST_RADIUS, shares[variable] * growths[variable]);
            growths[variable] = 1;
        }
        conditions.read(circuit, tally, now.values[TIME]);
        boolean holds = isRamping() && fitAhead(before, now, LEAD / distance(before, now));
        holds = holds || fitAhead(before, now, 0);
        now.write(circuit);
        return holds;
    }

    boolean isRamping() {
        return variables[order - 1] == TIME;
    }

    private boolean fitAhead(EdgeState before, EdgeState now, double strides) {
        centre.copy(now);
        for (int i = 0; i < order; i++) {
            int variable = variables[i];
            centre.values[variable] += strides * (now.values[variable] - before.values[variable]);
        }
        if (!fitCentre()) {
            return false;
        }
        for (int i = 0; i < order; i++) {
            if (!fitSlopes(i)) {
                return false;
            }
        }
        fillAffine();
        return checkAlong(before, now) && enter(now);
    }

    private boolean fitCentre() {
        trial.forgetRegions();
        if (!trial.run(centre, stride, tally)) {
            return false;
        }
        resultCount = trial.resultCount();
        System.arraycopy(trial.results, 0, atCentre, 0, resultCount);
        events = trial.events;
        pulses = trial.pulses;
        limited = trial.limited;
        limitedRun = tally.limitedRun;
        // A short run of limited periods may have been broken and begun again, and then does not go on growing.
        return limited == 0 || (limited > 0 && limitedRun >= stride);
    }

    private boolean fitSlopes(int dimension) {
        int variable = variables[dimension];
        for (int attempt = 0; attempt < TRIES; attempt++) {
            radii[dimension] = shares[variable] * scales[variable];
            double bend = bendBetweenCorners(dimension);
            if (bend <= TOLERANCE) {
                growths[variable] = attempt == 0 && bend * GROWTH * GROWTH * GROWTH < TOLERANCE ? GROWTH : 1;
                return true;
            }
            shares[variable] *= Double.isNaN(bend) ? 0.25 : Math.max(0.1, Math.sqrt(TOLERANCE / bend) / GROWTH);
        }
        return false;
    }

    /** Finds one dimension's slopes, and returns their error at its corners; NaN if either meets other events. */
    private double bendBetweenCorners(int dimension) {
        int variable = variables[dimension];
        double[] column = slopes[dimension];
        moved.copy(centre);
        moved.values[variable] += radii[dimension];
        if (!meetsTheSameEvents(moved)) {
            return Double.NaN;
        }
        System.arraycopy(trial.results, 0, column, 0, resultCount);
        moved.values[variable] = centre.values[variable] - radii[dimension];
        if (!meetsTheSameEvents(moved)) {
            return Double.NaN;
        }
        double bend = 0;
        for (int i = 0; i < order && variables[i] != TIME; i++) {
            int at = variables[i];
            bend = Math.max(bend, Math.abs((column[at] + trial.results[at]) / 2 - atCentre[at]) / scales[at]);
        }
        for (int result = 0; result < resultCount; result++) {
            column[result] = (column[result] - trial.results[result]) / 2;
        }
        return bend;
    }

    private boolean meetsTheSameEvents(EdgeState start) {
        return trial.run(start, stride, tally) && trial.events == events;
    }

    private void fillAffine() {
        affine.clear(order);
        for (int row = 0; row < order; row++) {
            int variable = variables[row];
            if (variable == TIME) {
                affine.setSlope(row, row, 1);
                affine.setConstant(row, stride * circuit.stage.period / radii[row]);
            } else {
                double perRadius = 1 / radii[row];
                for (int column = 0; column < order; column++) {
                    affine.setSlope(row, column, slopes[column][variable] * perRadius);
                }
                affine.setConstant(row, (atCentre[variable] - centre.values[variable]) * perRadius);
            }
        }
    }

    /** The corners cannot show the product of two variables, so one more trial is made where the run is heading. */
    private boolean checkAlong(EdgeState before, EdgeState now) {
        double[] point = affine.point;
        for (int i = 0; i < order; i++) {
            point[i] = (now.values[variables[i]] - before.values[variables[i]]) / radii[i] + Double.MIN_NORMAL;
        }
        double length = affine.distance();
        for (int i = 0; i < order; i++) {
            point[i] /= length;
        }
        if (!meetsTheSameEvents(stateAt(point))) {
            return false;
        }
        double error = 0;
        for (int i = 0; i < order && variables[i] != TIME; i++) {
            int at = variables[i];
            double foreseen = centre.values[at] + affine.next(i) * radii[i];
            error = Math.max(error, Math.abs(foreseen - trial.results[at]) / scales[at]);
        }
        reach = Math.min(1, Math.sqrt(TOLERANCE / error));
        return reach > 0;
    }

    /** Returns whether the circuit is still that for which the map was fitted, wherever its variables stand. */
    boolean suitsCircuit() {
        return centre.conductsAs(circuit)
                && conditions.holdFor(circuit, tally)
                && (limited == 0 ? tally.limitedRun == limitedRun : tally.limitedRun >= stride);
    }

    /** Puts the map's point on a state, and returns whether the map holds there. */
    boolean enter(EdgeState state) {
        for (int i = 0; i < order; i++) {
            affine.point[i] = (state.values[variables[i]] - centre.values[variables[i]]) / radii[i];
        }
        Arrays.fill(affine.sum, 0);
        return affine.distance() <= reach;
    }

    /** Returns the state at a point of the map. It is good until the next call. */
    EdgeState stateAt(double[] point) {
        moved.copy(centre);
        for (int i = 0; i < order; i++) {
            moved.values[variables[i]] += point[i] * radii[i];
        }
        return moved;
    }

    /** Returns whether a point lies that share of the way from one to another, as closely as the map is known. */
    boolean isBetween(double[] point, double[] from, double[] to, double share) {
        for (int i = 0; i < order; i++) {
            if (Math.abs(from[i] + share * (to[i] - from[i]) - point[i]) * shares[variables[i]] > TOLERANCE) {
                return false;
            }
        }
        return true;
    }

    /** Returns the largest share of its size by which a variable differs between the map's point and another. */
    double gapTo(double[] point) {
        double gap = 0;
        for (int i = 0; i < order; i++) {
            gap = Math.max(gap, Math.abs(point[i] - affine.point[i]) * shares[variables[i]]);
        }
        return gap;
    }

    /** Returns the strides that may pass before the run of limited periods is as long as a protection waits for. */
    int stridesBeforeLimit() {
        return limited == 0 ? Integer.MAX_VALUE : (tally.riseWatch - 1 - tally.limitedRun) / limited;
    }

    /** Adds the heat and the counts of the strides whose points {@link AffineMap#sum} holds. */
    void book(int strides) {
        tally.pulses += strides * pulses;
        tally.limitedRun += strides * limited;
        for (int result = SIZE; result < resultCount; result++) {
            double amount = strides * atCentre[result];
            for (int i = 0; i < order; i++) {
                amount += slopes[i][result] * affine.sum[i];
            }
            trial.book(result, amount, tally);
        }
    }
}
