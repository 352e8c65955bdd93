package dev.backlit.workbench.studies.sweep;

import dev.backlit.api.Unit;
import dev.backlit.api.chip.Board;
import dev.backlit.api.design.Design;
import dev.backlit.sim.Signal;
import dev.backlit.workbench.studies.measure.Lighting;
import dev.backlit.workbench.studies.measure.Reading;
import dev.backlit.workbench.studies.results.DimmingRange;
import dev.backlit.workbench.studies.results.Flicker;
import dev.backlit.workbench.studies.results.Metric;
import dev.backlit.workbench.studies.results.Sweep;
import dev.backlit.workbench.studies.steady.Solution;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** What a sweep has more when one of its axes is the dimming level: light against level, and the range that is usable. */
final class DimmingSweep {
    private static final double LINEAR = 0.05;

    /** An error is known to one part in this many, which is how well a run settles. */
    private static final double RESOLUTION = 1e4;

    private final Grid grid;
    private final int place;
    private final IntFunction<Board> boards;

    /** For each point, the light that the mode's law promises; each is written by one job, and read after all. */
    private final double[] promised;

    DimmingSweep(Grid grid, int place, IntFunction<Board> boards) {
        this.grid = grid;
        this.place = place;
        this.boards = boards;
        promised = new double[grid.size()];
    }

    /** Adds the light of a point, as a share of what the same board gives at full brightness. */
    void addLight(int point, Reading reading, Map<Metric, Double> metrics) {
        Board board = reading.board();
        Design design = board.design();
        Design bright = design.toBuilder()
                .dimming(design.dimming().withLevel(board.dimmingMode().fullLevel()))
                .build();
        double full = current(new Solution(Board.of(board.chip(), bright)).reading());
        promised[point] = reading.lighting().amplitude() * reading.lighting().duty();
        if (full > 0) {
            double light = current(reading) / full;
            metrics.put(Metric.LIGHT, light);
            if (promised[point] > 0) {
                metrics.put(
                        Metric.LINEARITY_ERROR, Math.round((light / promised[point] - 1) * RESOLUTION) / RESOLUTION);
            }
        }
    }

    private static double current(Reading reading) {
        return reading.metrics().getOrDefault(Metric.LED_CURRENT, 0.0);
    }

    static Optional<Flicker> flicker(Reading reading) {
        double most = 0;
        double least = 0;
        for (int string = 1; string <= reading.strings().size(); string++) {
            most += reading.of(Signal.ledCurrent(string)).max();
            least += reading.of(Signal.ledCurrent(string)).min();
        }
        Lighting lighting = reading.lighting();
        return most > 0
                ? Optional.of(new Flicker((most - least) / (most + least), 1 / lighting.cycle()))
                : Optional.empty();
    }

    List<DimmingRange> ranges(List<Sweep.Row> rows) {
        return IntStream.range(0, grid.size())
                .filter(point -> grid.step(point, place) == 0)
                .mapToObj(first -> range(first, rows))
                .toList();
    }

    private DimmingRange range(int first, List<Sweep.Row> rows) {
        List<Integer> brightestFirst = IntStream.range(
                        0, grid.axes().get(place).values().size())
                .mapToObj(step -> first + step * grid.stride(place))
                .filter(point -> promised[point] > 0)
                .sorted(Comparator.comparingDouble(point -> -promised[point]))
                .toList();
        List<Sweep.Row> lit = brightestFirst.stream().map(rows::get).toList();
        List<Sweep.Row> linear = lit.stream()
                .takeWhile(row -> Math.abs(row.value(Metric.LINEARITY_ERROR)) <= LINEAR)
                .toList();
        Optional<Sweep.Row> lowest = linear.stream().reduce((brighter, darker) -> darker);
        List<Double> others = new ArrayList<>(grid.values(first));
        others.remove(place);
        return new DimmingRange(
                others,
                lowest.stream().mapToDouble(this::level).findAny(),
                lit.stream().skip(linear.size()).mapToDouble(this::level).findFirst(),
                lowest.stream().mapToDouble(row -> 1 / row.value(Metric.LIGHT)).findAny(),
                brightestFirst.isEmpty() ? OptionalDouble.empty() : datasheetLevel(boards.apply(brightestFirst.get(0))),
                lit.stream()
                        .flatMap(row -> row.flicker().stream())
                        .max(Comparator.comparing(Flicker::grade).thenComparingDouble(Flicker::modulation)));
    }

    private double level(Sweep.Row row) {
        return row.values().get(place);
    }

    private static OptionalDouble datasheetLevel(Board board) {
        Map.Entry<Double, Double> least = board.dimmingMode().input().minDuty().ceilingEntry(board.dimmingFrequency());
        return least == null ? OptionalDouble.empty() : OptionalDouble.of(least.getValue());
    }

    static List<String> notes(List<DimmingRange> ranges) {
        List<String> notes = new ArrayList<>();
        if (ranges.stream()
                .anyMatch(range -> range.lowestLinearLevel().isPresent()
                        && range.firstNonlinearLevel().isEmpty())) {
            notes.add("The light is linear down to the lowest level swept; sweep lower to find where that ends.");
        }
        ranges.stream()
                .filter(range ->
                        range.ratio().orElse(0) * range.datasheetLevel().orElse(0) > 1 + LINEAR)
                .findFirst()
                .ifPresent(range -> notes.add("The datasheet asks for a duty of at least "
                        + Unit.FRACTION.format(range.datasheetLevel().orElseThrow())
                        + " at this frequency. The simulated sinks switch at once and real ones do not, so design to"
                        + " the datasheet's figure."));
        return notes;
    }
}
