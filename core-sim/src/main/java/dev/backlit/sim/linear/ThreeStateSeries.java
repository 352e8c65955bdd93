package dev.backlit.sim.linear;

import static dev.backlit.sim.linear.LinearSystem.CHANGE;
import static dev.backlit.sim.linear.LinearSystem.CUBE;
import static dev.backlit.sim.linear.LinearSystem.INTEGRAL;
import static dev.backlit.sim.linear.LinearSystem.LINEAR;
import static dev.backlit.sim.linear.LinearSystem.SQUARE;

/** For a plain board. Every function is {@code c0 + c1 B + c2 B²}, and no matrices are multiplied. */
final class ThreeStateSeries implements CellSeries {
    static final int ORDER = 3;

    private final double unit;
    private final double rate;
    private final double[] b;
    private final double[] squared;
    private final double[] drive;
    private final double[] driveByB = new double[ORDER];
    private final double[] driveBySquared = new double[ORDER];

    // B³ = e0 + e1 B + e2 B²
    private final double e0;
    private final double e1;
    private final double e2;

    // The function that is being worked on.
    private double c0;
    private double c1;
    private double c2;

    ThreeStateSeries(double[] a, double[] drive, double unit, double rate) {
        this.unit = unit;
        this.rate = rate;
        this.drive = drive;
        b = Matrices.add(new double[a.length], unit, a);
        squared = Matrices.product(ORDER, b, b);
        for (int row = 0; row < ORDER; row++) {
            driveByB[row] = Matrices.rowTimes(b, row, drive);
            driveBySquared[row] = Matrices.rowTimes(squared, row, drive);
        }
        e0 = Matrices.determinantOfThree(b);
        e1 = -Matrices.principalMinorsOfThree(b);
        e2 = b[0] + b[4] + b[8];
    }

    @Override
    public void fill(double[] cell, double time) {
        double units = time / unit;
        sumThirdIntegral(units, time * rate);
        putRamp(cell, INTEGRAL, unit * unit * unit);
        differentiate(units * units / 2);
        putSlopes(cell, INTEGRAL, unit * unit);
        putRamp(cell, CHANGE, unit * unit);
        differentiate(units);
        putSlopes(cell, CHANGE, unit);
        putRamp(cell, LINEAR, unit);
        differentiate(1);
        putSlopes(cell, LINEAR, 1);
        putRamp(cell, SQUARE, 0.5);
        differentiate(0);
        putSlopes(cell, SQUARE, 0.5 / unit);
        putRamp(cell, CUBE, 1 / (6 * unit));
        differentiate(0);
        putSlopes(cell, CUBE, 1 / (6 * unit * unit));
    }

    private void sumThirdIntegral(double units, double timeConstants) {
        double weight = units * units * units / 6;
        double s0 = 0, s1 = 0, s2 = 0;
        double p0 = 1, p1 = 0, p2 = 0;
        int end = 4 + PowerSeries.termsFor(ORDER, timeConstants);
        for (int k = 4; k < end; k++) {
            s0 += weight * p0;
            s1 += weight * p1;
            s2 += weight * p2;
            double carried = p2;
            p2 = p1 + e2 * carried;
            p1 = p0 + e1 * carried;
            p0 = e0 * carried;
            weight *= units / k;
        }
        c0 = s0;
        c1 = s1;
        c2 = s2;
    }

    /** Multiplies the function by B, and adds the first term of its derivative's series. */
    private void differentiate(double firstTerm) {
        double carried = c2;
        c2 = c1 + e2 * carried;
        c1 = c0 + e1 * carried;
        c0 = firstTerm + e0 * carried;
    }

    private void putSlopes(double[] cell, int row, double scale) {
        double w0 = scale * c0;
        double w1 = scale * c1;
        double w2 = scale * c2;
        int third = LinearSystem.rowAt(ORDER, 2, row);
        int second = LinearSystem.rowAt(ORDER, 1, row);
        int first = LinearSystem.rowAt(ORDER, 0, row);
        cell[third + 2] = w1 * b[8] + w2 * squared[8] + w0;
        cell[third + 1] = w1 * b[7] + w2 * squared[7];
        cell[third] = w1 * b[6] + w2 * squared[6];
        cell[second + 2] = w1 * b[5] + w2 * squared[5];
        cell[second + 1] = w1 * b[4] + w2 * squared[4] + w0;
        cell[second] = w1 * b[3] + w2 * squared[3];
        cell[first + 2] = w1 * b[2] + w2 * squared[2];
        cell[first + 1] = w1 * b[1] + w2 * squared[1];
        cell[first] = w1 * b[0] + w2 * squared[0] + w0;
    }

    private void putRamp(double[] cell, int row, double scale) {
        for (int state = 0; state < ORDER; state++) {
            cell[LinearSystem.rowAt(ORDER, state, row) + ORDER] =
                    scale * (c0 * drive[state] + c1 * driveByB[state] + c2 * driveBySquared[state]);
        }
    }
}
