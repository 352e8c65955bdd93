package dev.backlit.sim.circuit;

import org.jspecify.annotations.Nullable;

/**
 * Takes a run that moves slowly from clock edge to clock edge by a {@link LinearisedMap}, which it fits again whenever
 * the run leaves its region. Where the map contracts and the run stands on its fixed point, that is a stable periodic
 * orbit, and the run leaps. A {@link MapViewer} shows the periods that an observer wants.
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

    final PowerStage stage;

    /** The clock edges at which the converter need not ask again. */
    int pause;

    private final Converter converter;
    private final Circuit circuit;
    private final LinearisedMap map;
    private final EdgeState before;
    private final EdgeState now;
    private final MapViewer viewer;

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
        viewer = new MapViewer(converter, map);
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
            viewer.forget();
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

    /** The blocks are counted from the first edge, and so do not depend on what is watched. */
    private int step(long edge, int most) {
        double span = map.stride * stage.period;
        int strides = 0;
        for (boolean holds = true; holds && strides < most; ) {
            long at = edge + (long) strides * map.stride;
            int left = most - strides;
            int unseen = (int) Math.max(0, Math.min(left, (converter.tapFrom - converter.timeOf(at)) / span));
            int skipped = unseen == left ? left : unseen - unseen % MapViewer.BLOCK;
            int asked = skipped > 0 ? skipped : Math.min(left, MapViewer.BLOCK);
            int made = skipped > 0 ? map.affine.iterate(asked, map.reach) : viewer.stepAndShow(at, asked);
            strides += made;
            holds = made == asked;
        }
        map.stateAt(map.affine.point).write(circuit);
        return strides;
    }

    private int leap(long edge, int strides, LeapLog leaps) {
        double span = map.stride * stage.period;
        for (int done = 0; done < strides; ) {
            long at = edge + (long) done * map.stride;
            int unseen = converter.tap.repeat(converter.timeOf(at), span, strides - done);
            if (unseen == 0) {
                viewer.show(now, at);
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
}
