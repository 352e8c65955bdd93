package dev.backlit.calc.rules;

import static dev.backlit.api.Unit.AMPERE;
import static dev.backlit.api.Unit.OHM;
import static dev.backlit.api.Unit.VOLT;
import static dev.backlit.api.Unit.WATT;

import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.Key;
import dev.backlit.api.design.Design;
import dev.backlit.api.design.Figure;
import dev.backlit.api.design.PartKey;
import dev.backlit.calc.circuit.Corner;
import dev.backlit.calc.circuit.Cycle;
import dev.backlit.calc.circuit.Envelope;
import dev.backlit.calc.circuit.Excursions;
import dev.backlit.calc.circuit.InputRipple;
import dev.backlit.calc.circuit.SpreadEnd;
import dev.backlit.calc.knobs.Knob;
import dev.backlit.calc.port.Simulator.Response;
import dev.backlit.calc.values.Bounds;
import dev.backlit.calc.values.Margins;
import java.util.List;

/** The rules of what the converter does to its own supply. */
final class InputRules {
    private static final String RESTARTS = "the chip stops, the supply recovers, and the light flickers";

    private InputRules() {}

    static void ripple(BoardUnderCheck on) {
        Board board = on.board;
        boolean bypassed = board.isFitted(PartKey.C_IN) || board.isFitted(PartKey.C_IN_BULK);
        if (!bypassed && board.design().source().isIdeal()) {
            on.skip("the board has no input capacitor, and source is not given");
            return;
        }
        Corner corner = InputRipple.worstCorner(on.assumed);
        Topic topic = on.topic("ripple", PartKey.C_IN.path())
                .warn(
                        new WorstValue(
                                "the input's ripple",
                                InputRipple.at(on.assumed, corner).swing(),
                                VOLT,
                                on.assumed.describe(corner)
                                        + (board.design().source().isIdeal()
                                                ? ", with none of it in the supply's leads"
                                                : "")),
                        Limit.atMost(
                                Margins.INPUT_RIPPLE * corner.supply(),
                                "the advised most",
                                "assumed: 5 % of the supply"),
                        "it disturbs the chip and all else on that rail")
                .fixBy(smoothing(on));
        if (board.design().source().isIdeal() || board.design().chipSupply().isPresent()) {
            return;
        }
        Limit lockout = lockout(board);
        // A mean that is under the lockout already is brown-out's finding, and no capacitor mends it.
        if (sagged(on.stated).value() >= lockout.value()) {
            topic.fail(trough(on.stated), lockout, RESTARTS)
                    .warn(trough(on.assumed), lockout, RESTARTS)
                    .fixBy(on.settings.sourceResistance(), on.settings.supply(true));
        }
    }

    private static List<Knob> smoothing(BoardUnderCheck on) {
        return List.of(
                on.board.isFitted(PartKey.C_IN) ? on.parts.value(PartKey.C_IN, true) : on.parts.refit(PartKey.C_IN),
                on.parts.figure(PartKey.C_IN_BULK, Figure.ESR, false));
    }

    static void brownOut(BoardUnderCheck on) {
        Board board = on.board;
        Design design = board.design();
        double ohms = design.source().resistance();
        if (design.source().isIdeal()) {
            on.skip("no source is given");
            return;
        }
        double supply = design.supply().min();
        Limit most = Limit.atMost(
                supply * supply / (4 * ohms),
                "the most that " + VOLT.format(supply) + " gives through " + OHM.format(ohms),
                Limit.DESIGN);
        String collapse = "the supply collapses, and the LEDs fall short";
        Topic topic = on.topic("sag", ohms > 0 ? "source.resistance" : "source.inductance");
        if (design.source().inductance() > 0) {
            topic.fixBy(on.parts.figure(PartKey.C_IN_BULK, Figure.ESR, false));
        }
        topic.fixBy(on.settings.sourceResistance(), on.settings.supply(true), on.panel.current(false));
        topic.fail(demand(on.stated), most, collapse).warn(demand(on.assumed), most, collapse);
        if (design.chipSupply().isPresent()) {
            return;
        }
        Limit lockout = lockout(board);
        topic.fail(sagged(on.stated), lockout, RESTARTS).warn(sagged(on.assumed), lockout, RESTARTS);
        if (on.wantsAdvice && sagged(on.assumed).value() >= lockout.value()) {
            excursions(on, topic, lockout);
        }
        topic.warn(
                sagged(on.stated),
                Limit.foot(board, Key.SUPPLY_RANGE, on.chip() + "'s operating minimum"),
                "it is not guaranteed to work there");
    }

    /** An input that holds at rest may still sag under a surge, or ring at each edge of the dimming. */
    private static void excursions(BoardUnderCheck on, Topic topic, Limit lockout) {
        Design design = on.board.design();
        double supply = design.supply().min();
        Cycle cycle = on.stated.cycle(Corner.typical(supply));
        Excursions.Excursion worst = on.excursions().highestAtLowSupply(Response::highestCurrent);
        double surge = worst.response().highestCurrent() - (cycle.peak() - cycle.valley()) / 2;
        Excursions.Excursion deepest = on.excursions().highestAtLowSupply(Response::deepestSag);
        topic.warn(
                        new WorstValue(
                                "the input " + worst.cause().words(),
                                Math.max(0, supply - design.source().resistance() * surge),
                                VOLT,
                                on.excursions().corner(worst) + ", drawing " + AMPERE.format(surge)),
                        lockout,
                        RESTARTS)
                .warn(
                        new WorstValue(
                                "the input's trough " + deepest.cause().words(),
                                Math.max(0, supply - deepest.response().deepestSag()),
                                VOLT,
                                on.excursions().corner(deepest)),
                        lockout,
                        RESTARTS);
    }

    /** Returns the falling input at which the first chip stops. */
    private static Limit lockout(Board board) {
        double hysteresis = board.parameter(Key.UVLO_HYSTERESIS)
                .map(row -> row.spread().min())
                .orElse(0.0);
        Limit rising = Limit.over(board, Key.UVLO_THRESHOLD, "");
        return Limit.atLeast(
                rising.value() - hysteresis,
                "the highest falling UVLO threshold",
                Bounds.source(board, Key.UVLO_THRESHOLD));
    }

    /** Where the stage cannot be fed at all, the power that it asks for is at least what the source can give. */
    private static WorstValue demand(Envelope envelope) {
        Corner corner = Corner.heaviest(envelope.board());
        Cycle cycle = envelope.cycle(corner);
        double watts = cycle.stage().supply() * cycle.input();
        if (!cycle.reachable()) {
            double ohms = envelope.board().design().source().resistance();
            double beyond = envelope.stage(corner).lumped().inputResistance()
                    + cycle.duty() * cycle.stage().switchResistance();
            // Where the stage's own resistances are the larger part, the source is not to blame.
            watts = Math.max(watts, 2 * ohms >= beyond ? cycle.output() * cycle.load() * beyond / ohms : 0);
        }
        return new WorstValue("the power that the board asks for", watts, WATT, envelope.describe(corner));
    }

    private static WorstValue sagged(Envelope envelope) {
        Corner corner = Corner.heaviest(envelope.board());
        Cycle cycle = envelope.cycle(corner);
        return new WorstValue(
                "the input, drawing " + AMPERE.format(cycle.input()) + ",",
                cycle.stage().supply(),
                VOLT,
                envelope.describe(corner));
    }

    private static WorstValue trough(Envelope envelope) {
        Corner corner = Corner.heaviest(envelope.board());
        Cycle cycle = envelope.cycle(corner);
        return new WorstValue(
                "the trough of the input's ripple",
                Math.max(0, cycle.stage().supply() - new InputRipple(envelope, cycle, SpreadEnd.LOW).dip()),
                VOLT,
                envelope.describe(corner));
    }
}
