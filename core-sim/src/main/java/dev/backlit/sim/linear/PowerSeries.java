package dev.backlit.sim.linear;

import static dev.backlit.sim.linear.Matrices.product;

/** Gives a system's {@link Propagator} over a short span by its Taylor series. The powers of A are made once, when first needed. */
final class PowerSeries {
    /** The longest span, in the system's fastest time constants. Up to there, cancellation costs under two digits. */
    static final double LONGEST = 4;

    /** The terms that such a span needs. */
    private static final int MOST_TERMS = 32;

    private static final double NEGLIGIBLE = 1e-16;

    /** For each number of terms, the longest span in time constants after which the next one is negligible beside the first. */
    private static final double[] SPANS = new double[MOST_TERMS];

    static {
        double factorials = 1;
        for (int terms = 1; terms < MOST_TERMS; terms++) {
            factorials *= terms + 3;
            SPANS[terms] = Math.pow(NEGLIGIBLE * factorials, 1.0 / terms);
        }
    }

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
        int terms = termsFor(order, span * rate);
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
    static int termsFor(int order, double timeConstants) {
        int terms = 1;
        while (terms < MOST_TERMS && timeConstants > SPANS[terms]) {
            terms++;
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
