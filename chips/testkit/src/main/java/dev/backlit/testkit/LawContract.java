package dev.backlit.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.backlit.api.chip.Datasheet;
import dev.backlit.api.chip.Key;
import dev.backlit.api.chip.LedDriverChip;
import dev.backlit.api.chip.Oscillator;
import dev.backlit.api.chip.ResistorLaw;
import java.util.stream.Stream;

/** A resistor can be found for every value in the datasheet's ranges, and sets that value. */
final class LawContract {
    private LawContract() {}

    static void check(LedDriverChip chip) {
        check(chip.currentLaw(), "current", chip.datasheet(), Key.LED_CURRENT_RANGE, Key.LED_CURRENT_RATING);
        if (chip.oscillator() instanceof Oscillator.ByResistor resistor) {
            check(resistor.law(), "frequency", chip.datasheet(), Key.FREQUENCY_RANGE);
            inverts(resistor.law(), "frequency", chip.sizingGuide().frequency());
        }
    }

    private static void check(ResistorLaw law, String name, Datasheet sheet, Key... ranges) {
        Stream.of(ranges)
                .flatMap(key -> sheet.parameter(key).stream())
                .flatMap(range -> Stream.of(range.spread().min(), range.spread().max()))
                .filter(value -> value > 0)
                .forEach(value -> inverts(law, name, value));
        for (ResistorLaw.TestPoint point : law.testPoints()) {
            double value = law.valueAt(point.resistance());
            assertTrue(
                    value >= point.min() && value <= point.max(),
                    () -> "the " + name + " law gives " + value + ", outside the table's " + point);
        }
    }

    private static void inverts(ResistorLaw law, String name, double value) {
        double ohms = law.resistanceFor(value);
        assertTrue(ohms > 0 && Double.isFinite(ohms), () -> "no resistor sets a " + name + " of " + value);
        assertEquals(value, law.valueAt(ohms), 1e-9 * value, "the " + name + " law, there and back");
    }
}
