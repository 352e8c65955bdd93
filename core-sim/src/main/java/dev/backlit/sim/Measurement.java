package dev.backlit.sim;

import dev.backlit.api.design.Window;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** Every signal over one window, in the order of {@link Signal#of}. */
public record Measurement(Window window, Map<Signal, Statistics> signals) {
    /** Copies the map. */
    public Measurement {
        signals = Collections.unmodifiableMap(new LinkedHashMap<>(signals));
    }

    /** Returns the figures of a signal that the board has. */
    public Statistics of(Signal signal) {
        Statistics statistics = signals.get(signal);
        if (statistics == null) {
            throw new IllegalArgumentException("this board has no signal " + signal.name());
        }
        return statistics;
    }
}
