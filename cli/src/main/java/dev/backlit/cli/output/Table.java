package dev.backlit.cli.output;

import java.util.ArrayList;
import java.util.List;

/** Aligned columns. Where they would pass the page's width, the widest text columns wrap. */
public final class Table {
    private static final String GAP = "  ";
    private static final int NARROWEST_WRAP = 16;

    private final String alignment;
    private final List<Row> rows = new ArrayList<>();

    /**
     * Starts a table.
     *
     * @param alignment a letter for each column: {@code l} for text, {@code r} for numbers, and {@code n} for text
     *     that never wraps
     * @param headings none, or one for each column
     */
    public Table(String alignment, String... headings) {
        this.alignment = alignment;
        if (headings.length > 0) {
            row(headings);
        }
    }

    /** Adds a row, which may leave its last cells out. */
    public Table row(String... cells) {
        return row(List.of(cells));
    }

    public Table row(List<String> cells) {
        rows.add(new Row(cells, false));
        return this;
    }

    /** Adds a blank line. */
    public Table gap() {
        return row(List.of());
    }

    /** Adds a row of two cells, unless there is nothing to say. */
    public Table rowUnlessEmpty(String label, String text) {
        return text.isEmpty() ? this : row(label, text);
    }

    /** Adds text that starts under that column, from 0, and runs to the edge of the page. Empty text adds nothing. */
    public Table remark(int column, String text) {
        if (!text.isEmpty()) {
            List<String> cells = new ArrayList<>();
            for (int i = 0; i < column; i++) {
                cells.add("");
            }
            cells.add(text);
            rows.add(new Row(cells, true));
        }
        return this;
    }

    List<String> lines(Glyphs glyphs) {
        int[] widths = widths(glyphs);
        List<String> lines = new ArrayList<>();
        for (Row row : rows) {
            List<List<String>> cells = new ArrayList<>();
            int height = 1;
            int start = Page.INDENT.length();
            for (String cell : row.cells) {
                int width = row.spansTheRest ? Page.WIDTH - start : widths[cells.size()];
                List<String> wrapped = Page.wrap(glyphs.show(cell), width);
                height = Math.max(height, wrapped.size());
                start += widths[cells.size()] + GAP.length();
                cells.add(wrapped);
            }
            for (int line = 0; line < height; line++) {
                lines.add(line(cells, line, widths, row.spansTheRest));
            }
        }
        return lines;
    }

    private String line(List<List<String>> cells, int index, int[] widths, boolean allLeft) {
        StringBuilder line = new StringBuilder(Page.INDENT);
        for (int column = 0; column < cells.size(); column++) {
            List<String> cell = cells.get(column);
            String text = index < cell.size() ? cell.get(index) : "";
            String padding = " ".repeat(Math.max(0, widths[column] - text.length()));
            line.append(allLeft || alignment.charAt(column) != 'r' ? text + padding : padding + text)
                    .append(GAP);
        }
        return line.toString();
    }

    private int[] widths(Glyphs glyphs) {
        int[] widths = new int[alignment.length()];
        int[] least = new int[widths.length];
        for (Row row : rows) {
            for (int column = 0; column < row.cells.size() && !row.spansTheRest; column++) {
                String cell = glyphs.show(row.cells.get(column));
                widths[column] = Math.max(widths[column], cell.length());
                boolean wraps = alignment.charAt(column) == 'l';
                least[column] = Math.max(least[column], wraps ? longestWord(cell) : cell.length());
            }
        }
        int excess = Page.INDENT.length() + GAP.length() * (widths.length - 1) - Page.WIDTH;
        for (int width : widths) {
            excess += width;
        }
        for (; excess > 0; excess--) {
            int widest = -1;
            for (int column = 0; column < widths.length; column++) {
                boolean shrinks = widths[column] > Math.max(NARROWEST_WRAP, least[column]);
                widest = shrinks && (widest < 0 || widths[column] > widths[widest]) ? column : widest;
            }
            if (widest < 0) {
                break;
            }
            widths[widest]--;
        }
        return widths;
    }

    private static int longestWord(String text) {
        int longest = 0;
        for (String word : text.split(" ", -1)) {
            longest = Math.max(longest, word.length());
        }
        return longest;
    }

    private record Row(List<String> cells, boolean spansTheRest) {}
}
