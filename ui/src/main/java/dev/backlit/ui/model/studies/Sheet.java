package dev.backlit.ui.model.studies;

import dev.backlit.api.Unit;
import dev.backlit.workbench.exports.plot.Plot;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A study's result, laid out for reading.
 *
 * @param headlines its few most important figures
 * @param plots shown in a grid
 * @param beside the narrow tables that stand next to the plots
 * @param below the wide ones
 * @param notes what it rests on, a sentence each
 */
public record Sheet(
        List<Headline> headlines, List<Plot> plots, List<Table> beside, List<Table> below, List<String> notes) {
    /** What stands in a table where there is no figure. */
    static final String NONE = "–";

    static String format(OptionalDouble value, Unit unit) {
        return value.isPresent() ? unit.format(value.getAsDouble()) : NONE;
    }

    /** A figure with its name. */
    public record Headline(String name, String value) {}

    /**
     * A table of texts.
     *
     * @param layout a letter for each column: {@code l} for words, {@code r} for numbers, {@code w} for text that wraps
     * @param rows the headings first
     */
    public record Table(String layout, List<List<String>> rows) {
        static Table headed(String layout, String... headings) {
            return new Table(layout, new ArrayList<>(List.of(List.of(headings))));
        }

        void add(String... cells) {
            rows.add(List.of(cells));
        }
    }
}
