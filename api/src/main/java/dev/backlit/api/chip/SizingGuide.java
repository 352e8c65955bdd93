package dev.backlit.api.chip;

import dev.backlit.api.Spread;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * The choices in which datasheets' design procedures differ. Each {@code source} is a place in the datasheet.
 *
 * @param frequency the switching frequency in hertz to take where the user names none
 * @param inductor how the inductance and its ratings are found
 * @param input the capacitors at the supply
 * @param output the capacitors at the output
 * @param overVoltage where the OVP point is put
 * @param stringMosfets the place that allows MOSFETs to shield the LED pins from a high output; empty if none does
 */
public record SizingGuide(
        double frequency,
        Inductor inductor,
        Capacitors input,
        Capacitors output,
        OverVoltage overVoltage,
        String stringMosfets) {
    /** A way to find the inductance. */
    public sealed interface Inductance {}

    /** The least that keeps conduction continuous: {@code L >= η Vout D (1 - D)² / (2 f I_load)}. */
    public record Continuous() implements Inductance {}

    /** Whatever makes the ripple from {@code min} to {@code max} of the largest input current. */
    public record Ripple(double min, double max) implements Inductance {}

    /** A recommended value in henries for each switching frequency in hertz. */
    public record Recommended(Map<Double, Double> byFrequency) implements Inductance {
        /** Copies the map. */
        public Recommended {
            byFrequency = Map.copyOf(byFrequency);
        }
    }

    /**
     * The inductor's step.
     *
     * @param inductance how its value is found
     * @param ratingOverPeak its current rating as a multiple of the peak current; 1 where it only must not saturate
     * @param ratingOverInput its current rating as a multiple of the largest mean input current
     * @param source the place in the datasheet
     */
    public record Inductor(Inductance inductance, double ratingOverPeak, double ratingOverInput, String source) {}

    /**
     * A ceramic capacitor with, perhaps, an electrolytic beside it.
     *
     * @param ceramic in farads
     * @param bulk in farads; 0 for none, or where {@code ripple} sizes it
     * @param ripple the most ripple as a share of the output, where the bulk is {@code I D / (f ripple Vout)}
     * @param source the place in the datasheet
     */
    public record Capacitors(double ceramic, double bulk, OptionalDouble ripple, String source) {
        /** Makes a pair of fixed values. */
        public Capacitors(double ceramic, double bulk, String source) {
            this(ceramic, bulk, OptionalDouble.empty(), source);
        }
    }

    /** The recommended OVP point as a multiple of the output; sizing aims at the nominal one. */
    public record OverVoltage(Spread factor, String source) {}
}
