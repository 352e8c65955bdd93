package dev.backlit.api.design;

/**
 * A claim about the last window of a run, such as {@code vout.max < 40 V}.
 *
 * @param signal the name of a signal, such as {@code iled1}
 * @param statistic which figure of it is meant
 * @param relation how that figure must stand to the limit
 * @param limit in the signal's unit
 */
public record Expectation(String signal, Statistic statistic, Relation relation, double limit) {
    /** A figure of a signal over a window. */
    public enum Statistic {
        MEAN,
        MIN,
        MAX
    }

    /** A comparison of a figure with a limit. */
    public enum Relation {
        BELOW("<"),
        AT_MOST("<="),
        ABOVE(">"),
        AT_LEAST(">=");

        private final String symbol;

        Relation(String symbol) {
            this.symbol = symbol;
        }

        /** Returns the spelling in a design file. */
        public String symbol() {
            return symbol;
        }
    }

    /** Returns whether a measured figure meets the claim. */
    public boolean isMetBy(double measured) {
        return switch (relation) {
            case BELOW -> measured < limit;
            case AT_MOST -> measured <= limit;
            case ABOVE -> measured > limit;
            case AT_LEAST -> measured >= limit;
        };
    }
}
