package dev.backlit.workbench.studies.sweep;

import dev.backlit.api.Unit;
import dev.backlit.api.chip.Board;
import dev.backlit.workbench.progress.Progress;
import dev.backlit.workbench.studies.measure.SettledWindow;
import dev.backlit.workbench.studies.results.DimmingRange;
import dev.backlit.workbench.studies.results.Flicker;
import dev.backlit.workbench.studies.results.Metric;
import dev.backlit.workbench.studies.results.Sweep;
import dev.backlit.workbench.studies.steady.Solutions;
import dev.backlit.workbench.threads.Workers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** What a sweep has more when one of its axes is the dimming level: light against level, and the range that is usable. */
final class DimmingSweep {
    /** The end of the linear range is narrowed down to this ratio of lights, in at most so many runs. */
    private static final double NARROW = 1.15;

    private static final int MOST_RUNS = 7;

    /** A linear level and the darker one that is not, where the sweep has them. */
    private record Edge(Optional<Light> linear, Optional<Light> beyond) {}

    private final Solutions solutions;
    private final Grid grid;
    private final int place;
    private final IntFunction<Board> boards;
    private final Map<Integer, Light> lights = new ConcurrentHashMap<>();

    DimmingSweep(Solutions solutions, Grid grid, int place, IntFunction<Board> boards) {
        this.solutions = solutions;
        this.grid = grid;
        this.place = place;
        this.boards = boards;
    }

    /** Notes the light of a point, and adds it to its metrics. */
    void addLight(int point, SettledWindow reading, Map<Metric, Double> metrics) {
        Light light = Light.of(solutions, reading);
        if (light.promised() > 0) {
            lights.put(point, light);
        }
        if (Double.isFinite(light.given())) {
            metrics.put(Metric.LIGHT, light.given());
        }
        if (Double.isFinite(light.error())) {
            metrics.put(Metric.LINEARITY_ERROR, light.error());
        }
    }

    /** Returns the range of each curve, once every point has its light. */
    List<DimmingRange> ranges(List<Sweep.Row> rows, Progress progress) {
        int[] firsts = IntStream.range(0, grid.size())
                .filter(point -> grid.step(point, place) == 0)
                .toArray();
        return Workers.map(firsts.length, progress, curve -> range(firsts[curve], rows));
    }

    private DimmingRange range(int first, List<Sweep.Row> rows) {
        List<Integer> points = IntStream.range(
                        0, grid.axes().get(place).values().size())
                .mapToObj(step -> first + step * grid.stride(place))
                .filter(lights::containsKey)
                .toList();
        List<Light> brightestFirst = points.stream()
                .map(lights::get)
                .sorted(Comparator.comparingDouble(Light::promised).reversed())
                .toList();
        Edge edge = new Edge(
                brightestFirst.stream().takeWhile(Light::isLinear).reduce((brighter, darker) -> darker),
                brightestFirst.stream().dropWhile(Light::isLinear).findFirst());
        OptionalDouble datasheet = OptionalDouble.empty();
        if (!points.isEmpty()) {
            Board board = boards.apply(points.get(0));
            edge = narrow(board, edge);
            datasheet = datasheetLevel(board);
        }
        List<Double> others = new ArrayList<>(grid.values(first));
        others.remove(place);
        return new DimmingRange(
                others,
                edge.linear().stream().mapToDouble(Light::level).findAny(),
                edge.beyond().stream().mapToDouble(Light::level).findAny(),
                edge.linear().stream().mapToDouble(light -> 1 / light.given()).findAny(),
                datasheet,
                points.stream()
                        .flatMap(point -> rows.get(point).flicker().stream())
                        .max(Comparator.comparing(Flicker::grade).thenComparingDouble(Flicker::modulation)));
    }

    /** Halves the ratio between the two levels again and again, counting levels from the dark end. */
    private Edge narrow(Board board, Edge swept) {
        if (swept.linear().isEmpty() || swept.beyond().isEmpty()) {
            return swept;
        }
        Light linear = swept.linear().get();
        Light beyond = swept.beyond().get();
        double dark = 1 - board.dimmingMode().fullLevel();
        for (int run = 0; run < MOST_RUNS && linear.promised() > NARROW * beyond.promised(); run++) {
            double middle = BigDecimal.valueOf(Math.sqrt((linear.level() - dark) * (beyond.level() - dark)))
                    .round(new MathContext(2))
                    .doubleValue();
            Light light = Light.at(solutions, board, Math.abs(dark - middle));
            if (light.isLinear()) {
                linear = light;
            } else {
                beyond = light;
            }
        }
        return new Edge(Optional.of(linear), Optional.of(beyond));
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
                        range.ratio().orElse(0) * range.datasheetLevel().orElse(0) > NARROW)
                .findFirst()
                .ifPresent(range -> notes.add("The datasheet asks for a duty of at least "
                        + Unit.FRACTION.format(range.datasheetLevel().orElseThrow())
                        + " at this frequency. The simulated sinks switch at once and real ones do not, so design to"
                        + " the datasheet's figure."));
        return notes;
    }
}
