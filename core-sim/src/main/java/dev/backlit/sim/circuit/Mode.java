package dev.backlit.sim.circuit;

import dev.backlit.sim.linear.Equilibrium;
import dev.backlit.sim.linear.LinearSystem;
import org.jspecify.annotations.Nullable;

/** The power stage's equations while nothing switches, in the solver's shape: {@code x' = A x + b + drive u}. */
final class Mode {
    final LinearSystem system;

    private final Form[] slopes;
    private final boolean idle;
    private final double[] constants;
    private double supplySlope = Double.NaN;
    private double load;
    private double sideLoad;
    private @Nullable Equilibrium equilibrium;

    Mode(Form[] slopes, boolean idle, double period) {
        this.slopes = slopes;
        this.idle = idle;
        int order = slopes.length;
        double[] a = new double[order * order];
        double[] drive = new double[order];
        for (int row = 0; row < order; row++) {
            for (int column = 0; column < order; column++) {
                a[row * order + column] = slopes[row].perState(column);
            }
            drive[row] = slopes[row].perInput();
        }
        system = new LinearSystem(a, drive, period);
        constants = new double[order];
    }

    /** Returns b, for the supply's volts per second and the currents of a region that do not depend on the output. */
    double[] constants(double voltsPerSecond, Region in) {
        if (voltsPerSecond != supplySlope || in.current != load || in.sideLoad != sideLoad) {
            supplySlope = voltsPerSecond;
            load = in.current;
            sideLoad = in.sideLoad;
            for (int row = 0; row < constants.length; row++) {
                constants[row] = slopes[row].constant(voltsPerSecond, load, sideLoad);
            }
        }
        return constants;
    }

    /** Returns where the states that can ring come to rest: all of them, or with the inductor idle those of the input. */
    Equilibrium equilibrium() {
        if (equilibrium == null) {
            equilibrium = idle
                    ? new Equilibrium(system, States.SAG, States.LEAD_CURRENT + 1)
                    : new Equilibrium(system, 0, slopes.length);
        }
        return equilibrium;
    }
}
