package dev.backlit.calc.rules;

import static dev.backlit.api.Unit.AMPERE;
import static dev.backlit.api.Unit.CELSIUS;
import static dev.backlit.api.Unit.VOLT;
import static dev.backlit.api.Unit.WATT;

import dev.backlit.api.Unit;
import dev.backlit.api.chip.Advice;
import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.Finding;
import dev.backlit.api.chip.Key;
import dev.backlit.api.design.Figure;
import dev.backlit.api.design.PartKey;
import dev.backlit.api.physics.DieHeat;
import dev.backlit.api.physics.OvpLevels;
import dev.backlit.calc.circuit.Corner;
import dev.backlit.calc.circuit.Cycle;
import dev.backlit.calc.circuit.DcSolution;
import dev.backlit.calc.circuit.Heat;
import dev.backlit.calc.circuit.LastingShort;
import dev.backlit.calc.circuit.OpenJoinedString;
import dev.backlit.calc.circuit.PartCooling;
import dev.backlit.calc.circuit.Pins;
import dev.backlit.calc.circuit.ShortPulse;
import dev.backlit.calc.circuit.SpreadEnd;
import dev.backlit.calc.values.Bounds;
import dev.backlit.calc.values.Supplies;
import java.util.Optional;

/** The rule of the faults that a panel develops: LEDs shorted, a string shorted, a string open. */
final class FaultRules {
    private static final String FOR_GOOD = "the chip does not turn that string off, so the part burns";

    private FaultRules() {}

    static void survival(BoardUnderCheck on) {
        Optional<OpenJoinedString> open = OpenJoinedString.of(on.stated);
        open.ifPresent(state -> openJoinedString(on, state));
        if (!on.board.datasheet().hasSinks()) {
            if (open.isEmpty()) {
                on.skip("one string on a resistor keeps its current with LEDs shorted");
            }
            return;
        }
        LastingShort fault = LastingShort.of(on.stated);
        for (PartKey key : LastingShort.PASS_DEVICES) {
            if (on.board.isFitted(key)) {
                passDevice(on, key, fault);
            }
        }
        if (on.wantsAdvice) {
            die(on, fault);
            seesShort(on);
            seesOpen(on);
        }
    }

    private static void openJoinedString(BoardUnderCheck on, OpenJoinedString open) {
        on.board
                .design()
                .leds()
                .maxCurrent()
                .ifPresent(rating -> on.topic("joined", "leds.strings")
                        .warn(
                                new WorstValue(
                                        "the current of the other strings with one open",
                                        open.stringCurrent(),
                                        AMPERE,
                                        "the chip's highest current"),
                                Limit.atMost(rating, "the LEDs' rating", Limit.DESIGN),
                                "the chip cannot see the fault, so they fail in turn")
                        .fixBy(on.panel.current(false)));
        String corner = "the heaviest load, with the output at " + VOLT.format(open.output())
                + (open.atOvp() ? " and, as is assumed, bursts at the current limit" : "");
        for (OpenJoinedString.Load load : open.loads()) {
            PartKey key = load.key();
            Figure figure = load.figure();
            if (RatingRules.has(on.board.design(), key, figure)) {
                String name = (figure == Figure.POWER_RATING ? "the loss in " : "the current of ") + key.name()
                        + " with " + OpenJoinedString.WORDS;
                on.topic(RatingRules.TOPIC + key.name() + "." + figure.key(), key.path() + "." + figure.key())
                        .add(
                                open.atOvp() ? Finding.Level.WARN : Finding.Level.FAIL,
                                new WorstValue(name, load.value(), figure.unit(), corner),
                                RatingRules.limit(on, key, figure),
                                "the chip cannot see the fault, so it lasts")
                        .fixBy(on.parts.rating(key, figure));
            }
        }
    }

    private static String corner(LastingShort fault) {
        return "supply " + VOLT.format(fault.supply()) + ", " + AMPERE.format(fault.current()) + " in the string, "
                + VOLT.format(fault.pin()) + " on its pin and the highest short threshold";
    }

    private static void passDevice(BoardUnderCheck on, PartKey key, LastingShort fault) {
        Board board = on.board;
        WorstValue loss = new WorstValue(
                "the loss in " + key.name() + " with " + fault.words(board),
                fault.watts(board, key),
                WATT,
                corner(fault));
        ShortPulse pulse = ShortPulse.of(on.stated, key);
        rating(on, key, Figure.POWER_RATING, loss, FOR_GOOD)
                .ifPresent(topic -> topic.warn(
                        new WorstValue(
                                "the steady loss that would heat " + key.name() + " as much as a short does",
                                pulse.equivalentWatts(),
                                WATT,
                                pulse.words() + ", with an assumed thermal impedance"),
                        RatingRules.limit(on, key, Figure.POWER_RATING),
                        "it may not outlast the short timer"));
        temperature(on, new PartCooling(board, key), fault);
        double output = ShortPulse.volts(on.stated);
        WorstValue volts = new WorstValue(
                "the voltage on " + key.name() + " with a string shorted", output, VOLT, "the highest output");
        rating(on, key, Figure.VOLTAGE_RATING, volts, "it stands there even once the string is off");
    }

    private static void temperature(BoardUnderCheck on, PartCooling cooling, LastingShort fault) {
        PartKey key = cooling.key();
        boolean rated = RatingRules.has(on.board.design(), key, Figure.MAX_TEMPERATURE);
        double air = on.stated.climate().air().max();
        WorstValue celsius = new WorstValue(
                "the temperature of " + key.name() + " with " + fault.words(on.board),
                air + cooling.resistance() * fault.watts(on.board, key),
                CELSIUS,
                corner(fault) + ", ambient " + CELSIUS.format(air)
                        + (cooling.isStated()
                                ? ""
                                : ", and an assumed " + Unit.CELSIUS_PER_WATT.format(cooling.resistance(), 2)));
        on.topic(RatingRules.TOPIC + key.name() + ".temperature", key.path() + "." + Figure.THERMAL_RESISTANCE.key())
                .add(
                        rated && cooling.isStated() ? Finding.Level.FAIL : Finding.Level.WARN,
                        celsius,
                        Limit.atMost(
                                cooling.maxTemperature(),
                                rated ? "its rating" : "a typical rating",
                                rated ? Limit.DESIGN : PartCooling.SOURCE),
                        FOR_GOOD)
                .fixBy(on.parts.cooling(key));
    }

    private static Optional<Topic> rating(
            BoardUnderCheck on, PartKey key, Figure figure, WorstValue stress, String consequence) {
        if (!RatingRules.has(on.board.design(), key, figure)) {
            return Optional.empty();
        }
        return Optional.of(
                on.topic(RatingRules.TOPIC + key.name() + "." + figure.key(), key.path() + "." + figure.key())
                        .fail(stress, RatingRules.limit(on, key, figure), consequence)
                        .fixBy(on.parts.rating(key, figure)));
    }

    /** A die that shuts itself down survives, at the price of the whole panel's light. */
    private static void die(BoardUnderCheck on, LastingShort fault) {
        Board board = on.board;
        DieHeat die = DieHeat.of(board);
        Heat healthy = on.stated.hottest().heat();
        double usualPin =
                Math.min(fault.pin(), on.stated.chip(Key.REGULATION_VOLTAGE).min());
        double added = die.sink(fault.current(), fault.pin() - usualPin);
        WorstValue junction = new WorstValue(
                "the junction with " + fault.words(board),
                die.junction(healthy.junctionTemperature(), added),
                CELSIUS,
                corner(fault));
        Limit shutdown = Limit.under(board, Key.THERMAL_SHUTDOWN, "its thermal shutdown");
        Limit rating = Limit.top(board, Key.JUNCTION_RATING, "its rating");
        boolean guarded = shutdown.value() <= rating.value();
        Limit limit = guarded ? shutdown : rating;
        // A die that is too hot with no fault is the finding of another rule.
        if (healthy.junctionTemperature() <= limit.value()) {
            on.topic("die", "package")
                    .warn(
                            junction,
                            limit,
                            "the chip does not turn that string off, and "
                                    + (guarded ? "then shuts the whole panel down" : "overheats"))
                    .fixBy(
                            on.parts.coolestPackage(),
                            on.panel.moreChips(),
                            on.settings.ambient(false),
                            on.panel.current(false));
        }
    }

    private static void seesShort(BoardUnderCheck on) {
        Board board = on.board;
        if (board.parameter(Key.SHORT_THRESHOLD).isEmpty()) {
            on.topic("detection", "chip")
                    .warn(
                            new WorstValue("the number of short thresholds", 0, Unit.NONE, ""),
                            Limit.atLeast(1, "", Advice.OWN),
                            "")
                    .saying(on.chip() + " declares no short threshold, so a shorted string is never turned off");
            return;
        }
        double supply = board.design().supply().min();
        if (board.isFitted(PartKey.STRING_MOSFET)) {
            WorstValue gate = new WorstValue(
                    "the string MOSFETs' gate",
                    Pins.gate(on.stated, SpreadEnd.LOW).volts(supply),
                    VOLT,
                    "supply " + VOLT.format(supply));
            String source = Bounds.source(board, Key.SHORT_THRESHOLD) + "; the MOSFET's "
                    + VOLT.format(board.value(Key.STRING_MOSFET_DROP)) + " is assumed";
            on.topic("gate", supply < Pins.gateToSeeShort(board) ? "supply" : PartKey.R_GATE_HIGH.path())
                    .warn(
                            gate,
                            Limit.atLeast(Pins.gateToSeeShort(board), "the bias that lets a short be seen", source),
                            "the MOSFETs hold the pins under the highest short threshold, so a shorted string may never be turned off")
                    .fixBy(on.parts.withoutGateBias(), on.settings.supply(true), on.panel.series(false));
        }
        shortThresholdSupply(board)
                .ifPresent(limit -> on.topic("supply", "supply")
                        .warn(lowestChipSupply(board), limit, "below it, a shorted string may never be turned off")
                        .fixBy(on.settings.supply(true)));
    }

    static WorstValue lowestChipSupply(Board board) {
        return new WorstValue(
                "the chip's lowest supply", Supplies.ofChip(board.design()).min(), VOLT, "the lowest supply");
    }

    /** Returns the supply over which the table gives the short threshold, where it names one. */
    static Optional<Limit> shortThresholdSupply(Board board) {
        return Bounds.row(board, "short_threshold_supply")
                .map(row -> Limit.atLeast(row.spread().min(), "the short threshold's tested supply", row.source()));
    }

    /** An open string is marked only at OVP, which the converter must reach with the others still lit. */
    private static void seesOpen(BoardUnderCheck on) {
        Board board = on.board;
        int returns = board.design().leds().returnCount();
        Corner corner = Corner.typical(board.design().supply().min());
        if (returns < 2 || !DcSolution.of(on.stated, corner).regulating()) {
            return;
        }
        double trip = OvpLevels.trip(board);
        double load =
                on.stated.ledLoad(SpreadEnd.TYPICAL) * (returns - 1) / returns + trip / on.stated.dividerResistance();
        Cycle cycle = on.stated.stage(corner).delivering(trip, load);
        if (!cycle.reachable() || !DcSolution.isWithinLimits(board, cycle)) {
            on.topic("open", PartKey.R_OVP_HIGH.path())
                    .warn(
                            new WorstValue("the OVP point", trip, VOLT, on.stated.describe(corner)),
                            Limit.atMost(
                                    on.stated.output(SpreadEnd.TYPICAL, SpreadEnd.TYPICAL), "the output", Advice.OWN),
                            "")
                    .saying("the converter cannot reach the OVP point of " + VOLT.format(trip)
                            + " from the lowest supply, so an open string is never marked and it stays at its limit")
                    .fixBy(on.parts.ovpPoint(false), on.settings.supply(true));
        }
    }
}
