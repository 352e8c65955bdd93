package dev.backlit.sim.solver;

import dev.backlit.sim.linear.Probe;
import java.util.Arrays;

/** An event: a weighted sum of the states passes a level. Immutable. */
public final class Threshold {
    private final double sign;
    private final double level;
    private final double slope;
    private final double[] weights;

    private Threshold(double sign, double level, double slope, double[] weights) {
        if (weights.length > 3) {
            throw new IllegalArgumentException("a threshold has one weight for each state, at most three");
        }
        this.sign = sign;
        this.level = level;
        this.slope = slope;
        this.weights = Arrays.copyOf(weights, 3);
    }

    /** Returns the event of the sum rising above the level; weights left out at the end are 0. */
    public static Threshold above(double level, double... weights) {
        return new Threshold(1, level, 0, weights);
    }

    /** Returns the event of the sum falling below the level; weights left out at the end are 0. */
    public static Threshold below(double level, double... weights) {
        return new Threshold(-1, level, 0, weights);
    }

    /** Returns this event with a level that moves by that much each second, from the start of each advance. */
    public Threshold moving(double perSecond) {
        return new Threshold(sign, level, perSecond, weights);
    }

    Probe probe(double elapsed) {
        return new Probe()
                .set(sign * weights[0], sign * weights[1], -sign * (level + slope * elapsed), -sign * slope)
                .withState2(sign * weights[2]);
    }
}
