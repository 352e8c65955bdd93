package dev.backlit.ui.model.form;

import dev.backlit.api.Unit;
import dev.backlit.api.design.Figure;
import dev.backlit.api.design.Label;
import dev.backlit.api.design.Part;
import dev.backlit.calc.results.SizedPart;
import dev.backlit.ui.model.Labels;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** What the form says of a sized part. */
final class PartCaption {
    private PartCaption() {}

    /** Returns the part as its box would take it. */
    static String value(SizedPart sized) {
        Part part = sized.part();
        if (!part.fitted()) {
            return "none";
        }
        if (sized.asOrdered().isPresent()) {
            return sized.asOrdered().get();
        }
        if (part.value().isPresent()) {
            return sized.key()
                    .kind()
                    .unit()
                    .orElse(Unit.NONE)
                    .format(part.value().getAsDouble());
        }
        return part.strap().map(net -> net.name().toLowerCase(Locale.ROOT)).orElse("fitted");
    }

    /** Returns the equation, or for a part that has no value, what it is and the ratings to buy. */
    static String note(SizedPart sized) {
        return sized.part().label(Label.PART).map(number -> number + ": ").orElse("") + equation(sized);
    }

    private static String equation(SizedPart sized) {
        return sized.value().isPresent() || sized.ratings().isEmpty()
                ? sized.equation()
                : sized.ratings().stream()
                        .map(rating -> rating.figure().unit().format(rating.value()) + qualifier(rating.figure()))
                        .collect(Collectors.joining(", ", sized.equation() + ", rated ", ""));
    }

    /** Tells a part's second rating in amperes or volts from its first. */
    private static String qualifier(Figure figure) {
        return switch (figure) {
            case PEAK_CURRENT -> " peak";
            case SURGE_CURRENT -> " surge";
            case GATE_RATING -> " on the gate";
            default -> "";
        };
    }

    static Optional<String> figure(SizedPart sized, String name) {
        return sized.part().figures().entrySet().stream()
                .filter(figure -> figure.getKey().key().equals(name))
                .map(figure -> figure.getKey().unit().format(figure.getValue()))
                .findFirst();
    }

    static List<String> story(SizedPart sized) {
        List<String> lines = new ArrayList<>();
        if (!sized.choice().isEmpty()) {
            lines.add(Labels.capitalised(sized.choice()));
        }
        sized.outcome()
                .ifPresent(outcome -> lines.add(Labels.capitalised(outcome.name()) + ": "
                        + outcome.unit().format(outcome.actual(), 4) + ", for a wanted "
                        + outcome.unit().format(outcome.wanted(), 4)));
        for (SizedPart.Rating rating : sized.ratings()) {
            lines.add(Labels.heading(rating.figure().key()) + ": " + rating.reason());
        }
        lines.add("Source: " + sized.source());
        return lines;
    }
}
