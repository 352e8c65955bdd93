package dev.backlit.sim;

import static dev.backlit.sim.Boards.at;
import static dev.backlit.sim.Boards.board;
import static dev.backlit.sim.Boards.first;
import static dev.backlit.sim.Boards.kinds;
import static dev.backlit.sim.Boards.reference;
import static dev.backlit.sim.Boards.scenario;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.EventKind;
import dev.backlit.api.design.Action;
import dev.backlit.api.design.Design;
import dev.backlit.api.design.Dimming;
import dev.backlit.api.design.Event;
import dev.backlit.api.design.PartKey;
import dev.backlit.api.design.Scenario;
import dev.backlit.api.design.SourceImpedance;
import dev.backlit.api.design.Window;
import dev.backlit.sim.RandomRun.Scope;
import dev.backlit.sim.solver.SolverException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.FieldSource;

/** Leaps and the linearised period map, against runs in which every event is located. */
class LeapTest {
    @ParameterizedTest
    @FieldSource("dev.backlit.sim.Boards#PARTS")
    void aSteadyRunLeapsToTheSameFigures(String part) {
        TransientResult leaping = agreeing(reference(part), scenario(120, at(60, new Action.Supply(13, 0))), 1e-7);
        assertThat(leaping.leaps()).hasSize(2);
        assertThat(leaping.leaps().get(0).to()).isCloseTo(0.06, within(1e-5));
        assertThat(leaping.leaps().get(1).from()).isGreaterThan(0.06);
    }

    @ParameterizedTest
    @FieldSource("dev.backlit.sim.Boards#PARTS")
    void aRampIsFollowedAndNeverLeaptOver(String part) {
        Board board = board(reference(part));
        Event ramp = at(0, new Action.Supply(1.02 * board.design().supply().nominal(), 0.1));
        assertThat(agreeing(reference(part), scenario(80, ramp), 1e-6).leaps()).isEmpty();
    }

    @Test
    void aBoardOfSevenStatesLeapsToo() {
        Design.Builder design = reference("MP3394S")
                .source(new SourceImpedance(0.4, 5e-6))
                .part(PartKey.C_IN, 4.7e-6)
                .part(PartKey.C_IN_BULK, Boards.bulk(47e-6, 0.3))
                .part(PartKey.C_COMP_PARALLEL, 4.7e-9);
        assertThat(agreeing(design, scenario(100), 1e-7).leaps()).hasSize(1);
    }

    /** The ramp ends a pulse in discontinuous conduction at first and in continuous later, and then trips UVLO. */
    @Test
    void aSlowSagMeetsEveryEventOnItsWay() {
        Scenario sag = scenario(200, at(5, new Action.Supply(2, 0.19)))
                .withWindows(List.of(new Window(0.05, 0.051), new Window(0.12, 0.121)));
        TransientResult mapped = agreeing(reference("MP3387A"), sag, 1e-6);
        assertThat(kinds(mapped)).contains(EventKind.UVLO);
    }

    @Test
    void aShortTimerRunsOutInsideALeap() {
        Design.Builder design = reference("MP3394S").model("short_clocks", 40_000);
        TransientResult leaping = agreeing(design, scenario(200, at(10, new Action.ShortLeds(1, 3))), 1e-7);
        assertThat(first(leaping, EventKind.STRING_SHORT).time())
                .isBetween(leaping.leaps().get(0).from(), 0.2);
    }

    @Test
    void theDieTripsWhenItWouldWithoutALeap() {
        Design.Builder design = reference("MP3394S").model("thermal_lag", 0.2).ambient(144);
        TransientResult leaping = agreeing(design, scenario(400), 1e-7);
        assertThat(first(leaping, EventKind.THERMAL_SHUTDOWN).time())
                .isGreaterThan(leaping.leaps().get(0).from());
    }

    @ParameterizedTest
    @FieldSource("dev.backlit.sim.Boards#PARTS")
    void aChoppedRunLeapsToTheSameFigures(String part) {
        Scenario chopped = scenario(700, at(0, new Action.Dim(0.3))).withWindows(List.of(new Window(0.698, 0.7)));
        TransientResult leaping = agreeing(chopping(part), chopped, 1e-4);
        assertThat(leaping.leaps()).hasSize(1);
        assertThat(leaping.leaps().get(0).periods()).isGreaterThan(leaping.periods() / 4);
        assertThat(leaping.leaps().get(0).to()).isLessThan(0.698);
    }

    @Test
    void theDieOfAChoppedRunTripsWithinADimmingPeriodOfItsTime() {
        Board board = board(chopping("MP3394S").model("thermal_lag", 0.5).ambient(144));
        Transient run = Transient.of(
                board, scenario(1000, at(0, new Action.Dim(0.6))).withWindows(List.of(new Window(0.999, 1))));
        TransientResult leaping = run.run(done -> {});
        double trip = first(run.with(Stepping.EVERY_EVENT).run(done -> {}), EventKind.THERMAL_SHUTDOWN)
                .time();
        assertThat(leaping.leaps().get(0).to()).isLessThan(trip);
        assertThat(first(leaping, EventKind.THERMAL_SHUTDOWN).time()).isCloseTo(trip, within(1e-3));
    }

    @Test
    void samplersAndPowerMetersCountWhatIsLeaptOver() {
        Transient run = Transient.of(board(reference("MP3389")), scenario(80));
        Window window = new Window(0.0400007, 0.0790003);
        Sampler[] samplers = {new Sampler(window, 37), new Sampler(window, 37)};
        PowerMeter[] meters = {new PowerMeter(window), new PowerMeter(window)};
        TransientResult leaping = run.run(done -> {}, samplers[0], meters[0]);
        run.with(Stepping.EVERY_EVENT).run(done -> {}, samplers[1], meters[1]);
        assertThat(leaping.leaps().get(0).periods()).isGreaterThan(leaping.periods() / 3);
        assertThat(meters[0].flow().supply()).isCloseTo(meters[1].flow().supply(), within(1e-6));
        assertThat(samplers[0].slices(Signal.IL))
                .hasSize(37)
                .zipSatisfy(samplers[1].slices(Signal.IL), (ours, full) -> {
                    assertThat(ours.mean()).isCloseTo(full.mean(), within(1e-7));
                    assertThat(ours.max()).isCloseTo(full.max(), within(1e-7));
                });
    }

    @ParameterizedTest
    @FieldSource("dev.backlit.sim.Boards#PARTS")
    void samplersAndPowerMetersFollowARampByTheEndsOfItsBlocks(String part) {
        Board board = board(reference(part));
        Event ramp = at(0, new Action.Supply(1.02 * board.design().supply().nominal(), 0.1));
        Transient run = Transient.of(board, scenario(80, ramp));
        Window window = new Window(0.0400007, 0.0790003);
        Sampler[] samplers = {new Sampler(window, 37), new Sampler(window, 37), new Sampler(window, 37)};
        PowerMeter[] meters = {new PowerMeter(window), new PowerMeter(window)};
        double[] seen = {0};
        run.run(done -> {}, samplers[0], meters[0]);
        run.with(Stepping.EVERY_EVENT).run(done -> {}, samplers[1], meters[1]);
        run.run(done -> {}, samplers[2], stretch -> seen[0] += stretch.end() - stretch.start());

        assertThat(seen[0]).isCloseTo(0.08, within(1e-10));
        assertThat(meters[0].flow().supply()).isCloseTo(meters[1].flow().supply(), within(1e-5));
        for (Signal signal : List.of(Signal.VIN, Signal.IL, Signal.COMP)) {
            assertThat(samplers[0].slices(signal))
                    .isEqualTo(samplers[2].slices(signal))
                    .zipSatisfy(
                            samplers[1].slices(signal),
                            (ours, full) -> assertThat(new double[] {ours.mean(), ours.min(), ours.max()})
                                    .containsExactly(new double[] {full.mean(), full.min(), full.max()}, within(1e-6)));
        }
    }

    @Test
    void anObserverOfOnesOwnSeesEveryStretchAndChangesNothing() {
        Transient run = Transient.of(board(reference("MPQ3386")), scenario(40));
        double[] reached = {0};
        TransientResult watched = run.run(done -> {}, stretch -> {
            assertThat(Math.abs(stretch.start() - reached[0]) < 1e-12).isTrue();
            reached[0] = stretch.end();
        });
        TransientResult plain = run.run(done -> {});
        assertThat(reached[0]).isCloseTo(0.04, within(1e-12));
        assertThat(watched.leaps()).isEmpty();
        assertThat(plain.leaps()).isNotEmpty();
        assertThat(watched.windows()).isEqualTo(plain.windows());
    }

    @Test
    void leapsCanBeSwitchedOff() {
        Transient run = Transient.of(board(reference("MPQ3386")), scenario(40));
        assertThat(run.with(Stepping.EVERY_PERIOD).run(done -> {}).leaps()).isEmpty();
    }

    /**
     * Many random runs are chaotic, so the full run goes side by side, and is put back on the other's state after each
     * step. A third run, nudged by a hundred-millionth, shows how far chaos alone takes the two apart.
     */
    @ParameterizedTest
    @EnumSource
    void randomBoardsKeepStep(Scope scope) {
        assertThat(RandomRun.failures(6, seed -> keepStep(new RandomRun(seed, scope))))
                .isEmpty();
    }

    private static void keepStep(RandomRun run) {
        Simulation mapped = Simulation.of(run.board);
        Simulation full = Simulation.of(run.board);
        Simulation nudged = Simulation.of(run.board);
        full.setStepping(Stepping.EVERY_EVENT);
        nudged.setStepping(Stepping.EVERY_EVENT);
        List<Simulation> all = List.of(mapped, full, nudged);
        all.forEach(simulation -> run.scenario.events().forEach(simulation::schedule));
        var ours = mapped.controller().converter.circuit;
        var theirs = full.controller().converter.circuit;
        var beside = nudged.controller().converter.circuit;
        for (int step = 1; step <= 40; step++) {
            double time = step * 500.37 / run.board.switchingFrequency();
            try {
                full.runUntil(time);
                nudged.runUntil(time);
            } catch (SolverException ringsFarAboveItsClock) {
                return;
            }
            mapped.runUntil(time);
            for (int state = 0; state < ours.state.length; state++) {
                double allowed = 1e-5 * Math.max(1, Math.abs(theirs.state[state]))
                        + 100 * Math.abs(beside.state[state] - theirs.state[state]);
                assertThat(ours.state[state])
                        .as("state %d in step %d", state, step)
                        .isCloseTo(theirs.state[state], within(allowed));
                theirs.state[state] = ours.state[state];
                beside.state[state] = ours.state[state] * (1 + 1e-8);
            }
            theirs.comp.setVoltages(ours.comp.seriesVoltage(), ours.comp.pinVoltage());
            beside.comp.setVoltages(ours.comp.seriesVoltage(), ours.comp.pinVoltage());
        }
    }

    private static Design.Builder chopping(String part) {
        return reference(part).dimming(Dimming.of("pwm").withFrequency(1000));
    }

    /** Returns the leaping run, once its log and every signal are those of the full run, to that share. */
    private static TransientResult agreeing(Design.Builder design, Scenario scenario, double share) {
        Board board = board(design);
        Transient run = Transient.of(board, scenario);
        TransientResult leaping = run.run(done -> {});
        TransientResult full = run.with(Stepping.EVERY_EVENT).run(done -> {});
        assertThat(full.leaps()).isEmpty();
        assertThat(kinds(leaping)).isEqualTo(kinds(full));
        assertThat(leaping.events())
                .zipSatisfy(
                        full.events(),
                        (ours, theirs) -> assertThat(ours.time()).isCloseTo(theirs.time(), within(1e-8)));
        for (int window = 0; window < full.windows().size(); window++) {
            for (Signal signal : Signal.of(board)) {
                Statistics ours = leaping.windows().get(window).of(signal);
                Statistics theirs = full.windows().get(window).of(signal);
                // A pin stands a string's voltage below the output, and has the output's error.
                double scale = signal.kind() == Signal.Kind.VPIN ? 30 : Math.max(1, theirs.max());
                assertThat(new double[] {ours.mean(), ours.min(), ours.max()})
                        .as(signal.name())
                        .containsExactly(
                                new double[] {theirs.mean(), theirs.min(), theirs.max()}, within(share * scale));
            }
        }
        return leaping;
    }
}
