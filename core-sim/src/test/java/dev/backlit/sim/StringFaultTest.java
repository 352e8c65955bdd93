package dev.backlit.sim;

import static dev.backlit.api.chip.StringState.ON;
import static dev.backlit.api.chip.StringState.OPEN;
import static dev.backlit.api.chip.StringState.SHORT;
import static dev.backlit.sim.Boards.at;
import static dev.backlit.sim.Boards.board;
import static dev.backlit.sim.Boards.first;
import static dev.backlit.sim.Boards.leds;
import static dev.backlit.sim.Boards.reference;
import static dev.backlit.sim.Boards.run;
import static dev.backlit.sim.Boards.scenario;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.backlit.api.Unit;
import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.EventKind;
import dev.backlit.api.chip.StringState;
import dev.backlit.api.design.Action;
import dev.backlit.api.design.Design;
import dev.backlit.api.design.Dimming;
import dev.backlit.api.design.Leds;
import dev.backlit.api.design.PartKey;
import dev.backlit.api.design.Scenario;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

/** Open and shorted strings. Thresholds and timers are the datasheets' typical figures. */
class StringFaultTest {
    @ParameterizedTest
    @CsvSource({
        "MP3394S, 1.23, 29.7, 196 mV",
        "MP3387A, 1.2, 30.4, 275 mV",
        "MPQ3386, 1.23, 33.4, 175 mV",
        "MP3393, 1.23, 31.1, 210 mV"
    })
    void anOpenStringIsMarkedAtOvpAndTheRestStayLit(String part, double pin, double ratio, String threshold) {
        // The MPQ3386's timer is so short that its other strings must not be left far above their need.
        Design.Builder design = reference(part).model("short_threshold", 10);
        TransientResult result = run(design, 200, at(50, new Action.OpenString(2)));
        ChipEvent marked = first(result, EventKind.STRING_OPEN);
        assertThat(marked.time()).isEqualTo(first(result, EventKind.OVP).time());
        assertThat(marked.string()).hasValue(2);
        assertThat(marked.reason())
                .isEqualTo("output reached OVP at " + Unit.VOLT.format(pin * ratio)
                        + "; string 2's pin was at 0 V, under " + threshold + "; marked open");
        assertThat(result.state()).isEqualTo(ChipState.RUNNING);
        assertThat(result.strings()).startsWith(ON, OPEN, ON, ON);
        assertThat(result.lastWindow().of(Signal.ledCurrent(1)).min())
                .isEqualTo(board(design).stringCurrent());
    }

    @Test
    void switchingResumesWhenTheOvpPinHasFallenByItsHysteresis() {
        double[] resumedAt = {Double.NaN};
        Scenario scenario = scenario(40, at(20, new Action.OpenString(2)));
        Board board = board(reference("MP3394S"));
        double tripped = first(Transient.run(board, scenario), EventKind.OVP).time();
        Transient.run(board, scenario, stretch -> {
            if (stretch.start() > tripped + 2e-5
                    && stretch.value(Signal.IL, stretch.end()) > 0
                    && Double.isNaN(resumedAt[0])) {
                resumedAt[0] = stretch.value(Signal.VOUT, stretch.start());
            }
        });
        assertThat(resumedAt[0]).isCloseTo((1.23 - 0.05) * 29.7 - 0.02, within(0.02));
    }

    @ParameterizedTest
    @CsvSource({
        // part, clocks, hertz-ohms, ohms
        "MP3394S, 4096, 69190e6, 196e3",
        "MP3387A, 2000, 62500e6, 49.9e3",
        "MP3389, 512, 67850e6, 191e3",
        "MP3393, 3072, 16000e6, 100e3",
        "MPQ3386, 1.6e-3, 1, 1"
    })
    void aShortedStringIsMarkedWhenItsTimerEnds(String part, double clocks, double constant, double ohms) {
        TransientResult result = run(reference(part), 100, at(60, new Action.ShortString(3)));
        assertThat(first(result, EventKind.STRING_SHORT).time())
                .isCloseTo(0.06 + clocks * ohms / constant, within(1e-9));
        assertThat(result.strings()).startsWith(ON, ON, SHORT, ON);
        assertThat(result.lastWindow().of(Signal.ledCurrent(3)).max()).isZero();
        assertThat(result.state()).isEqualTo(ChipState.RUNNING);
    }

    @Test
    void theTimerStartsAgainWhenThePinFallsBack() {
        TransientResult result = run(
                reference("MPQ3386"),
                30,
                at(20, new Action.ShortString(1)),
                at(21.5, new Action.RepairString(1)),
                at(22, new Action.ShortString(1)));
        assertThat(first(result, EventKind.STRING_SHORT).time()).isCloseTo(23.6e-3, within(1e-9));
    }

    @Test
    void theTimerPausesWhileTheSinksAreChoppedOff() {
        Design.Builder design = reference("MPQ3386").dimming(Dimming.of("pwm").withFrequency(1000));
        TransientResult result = run(design, 30, at(20, new Action.Dim(0.5)), at(20, new Action.ShortString(1)));
        assertThat(first(result, EventKind.STRING_SHORT).time()).isCloseTo(23.1e-3, within(1e-9));
    }

    @Test
    void oneShortedLedLeavesItsStringLitAndTwoDoNot() {
        TransientResult one = run(reference("MP3394S"), 50, at(20, new Action.ShortLeds(2, 1)));
        assertThat(one.strings()).containsOnly(ON);
        assertThat(one.lastWindow().of(Signal.pinVoltage(2)).mean()).isCloseTo(0.3 + 3.1, within(0.01));
        assertThat(run(reference("MP3394S"), 50, at(20, new Action.ShortLeds(2, 2)))
                        .strings())
                .containsExactly(ON, SHORT, ON, ON);
    }

    @Test
    void aHealthyStringIsMarkedShortWhenTheOthersDropMore() {
        Leds uneven = leds(4, 8, 0.12, 3.1, 2.5).withStringOffsets(List.of(6.0, 6.0, 0.0, 6.0));
        assertThat(run(reference("MP3394S").leds(uneven), 50).strings()).containsExactly(ON, ON, SHORT, ON);
    }

    @Test
    void aDividerSetTooLowMarksGoodStringsOpen() {
        TransientResult result = run(reference("MP3394S").part(PartKey.R_OVP_HIGH, 220e3), 30);
        assertThat(result.strings()).containsOnly(OPEN);
        assertThat(result.state()).isEqualTo(ChipState.LATCHED);
    }

    @ParameterizedTest
    @FieldSource("dev.backlit.sim.Boards#PARTS")
    void everyPartLatchesWithAllStringsOpen(String part) {
        TransientResult result = run(
                reference(part),
                100,
                at(50, new Action.OpenString(Action.ALL)),
                at(80, new Action.RepairString(Action.ALL)));
        assertThat(result.state()).isEqualTo(ChipState.LATCHED);
        assertThat(result.strings()).containsOnly(OPEN);
        assertThat(result.lastWindow().of(Signal.ledCurrent(1)).max()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"MP3394S, LATCHED", "MPQ3386, LATCHED", "MP3389, LATCHED", "MP3393, LATCHED", "MP3387A, OFF"})
    void withAllStringsShortedOnlyOnePartMerelyStops(String part, ChipState state) {
        TransientResult result = run(reference(part), 80, at(50, new Action.ShortString(Action.ALL)));
        assertThat(result.strings()).containsOnly(SHORT);
        assertThat(result.state()).isEqualTo(state);
    }

    @ParameterizedTest
    @CsvSource({"MP3387A, ON", "MPQ3386, SHORT", "MP3394S, SHORT"})
    void onlyOnePartTakesARepairedStringBack(String part, StringState state) {
        TransientResult result =
                run(reference(part), 50, at(20, new Action.ShortString(1)), at(40.5, new Action.RepairString(1)));
        assertThat(result.strings().get(0)).isEqualTo(state);
    }

    @Test
    void aStringIsTakenBackAtTheNextMillisecond() {
        TransientResult result =
                run(reference("MP3387A"), 50, at(20, new Action.OpenString(1)), at(40.5, new Action.RepairString(1)));
        assertThat(first(result, EventKind.STRING_RESTORED).time()).isCloseTo(41e-3, within(1e-9));
        assertThat(result.lastWindow().of(Signal.ledCurrent(1)).min()).isCloseTo(0.02, within(1e-9));
    }

    @Test
    void theFaultFlagFallsOnAnOpenAShortOrHeat() {
        assertThat(run(reference("MP3393"), 80).lastWindow().of(Signal.FF).min())
                .isEqualTo(10);
        for (Action fault : List.of(new Action.OpenString(1), new Action.ShortString(1), new Action.HoldDie(155))) {
            assertThat(run(reference("MP3393"), 100, at(50, fault))
                            .lastWindow()
                            .of(Signal.FF)
                            .max())
                    .isZero();
        }
    }
}
