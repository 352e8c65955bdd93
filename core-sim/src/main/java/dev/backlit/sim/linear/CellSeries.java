package dev.backlit.sim.linear;

import org.jspecify.annotations.Nullable;

/**
 * Fills the cells of a system that its {@link PowerSeries} reaches, and sooner than that would. A start-up across a
 * ceramic's curve needs a new cell in almost every period. Let B be A times the unit. By Cayley and Hamilton, every
 * function of B is a polynomial in B with as many terms as there are states, so the series is summed in so many numbers.
 */
interface CellSeries {
    /** Returns the one that is written out for a system's order, if any is. It takes the unit and rate of the power series. */
    static @Nullable CellSeries of(double[] a, double[] drive, double unit, double rate) {
        return switch (drive.length) {
            case ThreeStateSeries.ORDER -> new ThreeStateSeries(a, drive, unit, rate);
            case SevenStateSeries.ORDER -> new SevenStateSeries(a, drive, unit, rate);
            default -> null;
        };
    }

    /** Fills the rows of a cell whose centre is at that time. */
    void fill(double[] cell, double time);
}
