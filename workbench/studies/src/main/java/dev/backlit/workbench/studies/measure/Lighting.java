package dev.backlit.workbench.studies.measure;

import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.Dimmer;
import dev.backlit.api.chip.DimmingMode;

/**
 * The amplitude and the timing of a board's light.
 *
 * @param amplitude of the sinks, as a share of the set current
 * @param duty the share of the time in which they are on
 * @param clock the switching period in seconds
 * @param cycle the seconds after which the light repeats: the period of the chopping or of the ripple, or else the clock's
 * @param ripples whether the amplitude keeps moving with the dimming signal, as behind a short filter
 */
public record Lighting(double amplitude, double duty, double clock, double cycle, boolean ripples) {
    /** An amplitude that swings by less than this share of itself counts as steady. */
    private static final double STEADY = 1e-3;

    /** A dimmer is followed through at most this many changes. */
    private static final int MOST_CHANGES = 100_000;
    /** Returns what the board's dimming mode promises at the design's own level. */
    public static Lighting of(Board board) {
        return of(board, board.dimmingMode().light(board, board.dimmingLevel()));
    }

    static Lighting of(Board board, DimmingMode.Light light) {
        double clock = 1 / board.switchingFrequency();
        boolean chopped = light.frequency() > 0 && light.mean() > 0 && light.duty() < 1;
        boolean ripples = !chopped
                && light.mean() > 0
                && light.mean() < 1
                && light.equals(board.dimmingMode().light(board, board.dimmingLevel()))
                && swing(board) > STEADY * light.amplitude();
        double cycle = chopped ? 1 / light.frequency() : ripples ? 1 / board.dimmingFrequency() : clock;
        return new Lighting(light.amplitude(), light.duty(), clock, cycle, ripples);
    }

    /** Runs the mode's dimmer alone, and returns its swing over one period of the signal, well after its lag. */
    private static double swing(Board board) {
        Dimmer dimmer = board.dimmingMode().dimmer(board);
        dimmer.command(0, board.dimmingLevel());
        double from = 2 * board.dimmingMode().lag(board);
        double to = from + 1 / board.dimmingFrequency();
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (int change = 0; change < MOST_CHANGES && dimmer.nextChange() <= to; change++) {
            boolean counts = dimmer.nextChange() >= from;
            dimmer.change();
            least = counts ? Math.min(least, dimmer.amplitude()) : least;
            most = counts ? Math.max(most, dimmer.amplitude()) : most;
        }
        return most - least;
    }

    /** Returns whether the load is the same in every clock period. */
    public boolean isSteady() {
        return !isChopped() && !ripples;
    }

    public boolean isDark() {
        return amplitude * duty <= 0;
    }

    public boolean isChopped() {
        return !isDark() && duty < 1;
    }

    /** Returns the seconds of the fewest whole cycles that last at least so long. */
    public double wholeCycles(double seconds) {
        return Math.max(1, Math.ceil(seconds / cycle - 1e-9)) * cycle;
    }
}
