package dev.backlit.sim.circuit;

import org.jspecify.annotations.Nullable;

/**
 * Takes a run that moves slowly from clock edge to clock edge by a {@link LinearisedMap}, which it fits again whenever
 * the run leaves its region. Where the map contracts and the run stands on its fixed point, that is a stable periodic
 * orbit, and the run leaps. A period that an observer wants is solved aside, so that looking changes no result.
 */
final class MapStepper {
    private static final int LONGEST_STRIDE = 8;

    /** A fit is made when the run would take this many times its trials to go from the centre to the rim. */
    private static final double PAYBACK = 2;

    /** A fit has paid once it has served this many times its trials, each of which costs about two plain strides. */
    private static final double PAID = 2.5;

    // The periods between two looks at how fast the run moves. The pause doubles after each fit that did not pay.
    static final int SHORTEST_PAUSE = 128;
    private static final int LONGEST_PAUSE = 16_384;

    /** A run is on its orbit once no variable is further from it than this share of its size. */
    private static final double ON_ORBIT = 1e-9;

    /** An orbit counts only this close to the centre, where the map's error is a thousandth of that at the rim. */
    private static final double CENTRED = 0.03;

    /** The guesses of a converter that solves one stride again and again have come to rest after this many times. */
    private static final int WARM_UPS = 2;

    final PowerStage stage;

    /** The clock edges at which the converter need not ask again. */
    int pause;

    private final Converter converter;
    private final Circuit circuit;
    private final LinearisedMap map;
    private final EdgeState before;
    private final EdgeState now;
    private @Nullable Converter shown;
    private boolean shownIsWarm;

    private long edgeBefore = Long.MIN_VALUE;
    private boolean fitted;
    private int misses;
    private long served;
    private int patience = SHORTEST_PAUSE;
    private boolean orbitSought;
    private double @Nullable [] orbit;

    MapStepper(Converter converter) {
        this.converter = converter;
        circuit = converter.circuit;
        stage = circuit.stage;
        map = new LinearisedMap(circuit, converter.tally);
        before = new EdgeState(circuit);
        now = new EdgeState(circuit);
    }

    /** Moves the circuit on from the clock edge of that number by at most so many periods, and returns by how many. */
    int advance(long edge, int most) {
        pause = 0;
        now.read(circuit, converter.timeOf(edge));
        if (fitted && !(map.suitsCircuit() && map.enter(now))) {
            // Within a stride, the run passes edges that are far from the centre.
            if (++misses < map.stride) {
                return 0;
            }
            drop();
        }
        if (!fitted && (pause > 0 || !watch(edge))) {
            return 0;
        }
        misses = 0;
        int strides = Math.min(most / map.stride, map.stridesBeforeLimit());
        if (strides < 1) {
            return 0;
        }
        strides = converter.leaps != null && isOnOrbit() ? leap(edge, strides, converter.leaps) : step(edge, strides);
        map.book(strides);
        served += strides;
        return strides * map.stride;
    }

    private void drop() {
        fitted = false;
        if (served >= PAID * map.cost()) {
            patience = SHORTEST_PAUSE;
        } else {
            backOff();
        }
    }

    private void backOff() {
        pause = patience;
        patience = Math.min(LONGEST_PAUSE, 2 * patience);
    }

    /** Compares a few edges with the first of them, and fits the map over the shortest stride that comes back close. */
    private boolean watch(long edge) {
        if (!Conditions.areSteady(circuit)) {
            pause = SHORTEST_PAUSE;
            return false;
        }
        if (edge <= edgeBefore || edge > edgeBefore + LONGEST_STRIDE) {
            edgeBefore = edge;
            before.copy(now);
            map.prepare(now);
            return false;
        }
        int stride = (int) (edge - edgeBefore);
        if (before.conductsAs(circuit) && map.distance(before, now) * PAYBACK * map.cost() <= 1) {
            edgeBefore = Long.MIN_VALUE;
            map.prepare(now);
            fitted = map.fit(before, now, stride);
            served = 0;
            orbitSought = false;
            shownIsWarm = false;
            if (!fitted) {
                backOff();
            }
        } else if (stride == LONGEST_STRIDE) {
            map.relax();
            pause = SHORTEST_PAUSE;
        }
        return fitted;
    }

    private boolean isOnOrbit() {
        if (map.isRamping() || served < map.cost()) {
            return false;
        }
        if (!orbitSought) {
            orbitSought = true;
            orbit = map.affine.attractor();
        }
        if (orbit == null || map.gapTo(orbit) > ON_ORBIT) {
            return false;
        }
        if (map.affine.distance() > CENTRED * map.reach) {
            // The next fit is centred on the orbit, as a step of Newton's method would be.
            drop();
        }
        return fitted;
    }

    private int step(long edge, int most) {
        double span = map.stride * stage.period;
        int unseen = (int) Math.max(0, Math.min(most, (converter.tapFrom - converter.timeOf(edge)) / span));
        int strides = map.affine.iterate(unseen, map.reach);
        while (strides < most && map.affine.distance() <= map.reach) {
            long at = edge + (long) strides * map.stride;
            if (converter.timeOf(at + map.stride) > converter.tapFrom) {
                show(map.stateAtPoint(), at);
            }
            if (map.affine.iterate(1, map.reach) == 0) {
                break;
            }
            strides++;
        }
        map.stateAtPoint().write(circuit);
        return strides;
    }

    private int leap(long edge, int strides, LeapLog leaps) {
        double span = map.stride * stage.period;
        for (int done = 0; done < strides; ) {
            long at = edge + (long) done * map.stride;
            int unseen = converter.tap.repeat(converter.timeOf(at), span, strides - done);
            if (unseen == 0) {
                show(now, at);
            } else {
                long periods = (long) unseen * map.stride;
                leaps.add(converter.timeOf(at), converter.timeOf(at + periods), periods);
            }
            done += Math.max(1, unseen);
        }
        converter.tap.endRepeats();
        now.write(circuit);
        for (int i = 0; i < map.affine.sum.length; i++) {
            map.affine.sum[i] = strides * map.affine.point[i];
        }
        return strides;
    }

    private void show(EdgeState start, long edge) {
        if (shown == null) {
            shown = Converter.aside(circuit);
        }
        shown.tap = converter.tap;
        // Cold guesses would have the rounding of what is shown depend on what was shown before.
        for (int round = shownIsWarm ? WARM_UPS : 0; round <= WARM_UPS; round++) {
            shown.tapFrom = round < WARM_UPS ? Double.POSITIVE_INFINITY : converter.tapFrom;
            start.write(circuit);
            shown.solvePeriods(converter.timeOf(0), edge, map.stride);
        }
        shownIsWarm = true;
        converter.tapFrom = shown.tapFrom;
    }
}
