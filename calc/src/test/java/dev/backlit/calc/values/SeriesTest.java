package dev.backlit.calc.values;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeriesTest {
    @ParameterizedTest
    @CsvSource({
        "E96, 7633, 7500, 7680, 7680",
        "E96, 0.0681, 0.0681, 0.0681, 0.0681",
        "E96, 990e3, 976e3, 1e6, 1e6",
        "E12, 4.7e-6, 4.7e-6, 4.7e-6, 4.7e-6",
        "E12, 9e-9, 8.2e-9, 8.2e-9, 10e-9",
        "E24, 2.85, 2.7, 3.0, 3.0",
        "TWO_DIGITS, 0.1234, 0.12, 0.12, 0.13",
    })
    void roundsEachWay(Series series, double value, double below, double nearest, double above) {
        assertThat(series.atMost(value)).isEqualTo(below);
        assertThat(series.nearest(value)).isEqualTo(nearest);
        assertThat(series.atLeast(value)).isEqualTo(above);
    }

    @Test
    void stepsAcrossDecadesAndFromBetweenTwoValues() {
        assertThat(Series.E12.step(82, 1)).isEqualTo(100);
        assertThat(Series.E12.step(100, -13)).isEqualTo(8.2);
        assertThat(Series.E12.step(50, 1)).isEqualTo(56);
        assertThat(Series.E12.step(50, -1)).isEqualTo(47);
    }
}
