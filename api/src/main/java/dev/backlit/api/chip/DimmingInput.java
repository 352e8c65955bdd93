package dev.backlit.api.chip;

import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The pin of a dimming mode, and what the datasheet asks of its signal.
 *
 * @param pin the {@link Pin#name()} that takes the signal
 * @param minFrequency the lowest recommended frequency of the signal, or of a DC mode's burst, in hertz; 0 for none
 * @param maxFrequency the highest in hertz; infinite for none
 * @param minHigh the least high level of the signal in volts; 0 for a DC input
 * @param minDuty the least usable duty for frequencies up to each key, in hertz; empty where there is no such table
 * @param source the place in the datasheet
 */
public record DimmingInput(
        String pin,
        double minFrequency,
        double maxFrequency,
        double minHigh,
        NavigableMap<Double, Double> minDuty,
        String source) {
    /** Copies the table. */
    public DimmingInput {
        minDuty = Collections.unmodifiableNavigableMap(new TreeMap<>(minDuty));
    }

    /** Returns an input of which nothing is asked yet. */
    public static DimmingInput on(String pin, String source) {
        return new DimmingInput(pin, 0, Double.POSITIVE_INFINITY, 0, new TreeMap<>(), source);
    }

    /** Returns this input with a recommended range in hertz. */
    public DimmingInput frequencies(double min, double max) {
        return new DimmingInput(pin, min, max, minHigh, minDuty, source);
    }

    /** Returns this input with a least high level in volts. */
    public DimmingInput highAbove(double volts) {
        return new DimmingInput(pin, minFrequency, maxFrequency, volts, minDuty, source);
    }

    /** Returns this input with a table of least duties. */
    public DimmingInput minDuties(Map<Double, Double> byHighestFrequency) {
        return new DimmingInput(pin, minFrequency, maxFrequency, minHigh, new TreeMap<>(byHighestFrequency), source);
    }
}
