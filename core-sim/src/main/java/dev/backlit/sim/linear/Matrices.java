package dev.backlit.sim.linear;

/** Arithmetic on square matrices of order n, each an array of n² numbers row by row. */
final class Matrices {
    private Matrices() {}

    static double[] identity(int n) {
        return addToDiagonal(n, new double[n * n], 1);
    }

    /** Adds a multiple of the identity to a matrix in place, and returns the matrix. */
    static double[] addToDiagonal(int n, double[] matrix, double addend) {
        for (int i = 0; i < matrix.length; i += n + 1) {
            matrix[i] += addend;
        }
        return matrix;
    }

    static double[] product(int n, double[] a, double[] b) {
        if (n == 3) {
            return productOfThree(a, b);
        }
        if (n == 7) {
            return productOfSeven(a, b);
        }
        double[] product = new double[n * n];
        for (int row = 0; row < n; row++) {
            for (int k = 0; k < n; k++) {
                double factor = a[row * n + k];
                for (int column = 0; factor != 0 && column < n; column++) {
                    product[row * n + column] += factor * b[k * n + column];
                }
            }
        }
        return product;
    }

    /** Written out, since a short run of a stiff board makes thousands. */
    private static double[] productOfThree(double[] a, double[] b) {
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

    /** So is a row of a board with a source, whose A is mostly zeros. */
    private static double[] productOfSeven(double[] a, double[] b) {
        double[] product = new double[49];
        for (int row = 0; row < 49; row += 7) {
            double s0 = 0, s1 = 0, s2 = 0, s3 = 0, s4 = 0, s5 = 0, s6 = 0;
            for (int k = 0; k < 7; k++) {
                double factor = a[row + k];
                if (factor != 0) {
                    s6 += factor * b[7 * k + 6];
                    s5 += factor * b[7 * k + 5];
                    s4 += factor * b[7 * k + 4];
                    s3 += factor * b[7 * k + 3];
                    s2 += factor * b[7 * k + 2];
                    s1 += factor * b[7 * k + 1];
                    s0 += factor * b[7 * k];
                }
            }
            product[row + 6] = s6;
            product[row + 5] = s5;
            product[row + 4] = s4;
            product[row + 3] = s3;
            product[row + 2] = s2;
            product[row + 1] = s1;
            product[row] = s0;
        }
        return product;
    }

    static double determinantOfThree(double[] a) {
        return a[0] * (a[4] * a[8] - a[5] * a[7])
                - a[1] * (a[3] * a[8] - a[5] * a[6])
                + a[2] * (a[3] * a[7] - a[4] * a[6]);
    }

    /** Returns the sum of the three principal minors of two rows. */
    static double principalMinorsOfThree(double[] a) {
        return a[0] * a[4] - a[1] * a[3] + a[0] * a[8] - a[2] * a[6] + a[4] * a[8] - a[5] * a[7];
    }

    /** Adds {@code factor x addend} to the sum in place, and returns the sum. */
    static double[] add(double[] sum, double factor, double[] addend) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * addend[i];
        }
        return sum;
    }

    static double rowTimes(double[] a, int row, double[] vector) {
        double sum = 0;
        for (int column = 0; column < vector.length; column++) {
            sum += a[row * vector.length + column] * vector[column];
        }
        return sum;
    }

    /** Inverts by Gauss-Jordan elimination. The inverse of a singular matrix holds numbers that are not finite. */
    static double[] inverse(int n, double[] matrix) {
        double[] a = matrix.clone();
        double[] inverse = identity(n);
        for (int column = 0; column < n; column++) {
            int pivot = column;
            for (int row = column + 1; row < n; row++) {
                pivot = Math.abs(a[row * n + column]) > Math.abs(a[pivot * n + column]) ? row : pivot;
            }
            double scale = 1 / a[pivot * n + column];
            raisePivot(n, a, pivot, column, scale);
            raisePivot(n, inverse, pivot, column, scale);
            for (int row = 0; row < n; row++) {
                double factor = row == column ? 0 : a[row * n + column];
                for (int k = 0; k < n; k++) {
                    a[row * n + k] -= factor * a[column * n + k];
                    inverse[row * n + k] -= factor * inverse[column * n + k];
                }
            }
        }
        return inverse;
    }

    private static void raisePivot(int n, double[] a, int from, int to, double scale) {
        for (int k = 0; k < n; k++) {
            double raised = a[from * n + k] * scale;
            a[from * n + k] = a[to * n + k];
            a[to * n + k] = raised;
        }
    }
}
