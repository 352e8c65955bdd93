package dev.backlit.api.stock;

/** A square wave that begins high. Edges are computed from the count of periods, so that no rounding builds up. */
final class Chopper {
    private final double period;
    private double origin;
    private double duty;
    private long count;
    private boolean high;

    Chopper(double frequency) {
        period = 1 / frequency;
    }

    void restart(double time, double newDuty) {
        origin = time;
        duty = newDuty;
        count = 0;
        high = newDuty > 0;
    }

    double nextEdge() {
        if (duty <= 0 || duty >= 1) {
            return Double.POSITIVE_INFINITY;
        }
        return origin + (count + (high ? duty : 1)) * period;
    }

    void toggle() {
        high = !high;
        if (high) {
            count++;
        }
    }

    boolean isHigh() {
        return high;
    }
}
