package dev.backlit.api.chip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResistorLawTest {
    private final ResistorLaw law = new ResistorLaw(
            1000,
            0,
            List.of(new ResistorLaw.TestPoint(100e3, 0.008, 0.012), new ResistorLaw.TestPoint(1e3, 0.9, 1.1)),
            "a test");

    @Test
    void invertsWithAnOffset() {
        ResistorLaw offset = new ResistorLaw(976, 500, List.of(), "a test");
        assertThat(offset.valueAt(30e3)).isEqualTo(0.032);
        assertThat(offset.resistanceFor(0.032)).isCloseTo(30e3, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"10, 0.1", "1e3, 0.1", "10e3, 0.15", "100e3, 0.2", "1e6, 0.2"})
    void toleranceFollowsTheLogarithmBetweenTheTablesRows(double ohms, double tolerance) {
        assertThat(law.scaleAt(ohms).min()).isCloseTo(1 - tolerance, within(1e-12));
        assertThat(law.scaleAt(ohms).max()).isCloseTo(1 + tolerance, within(1e-12));
    }
}
