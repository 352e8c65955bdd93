package dev.backlit.calc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.backlit.api.design.Part;
import dev.backlit.calc.results.Retuning;
import dev.backlit.calc.results.Retuning.Option;
import dev.backlit.calc.results.Retuning.Rework;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RetuningTest {
    private static Retuning retune(String chip, double amperes, Double... ohms) {
        Part part = new Part(true, List.of(ohms), Optional.empty(), Map.of());
        return Calculator.retune(Boards.chip(chip), part, 1, OptionalDouble.empty(), amperes);
    }

    @Test
    void liftingComesBeforeSwappingAndAdding() {
        assertThat(retune("MP3394S", 0.0915, 30e3, 10e3).options())
                .extracting(Option::change)
                .startsWith("lift the 30 kΩ resistor", "swap the 10 kΩ resistor for 15 kΩ")
                .contains("add 2.7 kΩ in series with the group");
    }

    @Test
    void severalEqualResistorsCanBeLifted() {
        Option option = retune("MP3393", 0.101, 4.0, 4.0, 4.0, 4.0).options().get(0);
        assertThat(option.change()).isEqualTo("lift 2 of the 4 Ω resistors");
        assertThat(option.rSet()).isEqualTo("4 Ω || 4 Ω");
    }

    @Test
    void moreCurrentTakesAResistorInParallel() {
        Retuning retuning = retune("MP3387A", 0.03, 62e3);
        assertThat(retuning.options())
                .filteredOn(option -> option.rework() == Rework.ADD_IN_PARALLEL)
                .first()
                .satisfies(option -> assertThat(option.rSet()).isEqualTo("62 kΩ || 120 kΩ"));
        assertThat(retuning.warnings()).singleElement().asString().startsWith("More current");
    }

    @Test
    void leavingTheRangeIsWarnedOf() {
        assertThat(retune("MP3394S", 0.008, 30e3).warnings())
                .singleElement()
                .asString()
                .contains("under the 10 mA");
        assertThat(retune("MP3394S", 0.19, 7.5e3).warnings().get(0)).contains("over the 180 mA");
        assertThat(retune("MP3394S", 0.25, 7.5e3).options())
                .allMatch(option -> option.warning().contains("200 mA"));
        assertThat(retune("MP3394S", 0.1, 7.5e3).warnings()).isEmpty();
    }

    @Test
    void tiedSinksAndTheLedsRatingCount() {
        Retuning retuning = Calculator.retune(Boards.chip("MP3389"), Part.of(61e3), 3, OptionalDouble.of(0.08), 0.09);
        assertThat(retuning.presentCurrent()).isCloseTo(0.06, within(1e-12));
        assertThat(retuning.warnings().get(0)).contains("LEDs' rating of 80 mA");
    }

    @Test
    void thePresentCurrentNeedsNoChange() {
        assertThat(retune("MP3387A", 0.02, 62e3).options())
                .extracting(Option::rework)
                .containsExactly(Rework.KEEP);
    }

    @Test
    void someOptionAlwaysComesWithinTwoPercent() {
        Random random = new Random(1);
        for (int drawn = 0; drawn < 500; drawn++) {
            Double[] ohms = random.ints(1 + random.nextInt(4), 10, 100)
                    .mapToObj(k -> k * 1e3)
                    .toArray(Double[]::new);
            double wanted = 0.01 + 0.17 * random.nextDouble();
            List<Option> options = retune("MP3394S", wanted, ohms).options();
            assertThat(options).extracting(Option::rework).isSorted();
            assertThat(options).anyMatch(option -> Math.abs(976 / (option.resistance() + 500) / wanted - 1) < 0.02);
        }
    }
}
