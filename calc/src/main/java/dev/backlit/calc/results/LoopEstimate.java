package dev.backlit.calc.results;

import java.util.List;
import java.util.OptionalDouble;

/**
 * The loop gain by the averaged small-signal model. It rests on the assumed sense gain and ramp.
 *
 * @param crossover the frequency in hertz at which the gain last falls through 1; empty if it never does
 * @param phaseMargin in degrees; empty with no crossover
 * @param gainMargin in decibels; empty where the phase stays above -180° from crossover to half the switching frequency
 * @param points the curve, in rising frequency
 */
public record LoopEstimate(
        OptionalDouble crossover, OptionalDouble phaseMargin, OptionalDouble gainMargin, List<Point> points) {
    /** Copies the list. */
    public LoopEstimate {
        points = List.copyOf(points);
    }

    /** Returns the curve at a frequency in hertz, between its points or along its nearest piece. */
    public Point at(double frequency) {
        int next = 1;
        while (next < points.size() - 1 && points.get(next).frequency() < frequency) {
            next++;
        }
        Point low = points.get(next - 1);
        Point high = points.get(next);
        double share = Math.log(frequency / low.frequency()) / Math.log(high.frequency() / low.frequency());
        return new Point(
                frequency,
                low.gain() + share * (high.gain() - low.gain()),
                low.phase() + share * (high.phase() - low.phase()));
    }

    /** The gain in decibels and the phase in degrees at a frequency in hertz. An integrator alone is at -90°. */
    public record Point(double frequency, double gain, double phase) {}
}
