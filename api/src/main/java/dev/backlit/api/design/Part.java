package dev.backlit.api.design;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What is known of one component. Sizing keeps all of it and fills in the rest.
 *
 * @param fitted false where the place is left empty
 * @param branches the values of the components that stand in parallel here: usually one, and none where the value is
 *     yet to be sized or the kind has no value. Only resistors have several
 * @param strap where a strap goes
 * @param figures tolerance, ratings and parasitics
 */
public record Part(boolean fitted, List<Double> branches, Optional<Net> strap, Map<Figure, Double> figures) {
    /** A place that is left empty. */
    public static final Part NONE = new Part(false, List.of(), Optional.empty(), Map.of());

    /** A fitted part of which nothing else is known. */
    public static final Part FITTED = new Part(true, List.of(), Optional.empty(), Map.of());

    /** Copies the collections; the figures keep the order of {@link Figure}. */
    public Part {
        branches = List.copyOf(branches);
        figures = figures.isEmpty() ? Map.of() : Collections.unmodifiableMap(new EnumMap<>(figures));
    }

    /** Returns a fitted part of that many ohms, farads or henries. */
    public static Part of(double value) {
        return FITTED.withValue(value);
    }

    /** Returns a strap to that net. */
    public static Part strapTo(Net net) {
        return new Part(true, List.of(), Optional.of(net), Map.of());
    }

    /** Returns the value, that of the parallel combination where there are several branches. */
    public OptionalDouble value() {
        if (branches.size() < 2) {
            return branches.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(branches.get(0));
        }
        double conductance = 0;
        for (double branch : branches) {
            conductance += 1 / branch;
        }
        return OptionalDouble.of(1 / conductance);
    }

    /** Returns the figure if it was given. */
    public OptionalDouble figure(Figure figure) {
        Double value = figures.get(figure);
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /** Returns this part, fitted, as one component of that value. */
    public Part withValue(double value) {
        return new Part(true, List.of(value), strap, figures);
    }

    /** Returns this part with that figure set. */
    public Part with(Figure figure, double value) {
        Map<Figure, Double> changed = new EnumMap<>(Figure.class);
        changed.putAll(figures);
        changed.put(figure, value);
        return new Part(fitted, branches, strap, changed);
    }
}
