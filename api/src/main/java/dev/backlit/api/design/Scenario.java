package dev.backlit.api.design;

import java.util.List;
import java.util.OptionalDouble;

/**
 * One run of a board from power-up.
 *
 * @param duration in seconds; left empty, long enough to settle after the last event
 * @param events what is done to the board, in any order of time
 * @param windows where to measure; with none, the last tenth of the run
 * @param expectations claims about the last window
 */
public record Scenario(
        OptionalDouble duration, List<Event> events, List<Window> windows, List<Expectation> expectations) {
    /** A plain start-up, long enough to settle. */
    public static final Scenario START_UP = new Scenario(OptionalDouble.empty(), List.of(), List.of(), List.of());

    /** Copies the lists. */
    public Scenario {
        events = List.copyOf(events);
        windows = List.copyOf(windows);
        expectations = List.copyOf(expectations);
    }

    /** Returns this scenario with that duration, in seconds. */
    public Scenario lasting(double seconds) {
        return new Scenario(OptionalDouble.of(seconds), events, windows, expectations);
    }

    /** Returns this scenario with these events in place of its own. */
    public Scenario withEvents(List<Event> replacement) {
        return new Scenario(duration, replacement, windows, expectations);
    }

    /** Returns this scenario with these windows in place of its own. */
    public Scenario withWindows(List<Window> replacement) {
        return new Scenario(duration, events, replacement, expectations);
    }
}
