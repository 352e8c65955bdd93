package dev.backlit.sim.circuit;

import dev.backlit.sim.linear.Probe;
import dev.backlit.sim.linear.Sample;

/** A voltage or a current as a weighted sum of the {@link States}, the stage's four inputs and a constant. Immutable. */
public final class Form {
    private static final int INPUT_AT = States.ALL;
    private static final int SUPPLY_SLOPE_AT = States.ALL + 1;
    private static final int LOAD_AT = States.ALL + 2;
    private static final int SIDE_LOAD_AT = States.ALL + 3;
    private static final int CONSTANT_AT = States.ALL + 4;

    static final Form ZERO = new Form(new double[CONSTANT_AT + 1]);

    /** {@link Circuit#input}. */
    static final Form INPUT = unit(INPUT_AT);

    /** The volts per second at which the supply moves. */
    static final Form SUPPLY_SLOPE = unit(SUPPLY_SLOPE_AT);

    /** The part of the load's current that does not depend on the output. */
    static final Form LOAD = unit(LOAD_AT);

    /** What spare pins draw from the board's input, beside the stage. */
    static final Form SIDE_LOAD = unit(SIDE_LOAD_AT);

    private final double[] weights;
    private final boolean hasFurtherStates;

    private Form(double[] weights) {
        this.weights = weights;
        boolean any = false;
        for (int state = 2; state < States.ALL; state++) {
            any |= weights[state] != 0;
        }
        hasFurtherStates = any;
    }

    private static Form unit(int place) {
        double[] weights = new double[CONSTANT_AT + 1];
        weights[place] = 1;
        return new Form(weights);
    }

    static Form state(int state) {
        return unit(state);
    }

    Form plus(double factor, Form other) {
        double[] sum = weights.clone();
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * other.weights[i];
        }
        return new Form(sum);
    }

    Form plus(double constant) {
        return plus(constant, unit(CONSTANT_AT));
    }

    Form minus(Form other) {
        return plus(-1, other);
    }

    Form times(double factor) {
        return ZERO.plus(factor, this);
    }

    double perState(int state) {
        return weights[state];
    }

    double perInput() {
        return weights[INPUT_AT];
    }

    /** Returns the sum of the terms that stand still through a segment. */
    double constant(double supplySlope, double load, double sideLoad) {
        return weights[CONSTANT_AT]
                + weights[SUPPLY_SLOPE_AT] * supplySlope
                + weights[LOAD_AT] * load
                + weights[SIDE_LOAD_AT] * sideLoad;
    }

    /** Returns the value of a node or a branch, given the states and the input. */
    double value(double[] states, double input) {
        double value = weights[CONSTANT_AT] + weights[INPUT_AT] * input;
        for (int state = 0; state < states.length; state++) {
            value += weights[state] * states[state];
        }
        return value;
    }

    /** Returns the value of a node or a branch at a sample, given the input then. */
    public double valueAt(Sample sample, double input) {
        return value(sample.values, input);
    }

    /** Sets a probe to a node or a branch, over a segment that starts at that time. */
    public Probe probe(Ramp input, double time, Probe probe) {
        double gain = weights[INPUT_AT];
        probe.set(weights[0], weights[1], weights[CONSTANT_AT] + gain * input.at(time), gain * input.slope());
        for (int state = 2; hasFurtherStates && state < States.ALL; state++) {
            probe.plus(weights[state], state);
        }
        return probe;
    }
}
