package dev.backlit.sim;

import dev.backlit.api.Unit;
import dev.backlit.api.design.Expectation;

/**
 * How an expectation came out.
 *
 * @param expectation the claim
 * @param measured the figure that it is about, in the last window
 * @param unit of that figure
 */
public record Outcome(Expectation expectation, double measured, Unit unit) {
    /** Returns whether the claim holds. */
    public boolean isMet() {
        return expectation.isMetBy(measured);
    }
}
