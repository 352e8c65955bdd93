package dev.backlit.sim.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every expected value is a closed form. Four states have no series of their own, and long times pass the reach of any. */
class CellSeriesTest {
    private static final double RATE = 1e5;
    private static final double[] TIME_CONSTANTS = {1e-3, 0.3, 1, 2.2, 3.9, 9};

    /** A ramp into a chain of equal lags, each of which also amplifies a thousandfold, as states in unlike units do. */
    @ParameterizedTest
    @ValueSource(ints = {3, 4, 7})
    void followsARampThroughModesThatCoincide(int order) {
        double[] a = new double[order * order];
        for (int state = 0; state < order; state++) {
            a[state * order + state] = -RATE;
            a[state * order + Math.max(0, state - 1)] += state == 0 ? 0 : 1e3 * RATE;
        }
        double[] drive = new double[order];
        drive[0] = RATE;
        Trajectory path = started(a, drive, new double[order], RATE);

        for (double x : TIME_CONSTANTS) {
            path.focus(x / RATE);
            for (int state = 0; state < order; state++) {
                int lags = state + 1;
                double gain = Math.pow(1e3, state);
                double ramp = x * erlang(lags, x) - lags * erlang(lags + 1, x);
                double area = (x * x * erlang(lags, x) + lags * (lags + 1) * erlang(lags + 2, x)) / 2
                        - lags * x * erlang(lags + 1, x);
                assertThat(path.state(state, x / RATE) / gain).isCloseTo(ramp, within(1e-8));
                assertThat(path.slope(state, x / RATE) / gain / RATE).isCloseTo(erlang(lags, x), within(1e-6));
                assertThat(path.integral(state, x / RATE) / gain * RATE).isCloseTo(area, within(1e-9));
            }
        }
    }

    /** A damped tank beside lags, each a hundredth as fast as the one before. */
    @ParameterizedTest
    @ValueSource(ints = {3, 4, 7})
    void followsModesThatLieDecadesApart(int order) {
        double[] a = new double[order * order];
        double[] start = new double[order];
        double omega = RATE / 10;
        a[0] = -RATE;
        a[1] = 1e4 * omega;
        a[order] = -omega / 1e4;
        a[order + 1] = -RATE;
        start[0] = 1;
        for (int state = 2; state < order; state++) {
            a[state * order + state] = -RATE * Math.pow(0.01, state - 1);
            start[state] = 1;
        }
        Trajectory path = started(a, new double[order], start, 0);

        for (double x : TIME_CONSTANTS) {
            double time = x / RATE;
            path.focus(time);
            assertThat(path.state(0, time)).isCloseTo(Math.exp(-x) * Math.cos(omega * time), within(1e-8));
            for (int state = 2; state < order; state++) {
                assertThat(path.state(state, time)).isCloseTo(Math.exp(a[state * order + state] * time), within(1e-13));
            }
        }
    }

    private static Trajectory started(double[] a, double[] drive, double[] states, double ramp) {
        LinearSystem system = new LinearSystem(a, drive, 1);
        Trajectory path = new Trajectory(system);
        path.start(system, states, new double[states.length], 0, ramp);
        return path;
    }

    /** Returns the step response of that many equal lags, after so many time constants. */
    private static double erlang(int lags, double x) {
        double rest = 1;
        double term = Math.exp(-x);
        for (int k = 0; k < lags; term *= x / ++k) {
            rest -= term;
        }
        return rest;
    }
}
