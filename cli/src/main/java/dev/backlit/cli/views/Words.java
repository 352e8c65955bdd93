package dev.backlit.cli.views;

import dev.backlit.api.Spread;
import dev.backlit.api.Unit;
import java.util.Locale;
import java.util.OptionalDouble;

/** Small phrases that several views share. */
final class Words {
    private Words() {}

    /** Returns a constant as files and JSON spell it, such as {@code current-set}. */
    static String label(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** Returns the value to four digits, or nothing. */
    static String optional(OptionalDouble value, Unit unit) {
        return value.isPresent() ? unit.format(value.getAsDouble(), 4) : "";
    }

    static String range(Spread spread, Unit unit) {
        return spread.min() == spread.max()
                ? unit.format(spread.nominal())
                : unit.format(spread.min()) + " to " + unit.format(spread.max());
    }
}
