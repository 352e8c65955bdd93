package dev.backlit.api;

/** A quantity with its extremes, where {@code min <= nominal <= max}. */
public record Spread(double min, double nominal, double max) {
    /** Refuses figures that are out of order or not numbers. */
    public Spread {
        if (!(min <= nominal && nominal <= max)) {
            throw new IllegalArgumentException(
                    "min, nominal and max must be in that order, not " + min + ", " + nominal + ", " + max);
        }
    }

    /** Returns a quantity that does not vary. */
    public static Spread of(double value) {
        return new Spread(value, value, value);
    }
}
