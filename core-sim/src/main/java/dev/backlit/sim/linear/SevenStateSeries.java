package dev.backlit.sim.linear;

import static dev.backlit.sim.linear.LinearSystem.CHANGE;
import static dev.backlit.sim.linear.LinearSystem.CUBE;
import static dev.backlit.sim.linear.LinearSystem.INTEGRAL;
import static dev.backlit.sim.linear.LinearSystem.LINEAR;
import static dev.backlit.sim.linear.LinearSystem.SQUARE;

/** For a board with a source. Only the integral is made from the powers of B; as B is mostly zeros, the other rows follow from that more cheaply. */
final class SevenStateSeries implements CellSeries {
    static final int ORDER = 7;

    /** A row has a weight for each slope, and then that of the ramp. */
    private static final int WIDTH = ORDER + 1;

    private static final int SIZE = ORDER * WIDTH;
    private static final int CELL_STRIDE = LinearSystem.rowAt(ORDER, 1, 0) - LinearSystem.rowAt(ORDER, 0, 0);

    private final double unit;
    private final double rate;
    private final double[] drive;

    // The entries of B that are not 0, row by row, and where each row's entries end.
    private final double[] entries = new double[ORDER * ORDER];
    private final int[] columns = new int[ORDER * ORDER];
    private final int[] rowEnds = new int[ORDER];

    /** Those of B from the 0th to the 7th, each with its product with the drive as a last column. */
    private final double[] powers = new double[WIDTH * SIZE];

    /** The seventh power, in the lower ones. */
    private final double[] e = new double[ORDER];

    /** The function that is being worked on. */
    private final double[] c = new double[ORDER];

    SevenStateSeries(double[] a, double[] drive, double unit, double rate) {
        this.unit = unit;
        this.rate = rate;
        this.drive = drive;
        for (int row = 0, count = 0; row < ORDER; row++) {
            for (int column = 0; column < ORDER; column++) {
                entries[count] = unit * a[row * ORDER + column];
                columns[count] = column;
                count += entries[count] == 0 ? 0 : 1;
            }
            rowEnds[row] = count;
            powers[row * WIDTH + row] = 1;
            powers[row * WIDTH + ORDER] = drive[row];
        }
        double[] traces = new double[WIDTH];
        for (int k = 1; k <= ORDER; k++) {
            multiply(powers, (k - 1) * SIZE, k * SIZE, WIDTH, 1);
            for (int row = 0; row < ORDER; row++) {
                traces[k] += powers[k * SIZE + row * WIDTH + row];
            }
            // Newton's identities give the characteristic polynomial.
            double rest = traces[k];
            for (int j = 1; j < k; j++) {
                rest -= e[ORDER - j] * traces[k - j];
            }
            e[ORDER - k] = rest / k;
        }
    }

    @Override
    public void fill(double[] cell, double time) {
        double units = time / unit;
        sumThirdIntegral(units, time * rate);
        int integral = LinearSystem.rowAt(ORDER, 0, INTEGRAL);
        put(cell, integral, ORDER, WIDTH, unit * unit * unit);
        double carried = c[ORDER - 1];
        for (int k = ORDER - 1; k >= 0; k--) {
            c[k] = (k == 0 ? units * units / 2 : c[k - 1]) + e[k] * carried;
        }
        put(cell, integral, 0, ORDER, unit * unit);
        differentiate(cell, CHANGE, 1, time, time * time / 2);
        differentiate(cell, LINEAR, 1, 1, time);
        differentiate(cell, SQUARE, 0.5, 0, 0.5);
        differentiate(cell, CUBE, 1.0 / 3, 0, 0);
    }

    private void sumThirdIntegral(double units, double timeConstants) {
        double weight = units * units * units / 6;
        double s0 = 0, s1 = 0, s2 = 0, s3 = 0, s4 = 0, s5 = 0, s6 = 0;
        double p0 = 1, p1 = 0, p2 = 0, p3 = 0, p4 = 0, p5 = 0, p6 = 0;
        int end = 4 + PowerSeries.termsFor(ORDER, timeConstants);
        for (int k = 4; k < end; k++) {
            s0 += weight * p0;
            s1 += weight * p1;
            s2 += weight * p2;
            s3 += weight * p3;
            s4 += weight * p4;
            s5 += weight * p5;
            s6 += weight * p6;
            double carried = p6;
            p6 = p5 + e[6] * carried;
            p5 = p4 + e[5] * carried;
            p4 = p3 + e[4] * carried;
            p3 = p2 + e[3] * carried;
            p2 = p1 + e[2] * carried;
            p1 = p0 + e[1] * carried;
            p0 = e[0] * carried;
            weight *= units / k;
        }
        c[6] = s6;
        c[5] = s5;
        c[4] = s4;
        c[3] = s3;
        c[2] = s2;
        c[1] = s1;
        c[0] = s0;
    }

    /** Writes some columns of the function into the rows of a cell that begin at that place. */
    private void put(double[] cell, int at, int firstColumn, int endColumn, double scale) {
        double c6 = scale * c[6], c5 = scale * c[5], c4 = scale * c[4], c3 = scale * c[3];
        double c2 = scale * c[2], c1 = scale * c[1], c0 = scale * c[0];
        double[] p = powers;
        for (int row = 0; row < ORDER; row++) {
            for (int column = firstColumn; column < endColumn; column++) {
                int i = row * WIDTH + column;
                cell[at + row * CELL_STRIDE + column] = (c6 * p[i + 6 * SIZE] + c5 * p[i + 5 * SIZE])
                        + (c4 * p[i + 4 * SIZE] + c3 * p[i + 3 * SIZE])
                        + (c2 * p[i + 2 * SIZE] + c1 * p[i + SIZE])
                        + c0 * p[i];
            }
        }
    }

    /** Fills one of each state's rows with a share of A times the rows before, and the first terms of their series. */
    private void differentiate(double[] cell, int row, double share, double ofSlope, double ofRamp) {
        int at = LinearSystem.rowAt(ORDER, 0, row);
        multiply(cell, at - WIDTH, at, CELL_STRIDE, share / unit);
        for (int state = 0; state < ORDER; state++) {
            cell[at + state * CELL_STRIDE + ORDER] += ofRamp * drive[state];
            cell[at + state * CELL_STRIDE + state] += ofSlope;
        }
    }

    /** Sets the rows that begin at one place of an array to a multiple of B times those at another. */
    private void multiply(double[] rows, int from, int to, int stride, double scale) {
        for (int row = 0, entry = 0; row < ORDER; row++) {
            double s0 = 0, s1 = 0, s2 = 0, s3 = 0, s4 = 0, s5 = 0, s6 = 0, s7 = 0;
            for (; entry < rowEnds[row]; entry++) {
                double factor = scale * entries[entry];
                int at = from + columns[entry] * stride;
                s7 += factor * rows[at + 7];
                s6 += factor * rows[at + 6];
                s5 += factor * rows[at + 5];
                s4 += factor * rows[at + 4];
                s3 += factor * rows[at + 3];
                s2 += factor * rows[at + 2];
                s1 += factor * rows[at + 1];
                s0 += factor * rows[at];
            }
            int at = to + row * stride;
            rows[at + 7] = s7;
            rows[at + 6] = s6;
            rows[at + 5] = s5;
            rows[at + 4] = s4;
            rows[at + 3] = s3;
            rows[at + 2] = s2;
            rows[at + 1] = s1;
            rows[at] = s0;
        }
    }
}
