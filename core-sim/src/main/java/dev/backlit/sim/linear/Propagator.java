package dev.backlit.sim.linear;

import static dev.backlit.sim.linear.Matrix3.add;
import static dev.backlit.sim.linear.Matrix3.product;

/** The matrix exponential of a system over one span of time, with its first three integrals. */
final class Propagator {
    /** Enough for full precision over a span of 1/100 of the fastest time constant. */
    private static final int TERMS = 8;

    final double span;

    /** The exponential less the identity, which keeps the digits of slow modes over short spans. */
    final double[] growth;

    final double[] once;
    final double[] twice;
    final double[] thrice;

    private Propagator(double span, double[] growth, double[] once, double[] twice, double[] thrice) {
        this.span = span;
        this.growth = growth;
        this.once = once;
        this.twice = twice;
        this.thrice = thrice;
    }

    /** Sums the series, for a span that is short against every time constant. */
    static Propagator overShortSpan(double[] a, double span) {
        Propagator sum = new Propagator(span, new double[9], new double[9], new double[9], new double[9]);
        double[] term = Matrix3.identity();
        for (int n = 1; n <= TERMS; n++) {
            add(sum.once, span / n, term);
            add(sum.twice, span * span / (n * (n + 1.0)), term);
            add(sum.thrice, span * span * span / (n * (n + 1.0) * (n + 2)), term);
            term = add(new double[9], span / n, product(term, a));
            add(sum.growth, 1, term);
        }
        return sum;
    }

    /** Returns the propagator over this span and then the next. */
    Propagator then(Propagator next) {
        double later = next.span;
        return new Propagator(
                span + later,
                join(growth, next.growth),
                join(once, next.once),
                add(join(twice, next.twice), later, once),
                add(add(join(thrice, next.thrice), later, twice), later * later / 2, once));
    }

    private double[] join(double[] own, double[] next) {
        return add(add(product(growth, next), 1, next), 1, own);
    }
}
