package dev.backlit.sim.linear;

import org.jspecify.annotations.Nullable;

/**
 * The exact solution of {@code x' = A x + b + drive x ramp x t} in three states, for any x, b and ramp.
 *
 * <p>Time is cut into cells, 64 to each doubling, and a cell holds the matrix exponential with its integrals and
 * derivatives at its centre. Inside a cell a cubic then meets the solution to about 1e-9 of a mode's amplitude. Cells
 * widen as fast modes die away, so a stiff system costs the same to evaluate as any other. A cell is made when first
 * used. A must be passive: no mode grows.
 */
public final class LinearSystem {
    /** A row holds the weights of the three initial slopes, then that of the ramp. */
    static final int ROW = 4;

    /** A state has five rows: its integral, its change, and the three further coefficients of its cubic. */
    static final int STATE = 5 * ROW;

    static final int CENTRE = 3 * STATE;
    static final int HALF_WIDTH = CENTRE + 1;

    private static final int CELL_BITS = 6;
    private static final int CELLS_PER_OCTAVE = 1 << CELL_BITS;
    private static final int OCTAVES = 16;
    private static final int DROPPED_BITS = 52 - CELL_BITS;
    private static final int FIRST_CELL = Double.MAX_EXPONENT << CELL_BITS;

    final double a00;
    final double a01;
    final double a02;
    final double a10;
    final double a11;
    final double a12;
    final double a20;
    final double a21;
    final double a22;

    private final double[] a;
    private final double[] drive;
    private final double unit;
    private final double perUnit;
    private final double reach;
    private final double[] @Nullable [] cells = new double[OCTAVES * CELLS_PER_OCTAVE][];

    /** Entry n spans 2^n half cells of the first octave. */
    private final @Nullable Propagator[] ladder = new Propagator[OCTAVES + CELL_BITS + 1];

    /** Entry n spans from 0 to the centre of cell n. */
    private final @Nullable Propagator[] centres = new Propagator[cells.length];

    /**
     * Takes A row by row, and the way in which the one ramping input enters.
     *
     * @param timeScale the usual length of a step in seconds; it sizes the cells where no mode is faster
     */
    public LinearSystem(double[] a, double[] drive, double timeScale) {
        this.a = a.clone();
        this.drive = drive.clone();
        a00 = a[0];
        a01 = a[1];
        a02 = a[2];
        a10 = a[3];
        a11 = a[4];
        a12 = a[5];
        a20 = a[6];
        a21 = a[7];
        a22 = a[8];
        Spectrum spectrum = Spectrum.of(a);
        unit = Math.min(timeScale, 0.5 / spectrum.rate());
        perUnit = 1 / unit;
        reach = Math.min(1 / spectrum.ringing(), unit * ((1 << OCTAVES) - 2));
    }

    /** Returns a system with no dynamics of its own, whose states move in straight lines for up to a minute. */
    public static LinearSystem still() {
        return new LinearSystem(new double[9], new double[3], 1e-3);
    }

    /** Returns the longest step in seconds: the end of the table, or one radian of ringing. */
    public double reach() {
        return reach;
    }

    /** Returns the end of the stretch that follows a time and is short enough for any mode to bend only once in it. */
    public double nextLandmark(double time) {
        return 2 * time + 2 * unit;
    }

    /** Returns the cell around a time from 0 to the reach. */
    double[] cellAt(double time) {
        int index = (int) (Double.doubleToRawLongBits(1 + time * perUnit) >>> DROPPED_BITS) - FIRST_CELL;
        double[] cell = cells[index];
        return cell != null ? cell : build(index);
    }

    private double[] build(int index) {
        // The first cell is centred on 0, so that a step begins exactly where the last one ended.
        Propagator centre = index == 0 ? Propagator.overShortSpan(a, 0) : upToCentre(index);
        double[] exponential = Matrix3.add(Matrix3.identity(), 1, centre.growth);
        double[] first = Matrix3.product(exponential, a);
        double[] cell = new double[HALF_WIDTH + 1];
        fill(cell, 0, 1, centre.twice, centre.thrice);
        fill(cell, ROW, 1, centre.once, centre.twice);
        fill(cell, 2 * ROW, 1, exponential, centre.once);
        fill(cell, 3 * ROW, 1.0 / 2, first, exponential);
        fill(cell, 4 * ROW, 1.0 / 6, Matrix3.product(first, a), first);
        cell[CENTRE] = centre.span;
        cell[HALF_WIDTH] = rung(index == 0 ? 1 : index >> CELL_BITS).span;
        cells[index] = cell;
        return cell;
    }

    /** Fills one row of each state. The ramp is weighed by the integral of what weighs the slopes. */
    private void fill(double[] cell, int row, double factor, double[] weights, double[] integral) {
        for (int state = 0; state < 3; state++) {
            int at = state * STATE + row;
            cell[at] = factor * weights[3 * state];
            cell[at + 1] = factor * weights[3 * state + 1];
            cell[at + 2] = factor * weights[3 * state + 2];
            cell[at + 3] = factor * Matrix3.rowTimes(integral, state, drive);
        }
    }

    /** Each has one way of being made, so that its rounding does not depend on which cells an observer has asked for. */
    private Propagator upToCentre(int index) {
        Propagator known = centres[index];
        if (known != null) {
            return known;
        }
        int octave = index >> CELL_BITS;
        int bit = Integer.numberOfTrailingZeros(index);
        Propagator made;
        if (index == 0) {
            made = rung(0);
        } else if (bit < CELL_BITS) {
            made = upToCentre(index - (1 << bit)).then(rung(octave + bit + 1));
        } else {
            made = upToCentre(index - CELLS_PER_OCTAVE)
                    .then(rung(octave + CELL_BITS))
                    .then(rung(octave - 1));
        }
        centres[index] = made;
        return made;
    }

    private Propagator rung(int step) {
        Propagator rung = ladder[step];
        if (rung == null) {
            rung = step == 0
                    ? Propagator.overShortSpan(a, unit / (2 * CELLS_PER_OCTAVE))
                    : rung(step - 1).then(rung(step - 1));
            ladder[step] = rung;
        }
        return rung;
    }
}
