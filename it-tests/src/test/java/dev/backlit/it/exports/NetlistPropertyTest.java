package dev.backlit.it.exports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.EventKind;
import dev.backlit.api.chip.Key;
import dev.backlit.api.design.Action;
import dev.backlit.api.design.Design;
import dev.backlit.api.design.Event;
import dev.backlit.api.design.Part;
import dev.backlit.api.design.PartKey;
import dev.backlit.api.design.Scenario;
import dev.backlit.api.design.Window;
import dev.backlit.sim.Transient;
import dev.backlit.sim.TransientResult;
import dev.backlit.testkit.requirements.Feature;
import dev.backlit.testkit.requirements.RandomRequirements;
import dev.backlit.testkit.requirements.Requirement;
import dev.backlit.workbench.Workbench;
import dev.backlit.workbench.exports.Netlist;
import dev.backlit.workbench.files.DesignDocument;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Random boards in ngspice against the simulator, through each kind of event that a netlist carries. Each board is
 * sized, and then given small capacitors and short timers, so that its run takes a few hundred periods.
 */
@Execution(ExecutionMode.CONCURRENT)
@Tag("slow")
class NetlistPropertyTest {
    private static final Workbench WORKBENCH = Workbench.open(List.of());
    private static final int PERIODS_TO_START = 100;
    private static final int PERIODS_FOR_AN_EVENT = 16;

    /** Between them, every kind of event that a netlist carries. Cases take them in turn. */
    private enum Story {
        SUPPLY_AND_AIR,
        DIMMING_AND_ENABLE,
        STRINGS,
        OUTPUT_SHORT,
        OPEN_DIODE;

        List<Action> actions(Board board) {
            double supply = board.design().supply().nominal();
            return switch (this) {
                case SUPPLY_AND_AIR ->
                    List.of(
                            new Action.Supply(1.1 * supply, 0),
                            new Action.Supply(supply, 10 / board.switchingFrequency()),
                            new Action.Ambient(85));
                case DIMMING_AND_ENABLE ->
                    List.of(
                            board.dimmingMode().levelAt(board, 0.7).isPresent()
                                    ? new Action.DimVoltage(0.7)
                                    : new Action.Dim(0.8),
                            new Action.Dim(0.5),
                            new Action.Enable(false));
                case STRINGS ->
                    List.of(
                            new Action.AgeString(1, 0.5),
                            new Action.ShortLeds(1, 1),
                            new Action.OpenString(1),
                            new Action.RepairString(1),
                            new Action.ShortString(1));
                case OUTPUT_SHORT -> List.of(new Action.ShortOutput(), new Action.RepairOutput());
                case OPEN_DIODE -> List.of(new Action.OpenDiode(), new Action.RepairDiode());
            };
        }
    }

    static Stream<Arguments> cases() {
        List<Requirement> requirements = RandomRequirements.seeded(13)
                .among(Feature.all())
                .forEach(WORKBENCH.catalogue().chips(), 1)
                .toList();
        Story[] stories = Story.values();
        RandomRequirements series = RandomRequirements.seeded(13).among(Feature.all());
        // The first has its regulated string shorted in mid-pulse, and the second spare pins that draw on its source.
        Stream<Arguments> hard = Stream.of(
                Arguments.of(Story.STRINGS, series.draw(WORKBENCH.catalogue().find("MP3398E"), 2)),
                Arguments.of(Story.STRINGS, series.draw(WORKBENCH.catalogue().find("MP3389"), 6)));
        return Stream.concat(
                IntStream.range(0, requirements.size())
                        .mapToObj(i ->
                                Arguments.of(stories[(i + i / stories.length) % stories.length], requirements.get(i))),
                hard);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void ngspiceFollowsTheSimulatorThroughEachEvent(Story story, Requirement requirement, @TempDir Path folder)
            throws IOException {
        Board board = hurried(WORKBENCH.files().parse(requirement.text(), requirement.name()));
        Transient run = WORKBENCH.runs().prepare(board, scenario(board, story.actions(board)));
        TransientResult result = run.run(done -> {});
        Netlist netlist = WORKBENCH.exports().netlist(run);

        Map<String, Double> spice = Ngspice.figures(Files.writeString(folder.resolve("board.cir"), netlist.text()));

        assertThat(netlist.leftOut()).noneMatch(item -> item.startsWith("the event"));
        SoftAssertions softly = new SoftAssertions();
        NetlistAgreementTest.compare(run, withNeighbours(run, result), spice, softly);
        softly.assertAll();
    }

    /**
     * An output that differs by less than its tolerance can meet OVP one pulse earlier, and the two runs then part. So a run
     * that meets OVP is repeated with that point moved by up to the output's tolerance.
     */
    private static List<TransientResult> withNeighbours(Transient run, TransientResult result) {
        List<TransientResult> results = new ArrayList<>(List.of(result));
        if (result.events().stream().anyMatch(event -> event.kind() == EventKind.OVP)) {
            Board board = run.board();
            for (double share : new double[] {-0.004, -0.002, -0.001, 0.001, 0.002, 0.004}) {
                Design moved = board.design().toBuilder()
                        .model(Key.OVP_THRESHOLD.parameterName(), board.value(Key.OVP_THRESHOLD) * (1 + share))
                        .build();
                results.add(Transient.run(Board.of(board.chip(), moved), run.scenario()));
            }
        }
        return results;
    }

    /** Returns a window up to the first event, and one from each event to the next. */
    private static Scenario scenario(Board board, List<Action> actions) {
        double period = 1 / board.switchingFrequency();
        // Half a period keeps events and the ends of windows away from the clock's edge.
        double time = (PERIODS_TO_START + 0.5) * period;
        List<Event> events = new ArrayList<>();
        List<Window> windows = new ArrayList<>(List.of(new Window(0, time - period)));
        for (Action action : actions) {
            events.add(new Event(time, action));
            windows.add(new Window(time + period, time + (PERIODS_FOR_AN_EVENT - 1) * period));
            time += PERIODS_FOR_AN_EVENT * period;
        }
        return new Scenario(OptionalDouble.of(time), events, windows, List.of());
    }

    private static Board hurried(DesignDocument requirement) {
        Board sized = WORKBENCH.designs().draft(requirement.design()).board();
        double period = 1 / sized.switchingFrequency();
        DesignDocument document =
                requirement.completedWith(sized.design()).withSetting("leds.temperature_coefficient=-2mV/K");
        Map<String, Double> timers = Map.of("soft_start", 20.0, "disconnect_ramp", 20.0, "start_delay", 20.0);
        for (Map.Entry<String, Double> timer : timers.entrySet()) {
            if (sized.parameters().stream()
                    .anyMatch(parameter -> parameter.name().equals(timer.getKey()))) {
                document = document.withSetting("model." + timer.getKey() + "=" + timer.getValue() * period);
            }
        }
        // A quick fall of COMP ends the bursts at OVP early; when each of those begins is too sensitive to compare.
        document = document.withSetting("model.comp_sink_limit=" + 4 * sized.value("comp_source_limit"));
        Part ceramic = sized.design().part(PartKey.C_OUT).orElseThrow();
        double output = sized.regulatedOutput(1);
        double farads = 60
                * period
                * sized.design().leds().totalCurrent()
                / output
                / ceramic.bias().shareAt(output);
        if (sized.datasheet().hasInternalCompensation()) {
            return Board.of(sized.chip(), document.design());
        }
        return Board.of(
                sized.chip(),
                document.design().toBuilder()
                        .part(PartKey.C_OUT, ceramic.withValue(farads))
                        .part(PartKey.C_BULK, Part.NONE)
                        .part(PartKey.R_COMP, 1e3)
                        .part(PartKey.C_COMP, 40 * period * sized.value("comp_source_limit"))
                        .part(
                                PartKey.C_COMP_PARALLEL,
                                sized.isFitted(PartKey.C_COMP_PARALLEL) ? Part.of(period / 1e3) : Part.NONE)
                        .build());
    }
}
