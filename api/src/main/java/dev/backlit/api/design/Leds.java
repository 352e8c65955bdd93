package dev.backlit.api.design;

import dev.backlit.api.Spread;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The panel. Start from {@link #of} and change the rest with the {@code with} methods.
 *
 * @param strings how many strings there are
 * @param series the LEDs in each
 * @param current a string's wanted current in amperes
 * @param forwardVoltage one LED's drop at that current, in volts
 * @param dynamicResistance one LED's slope at that current in ohms, where known
 * @param maxCurrent the LEDs' own rating in amperes, where known
 * @param stringOffsets volts added to each string's drop; empty for none
 * @param stringMismatch the share by which each string's sink is off its set current; empty for none
 * @param channelsPerString how many sinks are tied together for one string
 */
public record Leds(
        int strings,
        int series,
        double current,
        Spread forwardVoltage,
        OptionalDouble dynamicResistance,
        OptionalDouble maxCurrent,
        List<Double> stringOffsets,
        List<Double> stringMismatch,
        int channelsPerString) {
    /**
     * The share of the forward voltage taken to lie across the dynamic resistance where that is not given. It makes
     * 20 Ω of a 3.2 V, 20 mA type and 3.3 Ω of a 120 mA type, as published diode models do.
     */
    private static final double RESISTIVE_SHARE = 0.125;

    /** Copies the lists. */
    public Leds {
        stringOffsets = List.copyOf(stringOffsets);
        stringMismatch = List.copyOf(stringMismatch);
    }

    /** Returns equal strings, each on one sink. */
    public static Leds of(int strings, int series, double current, Spread forwardVoltage) {
        OptionalDouble unknown = OptionalDouble.empty();
        return new Leds(strings, series, current, forwardVoltage, unknown, unknown, List.of(), List.of(), 1);
    }

    /** Returns one LED's dynamic resistance in ohms: the given one, or an assumed one. */
    public double resistance() {
        return dynamicResistance.orElse(RESISTIVE_SHARE * forwardVoltage.nominal() / current);
    }

    /** Returns the offset in volts of a string, counted from 1. */
    public double offset(int string) {
        return string <= stringOffsets.size() ? stringOffsets.get(string - 1) : 0;
    }

    /** Returns the mismatch of a string, counted from 1. */
    public double mismatch(int string) {
        return string <= stringMismatch.size() ? stringMismatch.get(string - 1) : 0;
    }

    /** Returns these LEDs with another drop, in volts. */
    public Leds withForwardVoltage(Spread volts) {
        return new Leds(
                strings,
                series,
                current,
                volts,
                dynamicResistance,
                maxCurrent,
                stringOffsets,
                stringMismatch,
                channelsPerString);
    }

    /** Returns these LEDs with a known slope, in ohms. */
    public Leds withDynamicResistance(double ohms) {
        return new Leds(
                strings,
                series,
                current,
                forwardVoltage,
                OptionalDouble.of(ohms),
                maxCurrent,
                stringOffsets,
                stringMismatch,
                channelsPerString);
    }

    /** Returns these LEDs with a known rating, in amperes. */
    public Leds withMaxCurrent(double amperes) {
        return new Leds(
                strings,
                series,
                current,
                forwardVoltage,
                dynamicResistance,
                OptionalDouble.of(amperes),
                stringOffsets,
                stringMismatch,
                channelsPerString);
    }

    /** Returns these LEDs with one offset in volts for each string. */
    public Leds withStringOffsets(List<Double> volts) {
        return new Leds(
                strings,
                series,
                current,
                forwardVoltage,
                dynamicResistance,
                maxCurrent,
                volts,
                stringMismatch,
                channelsPerString);
    }

    /** Returns these LEDs with one mismatch for each string. */
    public Leds withStringMismatch(List<Double> shares) {
        return new Leds(
                strings,
                series,
                current,
                forwardVoltage,
                dynamicResistance,
                maxCurrent,
                stringOffsets,
                shares,
                channelsPerString);
    }

    /** Returns these LEDs with that many sinks tied together for each string. */
    public Leds withChannelsPerString(int channels) {
        return new Leds(
                strings,
                series,
                current,
                forwardVoltage,
                dynamicResistance,
                maxCurrent,
                stringOffsets,
                stringMismatch,
                channels);
    }
}
