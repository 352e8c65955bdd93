package dev.backlit.sim.linear;

/** Arithmetic on 3 x 3 matrices, each nine numbers row by row. */
final class Matrix3 {
    private Matrix3() {}

    static double[] identity() {
        return new double[] {1, 0, 0, 0, 1, 0, 0, 0, 1};
    }

    static double[] product(double[] a, double[] b) {
        return new double[] {
            a[0] * b[0] + a[1] * b[3] + a[2] * b[6],
            a[0] * b[1] + a[1] * b[4] + a[2] * b[7],
            a[0] * b[2] + a[1] * b[5] + a[2] * b[8],
            a[3] * b[0] + a[4] * b[3] + a[5] * b[6],
            a[3] * b[1] + a[4] * b[4] + a[5] * b[7],
            a[3] * b[2] + a[4] * b[5] + a[5] * b[8],
            a[6] * b[0] + a[7] * b[3] + a[8] * b[6],
            a[6] * b[1] + a[7] * b[4] + a[8] * b[7],
            a[6] * b[2] + a[7] * b[5] + a[8] * b[8]
        };
    }

    /** Adds {@code factor x addend} to the sum in place, and returns the sum. */
    static double[] add(double[] sum, double factor, double[] addend) {
        for (int i = 0; i < 9; i++) {
            sum[i] += factor * addend[i];
        }
        return sum;
    }

    static double rowTimes(double[] a, int row, double[] vector) {
        return a[3 * row] * vector[0] + a[3 * row + 1] * vector[1] + a[3 * row + 2] * vector[2];
    }

    static double determinant(double[] a) {
        return a[0] * (a[4] * a[8] - a[5] * a[7])
                - a[1] * (a[3] * a[8] - a[5] * a[6])
                + a[2] * (a[3] * a[7] - a[4] * a[6]);
    }
}
