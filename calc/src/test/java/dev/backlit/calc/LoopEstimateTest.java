package dev.backlit.calc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.backlit.calc.results.LoopEstimate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoopEstimateTest {
    /** The figures are ngspice's, from a sine injected into the switching circuit. */
    @ParameterizedTest
    @CsvSource({"1002, 29.58, -76.1", "5010, 17.44, -85.6", "31312.6, 1.65, -100.5"})
    void theAveragedModelFollowsTheSwitchingCircuit(double hertz, double decibels, double degrees) {
        LoopEstimate.Point point = Calculator.loop(Boards.board(Boards.reference("MP3387A")), 12)
                .orElseThrow()
                .at(hertz);
        assertThat(point.gain()).isCloseTo(decibels, within(1.0));
        assertThat(point.phase()).isCloseTo(degrees, within(5.0));
    }

    @Test
    void aBoardThatDoesNotRegulateHasNoLoop() {
        assertThat(Calculator.loop(Boards.board(Boards.reference("MP3387A")), 35))
                .isEmpty();
    }
}
