package dev.backlit.api.chip;

import dev.backlit.api.Spread;
import java.util.Comparator;
import java.util.List;

/**
 * A current or frequency that a resistor sets: {@code constant / (R + offset)}.
 *
 * @param constant in volts for a current, and in hertz-ohms for a frequency
 * @param offset in ohms, inside the chip
 * @param testPoints the table's rows, which give the tolerance; may be empty
 * @param source the place of the equation in the datasheet
 */
public record ResistorLaw(double constant, double offset, List<TestPoint> testPoints, String source) {
    /** The least and the most that the table allows with one resistor, in ohms. */
    public record TestPoint(double resistance, double min, double max) {
        /** Takes the limits from the table's row, so that they are written once. */
        public TestPoint(double resistance, Parameter row) {
            this(resistance, row.spread().min(), row.spread().max());
        }
    }

    /** Sorts the test points by resistance. */
    public ResistorLaw {
        testPoints = testPoints.stream()
                .sorted(Comparator.comparingDouble(TestPoint::resistance))
                .toList();
    }

    /** Returns the nominal amperes or hertz that a resistance in ohms sets. */
    public double valueAt(double resistance) {
        return constant / (resistance + offset);
    }

    /** Returns the ohms that set a value; not positive where no resistor reaches it. */
    public double resistanceFor(double value) {
        return constant / value - offset;
    }

    /**
     * Returns the table's limits as ratios to the equation. Between two test points they follow the logarithm of the
     * resistance, and beyond the outermost they stay as they are there.
     */
    public Spread scaleAt(double resistance) {
        if (testPoints.isEmpty()) {
            return Spread.of(1);
        }
        int next = 0;
        while (next < testPoints.size() && testPoints.get(next).resistance() <= resistance) {
            next++;
        }
        TestPoint below = testPoints.get(Math.max(0, next - 1));
        TestPoint above = testPoints.get(Math.min(next, testPoints.size() - 1));
        double span = Math.log(above.resistance() / below.resistance());
        double share = span == 0 ? 0 : Math.log(resistance / below.resistance()) / span;
        double weightBelow = (1 - share) / valueAt(below.resistance());
        double weightAbove = share / valueAt(above.resistance());
        return new Spread(
                Math.min(1, weightBelow * below.min() + weightAbove * above.min()),
                1,
                Math.max(1, weightBelow * below.max() + weightAbove * above.max()));
    }
}
