package dev.backlit.api.physics;

import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.Key;

/** How fast COMP rises while the strings are dark, and every chip's amplifier sources all that it can. */
public final class CompSlew {
    private CompSlew() {}

    /** Returns the volts per second. */
    public static double rate(Board board) {
        double amperes = Math.min(board.value(Key.COMP_SOURCE_LIMIT), board.value(Key.GM) * board.reference(1));
        return board.chipCount() * amperes / board.compCapacitance();
    }

    /** Returns the seconds from its floor to its ceiling. */
    public static double climb(Board board) {
        return (board.compCeiling() - Board.COMP_FLOOR) / rate(board);
    }
}
