package dev.backlit.ui.model.studies;

import dev.backlit.api.Unit;
import dev.backlit.ui.model.studies.Sheet.Headline;
import dev.backlit.ui.model.studies.Sheet.Table;
import dev.backlit.workbench.exports.charts.LoopChart;
import dev.backlit.workbench.studies.results.LoopGain;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;

/** The loop gain at the supply's corners. */
final class LoopSheet {
    private LoopSheet() {}

    static Sheet of(List<LoopGain> corners) {
        Table margins = Table.headed("lrrr", "Supply", "Crossover", "Phase margin", "Gain margin");
        for (LoopGain corner : corners) {
            margins.add(
                    Unit.VOLT.format(corner.supply()),
                    Sheet.format(corner.crossover(), Unit.HERTZ),
                    Sheet.format(corner.phaseMargin(), Unit.DEGREE),
                    Sheet.format(corner.gainMargin(), Unit.DECIBEL));
        }
        Table assumed = Table.headed("wr", "It rests on these assumptions", "");
        corners.stream()
                .flatMap(corner -> corner.assumptions().stream())
                .distinct()
                .forEach(parameter -> assumed.add(
                        parameter.name() + ": " + parameter.description(),
                        parameter.unit().format(parameter.nominal())));
        long stable = corners.stream().filter(LoopGain::stable).count();
        return new Sheet(
                List.of(
                        new Headline("Least phase margin", least(corners, LoopGain::phaseMargin, Unit.DEGREE)),
                        new Headline("Least gain margin", least(corners, LoopGain::gainMargin, Unit.DECIBEL)),
                        new Headline("Lowest crossover", least(corners, LoopGain::crossover, Unit.HERTZ)),
                        new Headline(
                                "Stable at",
                                stable + " of " + corners.size() + (corners.size() > 1 ? " supplies" : " supply"))),
                List.of(LoopChart.of(corners)),
                List.of(margins, assumed),
                List.of(),
                corners.stream()
                        .flatMap(corner -> corner.notes().stream())
                        .distinct()
                        .toList());
    }

    private static String least(List<LoopGain> corners, Function<LoopGain, OptionalDouble> figure, Unit unit) {
        return Sheet.format(
                corners.stream()
                        .map(figure)
                        .flatMapToDouble(OptionalDouble::stream)
                        .min(),
                unit);
    }
}
