package dev.backlit.it.exports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.backlit.api.Unit;
import dev.backlit.api.design.Design;
import dev.backlit.api.design.Part;
import dev.backlit.api.design.PartKey;
import dev.backlit.it.support.Checkout;
import dev.backlit.sim.Measurement;
import dev.backlit.sim.Signal;
import dev.backlit.sim.Statistics;
import dev.backlit.sim.Transient;
import dev.backlit.sim.TransientResult;
import dev.backlit.workbench.Workbench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Exported netlists in ngspice against the simulator, within the tolerances of the reference boards. That checks both,
 * since they share the model's numbers and none of its solution. The boards have small capacitors and a quick soft start,
 * so that each is lit within some hundred periods.
 */
@Execution(ExecutionMode.CONCURRENT)
@Tag("slow")
class NetlistAgreementTest {
    private static final Workbench WORKBENCH = Workbench.open(List.of());
    private static final Path BOARDS = Checkout.ROOT.resolve("it-tests/src/test/resources/netlists");

    /** The amperes that the netlist's pins leak through a string which never lights. */
    private static final double LEAKAGE = 1e-6;

    static Stream<Named<Path>> boards() throws IOException {
        try (Stream<Path> files = Files.list(BOARDS)) {
            return files.sorted().map(file -> Named.of(file.getFileName().toString(), file)).toList().stream();
        }
    }

    @ParameterizedTest
    @MethodSource("boards")
    void ngspiceGivesTheSimulatorsFigures(Path file, @TempDir Path folder) throws IOException {
        Design design = WORKBENCH.files().read(file).design();
        Transient run = WORKBENCH
                .runs()
                .prepare(
                        WORKBENCH.designs().size(design).board(),
                        design.scenarios().get("check"));
        TransientResult result = run.run(done -> {});
        assertThat(result.outcomes())
                .as("what shows that the board does what its file is named for")
                .isNotEmpty()
                .allMatch(outcome -> outcome.isMet());

        Map<String, Double> spice = Ngspice.figures(Files.writeString(
                folder.resolve("board.cir"), WORKBENCH.exports().netlist(run).text()));

        SoftAssertions softly = new SoftAssertions();
        compare(run, List.of(result), spice, softly);
        Statistics vout = result.lastWindow().of(Signal.VOUT);
        softly.assertThat(spice.get("vout_max") - spice.get("vout_min"))
                .as("swing")
                .isCloseTo(vout.max() - vout.min(), withinPercentage(5));
        softly.assertAll();
    }

    /**
     * Compares the output and every current, in every window. The simulator follows a bias curve in steps, so a board with
     * one has twice the tolerances, as among the reference boards.
     *
     * @param results of the run, and of any others between whose figures ngspice's may lie
     */
    static void compare(
            Transient run, List<TransientResult> results, Map<String, Double> spice, SoftAssertions softly) {
        boolean biased = Stream.of(PartKey.C_OUT, PartKey.INDUCTOR)
                .anyMatch(key ->
                        !run.board().design().part(key).orElse(Part.NONE).bias().isFlat());
        for (Signal signal : Signal.of(run.board())) {
            if (signal.equals(Signal.VOUT) || signal.unit() == Unit.AMPERE) {
                compare(results, signal, biased ? 2 : 1, spice, softly);
            }
        }
    }

    private static void compare(
            List<TransientResult> results, Signal signal, int scale, Map<String, Double> spice, SoftAssertions softly) {
        List<Measurement> windows = results.get(0).windows();
        double largest = windows.stream()
                .mapToDouble(window -> window.of(signal).max())
                .max()
                .orElseThrow();
        double ofMean = scale * largest * (signal.equals(Signal.VOUT) ? 0.002 : 0.005);
        double ofExtreme = scale * largest * (signal.equals(Signal.VOUT) ? 0.002 : 0.015);
        for (int i = 0; i < windows.size(); i++) {
            String name = (i == windows.size() - 1 ? "" : "w" + (i + 1) + "_") + signal.name();
            int window = i;
            List<Statistics> ours = results.stream()
                    .map(result -> result.windows().get(window).of(signal))
                    .toList();
            compare(name + "_mean", ours.stream().mapToDouble(Statistics::mean), ofMean, spice, softly);
            compare(name + "_min", ours.stream().mapToDouble(Statistics::min), ofExtreme, spice, softly);
            compare(name + "_max", ours.stream().mapToDouble(Statistics::max), ofExtreme, spice, softly);
        }
    }

    private static void compare(
            String name, DoubleStream figures, double tolerance, Map<String, Double> spice, SoftAssertions softly) {
        DoubleSummaryStatistics ours = figures.summaryStatistics();
        double room = Math.max(tolerance, LEAKAGE);
        softly.assertThat(spice.get(name)).as(name).isBetween(ours.getMin() - room, ours.getMax() + room);
    }
}
