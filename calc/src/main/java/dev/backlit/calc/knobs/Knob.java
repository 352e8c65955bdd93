package dev.backlit.calc.knobs;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/**
 * A row of ever larger changes to one thing in a design.
 *
 * @param steps how many there are; 0 where the knob does not apply
 * @param isRequirement true where it gives up something that was wanted, and false where it only picks other parts
 * @param change the change at each step, counted from 1
 */
public record Knob(int steps, boolean isRequirement, IntFunction<Change> change) {
    static Knob once(boolean applies, boolean isRequirement, Change change) {
        return new Knob(applies ? 1 : 0, isRequirement, step -> change);
    }

    /** Returns the least change that serves, by doubling the step and then halving the gap. */
    public Optional<Change> least(Predicate<Change> serves) {
        int bad = 0;
        int good = Math.min(1, steps);
        while (good > bad && !serves.test(change.apply(good))) {
            bad = good;
            good = Math.min(steps, good < 4 ? good + 1 : 2 * good);
        }
        if (good <= bad) {
            return Optional.empty();
        }
        while (good - bad > 1) {
            int middle = (good + bad) / 2;
            if (serves.test(change.apply(middle))) {
                good = middle;
            } else {
                bad = middle;
            }
        }
        return Optional.of(change.apply(good));
    }
}
