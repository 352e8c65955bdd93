package dev.backlit.sim.linear;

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
        Propagator both = new Propagator(
                order,
                span + later,
                product(order, growth, next.growth),
                product(order, growth, next.once),
                product(order, growth, next.twice),
                product(order, growth, next.thrice));
        for (int i = 0; i < growth.length; i++) {
            both.growth[i] += next.growth[i] + growth[i];
            both.once[i] += next.once[i] + once[i];
            both.twice[i] += next.twice[i] + twice[i] + later * once[i];
            both.thrice[i] += next.thrice[i] + thrice[i] + later * (twice[i] + later / 2 * once[i]);
        }
        return both;
    }
}
