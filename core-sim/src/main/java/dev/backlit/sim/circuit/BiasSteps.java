package dev.backlit.sim.circuit;

import dev.backlit.api.design.BiasCurve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A capacitance or an inductance that depends on its bias, as a staircase, so that the circuit is linear between its
 * edges. Each step holds the charge or the flux that the curve holds over its width. The steps are as wide as two limits
 * allow, and are the same for a negative bias.
 */
public final class BiasSteps {
    /** The output's ripple goes with the capacitance at one voltage, so a step is within 2 % of the curve all along. */
    private static final double CAPACITOR_SPAN = 1.04;

    /** The current sweeps through several steps in each period, and each costs time, so these are wider. */
    private static final double INDUCTOR_SPAN = 1.6;

    /** The most by which the staircase may misplace the bias that holds a given charge or flux, as a share of it. */
    private static final double BIAS_ERROR = 0.01;

    private static final int TEST_POINTS = 8;
    private static final int BISECTIONS = 12;

    /** The steps of the curves last met, by their hash, since a study runs many boards with the same curves. Each entry is immutable, so threads need no lock. */
    private static final @Nullable Cut[] KNOWN = new Cut[61];

    /** Its steps are those of a part of one farad or one henry. */
    private record Cut(BiasCurve curve, boolean ofInductor, BiasSteps steps) {}

    /** Step n lies between edges n and n + 1; the outer two are infinite. */
    private final double[] edges;

    private final double[] values;
    private final Smoothing[] smoothings;

    /** On a step, the curve holds the same charge or flux at {@code x + (square x + linear) x + constant} as the step does at x. */
    record Smoothing(double square, double linear, double constant) {
        static final Smoothing NONE = new Smoothing(0, 0, 0);

        /** Returns the one that adds a parabola through a step's edges, and a line between the shifts of those edges. */
        static Smoothing between(double low, double high, double bend, double lowShift, double highShift) {
            double slope = (highShift - lowShift) / (high - low);
            return new Smoothing(bend, slope - bend * (low + high), lowShift - slope * low + bend * low * high);
        }
    }

    private BiasSteps(double value, BiasSteps ofOne) {
        edges = ofOne.edges;
        smoothings = ofOne.smoothings;
        values = new double[ofOne.values.length];
        for (int step = 0; step < values.length; step++) {
            values[step] = value * ofOne.values[step];
        }
    }

    private BiasSteps(BiasCurve curve, List<Double> cuts, double[] shifts) {
        int middle = cuts.size();
        edges = new double[2 * middle + 2];
        values = new double[2 * middle + 1];
        smoothings = new Smoothing[values.length];
        Arrays.fill(smoothings, Smoothing.NONE);
        double from = 0;
        for (int i = 0; i <= middle; i++) {
            double to = i < middle ? cuts.get(i) : Double.POSITIVE_INFINITY;
            double low = from - shifts[i];
            double high = i < middle ? to - shifts[i + 1] : to;
            double share = i < middle ? (area(curve, to) - area(curve, from)) / (high - low) : curve.shareAt(from);
            edges[middle + 1 + i] = high;
            edges[middle - i] = -high;
            values[middle + i] = share;
            values[middle - i] = share;
            if (i < middle) {
                smoothings[middle + i] =
                        Smoothing.between(low, high, bendOf(curve, from, to), shifts[i], shifts[i + 1]);
            }
            from = to;
        }
    }

    static BiasSteps ofCapacitor(double farads, BiasCurve curve) {
        return new BiasSteps(farads, known(curve, false));
    }

    static BiasSteps ofInductor(double henries, BiasCurve curve) {
        return new BiasSteps(henries, known(curve, true));
    }

    private static BiasSteps known(BiasCurve curve, boolean ofInductor) {
        int slot = Math.floorMod(curve.hashCode() + (ofInductor ? 1 : 0), KNOWN.length);
        Cut cut = KNOWN[slot];
        if (cut == null || cut.ofInductor != ofInductor || !cut.curve.equals(curve)) {
            List<Double> cuts =
                    curve.isFlat() ? List.of() : edgesOf(curve, ofInductor ? INDUCTOR_SPAN : CAPACITOR_SPAN);
            cut = new Cut(
                    curve,
                    ofInductor,
                    new BiasSteps(curve, cuts, ofInductor ? shiftsOf(curve, cuts) : new double[cuts.size() + 1]));
            KNOWN[slot] = cut;
        }
        return cut.steps;
    }

    /**
     * Wide steps that met a saturating curve at their edges would overstate the current everywhere in between, and the
     * output would gain too much charge. So each inner edge moves down by the mean error of its two steps.
     */
    private static double[] shiftsOf(BiasCurve curve, List<Double> cuts) {
        double[] shifts = new double[cuts.size() + 1];
        for (int edge = 1; edge < cuts.size(); edge++) {
            double at = cuts.get(edge - 1);
            double before = edge == 1 ? 0 : cuts.get(edge - 2);
            shifts[edge] = (meanExcess(curve, before, at) + meanExcess(curve, at, cuts.get(edge))) / 2;
        }
        return shifts;
    }

    private static double meanExcess(BiasCurve curve, double from, double to) {
        return bendOf(curve, from, to) * (to - from) * (to - from) / 6;
    }

    private static List<Double> edgesOf(BiasCurve curve, double widestSpan) {
        List<Double> edges = new ArrayList<>();
        double last = curve.points().get(curve.points().size() - 1).bias();
        for (double from = 0; from < last; ) {
            double tooFar = last;
            while (!fits(curve, from, tooFar, widestSpan) && !fits(curve, from, (from + tooFar) / 2, widestSpan)) {
                tooFar = (from + tooFar) / 2;
            }
            double to = fits(curve, from, tooFar, widestSpan) ? tooFar : (from + tooFar) / 2;
            for (int i = 0; i < BISECTIONS && to < tooFar; i++) {
                double middle = (to + tooFar) / 2;
                if (fits(curve, from, middle, widestSpan)) {
                    to = middle;
                } else {
                    tooFar = middle;
                }
            }
            edges.add(to);
            from = to;
        }
        return edges;
    }

    private static boolean fits(BiasCurve curve, double from, double to, double widestSpan) {
        if (to - from <= 1e-6 * to) {
            return true;
        }
        double before = area(curve, from);
        double mean = (area(curve, to) - before) / (to - from);
        double least = curve.shareAt(from);
        double most = least;
        for (int i = 1; i <= TEST_POINTS; i++) {
            double bias = from + (to - from) * i / TEST_POINTS;
            least = Math.min(least, curve.shareAt(bias));
            most = Math.max(most, curve.shareAt(bias));
            if (Math.abs(from + (area(curve, bias) - before) / mean - bias) > BIAS_ERROR * bias) {
                return false;
            }
        }
        return most <= widestSpan * least;
    }

    /** Fits k by least squares, so that the curve holds at {@code x + k (x - from) (x - to)} what its chord holds at x. */
    private static double bendOf(BiasCurve curve, double from, double to) {
        double share = (area(curve, to) - area(curve, from)) / (to - from);
        double products = 0;
        double squares = 0;
        for (int i = 1; i < TEST_POINTS; i++) {
            double bias = from + (to - from) * i / TEST_POINTS;
            double stepped = from + (area(curve, bias) - area(curve, from)) / share;
            double parabola = (stepped - from) * (stepped - to);
            products += parabola * (bias - stepped);
            squares += parabola * parabola;
        }
        return products / squares;
    }

    /** Returns the integral of the curve from 0 to a positive bias. */
    private static double area(BiasCurve curve, double bias) {
        double area = 0;
        double from = 0;
        double share = 1;
        for (int index = 0; index < curve.points().size(); index++) {
            BiasCurve.Point point = curve.points().get(index);
            if (point.bias() >= bias) {
                break;
            }
            area += (point.bias() - from) * (share + point.share()) / 2;
            from = point.bias();
            share = point.share();
        }
        return area + (bias - from) * (share + curve.shareAt(bias)) / 2;
    }

    int count() {
        return values.length;
    }

    int stepAt(double bias) {
        int step = values.length / 2;
        while (bias > edges[step + 1]) {
            step++;
        }
        while (bias < edges[step]) {
            step--;
        }
        return step;
    }

    double low(int step) {
        return edges[step];
    }

    double high(int step) {
        return edges[step + 1];
    }

    double value(int step) {
        return values[step];
    }

    /** The step through 0 is smoothed on its positive side, and those below it not at all. */
    Smoothing smoothing(int step) {
        return smoothings[step];
    }

    /** Returns the joules that are stored at a bias. */
    public double energy(double bias) {
        double size = Math.abs(bias);
        double energy = 0;
        for (int step = values.length / 2; edges[step] < size; step++) {
            double from = Math.max(0, edges[step]);
            double to = Math.min(size, edges[step + 1]);
            energy += values[step] * (to * to - from * from) / 2;
        }
        return energy;
    }

    /** Returns the charge or the flux at a bias. */
    public double integral(double bias) {
        double size = Math.abs(bias);
        double integral = 0;
        for (int step = values.length / 2; edges[step] < size; step++) {
            integral += values[step] * (Math.min(size, edges[step + 1]) - Math.max(0, edges[step]));
        }
        return Math.copySign(integral, bias);
    }
}
