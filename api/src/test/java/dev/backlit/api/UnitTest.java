package dev.backlit.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitTest {
    @ParameterizedTest
    @CsvSource({
        "OHM, 7680, 7.68 kΩ",
        "HENRY, 33e-6, 33 µH",
        "VOLT, 0.9996, 1 V",
        "VOLT, -0.196, -196 mV",
        "AMPERE, 0, 0 A",
        "FARAD, 1e-15, 0.001 pF",
        "FRACTION, 0.0123, 1.23 %",
        "NONE, 4096, 4096",
        "DEGREE, 61.25, 61.3°",
        "CELSIUS, 1234.5, 1235 °C",
        "VOLT, NaN, n/a"
    })
    void formatsAsAnEngineerWrites(Unit unit, double value, String text) {
        assertThat(unit.format(value)).isEqualTo(text);
    }

    @Test
    void aSpreadMustBeInOrder() {
        assertThatThrownBy(() -> new Spread(2, 1, 3)).hasMessageContaining("in that order");
        assertThatThrownBy(() -> Spread.of(Double.NaN)).hasMessageContaining("in that order");
    }
}
