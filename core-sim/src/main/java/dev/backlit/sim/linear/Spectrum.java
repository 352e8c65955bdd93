package dev.backlit.sim.linear;

/**
 * How fast a system is, from its eigenvalues.
 *
 * @param rate their largest magnitude within a factor of three, in 1/s
 * @param ringing their largest imaginary part, in rad/s
 */
record Spectrum(double rate, double ringing) {
    private static final int BISECTIONS = 64;

    static Spectrum of(int order, double[] a) {
        return order == 3 ? ofCubic(a) : ofAnyOrder(order, a);
    }

    static Spectrum ofAnyOrder(int order, double[] a) {
        Eigenvalues eigenvalues = new Eigenvalues(order, a);
        double rate = 0;
        double ringing = 0;
        for (int i = 0; i < order; i++) {
            rate = Math.max(rate, Math.hypot(eigenvalues.real(i), eigenvalues.imaginary(i)));
            ringing = Math.max(ringing, Math.abs(eigenvalues.imaginary(i)));
        }
        return new Spectrum(rate, ringing);
    }

    /** Takes them from the characteristic polynomial, which for three states is far quicker. */
    private static Spectrum ofCubic(double[] a) {
        double c2 = -(a[0] + a[4] + a[8]);
        double c1 = Matrices.principalMinorsOfThree(a);
        double c0 = -Matrices.determinantOfThree(a);
        double rate = Math.max(Math.abs(c2), Math.max(Math.sqrt(Math.abs(c1)), Math.cbrt(Math.abs(c0))));
        double low = -3 * rate;
        double root = c0 == 0 ? 0 : 3 * rate;
        for (int i = 0; i < BISECTIONS && c0 != 0; i++) {
            double middle = (low + root) / 2;
            if (((middle + c2) * middle + c1) * middle + c0 < 0) {
                low = middle;
            } else {
                root = middle;
            }
        }
        // Divide the real root out from whichever end of the polynomial loses no digits.
        boolean dominant = Math.abs(root) > rate / 4;
        double product = dominant ? -c0 / root : c1 + root * (c2 + root);
        double sum = dominant ? (product - c1) / root : c2 + root;
        return new Spectrum(rate, Math.sqrt(Math.max(0, product - sum * sum / 4)));
    }
}
