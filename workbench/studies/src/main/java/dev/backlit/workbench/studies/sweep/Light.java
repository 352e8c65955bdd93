package dev.backlit.workbench.studies.sweep;

import dev.backlit.api.chip.Board;
import dev.backlit.api.design.Design;
import dev.backlit.sim.Signal;
import dev.backlit.workbench.studies.measure.SettledWindow;
import dev.backlit.workbench.studies.results.Flicker;
import dev.backlit.workbench.studies.results.Metric;
import dev.backlit.workbench.studies.steady.Solutions;
import java.util.Optional;

/**
 * The light of a settled board, as shares of what it gives at full brightness.
 *
 * @param level of the dimming
 * @param promised by the mode's law
 * @param given by the simulation; NaN where the board is dark even at full brightness
 */
record Light(double level, double promised, double given) {
    private static final double LINEAR = 0.05;

    /** An error is known to one part in this many, which is how well a run settles. */
    private static final double RESOLUTION = 1e4;

    static Light of(Solutions solutions, SettledWindow reading) {
        Board board = reading.board();
        double full = current(settle(solutions, board, board.dimmingMode().fullLevel()));
        return new Light(
                board.dimmingLevel(),
                reading.lighting().amplitude() * reading.lighting().duty(),
                full > 0 ? current(reading) / full : Double.NaN);
    }

    /** Returns the light of a board at another level. */
    static Light at(Solutions solutions, Board board, double level) {
        return of(solutions, settle(solutions, board, level));
    }

    private static SettledWindow settle(Solutions solutions, Board board, double level) {
        Design design = board.design();
        Design dimmed =
                design.toBuilder().dimming(design.dimming().withLevel(level)).build();
        return solutions.of(Board.of(board.chip(), dimmed)).reading();
    }

    private static double current(SettledWindow reading) {
        return reading.metrics().getOrDefault(Metric.LED_CURRENT, 0.0);
    }

    /** Returns the share by which the light is off the law; not finite where either is unknown or dark. */
    double error() {
        return Math.rint((given / promised - 1) * RESOLUTION) / RESOLUTION + 0.0;
    }

    boolean isLinear() {
        return Math.abs(error()) <= LINEAR;
    }

    /** Returns how the current of all strings together varies, unless there is none. */
    static Optional<Flicker> flicker(SettledWindow reading) {
        double most = 0;
        double least = 0;
        for (int string = 1; string <= reading.strings().size(); string++) {
            most += reading.of(Signal.ledCurrent(string)).max();
            least += reading.of(Signal.ledCurrent(string)).min();
        }
        return most > 0
                ? Optional.of(new Flicker(
                        (most - least) / (most + least), 1 / reading.lighting().cycle()))
                : Optional.empty();
    }
}
