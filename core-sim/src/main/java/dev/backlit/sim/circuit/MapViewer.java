package dev.backlit.sim.circuit;

import dev.backlit.sim.linear.AffineMap;
import org.jspecify.annotations.Nullable;

/**
 * Shows a converter's tap the periods that a {@link LinearisedMap} has taken. They are solved aside, so that looking
 * changes no result. Where a block of strides lies on a straight line, so do their means and their extremes, and an
 * observer that only sums is shown the first and the last, each for half of the block.
 */
final class MapViewer {
    /** The most strides in a block. */
    static final int BLOCK = 32;

    /** A shorter block is shown in full. */
    private static final int SHORTEST_BLOCK = 8;

    /** The guesses of a converter that solves one stride again and again have come to rest after this many times. */
    private static final int WARM_UPS = 2;

    private final Converter converter;
    private final LinearisedMap map;
    private final double[][] points;

    // Each has its own guesses, so that the rounding of what one observer sees does not depend on who else is watching.
    private final Aside strides = new Aside();
    private final Aside ends = new Aside();

    MapViewer(Converter converter, LinearisedMap map) {
        this.converter = converter;
        this.map = map;
        points = new double[BLOCK][map.affine.point.length];
    }

    /** Hears that the map has been fitted again. */
    void forget() {
        strides.warm = false;
        ends.warm = false;
    }

    /** Moves the map on from a clock edge by at most so many strides, shows them, and returns how many they were. */
    int stepAndShow(long edge, int most) {
        AffineMap affine = map.affine;
        int count = 0;
        while (count < most) {
            System.arraycopy(affine.point, 0, points[count], 0, affine.point.length);
            if (affine.iterate(1, map.reach) == 0) {
                break;
            }
            count++;
        }
        Segment.Tap tap = converter.tap;
        long end = edge + (long) count * map.stride;
        boolean byEnds = count >= SHORTEST_BLOCK
                && isStraight(count)
                && tap.weighEnds(converter.timeOf(edge), converter.timeOf(end), count / 2.0);
        if (byEnds) {
            ends.show(map.stateAt(points[0]), edge);
            ends.show(map.stateAt(points[count - 1]), end - map.stride);
        }
        if (!byEnds || tap.turnToOthers()) {
            for (int i = 0; i < count; i++) {
                long at = edge + (long) i * map.stride;
                if (converter.timeOf(at + map.stride) > converter.tapFrom) {
                    show(map.stateAt(points[i]), at);
                }
            }
        } else {
            strides.warm = false;
        }
        ends.warm &= byEnds;
        tap.endRepeats();
        return count;
    }

    private boolean isStraight(int count) {
        for (int i = 1; i < count - 1; i++) {
            if (!map.isBetween(points[i], points[0], points[count - 1], i / (count - 1.0))) {
                return false;
            }
        }
        return true;
    }

    /** Shows the stride that begins at a clock edge in that state. */
    void show(EdgeState start, long edge) {
        strides.show(start, edge);
    }

    private final class Aside {
        private @Nullable Converter solver;
        boolean warm;

        void show(EdgeState start, long edge) {
            if (solver == null) {
                solver = Converter.aside(converter.circuit);
            }
            solver.tap = converter.tap;
            // Cold guesses would have the rounding of what is shown depend on what was shown before.
            for (int round = warm ? WARM_UPS : 0; round <= WARM_UPS; round++) {
                solver.tapFrom = round < WARM_UPS ? Double.POSITIVE_INFINITY : converter.tapFrom;
                start.write(converter.circuit);
                solver.solvePeriods(converter.timeOf(0), edge, map.stride);
            }
            warm = true;
            converter.tapFrom = solver.tapFrom;
        }
    }
}
