package com.example.embedding;

import dev.backlit.sim.solver.PiecewiseSolver;
import dev.backlit.sim.solver.Threshold;
import dev.backlit.sim.solver.Topology;
import java.util.Locale;

/** A buck converter with an ideal diode, on the solver alone. State 0 is the inductor's current, and 1 the output. */
public final class Buck {
    private static final double VIN = 12;
    private static final double L = 22e-6;
    private static final double C = 47e-6;
    private static final double PERIOD = 2e-6;
    private static final double DUTY = 0.4;

    private static double output(double load) {
        double[][] conducting = {{0, -1 / L}, {1 / C, -1 / (load * C)}};
        Topology switchOn = Topology.of(conducting, new double[] {VIN / L, 0});
        Topology diodeOn = Topology.of(conducting, new double[] {0, 0});
        Topology bothOff = Topology.of(new double[][] {{0, 0}, {0, -1 / (load * C)}}, new double[] {0, 0});
        Threshold inductorEmpty = Threshold.below(0, 1);

        PiecewiseSolver solver = new PiecewiseSolver(0, 0);
        for (int period = 0; period < 20_000; period++) {
            solver.advance(switchOn, (period + DUTY) * PERIOD);
            if (solver.advance(diodeOn, (period + 1) * PERIOD, inductorEmpty) != PiecewiseSolver.TIME_REACHED) {
                solver.setState(0, 0);
                solver.advance(bothOff, (period + 1) * PERIOD);
            }
        }
        return solver.state(1);
    }

    public static void main(String[] arguments) {
        for (double load : new double[] {5, 100}) {
            System.out.printf(Locale.ROOT, "%3.0f ohm  %.2f V%n", load, output(load));
        }
    }

    private Buck() {}
}
