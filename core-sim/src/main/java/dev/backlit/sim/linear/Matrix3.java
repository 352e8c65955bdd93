package dev.backlit.sim.linear;

/** Arithmetic on 3 x 3 matrices, each nine numbers row by row. */
final class Matrix3 {
    private Matrix3() {}

    static double[] identity() {
        return new double[] {1, 0, 0, 0, 1, 0, 0, 0, 1};
    }

    static double[] product(double[] a, double[] b) {
        double[] product = new double[9];
        for (int row = 0; row < 9; row += 3) {
            product[row] = a[row] * b[0] + a[row + 1] * b[3] + a[row + 2] * b[6];
            product[row + 1] = a[row] * b[1] + a[row + 1] * b[4] + a[row + 2] * b[7];
            product[row + 2] = a[row] * b[2] + a[row + 1] * b[5] + a[row + 2] * b[8];
        }
        return product;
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
