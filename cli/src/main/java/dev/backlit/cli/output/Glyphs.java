package dev.backlit.cli.output;

import java.text.Normalizer;

/** The characters that a terminal can show. */
public enum Glyphs {
    UNICODE,
    ASCII;

    /** Returns the text on one line, without control characters, which a user's text could steer the terminal with. */
    String show(String text) {
        StringBuilder shown = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isISOControl(c)) {
                shown.append(' ');
            } else if (c < 0x80 || this == UNICODE) {
                shown.append(c);
            } else if (c == '°') {
                shown.append(text.startsWith("C", i + 1) ? "deg" : " deg");
            } else if (!Character.isLowSurrogate(c)) {
                shown.append(spelled(c));
            }
        }
        return shown.toString();
    }

    private static String spelled(char c) {
        return switch (c) {
            case 'Ω', '\u2126' -> "Ohm";
            case 'µ', 'μ' -> "u";
            case '×', '·' -> "x";
            case '±' -> "+/-";
            case '≥' -> ">=";
            case '≤' -> "<=";
            case '≈' -> "~";
            case '→' -> "->";
            case '∥' -> "||";
            case '−', '–', '—' -> "-";
            case '‘', '’' -> "'";
            case '“', '”' -> "\"";
            case '…' -> "...";
            case '²' -> "^2";
            case '½' -> "1/2";
            case '√' -> "sqrt";
            case 'π' -> "pi";
            case 'η' -> "eta";
            case 'θ' -> "theta";
            case 'σ' -> "sigma";
            case 'Δ' -> "d";
            case '▁', '▂', '▃', '▄', '▅', '▆', '▇', '█' -> String.valueOf("_.:-=+*#".charAt(c - '▁'));
            default -> withoutAccent(c);
        };
    }

    private static String withoutAccent(char c) {
        char base =
                Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKD).charAt(0);
        return base < 0x80 ? String.valueOf(base) : "?";
    }
}
