package dev.backlit.calc.rules;

import static dev.backlit.api.Unit.AMPERE;

import dev.backlit.api.chip.Finding.Level;
import dev.backlit.api.design.Figure;
import dev.backlit.api.design.Part;
import dev.backlit.api.design.PartKey;
import dev.backlit.api.design.PartKind;
import dev.backlit.calc.circuit.Corner;
import dev.backlit.calc.circuit.Envelope;
import dev.backlit.calc.circuit.Excursion;
import dev.backlit.calc.circuit.Stress;
import java.util.List;
import java.util.OptionalDouble;

/** The rules that hold each part's ratings against what it must stand. */
final class RatingRules {
    /** Begins the name of each of these rules' topics. */
    static final String TOPIC = "rating of ";

    private RatingRules() {}

    static void inductor(Case on) {
        judge(on, PartKind.INDUCTOR);
    }

    static void mosfets(Case on) {
        judge(on, PartKind.SWITCHING_NMOS, PartKind.CASCODE_NMOS, PartKind.PMOS);
    }

    static void diode(Case on) {
        judge(on, PartKind.DIODE);
    }

    static void capacitors(Case on) {
        judge(on, PartKind.CERAMIC_CAPACITOR, PartKind.ELECTROLYTIC_CAPACITOR);
    }

    static void resistors(Case on) {
        judge(on, PartKind.RESISTOR);
    }

    static void transistors(Case on) {
        judge(on, PartKind.PNP);
    }

    private static void judge(Case on, PartKind... kinds) {
        List<Stress> stated = on.stated.stresses();
        for (int index = 0; index < stated.size(); index++) {
            Stress stress = stated.get(index);
            Part part = on.board.design().part(stress.key()).orElse(Part.NONE);
            OptionalDouble rating = part.figure(stress.figure());
            if (List.of(kinds).contains(stress.key().kind()) && rating.isPresent()) {
                judge(on, index, part, rating.getAsDouble());
            }
        }
    }

    private static void judge(Case on, int index, Part part, double rating) {
        Stress stress = on.stated.stresses().get(index);
        PartKey key = stress.key();
        Figure figure = stress.figure();
        String label = figure.key().replace('_', ' ');
        Limit limit = Limit.atMost(rating, "its " + label, Limit.DESIGN);
        // A switch's loss rests on typical figures until the design gives its own.
        boolean typical = figure == Figure.POWER_RATING
                && key.kind().typical(Figure.RDS_ON).isPresent()
                && part.figure(Figure.RDS_ON).isEmpty();
        Topic topic = on.topic(TOPIC + key.name() + "." + figure.key(), key.path() + "." + figure.key())
                .add(typical ? Level.WARN : Level.FAIL, reading(on.stated, stress), limit, "")
                .fixBy(on.parts.rating(key, figure));
        if (!on.wantsAdvice) {
            return;
        }
        String advice = "the " + label + " advised for " + key.name();
        topic.warn(reading(on.assumed, on.assumed.stresses().get(index)), limit, "")
                .warn(
                        new Reading(advice, stress.advised(), figure.unit(), stress.advice()),
                        Limit.atMost(rating, "its own", stress.source()),
                        "");
        if (figure == Figure.SATURATION_CURRENT) {
            String corner = "a typical board at the lowest supply, with the assumed loop gains";
            Reading surge = new Reading(
                    "the current in inductor at a start or with a string open",
                    Excursion.surge(on.assumed),
                    AMPERE,
                    corner);
            topic.warn(surge, limit, "");
        }
    }

    private static Reading reading(Envelope envelope, Stress stress) {
        String quantity = switch (stress.figure().unit()) {
            case VOLT -> "the voltage on ";
            case WATT -> "the loss in ";
            default -> "the current in ";
        };
        String corner = stress.figure() == Figure.VOLTAGE_RATING
                ? Case.corner(envelope, stress.cause())
                : stress.cause() + ": " + envelope.describe(Corner.heaviest(envelope.board()));
        return new Reading(
                quantity + stress.key().name(), stress.actual(), stress.figure().unit(), corner);
    }
}
