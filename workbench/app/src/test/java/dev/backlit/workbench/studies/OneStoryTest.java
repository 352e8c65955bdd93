package dev.backlit.workbench.studies;

import static dev.backlit.workbench.studies.Bench.STUDIES;
import static dev.backlit.workbench.studies.Bench.WORKBENCH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.EventKind;
import dev.backlit.api.chip.StringState;
import dev.backlit.api.design.Action;
import dev.backlit.api.design.Design;
import dev.backlit.api.design.Event;
import dev.backlit.api.design.Figure;
import dev.backlit.api.design.Part;
import dev.backlit.api.design.PartKey;
import dev.backlit.api.design.Scenario;
import dev.backlit.api.design.Window;
import dev.backlit.sim.ChipEvent;
import dev.backlit.sim.ChipState;
import dev.backlit.sim.Signal;
import dev.backlit.sim.Transient;
import dev.backlit.testkit.requirements.Feature;
import dev.backlit.testkit.requirements.RandomRequirements;
import dev.backlit.testkit.requirements.Requirement;
import dev.backlit.workbench.progress.Progress;
import dev.backlit.workbench.studies.results.Fault;
import dev.backlit.workbench.studies.results.FaultTable;
import dev.backlit.workbench.studies.results.Metric;
import dev.backlit.workbench.studies.results.Regime;
import dev.backlit.workbench.studies.results.Sample;
import dev.backlit.workbench.studies.results.Sampling;
import dev.backlit.workbench.studies.results.SteadyState;
import dev.backlit.workbench.studies.results.Sweep;
import dev.backlit.workbench.studies.results.SweepAxis;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every study of a random board must say what a long plain transient of that board shows. */
@Tag("slow")
class OneStoryTest {
    /** The die would otherwise shut a hot board down within the longer run only. The studies say so in words. */
    private static final String SLOW_DIE = "model.thermal_lag=10";

    /** Among their faults are outputs that leak for seconds, a long pause of OVP, and a pin on its threshold. */
    private static final List<Map.Entry<String, Integer>> HARD = List.of(
            Map.entry("MP3302", 2),
            Map.entry("MP3387A", 0),
            Map.entry("MP3389", 0),
            Map.entry("MP3393", 2),
            Map.entry("MP3394S", 3),
            Map.entry("MP3398E", 3),
            Map.entry("MPQ3386", 0),
            Map.entry("MP3302", 417), // the first flyback of an open diode latches it
            Map.entry("MP3302", 420), // its strings fade while a shorted switch takes the supply
            Map.entry("MP3389", 444), // with an aged string, OVP's bursts repeat in step with the settling test
            Map.entry("MP3389", 902), // with an aged string, OVP cuts each burst of light differently
            Map.entry("MP3302", 427), // with r_set open, its output rests where the dimmed reference puts it
            Map.entry("MPQ3386", 404)); // a shorted diode makes it swing in step with the settling test

    static Stream<Requirement> boards() {
        return draw(13, 3);
    }

    static Stream<Requirement> fewBoards() {
        return RandomRequirements.isLongSearch()
                ? draw(14, 1)
                : HARD.stream().map(hard -> draw(14, hard.getKey(), hard.getValue()));
    }

    private static Stream<Requirement> draw(long seed, int count) {
        return RandomRequirements.seeded(seed)
                .forEach(WORKBENCH.catalogue().chips(), count)
                .map(drawn -> draw(seed, drawn.chip(), drawn.index()));
    }

    /** Every other board is of ideal parts. */
    private static Requirement draw(long seed, String chip, int index) {
        RandomRequirements series = RandomRequirements.seeded(seed);
        return ((index / 4 + index + chip.hashCode()) % 2 == 0 ? series.among(Feature.all()) : series)
                .draw(WORKBENCH.catalogue().find(chip), index);
    }

    /** Its OVP point is so near the output that the start leaves it in bursts, beside a stable orbit. */
    @Test
    void steadyFindsTheBurstsThatAStartLeadsInto() {
        Design design = WORKBENCH.files().parse("""
                        chip: MP3393
                        supply: {min: 16.7, nominal: 18.2, max: 19.7}
                        source: {resistance: 0.1199, inductance: 0.2 uH}
                        ambient: 47
                        switching_frequency: 452k
                        leds: {strings: 16, series: 8, current: 138 mA, forward_voltage: {min: 3.1, nominal: 3.3, max: 3.5}}
                        """, "bursts.yaml").design();
        Board sized = WORKBENCH.designs().draft(design).board();
        Part high = sized.design().part(PartKey.R_OVP_HIGH).orElseThrow().withValue(213.5e3);
        Board board = Board.of(
                sized.chip(),
                sized.design().toBuilder().part(PartKey.R_OVP_HIGH, high).build());

        assertThat(assertSteady(board, "bursts").regime()).isEqualTo(Regime.OVER_VOLTAGE);
    }

    @Test
    void steadyShowsThePeakThatTheRippleOfAFilteredSignalAdds() {
        Design design = WORKBENCH.files().parse("""
                        chip: MP3398E
                        supply: 13.2
                        leds: {strings: 3, series: 13, current: 196 mA, forward_voltage: 2.9}
                        dimming: {mode: adim, level: 42 %}
                        """, "ripple.yaml").design();

        SteadyState steady = assertSteady(WORKBENCH.designs().draft(design).board(), "ripple");

        assertThat(steady.stable()).isTrue();
        assertThat(steady.notes()).anyMatch(note -> note.contains("ripples with the dimming signal"));
    }

    @Test
    void aStringOnAShortedTransistorFadesOnceTheChipHasStopped() {
        Design design = WORKBENCH.files().parse("""
                        chip: MP3393
                        supply: {min: 13.4, nominal: 16.8, max: 20.2}
                        switching_frequency: 210k
                        leds: {strings: 7, series: 12, current: 104 mA, forward_voltage: 3.3}
                        dimming: {mode: analog, level: 7 %}
                        """, "fading.yaml").design();
        Board board = WORKBENCH.designs().draft(design).board();

        Fault fault = STUDIES.faults(board, Progress.NONE).faults().stream()
                .filter(row -> row.name().equals("short-part transistor"))
                .findFirst()
                .orElseThrow();

        assertThat(fault.state()).isEqualTo(ChipState.LATCHED);
        assertThat(fault.lit()).isEmpty();
    }

    private static Design design(Requirement drawn) {
        return WORKBENCH
                .files()
                .parse(drawn.text(), drawn.name())
                .withSetting(SLOW_DIE)
                .design();
    }

    private static Board sized(Requirement drawn) {
        return WORKBENCH.designs().draft(design(drawn)).board();
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("boards")
    void steady(Requirement drawn) {
        assertSteady(sized(drawn), drawn.toString());
    }

    /** A sized board is a tame one, so a sweep takes one key far from where sizing put it. */
    @ParameterizedTest(name = "{index}")
    @MethodSource("boards")
    void sweep(Requirement drawn) {
        Board board = sized(drawn);
        String vary = farOff(board, new SplittableRandom(drawn.text().hashCode()));
        SweepAxis axis = STUDIES.axis(board.design(), vary);
        Sweep.Row row = STUDIES.sweep(board.design(), List.of(axis), false, Progress.NONE)
                .rows()
                .get(0);
        Board point = Board.of(
                board.chip(), axis.key().applyTo(board.design(), axis.values().get(0)));

        SteadyState steady = assertSteady(point, drawn + "# with " + vary);

        steady.metrics()
                .forEach((metric, value) -> assertThat(row.metrics().get(metric))
                        .as("%s# with %s", drawn, vary)
                        .isCloseTo(value, withinPercentage(1e-6)));
        if (!steady.stable() || steady.strings().stream().anyMatch(mark -> mark != StringState.ON)) {
            assertThat(row.problem()).as("%s# with %s", drawn, vary).isPresent();
        }
    }

    private static String farOff(Board board, SplittableRandom random) {
        double wide = Math.pow(8, random.nextDouble(-1, 1));
        return switch (random.nextInt(7)) {
            case 0 -> "supply=" + (float) (board.design().supply().nominal() * random.nextDouble(0.3, 2));
            case 1 -> "dimming.level=" + (float) random.nextDouble(0.02, 0.98);
            case 2 -> scaled(board, PartKey.R_OVP_HIGH, random.nextDouble(0.8, 1.5));
            case 3 -> scaled(board, PartKey.C_COMP, Math.min(3, wide / 3));
            case 4 -> scaled(board, PartKey.INDUCTOR, wide);
            case 5 -> scaled(board, PartKey.C_OUT, wide);
            default -> scaled(board, PartKey.R_SET, Math.sqrt(wide) * 2);
        };
    }

    /** A chip with no place for the part has its inductor scaled. */
    private static String scaled(Board board, PartKey wanted, double factor) {
        PartKey key = board.isFitted(wanted) ? wanted : PartKey.INDUCTOR;
        return key.path() + "="
                + (float) (board.design().part(key).orElseThrow().each().orElseThrow() * factor);
    }

    private static SteadyState assertSteady(Board board, String what) {
        SteadyState steady = STUDIES.steady(board);
        Referee sim = new Referee(board, List.of(), steady.signals().window().to());
        boolean flickers = steady.notes().stream().anyMatch(note -> note.contains("flickers"));
        assertThat(flickers).as("%s%n# flickers: %s", what, steady.notes()).isEqualTo(sim.hiccups() && flickers);
        if (!flickers) {
            assertThat(steady.state()).as(what).isEqualTo(sim.run.state());
            assertThat(steady.strings()).as(what).isEqualTo(sim.run.strings());
            assertFigures(steady.metrics(), steady.stable(), sim, what + "\n# " + steady.notes());
        }
        return steady;
    }

    /** An oscillation need not repeat in either window, so its figures are held more loosely.  */
    private static void assertFigures(Map<Metric, Double> metrics, boolean stable, Referee sim, String what) {
        double set = sim.light * sim.board.stringCurrent();
        double current = sim.strings()
                .mapToDouble(string -> sim.of(Signal.ledCurrent(string)).mean())
                .average()
                .orElseThrow();
        assertThat(metrics.get(Metric.LED_CURRENT))
                .as("%s%n# current", what)
                .isCloseTo(current, within(set * (stable ? 0.01 : 0.05)));
        if (sim.run.state() == ChipState.RUNNING) {
            assertThat(metrics.get(Metric.VOUT))
                    .as("%s%n# vout", what)
                    .isCloseTo(sim.of(Signal.VOUT).mean(), withinPercentage(stable ? 0.3 : 2));
            if (stable) {
                assertThat(metrics.get(Metric.INDUCTOR_PEAK))
                        .as("%s%n# peak", what)
                        .isCloseTo(sim.peak(), withinPercentage(sim.chopped ? 5 : 2));
            }
        }
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("boards")
    void monteCarlo(Requirement drawn) {
        Board typical = sized(drawn);
        Sample sample = STUDIES.sample(typical, Sampling.of(1, drawn.index()).withShape(Sampling.Shape.UNIFORM), 1);
        Board board = Board.of(typical.chip(), sample.design());
        Scenario run = sample.design().scenarios().get(Sample.SCENARIO);
        Referee sim = new Referee(board, List.of(), run.duration().orElseThrow());
        List<String> broken = sample.broken();
        String what = drawn + "# uniform sample 1 of seed " + drawn.index() + " breaks " + broken;
        if (sim.hiccups()) {
            assertThat(broken).as(what).isNotEmpty();
            return;
        }
        boolean oscillates = broken.contains("subharmonic") || broken.contains("phase-margin");
        assertFigures(sample.metrics(), !oscillates, sim, what);
        assertThat(broken.contains("false-short"))
                .as(what)
                .isEqualTo(sim.run.strings().contains(StringState.SHORT));
        if (sim.run.state() != ChipState.RUNNING || sim.run.strings().contains(StringState.OPEN)) {
            assertThat(broken).as(what).isNotEmpty();
        }
        if (oscillates) {
            assertThat(STUDIES.steady(board).stable()).as(what).isFalse();
        }
        if (broken.isEmpty() && !drawn.has(Feature.JOINED_STRINGS)) {
            assertThat(sim.strings()
                            .mapToDouble(string -> sim.delivered(string)
                                    * board.string(string, 0).current()
                                    / typical.string(string, 0).current())
                            .toArray())
                    .as(what)
                    .containsOnly(new double[] {1}, within(0.105));
        }
    }

    /** The last fault of each group is taken, since it is the one that may have been derived from another's run. */
    @ParameterizedTest(name = "{index}")
    @MethodSource("fewBoards")
    void faults(Requirement drawn) {
        Board board = sized(drawn);
        for (FaultTable.Group group : STUDIES.faults(board, Progress.NONE).folded()) {
            Fault fault = group.faults().get(group.faults().size() - 1);
            String what = drawn + "# " + fault.name() + ": " + fault.symptom().text();
            assertSaturationIsSeenAtPowerUp(board, fault, what);
            // With the diode open, the row says that the chip goes on switching for seconds; the scenario is enough.
            if (!(fault.action() instanceof Action.OpenDiode)) {
                assertRow(board, fault, what);
            }
        }
    }

    private static void assertRow(Board board, Fault fault, String what) {
        List<Event> events = fault.scenario().events();
        double struck = events.get(0).time();
        Referee sim = new Referee(board, events, fault.scenario().duration().orElseThrow());
        List<ChipEvent> log = acts(sim.logFrom(struck));
        List<ChipEvent> said = acts(fault.events());
        if (events.size() == 1 && !said.isEmpty()) {
            assertThat(said.get(0).reason()).as(what).isEqualTo(log.get(0).reason());
            assertThat(fault.reaction().orElseThrow())
                    .as(what)
                    .isCloseTo(log.get(0).time() - struck, within(2 / board.switchingFrequency()));
        }
        assertThat(fault.reaction().isPresent()).as("%s%n# %s", what, log).isEqualTo(!log.isEmpty());
        if (fault.symptom().meter().contains("swings")
                || fault.symptom().meter().contains("again and again")) {
            assertThat(sim.hiccups() || events.size() > 1).as(what).isTrue();
            return;
        }
        assertThat(fault.state()).as(what).isEqualTo(sim.run.state());
        assertThat(fault.strings()).as(what).isEqualTo(sim.run.strings());
        int bridged = fault.action() instanceof Action.ShortString shorted ? shorted.string() : 0;
        assertThat(fault.lit())
                .as(what)
                .isEqualTo(sim.strings()
                        .filter(string -> string != bridged && sim.delivered(string) > 0.01)
                        .boxed()
                        .toList());
        if (fault.state() == ChipState.RUNNING && fault.lit().isEmpty()) {
            // With no load, the output may go on falling for seconds after the referee has stopped.
            assertThat(fault.symptom().finalOutput())
                    .as(what)
                    .isLessThan(1.01 * sim.of(Signal.VOUT).max() + 0.01);
        } else if (fault.state() == ChipState.RUNNING) {
            assertThat(fault.symptom().finalOutput())
                    .as(what)
                    .isCloseTo(sim.of(Signal.VOUT).mean(), withinPercentage(1));
        }
    }

    /** Leaves out the model's own remarks, which are nothing that the chip does. */
    private static List<ChipEvent> acts(List<ChipEvent> log) {
        return log.stream().filter(event -> event.kind() != EventKind.UNCERTAIN).toList();
    }

    private static void assertSaturationIsSeenAtPowerUp(Board board, Fault fault, String what) {
        double struck = fault.scenario().events().get(0).time();
        Scenario start = Scenario.START_UP
                .lasting(struck)
                .withEvents(List.of(new Event(0, fault.action())))
                .withWindows(List.of(new Window(0, struck)));
        double peak = Transient.run(board, start).lastWindow().of(Signal.IL).max();
        if (peak > board.figure(PartKey.INDUCTOR, Figure.SATURATION_CURRENT)) {
            assertThat(fault.overstress())
                    .as(what)
                    .anyMatch(stress -> stress.quantity().equals("peak current") && stress.peak() > 0.99 * peak);
        }
    }
}
