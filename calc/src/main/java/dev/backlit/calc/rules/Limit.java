package dev.backlit.calc.rules;

import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.Key;
import dev.backlit.calc.values.Bounds;

/**
 * A bound on a reading. An infinite one stands for a figure that the chip does not declare, and judges nothing.
 *
 * @param isUpper true where the reading must not be above it, and false where it must not be below
 * @param name such as "the chip's rating"
 * @param source the place in the datasheet, or a text that starts with "assumed"
 */
record Limit(boolean isUpper, double value, String name, String source) {
    /** The source of a limit that the design itself states. */
    static final String DESIGN = "the design";

    static Limit atMost(double value, String name, String source) {
        return new Limit(true, value, name, source);
    }

    static Limit atLeast(double value, String name, String source) {
        return new Limit(false, value, name, source);
    }

    /** Returns the upper end of one of the chip's ratings or ranges. */
    static Limit top(Board board, Key key, String name) {
        return atMost(Bounds.highest(board, key), name, Bounds.source(board, key));
    }

    /** Returns the lower end of one of the chip's ratings or ranges. */
    static Limit foot(Board board, Key key, String name) {
        return atLeast(Bounds.lowest(board, key), name, Bounds.source(board, key));
    }

    /** Returns a threshold of the chip that the reading must stay under, at the least that any chip has. */
    static Limit under(Board board, Key key, String name) {
        double least = board.parameter(key).map(row -> row.spread().min()).orElse(Double.POSITIVE_INFINITY);
        return atMost(least, name, Bounds.source(board, key));
    }

    /** Returns a threshold of the chip that the reading must reach, at the most that any chip has. */
    static Limit over(Board board, Key key, String name) {
        double most = board.parameter(key).map(row -> row.spread().max()).orElse(Double.NEGATIVE_INFINITY);
        return atLeast(most, name, Bounds.source(board, key));
    }

    /** Returns a share of this limit, under another name. */
    Limit times(double share, String newName, String newSource) {
        return new Limit(isUpper, value * share, newName, newSource);
    }
}
