package dev.backlit.api.chip;

import dev.backlit.api.Unit;
import java.util.Map;

/**
 * What one rule says of a board. Start from {@link #of} and add the rest with the other methods.
 *
 * @param rule in lower case with hyphens, such as {@code ovp-margin}
 * @param level how bad it is
 * @param subject the path in the design file that it is about, such as {@code parts.r_set}
 * @param message one sentence that names the part, the value and the limit
 * @param value what was judged
 * @param limit what it was judged against
 * @param unit of both
 * @param source where the limit comes from
 * @param corner the conditions at which the value arises; may be empty
 * @param fix the remedy in words, with a number; empty for a pass
 * @param edits the same remedy for a program: the text to put at each path of the design file; may be empty
 */
public record Finding(
        String rule,
        Level level,
        String subject,
        String message,
        double value,
        double limit,
        Unit unit,
        String source,
        String corner,
        String fix,
        Map<String, String> edits) {
    /** A verdict, from best to worst. */
    public enum Level {
        PASS,
        /** Advice is not followed, a margin is thin, or the break shows only with an assumed parameter. */
        WARN,
        /** The datasheet's own figures show a rating or a function broken at some corner. */
        FAIL
    }

    /** Copies the edits. */
    public Finding {
        edits = Map.copyOf(edits);
    }

    /** Starts a finding that has no figures yet. */
    public static Finding of(String rule, Level level, String subject, String message) {
        return new Finding(rule, level, subject, message, 0, 0, Unit.NONE, "", "", "", Map.of());
    }

    /** Returns this finding with the judged value, and the limit with its source. */
    public Finding comparing(double judged, double bound, Unit in, String boundSource) {
        return new Finding(rule, level, subject, message, judged, bound, in, boundSource, corner, fix, edits);
    }

    /** Returns this finding with its corner. */
    public Finding at(String conditions) {
        return new Finding(rule, level, subject, message, value, limit, unit, source, conditions, fix, edits);
    }

    /** Returns this finding with its remedy. */
    public Finding fixedBy(String words, Map<String, String> changes) {
        return new Finding(rule, level, subject, message, value, limit, unit, source, corner, words, changes);
    }
}
