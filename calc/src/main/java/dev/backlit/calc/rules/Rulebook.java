package dev.backlit.calc.rules;

import dev.backlit.api.chip.Board;
import dev.backlit.api.design.Design;
import dev.backlit.calc.port.Simulator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The stock rules, by name. */
public final class Rulebook {
    private static final Map<String, Consumer<BoardUnderCheck>> RULES = new LinkedHashMap<>();

    static {
        RULES.put("supply-range", SupplyRules::range);
        RULES.put("boost-headroom", SupplyRules::headroom);
        RULES.put("output-voltage", PinRules::output);
        RULES.put("led-current", LedRules::current);
        RULES.put("led-rating", LedRules::rating);
        RULES.put("switching-frequency", ClockRules::frequency);
        RULES.put("max-duty", ClockRules::maxDuty);
        RULES.put("min-on-time", ClockRules::minOnTime);
        RULES.put("current-limit", PowerRules::currentLimit);
        RULES.put("inductor-saturation", RatingRules::inductor);
        RULES.put("continuous-conduction", PowerRules::conduction);
        RULES.put("subharmonic", LoopRules::subharmonic);
        RULES.put("output-ripple", PowerRules::ripple);
        RULES.put("input-ripple", InputRules::ripple);
        RULES.put("brown-out", InputRules::brownOut);
        RULES.put("ovp-margin", OvpRules::margin);
        RULES.put("ovp-rating", OvpRules::rating);
        RULES.put("startup-threshold", OvpRules::startUp);
        RULES.put("pin-voltage", PinRules::ledPins);
        RULES.put("false-short", PinRules::falseShort);
        RULES.put("fault-survival", FaultRules::survival);
        RULES.put("junction-temperature", HeatRule::junction);
        RULES.put("part-temperature", HeatRule::parts);
        RULES.put("mosfet-rating", RatingRules::mosfets);
        RULES.put("diode-rating", RatingRules::diode);
        RULES.put("capacitor-rating", RatingRules::capacitors);
        RULES.put("resistor-rating", RatingRules::resistors);
        RULES.put("transistor-rating", RatingRules::transistors);
        RULES.put("transistor-gain", LedRules::gain);
        RULES.put("dimming-frequency", DimmingRules::frequency);
        RULES.put("dimming-range", DimmingRules::range);
        RULES.put("flicker", DimmingRules::flicker);
        RULES.put("audible-noise", DimmingRules::noise);
        RULES.put("unused-channels", WiringRules::spareChannels);
        RULES.put("support-parts", WiringRules::supportParts);
        RULES.put("vcc-tie", SupplyRules::vccTie);
        RULES.put("logic-level", SupplyRules::logic);
        RULES.put("cascade", WiringRules::cascade);
        RULES.put("qualification", WiringRules::qualification);
        RULES.put("phase-margin", LoopRules::phaseMargin);
    }

    private Rulebook() {}

    /** Returns the rules' names in their order. */
    public static List<String> names() {
        return List.copyOf(RULES.keySet());
    }

    /** Judges a board by every rule. The remedies apply to the design as it was given. */
    public static BoardUnderCheck judge(Design given, Board board, Simulator simulator) {
        return judge(given, board, simulator, rule -> true);
    }

    /** Judges a board by every rule; the warnings of those that are not picked may be missing. */
    public static BoardUnderCheck judge(Design given, Board board, Simulator simulator, Predicate<String> inFull) {
        return run(new BoardUnderCheck(given, board, simulator), names(), inFull);
    }

    /** Judges a board by one rule. */
    public static BoardUnderCheck judge(Design given, Board board, String rule, Simulator simulator) {
        return run(new BoardUnderCheck(given, board, simulator), List.of(rule), any -> true);
    }

    /** Judges a board quickly: the failures are all there, but warnings may be missing. */
    public static BoardUnderCheck judgeFailures(Design given, Board board) {
        return judge(given, board, Simulator.NONE, rule -> false);
    }

    private static BoardUnderCheck run(BoardUnderCheck board, List<String> rules, Predicate<String> inFull) {
        Map<String, String> waived = board.board().chip().waivedRules();
        for (String rule : rules) {
            board.begin(rule, inFull.test(rule));
            String reason = waived.get(rule);
            if (reason != null) {
                board.skip(reason);
            } else {
                RULES.getOrDefault(rule, unknown -> {}).accept(board);
            }
            board.end();
        }
        return board;
    }

    /** Returns whether a rule may ask the simulator. */
    public static boolean simulates(String rule) {
        return List.of("current-limit", "inductor-saturation", "diode-rating", "brown-out", "ovp-margin", "false-short")
                .contains(rule);
    }

    /** Returns whether a rule is about what a part, a pin or the die can stand, and not about how well the board works. */
    public static boolean isAboutRatings(String rule) {
        return rule.endsWith("-rating")
                || rule.endsWith("-temperature")
                || List.of(
                                "supply-range",
                                "output-voltage",
                                "inductor-saturation",
                                "pin-voltage",
                                "fault-survival",
                                "vcc-tie")
                        .contains(rule);
    }

    /** Returns whether a rule judges ratings, which sizing buys to fit and which so say nothing of the chip. */
    public static boolean judgesBoughtParts(Topic topic) {
        return topic.name().startsWith(RatingRules.TOPIC);
    }
}
