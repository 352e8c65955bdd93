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

    /** Entry n spans from 0 to the centre of the first cell of octave n. */
    private final @Nullable Propagator[] octaves = new Propagator[OCTAVES];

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
        int octave = index >> CELL_BITS;
        // The first cell is centred on 0, so that a step begins exactly where the last one ended.
        Propagator centre = index == 0 ? Propagator.overShortSpan(a, 0) : octaveStart(octave);
        for (int bit = 0; bit < CELL_BITS; bit++) {
            if ((index >> bit & 1) != 0) {
                centre = centre.then(rung(octave + bit + 1));
            }
        }
        double[] exponential = Matrix3.add(Matrix3.identity(), 1, centre.growth);
        double[] first = Matrix3.product(exponential, a);
        double[][] chain = {centre.thrice, centre.twice, centre.once, exponential, first, Matrix3.product(first, a)};
        double[] taylor = {1, 1, 1, 1.0 / 2, 1.0 / 6};
        double[] cell = new double[HALF_WIDTH + 1];
        for (int state = 0; state < 3; state++) {
            for (int order = 0; order < taylor.length; order++) {
                int row = state * STATE + order * ROW;
                for (int column = 0; column < 3; column++) {
                    cell[row + column] = taylor[order] * chain[order + 1][3 * state + column];
                }
                cell[row + 3] = taylor[order] * Matrix3.rowTimes(chain[order], state, drive);
            }
        }
        cell[CENTRE] = centre.span;
        cell[HALF_WIDTH] = rung(index == 0 ? 1 : octave).span;
        cells[index] = cell;
        return cell;
    }

    private Propagator octaveStart(int octave) {
        Propagator start = octaves[octave];
        if (start == null) {
            start = octave == 0
                    ? rung(0)
                    : octaveStart(octave - 1).then(rung(octave + CELL_BITS)).then(rung(octave - 1));
            octaves[octave] = start;
        }
        return start;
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
