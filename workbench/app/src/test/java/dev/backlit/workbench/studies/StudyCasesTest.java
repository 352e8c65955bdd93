package dev.backlit.workbench.studies;

import static dev.backlit.workbench.studies.Bench.STUDIES;
import static dev.backlit.workbench.studies.Bench.WORKBENCH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.EventKind;
import dev.backlit.api.chip.StringState;
import dev.backlit.api.design.Action;
import dev.backlit.api.design.Event;
import dev.backlit.api.design.Scenario;
import dev.backlit.api.design.Window;
import dev.backlit.sim.ChipEvent;
import dev.backlit.sim.ChipState;
import dev.backlit.sim.Signal;
import dev.backlit.sim.Transient;
import dev.backlit.sim.TransientResult;
import dev.backlit.workbench.files.DesignDocument;
import dev.backlit.workbench.progress.Progress;
import dev.backlit.workbench.studies.results.Fault;
import dev.backlit.workbench.studies.results.Metric;
import dev.backlit.workbench.studies.results.Sample;
import dev.backlit.workbench.studies.results.Sampling;
import dev.backlit.workbench.studies.results.SteadyState;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Boards on which a study is easily led to contradict the transient. */
class StudyCasesTest {
    private static Board board(String name, String... settings) throws IOException {
        try (InputStream file = StudyCasesTest.class.getResourceAsStream(name + ".yaml")) {
            DesignDocument document =
                    WORKBENCH.files().parse(new String(file.readAllBytes(), StandardCharsets.UTF_8), name);
            for (String setting : settings) {
                document = document.withSetting(setting);
            }
            return WORKBENCH.designs().size(document.design()).board();
        }
    }

    private static Fault fault(Board board, String name) {
        return STUDIES.faults(board, Progress.NONE).faults().stream()
                .filter(fault -> fault.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** Its output swings by 0.14 % as the clock slips against the dimming, while marked spare pins keep a timer running. */
    @Test
    void theBeatOfTheClockAgainstTheDimmingIsNoInstability() throws IOException {
        Board board = board("beating");
        Scenario longRun = Scenario.START_UP.lasting(0.5).withWindows(List.of(new Window(0.41, 0.5)));

        SteadyState steady = STUDIES.steady(board);

        assertThat(steady.stable()).isTrue();
        assertThat(steady.signals().of(Signal.VOUT).mean())
                .isCloseTo(
                        Transient.run(board, longRun)
                                .lastWindow()
                                .of(Signal.VOUT)
                                .mean(),
                        withinPercentage(0.1));
    }

    /** The clocks of some of these boards slip so slowly against the dimming that the output creeps for a third of a second. */
    @Test
    void aSlowBeatFailsNoMonteCarloBoard() throws IOException {
        assertThat(STUDIES.monteCarlo(board("slow-beat"), Sampling.of(6, 1), Progress.NONE)
                        .failures())
                .isEmpty();
    }

    /** With too little ramp at a duty of 72 %, the disturbance grows by about D / (1 - D) in each period. */
    @Test
    void theRippleOfAFilteredSignalIsToldFromASubharmonic() throws IOException {
        Board sized = board("rippling");
        Board rampless = Board.of(
                sized.chip(), sized.design().toBuilder().model("ramp", 0.01).build());

        assertThat(STUDIES.steady(sized).stable()).isTrue();
        assertThat(STUDIES.steady(rampless).notes()).anyMatch(note -> note.startsWith("Subharmonic"));
    }

    /** The PMOS saves a running board, but the chip looks at its output only once the PMOS is fully on. */
    @Test
    void aStartIntoAShortIsJudgedToo() throws IOException {
        Board board = board("start-into-short");
        Scenario start = Scenario.START_UP
                .lasting(5e-3)
                .withEvents(List.of(new Event(0, new Action.ShortOutput())))
                .withWindows(List.of(new Window(0, 5e-3)));
        double peak = Transient.run(board, start).lastWindow().of(Signal.IL).max();

        assertThat(peak).isGreaterThan(50);
        assertThat(fault(board, "short-output").overstress()).anySatisfy(stress -> {
            assertThat(stress.part()).isEqualTo("inductor");
            assertThat(stress.peak()).isCloseTo(peak, withinPercentage(0.1));
            assertThat(stress.rating()).isEqualTo(1.5);
            assertThat(stress.message()).endsWith("if switched on with the fault");
        });
    }

    /** The marked spare pins keep the retry timer running, which ends before the short timer's 2,000 clocks. */
    @ParameterizedTest
    @ValueSource(strings = {"100%", "10%"})
    void oneTimerDoesNotHideAnother(String level) throws IOException {
        Board board =
                board("spare-pins-short", "dimming.level=" + level, "dimming.frequency=2k", "unused_channels=open");
        Fault fault = fault(board, "short-string 3");
        TransientResult run = Transient.run(
                board, Scenario.START_UP.withEvents(fault.scenario().events()));

        assertThat(fault.strings())
                .isEqualTo(run.strings())
                .containsExactly(StringState.ON, StringState.ON, StringState.SHORT, StringState.ON);
        assertThat(fault.events())
                .isEqualTo(run
                        .events()
                        .subList(run.events().size() - 1, run.events().size())
                        .stream()
                        .map(event -> at(fault.events().get(0).time(), event))
                        .toList());
        assertThat(fault.reaction().orElseThrow())
                .isCloseTo(2000 / board.switchingFrequency() / board.dimmingLevel(), withinPercentage(2));
    }

    private static ChipEvent at(double time, ChipEvent event) {
        return new ChipEvent(time, event.kind(), event.string(), event.count(), event.reason());
    }

    @Test
    void aStoppedChipIsGivenTheTimeToTakeItsStringsBack() throws IOException {
        Board board = board("restored-strings", "dimming.level=24%", "unused_channels=open");
        SteadyState steady = STUDIES.steady(board);

        assertThat(Transient.run(board, Scenario.START_UP).events())
                .extracting(ChipEvent::kind)
                .contains(EventKind.STOP, EventKind.STRING_RESTORED);
        assertThat(steady.state()).isEqualTo(ChipState.RUNNING);
        assertThat(steady.stable()).isTrue();
        assertThat(steady.strings()).containsOnly(StringState.ON);
        assertThat(steady.metrics().get(Metric.LED_CURRENT))
                .isCloseTo(0.24 * board.stringCurrent(), withinPercentage(1));
    }

    /** The filter only approaches full light, and the gaps that remain are no oscillation of the converter. */
    @Test
    void filteredDimmingAtFullLightIsStable() throws IOException {
        Board board = board("filtered-dimming");
        for (int number = 1; number <= 8; number++) {
            Sample sample = STUDIES.sample(board, Sampling.of(8, 1), number);
            SteadyState steady = STUDIES.steady(Board.of(board.chip(), sample.design()));

            assertThat(steady.stable()).isTrue();
            assertThat(sample.broken()).doesNotContain("subharmonic", "phase-margin");
            assertThat(sample.metrics().get(Metric.OUTPUT_RIPPLE))
                    .isCloseTo(steady.metrics().get(Metric.OUTPUT_RIPPLE), withinPercentage(2));
        }
    }
}
