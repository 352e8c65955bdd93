package dev.backlit.sim.linear;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The exact solution of {@code x' = A x + b + drive u(t)} in any number of states, for any x and b, and any input u that
 * is a straight line in time. With f the slopes at the start and r the slope of u, it is
 *
 * <pre>{@code x(t) = x(0) + P1(t) f + P2(t) drive r}</pre>
 *
 * <p>where P1 and P2 are the first two integrals of {@code exp(A t)}.
 *
 * <p>Time is cut into cells, 64 to each doubling, and a cell holds those matrices with their derivatives at its centre.
 * Inside a cell a cubic then meets the solution to about 1e-9 of a mode's amplitude. Cells widen as fast modes die away,
 * so a stiff system costs the same to evaluate as any other. A cell is made when first used. A must be passive: no mode
 * grows.
 */
public final class LinearSystem {
    // A cell begins with these two times. Then come five rows for each state, each with a weight for every starting
    // slope and one for the ramp.
    static final int CENTRE = 0;
    static final int HALF_WIDTH = 1;
    private static final int HEADER = 2;

    // The rows of a state: its integral, its change, and the three further coefficients of its cubic.
    static final int INTEGRAL = 0;
    static final int CHANGE = 1;
    static final int LINEAR = 2;
    static final int SQUARE = 3;
    static final int CUBE = 4;
    private static final int ROWS = 5;

    private static final int CELL_BITS = 6;
    private static final int CELLS_PER_OCTAVE = 1 << CELL_BITS;
    private static final int OCTAVES = 16;
    private static final int FIRST_OCTAVES = 3;
    private static final int DROPPED_BITS = 52 - CELL_BITS;
    private static final int FIRST_CELL = Double.MAX_EXPONENT << CELL_BITS;

    final int order;
    final double[] a;
    final double[] drive;

    /** Whether a {@link LadderTrajectory} can follow it. */
    final boolean isLadder;

    /** Whether state 0 neither acts on another nor is acted on, and no other has the input. */
    final boolean firstIsApart;

    /** Whether the last state stands still unless b moves it, and acts on no other. */
    final boolean lastIsIdle;

    /** Half of the fastest time constant, or less. */
    final double unit;

    private final double perUnit;
    private final double reach;
    private final PowerSeries series;
    private final @Nullable CellSeries cellSeries;

    /** It grows as far as the steps reach, which is seldom past a few octaves. */
    private double[] @Nullable [] cells = new double[FIRST_OCTAVES * CELLS_PER_OCTAVE][];

    /** Entry n spans 2^n half cells of the first octave. */
    private final @Nullable Propagator[] ladder = new Propagator[OCTAVES + CELL_BITS + 1];

    /** From 0 to the centre of a cell, for the cells from which those past the series are made. */
    private @Nullable Propagator[] centres = new Propagator[0];

    /**
     * Takes A row by row, and the way in which the input u enters each of two or more states.
     *
     * @param timeScale the usual length of a step in seconds; it sizes the cells where no mode is faster
     */
    public LinearSystem(double[] a, double[] drive, double timeScale) {
        this.a = a.clone();
        this.drive = drive.clone();
        order = drive.length;
        isLadder = LadderTrajectory.fits(order, a, drive);
        boolean apart = true;
        boolean idle = drive[order - 1] == 0;
        for (int k = 0; k < order; k++) {
            apart &= k == 0 || (a[k] == 0 && a[k * order] == 0 && drive[k] == 0);
            idle &= a[(order - 1) * order + k] == 0 && a[k * order + order - 1] == 0;
        }
        firstIsApart = apart;
        lastIsIdle = idle;
        Spectrum spectrum = Spectrum.of(order, a);
        unit = Math.min(timeScale, 0.5 / spectrum.rate());
        perUnit = 1 / unit;
        series = new PowerSeries(order, this.a, unit, spectrum.rate());
        cellSeries = CellSeries.of(a, this.drive, unit, spectrum.rate());
        reach = Math.min(1 / spectrum.ringing(), unit * ((1 << OCTAVES) - 2));
    }

    /** Returns a system with no dynamics of its own, whose states move in straight lines for up to a minute. */
    public static LinearSystem still(int order) {
        return new LinearSystem(new double[order * order], new double[order], 1e-3);
    }

    /** Returns where one of a state's rows begins in a cell of a system of that order. */
    static int rowAt(int order, int state, int row) {
        return HEADER + (state * ROWS + row) * (order + 1);
    }

    /** Returns the longest step in seconds: the end of the table, or one radian of ringing. */
    public double reach() {
        return reach;
    }

    /** Returns the end of the stretch that follows a time and is short enough for any mode to bend only once in it. */
    public double nextSampleTime(double time) {
        return 2 * time + 2 * unit;
    }

    /** Returns the cell around a time from 0 to the reach. */
    double[] cellAt(double time) {
        int index = (int) (Double.doubleToRawLongBits(1 + time * perUnit) >>> DROPPED_BITS) - FIRST_CELL;
        double[] cell = index < cells.length ? cells[index] : null;
        return cell != null ? cell : build(index);
    }

    /** It is kept in one piece, too long to be inlined: inside its callers it would keep them from being inlined in turn. */
    private double[] build(int index) {
        // The first cell is centred on 0, so that a step begins exactly where the last one ended.
        double time = index == 0 ? 0 : centreOf(index);
        double[] cell = new double[rowAt(order, order, 0)];
        cell[HALF_WIDTH] = spanOfRung(index == 0 ? 1 : index >> CELL_BITS);
        if (index >= cells.length) {
            cells = Arrays.copyOf(cells, endOfOctave(index));
        }
        cells[index] = cell;
        if (cellSeries != null && series.reaches(time)) {
            cell[CENTRE] = time;
            cellSeries.fill(cell, time);
            return cell;
        }
        Propagator centre = series.reaches(time) ? series.over(time) : upToCentre(index);
        double[] exponential = Matrices.addToDiagonal(order, centre.growth.clone(), 1);
        double[] first = Matrices.product(order, a, exponential);
        double[] second = Matrices.product(order, a, first);
        for (int state = 0; state < order; state++) {
            int integral = rowAt(order, state, INTEGRAL);
            int change = rowAt(order, state, CHANGE);
            int linear = rowAt(order, state, LINEAR);
            int square = rowAt(order, state, SQUARE);
            int cube = rowAt(order, state, CUBE);
            for (int k = 0; k < order; k++) {
                int at = order * state + k;
                cell[integral + k] = centre.twice[at];
                cell[change + k] = centre.once[at];
                cell[linear + k] = exponential[at];
                cell[square + k] = first[at] / 2;
                cell[cube + k] = second[at] * (1.0 / 6);
                // The ramp is weighed by the integral of what weighs the slopes.
                cell[integral + order] += centre.thrice[at] * drive[k];
                cell[change + order] += centre.twice[at] * drive[k];
                cell[linear + order] += centre.once[at] * drive[k];
                cell[square + order] += exponential[at] * drive[k] / 2;
                cell[cube + order] += first[at] * drive[k] * (1.0 / 6);
            }
        }
        cell[CENTRE] = centre.span;
        return cell;
    }

    private static int endOfOctave(int index) {
        return (index | (CELLS_PER_OCTAVE - 1)) + 1;
    }

    private double centreOf(int index) {
        int octave = index >> CELL_BITS;
        return unit * ((1 << octave) - 1) + spanOfRung(octave) * (2 * (index % CELLS_PER_OCTAVE) + 1);
    }

    private double spanOfRung(int step) {
        return unit / (2 * CELLS_PER_OCTAVE) * (1 << step);
    }

    /** Each is built in one fixed way, so that its rounding does not depend on which cells an observer has asked for. */
    private Propagator upToCentre(int index) {
        if (index >= centres.length) {
            centres = Arrays.copyOf(centres, endOfOctave(index));
        }
        Propagator known = centres[index];
        if (known != null) {
            return known;
        }
        int octave = index >> CELL_BITS;
        int bit = Integer.numberOfTrailingZeros(index);
        Propagator made;
        if (series.reaches(centreOf(index))) {
            made = series.over(centreOf(index));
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
            double span = spanOfRung(step);
            rung = series.reaches(span) ? series.over(span) : rung(step - 1).then(rung(step - 1));
            ladder[step] = rung;
        }
        return rung;
    }
}
