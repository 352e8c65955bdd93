package dev.backlit.ui.model.studies;

import dev.backlit.api.Unit;
import dev.backlit.api.chip.Board;
import dev.backlit.ui.model.studies.Sheet.Headline;
import dev.backlit.ui.model.studies.Sheet.Table;
import dev.backlit.workbench.exports.charts.SweepChart;
import dev.backlit.workbench.studies.results.DimmingRange;
import dev.backlit.workbench.studies.results.Flicker;
import dev.backlit.workbench.studies.results.Metric;
import dev.backlit.workbench.studies.results.Sweep;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The light against the dimming level. */
final class DimmingSheet {
    private DimmingSheet() {}

    static Sheet of(Board board, Sweep sweep) {
        Table levels = Table.headed("rrrr", "Level", "LED current", "Light", "Off its law");
        List<String> notes = new ArrayList<>(sweep.notes());
        for (Sweep.Row row : sweep.rows()) {
            String level = Unit.FRACTION.format(row.values().get(0), 4);
            double error = row.value(Metric.LINEARITY_ERROR);
            levels.add(
                    level,
                    Unit.AMPERE.format(row.value(Metric.LED_CURRENT)),
                    Unit.FRACTION.format(row.value(Metric.LIGHT)),
                    Unit.FRACTION.format(Math.rint(error * 1e3) / 1e3));
            row.problem().ifPresent(problem -> notes.add("At " + level + ": " + problem));
        }
        List<Headline> headlines =
                new ArrayList<>(List.of(new Headline("Mode", board.dimmingMode().name())));
        for (DimmingRange range : sweep.dimming()) {
            headlines.add(
                    new Headline("Linear within 5 % down to", Sheet.format(range.lowestLinearLevel(), Unit.FRACTION)));
            range.ratio()
                    .ifPresent(ratio -> headlines.add(new Headline("Dimming ratio", Unit.NONE.format(ratio) + " : 1")));
            range.datasheetLevel()
                    .ifPresent(least -> headlines.add(new Headline("Datasheet's least", Unit.FRACTION.format(least))));
            headlines.add(new Headline("Worst flicker", flicker(range.flicker())));
        }
        return new Sheet(headlines, List.of(SweepChart.of(sweep)), List.of(levels), List.of(), notes);
    }

    private static String flicker(Optional<Flicker> flicker) {
        return flicker.map(worst -> worst.grade().label()).orElse(Sheet.NONE);
    }
}
