package dev.backlit.calc.circuit;

import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.DimmingMode;
import dev.backlit.api.chip.Key;
import dev.backlit.api.chip.LedString;
import dev.backlit.api.design.Dimming;
import dev.backlit.api.design.PartKey;
import java.util.OptionalDouble;

/** What a design's dimming asks of the board. */
public final class Dimmed {
    /** The lowest brightness that is taken where a design names none; assumed. */
    public static final double USUAL_LOWEST = 0.1;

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

    /** Returns the light at the lowest brightness that the design names, or else at a usual one. */
    public static DimmingMode.Light lowest(Board board) {
        return light(board, lowestBrightness(board).orElse(USUAL_LOWEST));
    }

    /** Returns whether the design says anything of dimming. */
    public static boolean isEverDimmed(Board board) {
        Dimming dimming = board.design().dimming();
        // Spelt out because a record's equals is slow to link, which every command's start-up would pay.
        return !dimming.mode().equals(Board.defaultMode(board.chip()))
                || dimming.frequency().isPresent()
                || dimming.level().isPresent()
                || dimming.minLevel().isPresent();
    }

    /** Returns whether the mode takes a voltage, and not a signal. */
    public static boolean takesVoltage(Board board) {
        return board.dimmingMode().levelAt(board, 1).isPresent();
    }

    /** Returns whether the signal's own edges chop the current, so that several chips keep in step. */
    public static boolean followsSignal(Board board) {
        DimmingMode.Light light = light(board, USUAL_LOWEST);
        return !takesVoltage(board)
                && !board.isFitted(PartKey.C_DIM)
                && light.amplitude() == 1
                && light.frequency() == board.dimmingFrequency();
    }

    /**
     * Returns the share of its own charge that a pulse of that light gains in the pause, on a chip with no sinks to cut the
     * strings off. The output capacitors empty through them down to the knee.
     */
    public static double afterglow(Envelope envelope, DimmingMode.Light light) {
        Board board = envelope.board();
        if (board.datasheet().hasSinks() || light.frequency() == 0) {
            return 0;
        }
        LedString string = envelope.strings().get(0);
        double volts = envelope.lowestDrop(1);
        double farads = envelope.ceramic(PartKey.C_OUT, volts).nominal()
                + envelope.part(PartKey.C_BULK).nominal();
        double lag = farads * (string.resistance() / envelope.strings().size() + board.value(PartKey.R_SET));
        double pause = (1 - light.duty()) / light.frequency();
        return -lag * Math.expm1(-pause / lag) * light.frequency() / light.duty();
    }

    /** Returns the least hertz at which any chip chops that light. */
    public static double slowestChopping(Envelope envelope, DimmingMode.Light light) {
        Board board = envelope.board();
        boolean burst = board.isFitted(PartKey.C_DIM);
        Key oscillator = burst ? Key.BURST_FREQUENCY : Key.MIX_FREQUENCY;
        if (followsSignal(board) || board.parameter(oscillator).isEmpty()) {
            return light.frequency();
        }
        double share = envelope.chip(oscillator).min() / board.value(oscillator);
        return light.frequency() * share / (1 + (burst ? envelope.tolerance(PartKey.C_DIM) : 0));
    }
}
