package dev.backlit.sim.linear;

/**
 * A quantity along a trajectory: a weighted sum of the states and of the integral of state 1, plus a line in time. It is
 * set again and again, so that the inner loop allocates nothing. An event is a probe that rises above 0.
 */
public final class Probe {
    double weight0;
    double weight1;
    double weight2;
    double weightArea;
    double offset;
    double rate;
    private double decay;
    private double decayRate;

    /** Makes this {@code weight0 x0 + weight1 x1 + offset + rate t}, and nothing else. */
    public Probe set(double state0, double state1, double constant, double perSecond) {
        weight0 = state0;
        weight1 = state1;
        weight2 = 0;
        weightArea = 0;
        offset = constant;
        rate = perSecond;
        decay = 0;
        return this;
    }

    /** Adds {@code weight0 x0 + offset + rate t}. */
    public Probe plus(double state0, double constant, double perSecond) {
        weight0 += state0;
        offset += constant;
        rate += perSecond;
        return this;
    }

    /** Sets the weight of state 2. */
    public Probe withState2(double weight) {
        weight2 = weight;
        return this;
    }

    /** Sets the weight of the integral of state 1. */
    public Probe withArea(double weight) {
        weightArea = weight;
        return this;
    }

    /** Adds {@code amplitude exp(-perSecond t)}, for a first-order lag that stands apart from the system. */
    public Probe withDecay(double amplitude, double perSecond) {
        decay = amplitude;
        decayRate = perSecond;
        return this;
    }

    /** Returns the value at a time, given the states and the integral there. */
    public double valueOf(double time, double x0, double x1, double x2, double area) {
        double value = weight0 * x0 + weight1 * x1 + weight2 * x2 + weightArea * area + offset + rate * time;
        return decay == 0 ? value : value + decay * Math.exp(-decayRate * time);
    }

    /** Returns the slope at a time, given the states' slopes and state 1 there. */
    public double slopeOf(double time, double slope0, double slope1, double slope2, double x1) {
        double slope = weight0 * slope0 + weight1 * slope1 + weight2 * slope2 + weightArea * x1 + rate;
        return decay == 0 ? slope : slope - decayRate * decay * Math.exp(-decayRate * time);
    }

    /** Returns the integral from 0 to a time of a probe that has no decay, given those of the states and the area. */
    public double integralOf(double time, double area0, double area1, double areaOfArea) {
        return weight0 * area0 + weight1 * area1 + weightArea * areaOfArea + (offset + rate * time / 2) * time;
    }
}
