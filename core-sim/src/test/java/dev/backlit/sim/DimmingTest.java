package dev.backlit.sim;

import static dev.backlit.sim.Boards.at;
import static dev.backlit.sim.Boards.board;
import static dev.backlit.sim.Boards.measure;
import static dev.backlit.sim.Boards.reference;
import static dev.backlit.sim.Boards.scenario;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.backlit.api.BadInputException;
import dev.backlit.api.chip.Board;
import dev.backlit.api.design.Action;
import dev.backlit.api.design.Design;
import dev.backlit.api.design.Dimming;
import dev.backlit.api.design.Event;
import dev.backlit.api.design.PartKey;
import dev.backlit.api.design.Window;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

/** Each mode against its datasheet's law, by the light that comes out. */
class DimmingTest {
    /** What string 1 gives over a window: its peak and mean as shares of the set current, and how often it turns on. */
    private record Light(double amplitude, double mean, double hertz) {
        void is(double wantedAmplitude, double wantedMean, double wantedHertz) {
            assertThat(amplitude).as("amplitude").isCloseTo(wantedAmplitude, withinPercentage(0.1));
            assertThat(mean).as("mean").isCloseTo(wantedMean, withinPercentage(0.5));
            assertThat(hertz).as("frequency").isCloseTo(wantedHertz, withinPercentage(0.1));
        }
    }

    private static Light light(Design.Builder design, double fromMillis, double toMillis, Event... events) {
        Board board = board(design);
        Window window = new Window(fromMillis / 1e3, toMillis / 1e3);
        Signal current = Signal.ledCurrent(1);
        List<Double> rises = new ArrayList<>();
        boolean[] lit = {true};
        Observer edges = stretch -> {
            boolean now = stretch.value(current, stretch.start()) > 0;
            if (now && !lit[0] && stretch.start() > window.from()) {
                rises.add(stretch.start());
            }
            lit[0] = now;
        };
        Statistics led = Transient.run(board, scenario(toMillis, events).withWindows(List.of(window)), edges)
                .lastWindow()
                .of(current);
        double hertz = rises.size() < 2 ? 0 : (rises.size() - 1) / (rises.get(rises.size() - 1) - rises.get(0));
        return new Light(led.max() / board.stringCurrent(), led.mean() / board.stringCurrent(), hertz);
    }

    private static Design.Builder dimmed(String part, String mode) {
        return reference(part).dimming(Dimming.of(mode));
    }

    @ParameterizedTest
    @FieldSource("dev.backlit.sim.Boards#PARTS")
    void pwmChopsTheFullCurrent(String part) {
        Design.Builder design = reference(part).dimming(Dimming.of("pwm").withFrequency(200));
        light(design, 80, 100, at(50, new Action.Dim(0.4))).is(1, 0.4, 200);
    }

    @Test
    void switchingStopsAndCompHoldsWhileTheSinksAreOff() {
        Design.Builder design = reference("MP3394S").dimming(Dimming.of("pwm").withFrequency(200));
        Measurement dark = measure(design, 31.1, 34.9, at(30, new Action.Dim(0.2)));
        assertThat(dark.of(Signal.IL).max()).isZero();
        assertThat(dark.of(Signal.COMP).max()).isEqualTo(dark.of(Signal.COMP).min());
    }

    @ParameterizedTest
    @CsvSource({"MP3394S, 0.5, 0.3", "MP3389, 1.0, 0.8", "MPQ3386, 0.5, 0.7"})
    void aVoltageSetsTheDutyOfTheBurst(String part, double volts, double duty) {
        Design.Builder design = dimmed(part, "dc-burst").part(PartKey.C_DIM, 7e-9);
        light(design, 60, 80, at(40, new Action.DimVoltage(volts))).is(1, duty, 3.5e3 / 7);
    }

    @Test
    void aBurstIsDarkAndFullAtTheEndsOfItsRange() {
        Design.Builder design = dimmed("MP3394S", "dc-burst").part(PartKey.C_DIM, 7e-9);
        light(design, 30, 40, at(20, new Action.DimVoltage(0.2))).is(0, 0, 0);
        light(design, 30, 40, at(20, new Action.DimVoltage(1.2))).is(1, 1, 0);
    }

    @Test
    void invertedPwmLightsWhileTheSignalIsLow() {
        Design.Builder design =
                reference("MPQ3386").dimming(Dimming.of("pwm-inverted").withFrequency(500));
        light(design, 40, 60, at(20, new Action.Dim(0.3))).is(1, 0.7, 500);
        light(design, 20, 20.6, at(20, new Action.Dim(0.3))).is(0, 0, 0);
    }

    private static Design.Builder filtered(double level) {
        return reference("MPQ3386")
                .dimming(Dimming.of("pwm-filtered").withFrequency(200e3).withLevel(level))
                .part(PartKey.C_DIM, 3.5e-9)
                .part(PartKey.C_FILTER, 25e-9);
    }

    @Test
    void filteredPwmGivesItsDutyAsABurst() {
        light(filtered(0.3), 100, 120).is(1, 0.3, 1000);
    }

    @Test
    void filteredPwmStartsDarkAndLagsByItsFilter() {
        assertThat(light(filtered(1), 0, 1).mean()).isZero();
        // One time constant of 400 kΩ and 25 nF after a step from 100 to 50 %, halfway through that burst's pulse.
        double duty =
                light(filtered(1), 109, 110, at(99.68, new Action.Dim(0.5))).mean();
        assertThat(duty).isCloseTo(0.5 + 0.5 * Math.exp(-1), withinPercentage(0.5));
    }

    @ParameterizedTest
    @CsvSource({
        // from, to, amplitude, whether chopped
        "1, 0.6, 0.6, false",
        "1, 0.25, 0.25, false",
        "1, 0.249, 0.249, false",
        "1, 0.247, 0.25, true",
        "1, 0.1, 0.25, true",
        "0.1, 0.249, 0.25, true",
        "0.1, 0.251, 0.251, false"
    })
    void mixedDimmingHandsOverAtAQuarterWithHysteresis(double from, double to, double amplitude, boolean chopped) {
        Light light =
                light(dimmed("MP3387A", "mixed"), 40, 60, at(10, new Action.Dim(from)), at(20, new Action.Dim(to)));
        light.is(amplitude, to, chopped ? (24e3 + 27.5e3) / 2 : 0);
    }

    @ParameterizedTest
    @CsvSource({"0.95, 0.5", "0.62, 0.2", "1.5, 1", "3, 1", "0.4, 0"})
    void aVoltageScalesTheAmplitude(double volts, double share) {
        light(dimmed("MP3393", "analog"), 90, 100, at(0, new Action.DimVoltage(volts)))
                .is(share, share, 0);
    }

    @Test
    void aModeThatThePartLacksIsRefusedWithThoseItHas() {
        assertThatThrownBy(() -> board(dimmed("MP3393", "mixed")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("pwm, analog");
    }

    @Test
    void aStartAtLowDutyTakesLongerSinceTheLoopRunsOnlyInTheLight() {
        Dimming low = Dimming.of("pwm").withFrequency(200).withLevel(0.05);
        Signal led = Signal.ledCurrent(1);
        assertThat(measure(reference("MP3394S"), 0, 20).of(led).max()).isGreaterThan(0.119);
        assertThat(measure(reference("MP3394S").dimming(low), 0, 20).of(led).max())
                .isZero();
        assertThat(measure(reference("MP3394S").dimming(low), 0, 400).of(led).max())
                .isGreaterThan(0.119);
    }
}
