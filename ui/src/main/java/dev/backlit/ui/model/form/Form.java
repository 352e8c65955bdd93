package dev.backlit.ui.model.form;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The fields of a design, as data. */
public record Form(List<Section> sections) {
    /** Rows under one heading; {@code open} says whether they are in view at first. */
    public record Section(String title, boolean open, List<Row> rows) {}

    /**
     * One key of the design file.
     *
     * @param path the key
     * @param label its short name
     * @param help what it means
     * @param entries its one box, or the three of a spread
     * @param note the line under it: a part's equation, or where a parameter comes from
     * @param story the longer account of a part, a line each
     * @param details the keys under it: a part's ratings and parasitics
     * @param pinned true where the user's text stands in place of a sized or a datasheet's value
     */
    public record Row(
            String path,
            String label,
            String help,
            List<Entry> entries,
            String note,
            List<String> story,
            List<Row> details,
            boolean pinned) {
        static Row plain(String path, String label, String help, List<Entry> entries) {
            return new Row(path, label, help, entries, "", List.of(), List.of(), false);
        }

        /** Returns whether a key is this row's or lies under it. */
        public boolean covers(String key) {
            return key.equals(path) || key.startsWith(path + ".");
        }
    }

    /**
     * One box.
     *
     * @param path the key that it writes
     * @param text what the document has there
     * @param standIn what holds while it is empty
     * @param choices the words that it takes; empty for free text
     * @param required true where it must not be empty
     */
    public record Entry(String path, String text, String standIn, List<String> choices, boolean required) {}

    /** Returns the innermost row that a problem or a finding about this key belongs to. */
    public Optional<Row> rowOf(String key) {
        return rows().filter(row -> row.covers(key))
                .findFirst()
                .map(row -> row.details().stream()
                        .filter(detail -> detail.covers(key))
                        .findFirst()
                        .orElse(row))
                .or(() -> rows().filter(row -> row.path().startsWith(key + ".")).findFirst());
    }

    private Stream<Row> rows() {
        return sections.stream().flatMap(section -> section.rows().stream());
    }
}
