package dev.backlit.calc.rules;

import static dev.backlit.api.Unit.SECOND;
import static dev.backlit.api.Unit.VOLT;

import dev.backlit.api.chip.Advice;
import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.Key;
import dev.backlit.api.chip.Parameter;
import dev.backlit.api.design.Net;
import dev.backlit.api.design.PartKey;
import dev.backlit.api.physics.ShortTimer;
import dev.backlit.api.physics.SparePins;
import dev.backlit.calc.circuit.Corner;
import dev.backlit.calc.circuit.CornerBoards;
import dev.backlit.calc.circuit.DcSolution;
import dev.backlit.calc.circuit.Excursions;
import dev.backlit.calc.circuit.Excursions.Cause;
import dev.backlit.calc.circuit.Excursions.Excursion;
import dev.backlit.calc.circuit.GateVoltages;
import dev.backlit.calc.circuit.Pins;
import dev.backlit.calc.circuit.SlewResponse;
import dev.backlit.calc.circuit.SpreadEnd;
import dev.backlit.calc.knobs.Knob;
import dev.backlit.calc.values.Bounds;
import java.util.List;
import java.util.Optional;

/** The rules of the output and of what the LED pins see of it. */
final class PinRules {
    /** The rating of a string MOSFET that a remedy names, as a multiple of the highest OVP point. */
    private static final double SHIELD_MARGIN = 1.2;

    private PinRules() {}

    static Knob shield(BoardUnderCheck on) {
        return on.parts.stringMosfets(SHIELD_MARGIN * Math.max(on.assumed.ovp().max(), on.assumed.highestOutput()));
    }

    private static WorstValue highestOutput(BoardUnderCheck on, String name) {
        double led = on.board.design().leds().forwardVoltage().max();
        return new WorstValue(
                name, on.stated.highestOutput(), VOLT, "LEDs at " + VOLT.format(led) + " and their highest current");
    }

    static void output(BoardUnderCheck on) {
        Board board = on.board;
        WorstValue output = highestOutput(on, "the highest output");
        Topic topic = on.topic("output", "leds.series")
                .fail(output, Limit.top(board, Key.OUTPUT_RANGE, on.chip() + "'s highest output"), "")
                .fixBy(shield(on), on.panel.series(false));
        Optional<Pins.Exposure> exposure = Pins.exposure(board);
        if (exposure.isPresent()) {
            Pins.Exposure pins = exposure.get();
            topic.fail(
                    output,
                    Limit.atMost(pins.output(), pins.limitName(), pins.rating().source()),
                    "");
        } else if (topic.isEmpty()) {
            on.skip(
                    Pins.areGuarded(board)
                            ? "the chip guards its LED pins, and declares no highest output"
                            : "behind string MOSFETs only the parts' own ratings limit it");
        }
    }

    static void ledPins(BoardUnderCheck on) {
        Board board = on.board;
        Limit rating = Limit.top(board, Key.LED_PIN_RATING, "the LED pins' rating");
        if (Pins.seeOutput(board)) {
            String name =
                    Pins.spareAtOutput(board) ? "a spare pin, wired to the output," : "the pin of a shorted string";
            on.topic("rating", PartKey.STRING_MOSFET.path())
                    .fail(highestOutput(on, name), rating, "that can destroy the chip")
                    .fixBy(
                            shield(on),
                            on.parts.spareWiring(
                                    quietNet(board), "away from the " + VOLT.format(on.stated.highestOutput())))
                    .fixBy(on.panel.series(false));
        } else if (Pins.areGuarded(board)) {
            guardedPins(on, rating);
        }
        if (board.isFitted(PartKey.STRING_MOSFET)) {
            gates(on, rating);
        }
        if (board.isFitted(PartKey.R_FF)) {
            faultFlag(on);
        }
    }

    /** The chip answers for a shorted string, so what is left to judge is a healthy one, with the LEDs dark. */
    private static void guardedPins(BoardUnderCheck on, Limit rating) {
        double supply = on.board.design().supply().max();
        double volts = Math.max(supply, on.stated.highestOutput()) - on.stated.lowestDrop(0);
        WorstValue pin =
                new WorstValue("the pin of a healthy string", volts, VOLT, "the highest output, with its LEDs dark");
        on.topic("guarded", "leds.series")
                .fail(pin, rating, "that can destroy the chip")
                .fail(pin, Limit.under(on.board, Key.PIN_OVP_THRESHOLD, "the pins' own OVP"), "the chip stops")
                .fixBy(on.panel.matchedStrings(), on.panel.tighterBins(), on.settings.supply(false));
    }

    /** Returns where spare pins neither see the output nor send it to OVP. */
    private static Net quietNet(Board board) {
        return board.datasheet().findsSparePins() ? Net.GROUND : Net.VIN;
    }

    /** The pull-up is to a rail that may be higher than the flag's own pin stands. */
    private static void faultFlag(BoardUnderCheck on) {
        Optional<Parameter> rating = Bounds.row(on.board, "other_pin_rating");
        if (rating.isEmpty()) {
            return;
        }
        double vcc = GateVoltages.ofSwitch(on.board).max();
        double share = on.board.isFitted(PartKey.R_FF_LOW)
                ? 1
                        / (1
                                + on.assumed.part(PartKey.R_FF).min()
                                        / on.assumed.part(PartKey.R_FF_LOW).max())
                : 1;
        on.topic("flag", PartKey.R_FF_LOW.path())
                .warn(
                        new WorstValue("the fault flag's high level", share * vcc, VOLT, "VCC at " + VOLT.format(vcc)),
                        Limit.atMost(
                                rating.get().spread().max(),
                                "its pin's rating",
                                rating.get().source()),
                        "divide it down, or pull it up to a logic rail")
                .fixBy(
                        on.parts.refit(PartKey.R_FF_LOW),
                        on.parts.value(PartKey.R_FF_LOW, false),
                        on.parts.value(PartKey.R_FF, true));
    }

    private static void gates(BoardUnderCheck on, Limit rating) {
        Board board = on.board;
        double high = board.design().supply().max();
        double low = board.design().supply().min();
        double drop = board.value(Key.STRING_MOSFET_DROP);
        String atHigh = "supply " + VOLT.format(high);
        double gate = Pins.gate(on.stated, SpreadEnd.HIGH).volts(high);
        on.topic("gate high", PartKey.R_GATE_HIGH.path())
                .fail(new WorstValue("an LED pin behind its string MOSFET", gate - drop, VOLT, atHigh), rating, "")
                .warn(
                        new WorstValue("the string MOSFETs' gate", gate, VOLT, atHigh),
                        Limit.atMost(
                                Board.STRING_GATE_LIMIT,
                                "the advised bias",
                                Advice.STRING_GATE_BIAS.source(board.chip())),
                        "")
                .fixBy(
                        on.parts.withoutGateBias(),
                        on.parts.value(PartKey.R_GATE_HIGH, true),
                        on.settings.supply(false));
        on.topic("gate low", PartKey.R_GATE_HIGH.path())
                .warn(
                        new WorstValue(
                                "the string MOSFETs' gate",
                                Pins.gate(on.stated, SpreadEnd.LOW).volts(low),
                                VOLT,
                                "supply " + VOLT.format(low)),
                        Limit.atLeast(
                                drop + on.stated.chip(Key.REGULATION_VOLTAGE).max(),
                                "the least bias",
                                Bounds.source(board, Key.STRING_MOSFET_DROP)),
                        "the sinks are left no headroom")
                .fixBy(on.parts.withoutGateBias(), on.settings.supply(true));
    }

    static void falseShort(BoardUnderCheck on) {
        Board board = on.board;
        Limit limit = Limit.under(board, Key.SHORT_THRESHOLD, "the least short threshold");
        double supply = board.design().supply().max();
        String at = "supply " + VOLT.format(supply);
        Corner low = new Corner(
                supply,
                SpreadEnd.LOW,
                SpreadEnd.LOW,
                SpreadEnd.TYPICAL,
                SpreadEnd.TYPICAL,
                SpreadEnd.TYPICAL,
                SpreadEnd.TYPICAL);
        Corner high = new Corner(
                supply,
                SpreadEnd.HIGH,
                SpreadEnd.HIGH,
                SpreadEnd.TYPICAL,
                SpreadEnd.TYPICAL,
                SpreadEnd.TYPICAL,
                SpreadEnd.TYPICAL);
        double alike = Math.max(highestPin(on, low, SpreadEnd.LOW), highestPin(on, high, SpreadEnd.HIGH));
        String name = "the highest pin of a healthy string";
        String consequence = "the chip can mark that string short and turn it off";
        Topic topic = on.topic("rest", "leds.string_offsets")
                .fail(new WorstValue(name, alike, VOLT, at + ", all LEDs from one bin"), limit, consequence);
        if (on.wantsAdvice) {
            String mixed = at + ", one string all at the highest forward voltage and one all at the lowest";
            if (on.stated.binShift(SpreadEnd.HIGH) > on.stated.binShift(SpreadEnd.LOW)
                    && on.stated.strings().size() > 1) {
                WorstValue pin = new WorstValue(
                        name + ", with mixed LED bins,", highestPin(on, high, SpreadEnd.LOW), VOLT, mixed);
                topic.warn(pin, limit, consequence);
            }
            throughOvp(on);
        }
        topic.fixBy(
                on.panel.matchedStrings(), on.panel.tighterBins(), on.settings.supply(false), on.panel.series(true));
    }

    private static double highestPin(BoardUnderCheck on, Corner corner, SpreadEnd others) {
        DcSolution rest = DcSolution.of(on.stated, corner, others);
        double highest = 0;
        for (int string = 0; string < rest.strings().size(); string++) {
            highest = Math.max(highest, rest.spare(string));
        }
        return Math.min(highest, Pins.clamp(on.board, corner.supply()));
    }

    /** On its way to OVP and back, the output lifts every healthy pin with it. */
    private static void throughOvp(BoardUnderCheck on) {
        Board board = on.board;
        if (!Double.isFinite(ShortTimer.seconds(board))
                || board.parameter(Key.SHORT_THRESHOLD).isEmpty()) {
            return;
        }
        Excursions excursions = on.excursions();
        Excursion worst = excursions.longestOverShort();
        if (!worst.response().marksHealthy()) {
            Excursions atCorner = new Excursions(CornerBoards.highestPins(on.stated), on.simulator());
            Excursion other = atCorner.longestOverShort();
            double safe = SlewResponse.safeTime(board);
            if (other.response().marksHealthy()
                    || (other.simulated()
                            && other.response().timeOverShort() > safe
                            && worst.response().timeOverShort() <= safe)) {
                excursions = atCorner;
                worst = other;
            }
        }
        if (worst.response().timeOverShort() == 0 && !worst.response().marksHealthy()) {
            return;
        }
        boolean starts = worst.cause() == Cause.START || worst.cause() == Cause.DIMMED_START;
        double timer = ShortTimer.seconds(board);
        double seconds =
                Math.max(worst.response().timeOverShort(), worst.response().marksHealthy() ? timer : 0);
        on.topic("excursion", PartKey.R_OVP_HIGH.path())
                .warn(
                        new WorstValue(
                                "the time for which healthy pins stay over the short threshold "
                                        + worst.cause().words(),
                                seconds,
                                SECOND,
                                excursions.corner(worst)),
                        Limit.atMost(
                                SlewResponse.safeTime(board),
                                "the safe time",
                                "assumed: 80 % of the short timer, " + SECOND.format(timer)),
                        outcome(worst))
                .fixBy(on.parts.ovpPoint(false), on.parts.compensation())
                .fixBy(
                        starts && SparePins.lookOpen(board)
                                ? List.of(
                                        on.panel.moreSinks(),
                                        on.parts.spareWiring(
                                                quietNet(board),
                                                "so that a start stays under "
                                                        + VOLT.format(
                                                                on.stated.ovp().nominal())))
                                : List.of())
                .fixBy(on.panel.series(false), on.panel.tighterBins());
    }

    private static String outcome(Excursion excursion) {
        if (excursion.response().losesHealthy()) {
            return "the chip marks healthy strings short and leaves them dark";
        }
        if (excursion.response().marksHealthy()) {
            return excursion.simulated()
                    ? "the chip marks healthy strings short for a while"
                    : "the chip can mark them short";
        }
        return "a slightly different board can mark them short";
    }
}
