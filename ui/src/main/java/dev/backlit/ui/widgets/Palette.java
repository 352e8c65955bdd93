package dev.backlit.ui.widgets;

import dev.backlit.workbench.exports.drawing.Ink;
import java.util.List;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;

/** The colours and the font of drawings. Traces keep the hues of Okabe and Ito, for colour-blind eyes, in both themes. */
public record Palette(boolean dark) {
    /** Drawings are laid out for the widths of Helvetica. */
    public static final String FONT_FAMILY = List.of("Arial", "Liberation Sans", "Helvetica", "Nimbus Sans").stream()
            .filter(Font.getFamilies()::contains)
            .findFirst()
            .orElse(Font.getDefault().getFamily());

    private static final List<Ink> TRACES =
            List.of(Ink.TRACE_1, Ink.TRACE_2, Ink.TRACE_3, Ink.TRACE_4, Ink.TRACE_5, Ink.TRACE_6);

    public static Font font(double size, boolean bold) {
        return Font.font(FONT_FAMILY, bold ? FontWeight.BOLD : FontWeight.NORMAL, size);
    }

    public Color of(Ink ink) {
        return Color.web(dark ? onDark(ink) : ink.onWhite());
    }

    /** Returns the colour of a panel's trace, counted from 0. */
    public Color trace(int index) {
        return of(TRACES.get(index % TRACES.size()));
    }

    private static String onDark(Ink ink) {
        return switch (ink) {
            case PAPER -> "#0d1117";
            case WIRE, SYMBOL, TEXT -> "#c9d1d9";
            case BODY -> "#1b222c";
            case NOTE -> "#8b949e";
            case NET -> "#58a6ff";
            case GRID -> "#242b34";
            case WARNING -> "#d29922";
            case WARNING_WASH -> "#33290f";
            case FAILURE -> "#f85149";
            case FAILURE_WASH -> "#3b1a1c";
            case TRACE_1 -> "#56b4e9";
            case TRACE_2 -> "#f07a22";
            case TRACE_3 -> "#12bd8f";
            case TRACE_5 -> "#f0e442";
            case TRACE_6 -> "#e6edf3";
            default -> ink.onWhite();
        };
    }
}
