package dev.backlit.sim;

import dev.backlit.api.Problem;
import dev.backlit.api.Unit;
import dev.backlit.api.chip.Board;
import dev.backlit.api.design.Action;
import dev.backlit.api.design.Event;
import java.util.Optional;

/** Finds what makes an event impossible on a board. */
final class EventCheck {
    private static final double ABSOLUTE_ZERO = -273.15;

    private final Board board;
    private final Event event;

    private EventCheck(Board board, Event event) {
        this.board = board;
        this.event = event;
    }

    static Optional<Problem> problem(Board board, Event event) {
        return new EventCheck(board, event).check();
    }

    private Optional<Problem> check() {
        Action action = event.action();
        if (!isWithin(event.time(), 0, Double.MAX_VALUE)) {
            return refuse("lies before power-up", "count time from 0");
        } else if (action instanceof Action.Supply supply) {
            return isWithin(supply.volts(), 0, Double.MAX_VALUE) && isWithin(supply.over(), 0, Double.MAX_VALUE)
                    ? Optional.empty()
                    : refuse("has a negative supply or time", "give 0 or more");
        } else if (action instanceof Action.Dim dim) {
            return isWithin(dim.level(), 0, 1) ? Optional.empty() : refuse("dims out of range", "give 0 to 100 %");
        } else if (action instanceof Action.DimVoltage dim) {
            return Double.isFinite(dim.volts())
                            && board.dimmingMode().levelAt(board, dim.volts()).isPresent()
                    ? Optional.empty()
                    : refuse(
                            "dims by a voltage, but the mode "
                                    + board.dimmingMode().name() + " takes a duty",
                            "write it as in dim 40%, or choose a DC mode");
        } else if (action instanceof Action.OpenString open) {
            return string(open.string());
        } else if (action instanceof Action.ShortString shorted) {
            return string(shorted.string());
        } else if (action instanceof Action.RepairString repair) {
            return string(repair.string());
        } else if (action instanceof Action.ShortLeds shorted) {
            int series = board.design().leds().series();
            return isWithin(shorted.count(), 0, series)
                    ? string(shorted.string())
                    : refuse("shorts " + shorted.count() + " LEDs of " + series, "short 1 to " + series);
        } else if (action instanceof Action.Ambient ambient) {
            return temperature(ambient.celsius());
        } else if (action instanceof Action.HoldDie die) {
            return temperature(die.celsius());
        }
        return Optional.empty();
    }

    private Optional<Problem> string(int string) {
        int strings = board.design().leds().strings();
        return isWithin(string, Action.ALL, strings)
                ? Optional.empty()
                : refuse("names string " + string + ", which does not exist", "use 1 to " + strings + ", or all");
    }

    private Optional<Problem> temperature(double celsius) {
        return isWithin(celsius, ABSOLUTE_ZERO, Double.MAX_VALUE)
                ? Optional.empty()
                : refuse("has an impossible temperature", "give it in °C");
    }

    private static boolean isWithin(double value, double least, double most) {
        return value >= least && value <= most;
    }

    private Optional<Problem> refuse(String cause, String fix) {
        return Optional.of(
                new Problem("", "events", "the event at " + Unit.SECOND.format(event.time(), 6) + " " + cause, fix));
    }
}
