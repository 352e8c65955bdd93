package dev.backlit.api.design;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/**
 * What is known of one component. Sizing keeps all of it and fills in the rest.
 *
 * @param fitted false where the place is left empty
 * @param branches the values of the components that stand in parallel here: usually one, and none where the value is
 *     yet to be sized or the kind has no value. Only resistors have several; resistors in series make one branch
 * @param strap where a strap goes
 * @param figures tolerance, ratings and parasitics, of one component
 * @param count how many equal capacitors stand in parallel, each with the value in {@code branches}; else 1
 * @param bias what a capacitor or an inductor keeps of its value
 * @param labels part number, dielectric and package
 * @param network the single resistors, where some stand in series
 */
public record Part(
        boolean fitted,
        List<Double> branches,
        Optional<Net> strap,
        Map<Figure, Double> figures,
        int count,
        BiasCurve bias,
        Map<Label, String> labels,
        Optional<Network> network) {
    /** A place that is left empty. */
    public static final Part NONE = new Part(false, List.of(), Optional.empty(), Map.of());

    /** A fitted part of which nothing else is known. */
    public static final Part FITTED = new Part(true, List.of(), Optional.empty(), Map.of());

    /** Stands between the part numbers of a place whose resistors differ, which are in the order of their values. */
    public static final String BETWEEN_NUMBERS = " + ";

    /** Copies the collections; the figures keep the order of {@link Figure}, and the labels that of {@link Label}. */
    public Part {
        if (count < 1) {
            throw new IllegalArgumentException("the count must be 1 or more, not " + count);
        }
        branches = List.copyOf(branches);
        figures = figures.isEmpty() ? Map.of() : Collections.unmodifiableMap(new EnumMap<>(figures));
        labels = labels.isEmpty() ? Map.of() : Collections.unmodifiableMap(new EnumMap<>(labels));
    }

    /** Makes a part with a count of 1, and with no bias curve, label or resistors in series. */
    public Part(boolean fitted, List<Double> branches, Optional<Net> strap, Map<Figure, Double> figures) {
        this(fitted, branches, strap, figures, 1, BiasCurve.FLAT, Map.of(), Optional.empty());
    }

    /** Returns a fitted part of that many ohms, farads or henries. */
    public static Part of(double value) {
        return FITTED.withValue(value);
    }

    /** Returns a strap to that net. */
    public static Part strapTo(Net net) {
        return new Part(true, List.of(), Optional.of(net), Map.of());
    }

    /** Returns the value of the whole place at no bias: of all its branches, or of all {@link #count()} capacitors. */
    public OptionalDouble value() {
        OptionalDouble each = each();
        return count == 1 || each.isEmpty() ? each : OptionalDouble.of(count * each.getAsDouble());
    }

    /** Returns the value of one of {@link #count()} capacitors, which is what a design file gives; else the value. */
    public OptionalDouble each() {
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

    /** Returns the label if it was given. */
    public Optional<String> label(Label label) {
        return Optional.ofNullable(labels.get(label));
    }

    /** Returns the part number of one of the single parts in this place, from 0. */
    public Optional<String> numberOf(int piece) {
        return label(Label.PART).map(text -> {
            String[] numbers = text.split(Pattern.quote(BETWEEN_NUMBERS), -1);
            return piece < numbers.length ? numbers[piece] : text;
        });
    }

    /** Returns this part, fitted, with one branch and that {@link #value()}, which equal capacitors share. */
    public Part withValue(double value) {
        return withEach(value / count);
    }

    /** Returns this part, fitted, with one branch and that value for each of its {@link #count()}. */
    public Part withEach(double value) {
        return new Part(true, List.of(value), strap, figures, count, bias, labels, Optional.empty());
    }

    /** Returns this part, fitted, as those resistors. */
    public Part withNetwork(Network resistors) {
        List<Double> ohms = resistors instanceof Network.Parallel parallel
                ? parallel.members().stream().map(Network::ohms).toList()
                : List.of(resistors.ohms());
        Optional<Network> kept = resistors.resistors().size() > ohms.size() ? Optional.of(resistors) : Optional.empty();
        return new Part(true, ohms, strap, figures, count, bias, labels, kept);
    }

    /** Returns this part as that many equal capacitors, each with the value that one has now. */
    public Part withCount(int capacitors) {
        return new Part(fitted, branches, strap, figures, capacitors, bias, labels, network);
    }

    /** Returns this part with that curve. */
    public Part withBias(BiasCurve curve) {
        return new Part(fitted, branches, strap, figures, count, curve, labels, network);
    }

    /** Returns this part with those figures in place of its own. */
    public Part withFigures(Map<Figure, Double> others) {
        return new Part(fitted, branches, strap, others, count, bias, labels, network);
    }

    /** Returns this part with that figure set. */
    public Part with(Figure figure, double value) {
        Map<Figure, Double> changed = new EnumMap<>(Figure.class);
        changed.putAll(figures);
        changed.put(figure, value);
        return new Part(fitted, branches, strap, changed, count, bias, labels, network);
    }

    /** Returns this part with that label set. */
    public Part with(Label label, String text) {
        Map<Label, String> changed = new EnumMap<>(Label.class);
        changed.putAll(labels);
        changed.put(label, text);
        return new Part(fitted, branches, strap, figures, count, bias, changed, network);
    }
}
