package dev.backlit.sim.linear;

import static dev.backlit.sim.linear.Matrices.add;
import static dev.backlit.sim.linear.Matrices.product;

/** The matrix exponential of a system over one span of time, with its first three integrals. */
final class Propagator {

    final double span;

    /** The exponential less the identity, which keeps the digits of slow modes over short spans. */
    final double[] growth;

    final double[] once;
    final double[] twice;
    final double[] thrice;

    private final int order;

    Propagator(int order, double span, double[] growth, double[] once, double[] twice, double[] thrice) {
        this.order = order;
        this.span = span;
        this.growth = growth;
        this.once = once;
        this.twice = twice;
        this.thrice = thrice;
    }

    /** Returns the propagator over this span and then the next. */
    Propagator then(Propagator next) {
        double later = next.span;
        return new Propagator(
                order,
                span + later,
                join(growth, next.growth),
                join(once, next.once),
                add(join(twice, next.twice), later, once),
                add(add(join(thrice, next.thrice), later, twice), later * later / 2, once));
    }

    private double[] join(double[] own, double[] next) {
        return add(add(product(order, growth, next), 1, next), 1, own);
    }
}
