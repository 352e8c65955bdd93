package dev.backlit.workbench.studies.bound;

import dev.backlit.api.Spread;
import dev.backlit.api.Unit;
import dev.backlit.api.chip.Board;
import dev.backlit.api.design.Design;
import dev.backlit.api.physics.NeededParts;
import dev.backlit.workbench.progress.Progress;
import dev.backlit.workbench.studies.Study;
import dev.backlit.workbench.studies.results.Metric;
import dev.backlit.workbench.studies.results.StudyTable;
import dev.backlit.workbench.studies.results.StudyTable.Column;
import dev.backlit.workbench.studies.results.StudyTable.Row;
import dev.backlit.workbench.studies.steady.Solution;
import dev.backlit.workbench.studies.steady.SteadyWarnings;
import dev.backlit.workbench.threads.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The steady state of the typical board at every combination of the least, typical and greatest supply and air. */
final class CornerStudy implements Study {
    private static final List<Metric> METRICS = List.of(
            Metric.LED_CURRENT,
            Metric.VOUT,
            Metric.OUTPUT_RIPPLE,
            Metric.INDUCTOR_PEAK,
            Metric.EFFICIENCY,
            Metric.JUNCTION_TEMPERATURE);

    @Override
    public String name() {
        return "corners";
    }

    @Override
    public String title() {
        return "Steady state at the ends of the supply and the ambient";
    }

    @Override
    public StudyTable run(Board board, Progress progress) {
        NeededParts.require(board, "has no steady switching to show");
        Design design = board.design();
        List<Design> corners = points(design.ambientRange())
                .flatMap(air -> points(design.supply())
                        .map(volts -> design.toBuilder()
                                .ambient(air)
                                .supply(Spread.of(volts))
                                .build()))
                .toList();
        List<Column> columns = new ArrayList<>(
                List.of(new Column("ambient", "ambient", Unit.CELSIUS), new Column("supply", "supply", Unit.VOLT)));
        METRICS.forEach(metric -> columns.add(new Column(
                metric.key(), metric == Metric.JUNCTION_TEMPERATURE ? "junction" : metric.label(), metric.unit())));
        List<Row> rows = Workers.map(corners.size(), progress, i -> row(Board.of(board.chip(), corners.get(i))));
        return new StudyTable(columns, rows, notes(design));
    }

    private static Stream<Double> points(Spread range) {
        return Stream.of(range.min(), range.nominal(), range.max()).distinct();
    }

    private static Row row(Board corner) {
        Solution solution = new Solution(corner);
        Map<Metric, Double> metrics = solution.reading().metrics();
        List<Double> values = new ArrayList<>(
                List.of(corner.design().ambient(), corner.design().supply().nominal()));
        METRICS.forEach(metric -> values.add(metrics.getOrDefault(metric, 0.0)));
        return new Row(values, SteadyWarnings.joined(solution));
    }

    private static List<String> notes(Design design) {
        List<String> notes =
                new ArrayList<>(List.of("Parts and LEDs are typical; the worst-case check adds their tolerances."));
        if (design.ambientRange().min() < design.ambientRange().max()
                && design.leds().temperatureCoefficient().isEmpty()) {
            notes.add("The LEDs' drop does not follow the air here; give leds.temperature_coefficient.");
        }
        return notes;
    }
}
