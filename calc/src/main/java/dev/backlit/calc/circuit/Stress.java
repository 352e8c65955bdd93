package dev.backlit.calc.circuit;

import dev.backlit.api.design.Figure;
import dev.backlit.api.design.PartKey;
import dev.backlit.calc.values.Phrases;

/**
 * What one rating of one part must cover, at its worst corner. Sizing buys to it and the rules judge by it, so the two
 * cannot disagree.
 *
 * @param actual what the part sees; a rating under it is broken
 * @param cause when it sees that, in a few words
 * @param factor the advised rating as a multiple of {@code basis}
 * @param basis the quantity that the advice refers to
 * @param basisName that quantity in words
 * @param source of the advice
 * @param listed whether sizing names a rating to buy, and not only judges one that is given
 */
public record Stress(
        PartKey key,
        Figure figure,
        double actual,
        String cause,
        double factor,
        double basis,
        String basisName,
        String source,
        boolean listed) {
    /** Returns the advised rating. */
    public double advised() {
        return factor * basis;
    }

    /** Returns the least rating that meets both the stress and the advice. */
    public double needed() {
        return Math.max(actual, advised());
    }

    /** Returns how the advice comes about. */
    public String advice() {
        return (factor == 1 ? "" : Phrases.number(factor) + " x ")
                + figure.unit().format(basis) + ", " + basisName;
    }

    /** Returns how the need comes about. */
    public String reason() {
        return advised() >= actual ? advice() : figure.unit().format(actual) + ", " + cause;
    }

    /** Returns whether the inductor's peak in an excursion counts against this rating too. */
    public boolean isSetBySurges() {
        return figure == Figure.SATURATION_CURRENT || (figure == Figure.PEAK_CURRENT && key.equals(PartKey.DIODE));
    }
}
