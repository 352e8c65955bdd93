package dev.backlit.sim;

/** The integral and the extremes of one signal so far. */
final class Extent {
    double integral;
    double min = Double.POSITIVE_INFINITY;
    double max = Double.NEGATIVE_INFINITY;

    void include(double value) {
        if (value < min) {
            min = value;
        }
        if (value > max) {
            max = value;
        }
    }

    void add(double area, double first, double second) {
        integral += area;
        include(first);
        include(second);
    }

    void clear() {
        integral = 0;
        min = Double.POSITIVE_INFINITY;
        max = Double.NEGATIVE_INFINITY;
    }

    Statistics over(double seconds) {
        // Rounding must not put the mean of a steady signal outside its own extremes.
        return new Statistics(Math.max(min, Math.min(max, integral / seconds)), min, max);
    }
}
