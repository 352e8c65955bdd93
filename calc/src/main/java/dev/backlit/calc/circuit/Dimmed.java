package dev.backlit.calc.circuit;

import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.DimmingMode;
import java.util.OptionalDouble;

/** What a design's dimming asks of the board. */
public final class Dimmed {
    /** Below this share of the set current, a start is not designed for. */
    private static final double LEAST_AMPLITUDE = 0.1;

    private Dimmed() {}

    /** Returns the lowest brightness above dark that the design names, from 0 to 1; empty where it names none. */
    public static OptionalDouble lowestBrightness(Board board) {
        double atStart = brightness(board, board.dimmingLevel());
        OptionalDouble wanted = board.design().dimming().minLevel();
        if (atStart > 0 && atStart < wanted.orElse(1)) {
            return OptionalDouble.of(atStart);
        }
        return wanted.orElse(0) > 0 ? wanted : OptionalDouble.empty();
    }

    /** Returns the light at a brightness from 0 to 1. */
    public static DimmingMode.Light light(Board board, double brightness) {
        return board.dimmingMode().light(board, brightness(board, brightness));
    }

    /** Turns a level into a brightness, and back. */
    public static double brightness(Board board, double level) {
        return board.dimmingMode().fullLevel() == 0 ? 1 - level : level;
    }

    /** Returns the lowest amplitude that the board is to start at, as a share of the set current. */
    public static double lowestAmplitude(Board board) {
        return Math.max(
                LEAST_AMPLITUDE, light(board, lowestBrightness(board).orElse(1)).amplitude());
    }
}
