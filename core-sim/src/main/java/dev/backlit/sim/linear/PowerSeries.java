package dev.backlit.sim.linear;

import static dev.backlit.sim.linear.Matrices.product;

/** Gives a system's {@link Propagator} over a short span by its Taylor series. The powers of A are made once, when first needed. */
final class PowerSeries {
    /** The longest span, in the system's fastest time constants. Up to there, cancellation costs under two digits. */
    static final double LONGEST = 4;

    /** The terms that such a span needs. */
    private static final int MOST_TERMS = 32;

    /** A term under this share of the first ends the series. */
    static final double NEGLIGIBLE = 1e-16;

    private final int order;
    private final double[] a;
    private final double unit;
    private final double rate;

    /** Entry k is the k-th power of A times the unit. */
    private final double[][] powers;

    private int known = 1;

    /**
     * Prepares the series of a matrix.
     *
     * @param unit a time in seconds, which keeps the powers in range
     * @param rate the magnitude of its largest eigenvalue, or more
     */
    PowerSeries(int order, double[] a, double unit, double rate) {
        this.order = order;
        this.a = a;
        this.unit = unit;
        this.rate = rate;
        powers = new double[MOST_TERMS + order + 3][];
        powers[0] = Matrices.identity(order);
    }

    boolean reaches(double span) {
        return span * rate <= LONGEST;
    }

    /** Sums the third integral. Each lower one follows from the next, as P2 = t²/2 + A P3. */
    Propagator over(double span) {
        int terms = termsFor(span * rate);
        double[] thrice = sum(span, terms);
        double[] twice = Matrices.addToDiagonal(order, product(order, a, thrice), span * span / 2);
        double[] once = Matrices.addToDiagonal(order, product(order, a, twice), span);
        return new Propagator(order, span, product(order, a, once), once, twice, thrice);
    }

    /** Four terms are added at a time, which spares most of the stores. */
    private double[] sum(double span, int terms) {
        makePowers(terms + 3);
        double[] sum = new double[a.length];
        double units = span / unit;
        double w0 = span * span * span / 6;
        for (int k = 0; k < terms; k += 4) {
            double w1 = w0 * (units / (k + 4));
            double w2 = w1 * (units / (k + 5));
            double w3 = w2 * (units / (k + 6));
            double[] p0 = powers[k];
            double[] p1 = powers[k + 1];
            double[] p2 = powers[k + 2];
            double[] p3 = powers[k + 3];
            for (int i = 0; i < sum.length; i++) {
                sum[i] += (w0 * p0[i] + w1 * p1[i]) + (w2 * p2[i] + w3 * p3[i]);
            }
            w0 = w3 * (units / (k + 7));
        }
        return sum;
    }

    /** A chain of integrators has no time constant, and needs a term for each link. */
    private int termsFor(double timeConstants) {
        int terms = 1;
        for (double size = timeConstants / 4; size > NEGLIGIBLE && terms < MOST_TERMS; terms++) {
            size *= timeConstants / (terms + 4);
        }
        return terms + order - 1;
    }

    private void makePowers(int count) {
        for (; known < count; known++) {
            powers[known] = known == 1
                    ? Matrices.add(new double[a.length], unit, a)
                    : product(order, powers[1], powers[known - 1]);
        }
    }
}
