package dev.backlit.calc.rules;

import static dev.backlit.api.Unit.AMPERE;
import static dev.backlit.api.Unit.FRACTION;
import static dev.backlit.api.Unit.HERTZ;
import static dev.backlit.api.Unit.VOLT;
import static dev.backlit.api.Unit.WATT;

import dev.backlit.api.chip.Advice;
import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.Finding.Level;
import dev.backlit.api.chip.Key;
import dev.backlit.api.design.BiasCurve;
import dev.backlit.api.design.Design;
import dev.backlit.api.design.Figure;
import dev.backlit.api.design.Part;
import dev.backlit.api.design.PartKey;
import dev.backlit.api.design.PartKind;
import dev.backlit.calc.circuit.Corner;
import dev.backlit.calc.circuit.Envelope;
import dev.backlit.calc.circuit.Excursions;
import dev.backlit.calc.circuit.GateVoltages;
import dev.backlit.calc.circuit.Stress;
import dev.backlit.calc.values.Bounds;
import dev.backlit.calc.values.Supplies;
import java.util.ArrayList;
import java.util.List;

/** The rules that hold each part's ratings against what it must stand. */
final class RatingRules {
    /** Begins the name of each of these rules' topics. */
    static final String TOPIC = "rating of ";

    /** In amperes. */
    private static final double VCC_LOAD = 10e-3;

    /** The share of its inductance under which an inductor counts as saturated. */
    private static final double SATURATED = 0.7;

    private RatingRules() {}

    static void inductor(BoardUnderCheck on) {
        judge(on, PartKind.INDUCTOR);
        BiasCurve curve = on.board.design().part(PartKey.INDUCTOR).orElseThrow().bias();
        if (!curve.isFlat()) {
            Corner corner = Corner.heaviest(on.board);
            double peak = on.assumed.cycle(corner).peak();
            on.topic("curve", PartKey.INDUCTOR.path() + ".bias")
                    .warn(
                            new WorstValue(
                                    "the inductance that is left at the peak of " + AMPERE.format(peak),
                                    curve.shareAt(peak),
                                    FRACTION,
                                    on.assumed.describe(corner)),
                            Limit.atLeast(
                                    SATURATED,
                                    "the advised least",
                                    "assumed: makers rate saturation at a drop of up to 30 %"),
                            "the inductor saturates, and its peak runs away")
                    .fixBy(on.parts.largerCore());
        }
    }

    static void mosfets(BoardUnderCheck on) {
        judge(on, PartKind.SWITCHING_NMOS, PartKind.CASCODE_NMOS, PartKind.PMOS);
        gateDrive(on);
    }

    static void diode(BoardUnderCheck on) {
        judge(on, PartKind.DIODE, PartKind.ZENER);
    }

    static void capacitors(BoardUnderCheck on) {
        judge(on, PartKind.CERAMIC_CAPACITOR, PartKind.ELECTROLYTIC_CAPACITOR);
    }

    static void resistors(BoardUnderCheck on) {
        judge(on, PartKind.RESISTOR);
    }

    static void transistors(BoardUnderCheck on) {
        judge(on, PartKind.PNP);
    }

    /** A rating that sizing chose passes by its making, so it is shown only where the design gives none of that rule. */
    private static void judge(BoardUnderCheck on, PartKind... kinds) {
        List<Stress> stresses = on.stated.stresses();
        List<Integer> given = new ArrayList<>();
        List<Integer> bought = new ArrayList<>();
        for (int index = 0; index < stresses.size(); index++) {
            PartKey key = stresses.get(index).key();
            Figure figure = stresses.get(index).figure();
            if (List.of(kinds).contains(key.kind()) && has(on.board.design(), key, figure)) {
                if (has(on.parts.given(), key, figure)) {
                    given.add(index);
                } else if (figure != Figure.CURRENT_RATING) {
                    bought.add(index);
                }
            }
        }
        for (int index : given.isEmpty() ? bought : given) {
            judge(on, index, !given.isEmpty());
        }
    }

    /** Returns a rating that the board has, by whether the design or sizing gave it. */
    static Limit limit(BoardUnderCheck on, PartKey key, Figure figure) {
        String label = figure.key().replace('_', ' ');
        double rating = on.board.figure(key, figure);
        return has(on.parts.given(), key, figure)
                ? Limit.atMost(rating, "its " + label, Limit.DESIGN)
                : Limit.atMost(rating, "the sized " + label, "sizing: the rating to buy");
    }

    static boolean has(Design design, PartKey key, Figure figure) {
        return design.part(key).orElse(Part.NONE).figures().containsKey(figure);
    }

    /** The gate must get past its plateau, and the regulator behind it is specified for a light load only. */
    private static void gateDrive(BoardUnderCheck on) {
        Board board = on.board;
        PartKey key = PartKey.MOSFET;
        String source = Bounds.source(board, Key.VCC);
        double drive = Math.min(
                Supplies.ofChip(board.design()).min(),
                board.isFitted(PartKey.VCC_TIE) || !board.datasheet().hasVcc()
                        ? Double.POSITIVE_INFINITY
                        : on.stated.chip(Key.VCC).min());
        Limit sagged = Limit.atMost(
                GateVoltages.ofSwitch(board).min(),
                "the least gate drive",
                source + "; the regulator's dropout is assumed");
        String corner = "the lowest supply and VCC";
        String weak = "it does not turn fully on";
        for (Figure level : List.of(Figure.THRESHOLD_VOLTAGE, Figure.PLATEAU_VOLTAGE)) {
            if (has(board.design(), key, level)) {
                WorstValue given =
                        new WorstValue("the " + level.key() + " of mosfet", board.figure(key, level), VOLT, corner);
                WorstValue plateau = has(board.design(), key, Figure.PLATEAU_VOLTAGE)
                        ? given
                        : new WorstValue(
                                "the plateau that mosfet's threshold implies",
                                board.figure(key, Figure.PLATEAU_VOLTAGE),
                                VOLT,
                                corner);
                on.topic(TOPIC + level.key(), key.path() + "." + level.key())
                        .fail(given, Limit.atMost(drive, "the least gate drive", source), weak)
                        .warn(plateau, sagged, weak)
                        .fixBy(on.parts.figure(key, level, false));
            }
        }
        for (PartKey mosfet : List.of(key, PartKey.DISCONNECT, PartKey.STRING_MOSFET)) {
            if (has(on.parts.given(), mosfet, Figure.GATE_VOLTAGE)) {
                on.topic(TOPIC + mosfet.name() + ".gate_voltage", mosfet.path() + "." + Figure.GATE_VOLTAGE.key())
                        .warn(
                                new WorstValue(
                                        "the gate_voltage of " + mosfet.name(),
                                        board.figure(mosfet, Figure.GATE_VOLTAGE),
                                        VOLT,
                                        corner),
                                Limit.atMost(
                                        GateVoltages.of(on.stated, mosfet).min(), "the least gate drive", Advice.OWN),
                                "its on-resistance is not specified that low")
                        .fixBy(on.parts.figure(mosfet, Figure.GATE_VOLTAGE, false));
            }
        }
        double hertz = on.stated.frequency().max();
        if (has(board.design(), key, Figure.GATE_CHARGE)) {
            on.topic(TOPIC + Figure.GATE_CHARGE.key(), key.path() + "." + Figure.GATE_CHARGE.key())
                    .warn(
                            new WorstValue(
                                    "the gate current of mosfet",
                                    hertz * board.figure(key, Figure.GATE_CHARGE),
                                    AMPERE,
                                    "clock " + HERTZ.format(hertz)),
                            Limit.atMost(
                                    VCC_LOAD, "VCC's specified load", "assumed: a usual load for such a regulator"),
                            "the gate drive may sag")
                    .fixBy(on.parts.figure(key, Figure.GATE_CHARGE, false));
        }
    }

    private static void judge(BoardUnderCheck on, int index, boolean given) {
        Stress stress = on.stated.stresses().get(index);
        PartKey key = stress.key();
        Figure figure = stress.figure();
        String label = figure.key().replace('_', ' ');
        double rating = on.board.figure(key, figure);
        Limit limit = limit(on, key, figure);
        // A switch's loss rests on typical figures until the design gives its own.
        boolean typical = figure == Figure.POWER_RATING
                && key.kind().typical(Figure.RDS_ON).isPresent()
                && !has(on.board.design(), key, Figure.RDS_ON);
        Topic topic = on.topic(TOPIC + key.name() + "." + figure.key(), key.path() + "." + figure.key())
                .add(typical ? Level.WARN : Level.FAIL, reading(on.stated, stress), limit, "")
                .fixBy(on.parts.rating(key, figure));
        if (!on.wantsAdvice) {
            return;
        }
        String advice = "the " + label + " advised for " + key.name();
        topic.warn(reading(on.assumed, on.assumed.stresses().get(index)), limit, "")
                .warn(
                        new WorstValue(advice, stress.advised(), figure.unit(), stress.advice()),
                        Limit.atMost(rating, "its own", stress.source()),
                        "");
        if (stress.isSetBySurges() && given) {
            Excursions.Excursion surge = on.excursions().highestSurge();
            if (figure == Figure.PEAK_CURRENT && !surge.response().staysAtOvp()) {
                // A diode outlasts a few bursts over its repetitive rating.
                return;
            }
            topic.warn(
                    new WorstValue(
                            "the current in " + key.name() + " " + surge.cause().words(),
                            surge.response().highestCurrent(),
                            AMPERE,
                            on.excursions().corner(surge)),
                    limit,
                    "");
        }
    }

    private static WorstValue reading(Envelope envelope, Stress stress) {
        String quantity = switch (stress.figure().unit()) {
            case VOLT -> stress.figure() == Figure.GATE_RATING ? "the gate-source voltage of " : "the voltage on ";
            case WATT -> "the loss in ";
            default -> stress.figure() == Figure.PEAK_CURRENT ? "the peak current in " : "the current in ";
        };
        String corner = stress.figure().unit() == VOLT
                ? BoardUnderCheck.corner(envelope, stress.cause())
                : stress.cause() + ": " + envelope.describe(Corner.heaviest(envelope.board()));
        return new WorstValue(
                quantity + stress.key().name(), stress.actual(), stress.figure().unit(), corner);
    }
}
