package dev.backlit.calc.rules;

import static dev.backlit.api.Unit.AMPERE;
import static dev.backlit.api.Unit.FARAD;
import static dev.backlit.api.Unit.FRACTION;
import static dev.backlit.api.Unit.HENRY;
import static dev.backlit.api.Unit.VOLT;

import dev.backlit.api.Unit;
import dev.backlit.api.chip.Advice;
import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.Finding.Level;
import dev.backlit.api.chip.Key;
import dev.backlit.api.chip.SizingGuide;
import dev.backlit.api.design.Figure;
import dev.backlit.api.design.Part;
import dev.backlit.api.design.PartKey;
import dev.backlit.calc.circuit.Boundary;
import dev.backlit.calc.circuit.Corner;
import dev.backlit.calc.circuit.CornerBoards;
import dev.backlit.calc.circuit.Cycle;
import dev.backlit.calc.circuit.Envelope;
import dev.backlit.calc.circuit.Excursions;
import dev.backlit.calc.circuit.Ripple;
import dev.backlit.calc.values.Bounds;
import dev.backlit.calc.values.Ceramics;
import dev.backlit.calc.values.Margins;

/** The rules of the inductor's current and the output's ripple. */
final class PowerRules {
    private PowerRules() {}

    static void currentLimit(BoardUnderCheck on) {
        Board board = on.board;
        boolean inside = board.datasheet().hasInternalSwitch();
        String source = Bounds.source(board, inside ? Key.SWITCH_LIMIT : Key.SENSE_LIMIT);
        String name = inside ? "the switch's least current limit" : "r_sense's least current limit";
        String advice = Advice.CURRENT_LIMIT_MARGIN.source(board.chip());
        String starved = "the chip may cut each pulse short, and the LEDs fall short";
        Limit assumed = Limit.atMost(on.assumed.lowestCurrentLimit(), name, source);
        on.topic("peak", inside ? PartKey.INDUCTOR.path() : PartKey.R_SENSE.path())
                .fail(peak(on.stated), Limit.atMost(on.stated.lowestCurrentLimit(), name, source), starved)
                .warn(peak(on.assumed), assumed, starved)
                .warn(
                        peak(on.stated),
                        Limit.atMost(
                                Margins.CURRENT_LIMIT_SHARE * on.stated.lowestCurrentLimit(),
                                "the advised most",
                                advice),
                        "the peak is to stay under 80 % of the least current limit")
                .fixBy(on.parts.givenValue(PartKey.R_SENSE, false), on.parts.value(PartKey.INDUCTOR, true))
                .fixBy(on.settings.supply(true), on.panel.current(false), on.panel.fewerStrings());
        if (on.wantsAdvice && board.datasheet().hasFlatCurrentLimit()) {
            CornerBoards.CornerBoard corner = CornerBoards.leastLimit(on.assumed);
            Excursions excursions = new Excursions(corner, on.simulator());
            Excursions.Excursion worst = excursions.highestSurge();
            WorstValue surge = new WorstValue(
                    "the peak current " + worst.cause().words(),
                    worst.response().highestCurrent(),
                    AMPERE,
                    excursions.corner(worst));
            on.topic("start", on.loopSubject())
                    .warn(
                            surge,
                            Limit.atMost(corner.envelope().board().currentLimit(), "the least current limit", source),
                            "a chip that latches at its limit then goes dark")
                    .fixBy(on.parts.compensation(), on.parts.value(PartKey.C_COMP, true))
                    .fixBy(on.parts.givenValue(PartKey.R_SENSE, false));
        }
    }

    private static WorstValue peak(Envelope envelope) {
        Corner corner = Corner.heaviest(envelope.board());
        return new WorstValue(
                "the inductor's peak current", envelope.cycle(corner).peak(), AMPERE, envelope.describe(corner));
    }

    static void conduction(BoardUnderCheck on) {
        Boundary boundary = Boundary.of(on.assumed);
        SizingGuide.Inductor guide = on.board.chip().sizingGuide().inductor();
        WorstValue inductance = new WorstValue(
                "the least inductance",
                on.assumed.part(PartKey.INDUCTOR).min(),
                HENRY,
                on.assumed.describe(boundary.corner()));
        String source = guide.inductance() instanceof SizingGuide.Continuous
                ? guide.source()
                : Advice.OWN + ", L >= η Vout D (1 - D)² / (2 f I)";
        on.topic("inductance", PartKey.INDUCTOR.path())
                .warn(
                        inductance,
                        Limit.atLeast(boundary.henries(), "the boundary", source),
                        "conduction turns discontinuous, with higher peaks and more noise")
                .fixBy(on.parts.value(PartKey.INDUCTOR, true));
    }

    static void ripple(BoardUnderCheck on) {
        Board board = on.board;
        boolean bulk = board.isFitted(PartKey.C_BULK);
        boolean stated = !bulk
                || board.design()
                        .part(PartKey.C_BULK)
                        .orElse(Part.NONE)
                        .figure(Figure.ESR)
                        .isPresent();
        String consequence = "the LED current sags in each period";
        Topic topic = on.topic("headroom", (bulk ? PartKey.C_BULK : PartKey.C_OUT).path());
        if (board.datasheet().hasSinks()) {
            topic.add(
                            stated ? Level.FAIL : Level.WARN,
                            dip(on.stated),
                            Limit.under(board, Key.REGULATION_VOLTAGE, "the sinks' least regulation voltage"),
                            consequence)
                    .warn(
                            dip(on.assumed),
                            Limit.atMost(
                                    on.assumed.sinkHeadroom(),
                                    "the sinks' headroom",
                                    Bounds.source(board, Key.SINK_DROPOUT)),
                            consequence);
        } else {
            topic.warn(
                    dip(on.assumed),
                    Limit.atMost(
                            on.assumed.sinkHeadroom(),
                            "the advised most",
                            "assumed: a dip of " + Unit.FRACTION.format(Margins.LED_CURRENT_DIP)
                                    + " in the LED current"),
                    consequence);
        }
        topic.fixBy(on.parts.value(PartKey.C_OUT, true), on.parts.figure(PartKey.C_BULK, Figure.ESR, false))
                .fixBy(on.parts.value(PartKey.C_BULK, true));
        keptCapacitance(on);
        SizingGuide.Capacitors guide = board.chip().sizingGuide().output();
        if (guide.ripple().isPresent()) {
            Corner corner = Corner.heaviest(board);
            Cycle cycle = on.stated.cycle(corner);
            double share = cycle.load()
                    * cycle.duty()
                    / (cycle.stage().frequency() * cycle.stage().capacitance() * cycle.output());
            PartKey key = bulk ? PartKey.C_BULK : PartKey.C_OUT;
            on.topic("advice", key.path())
                    .warn(
                            new WorstValue("the capacitive ripple", share, FRACTION, on.stated.describe(corner)),
                            Limit.atMost(
                                    guide.ripple().getAsDouble(), "the advised share of the output", guide.source()),
                            "")
                    .fixBy(on.parts.value(key, true));
        }
    }

    /** Holds the curve of the ceramic that was bought against what the design counts on. */
    private static void keptCapacitance(BoardUnderCheck on) {
        PartKey key = PartKey.C_OUT;
        Part part = on.parts.given().part(key).orElse(Part.NONE);
        if (part.figure(Figure.WORKING_CAPACITANCE).isPresent()
                && part.each().isPresent()
                && Ceramics.range(part).isEmpty()) {
            double volts = on.board.regulatedOutput(1);
            on.topic("kept", key.path() + ".bias")
                    .warn(
                            new WorstValue(
                                    "what one of c_out keeps",
                                    part.each().getAsDouble() * part.bias().shareAt(volts),
                                    FARAD,
                                    "the typical output, " + VOLT.format(volts)),
                            Limit.atLeast(
                                    on.board.figure(key, Figure.WORKING_CAPACITANCE),
                                    "its working_capacitance",
                                    Limit.DESIGN),
                            "the ripple and the loop were sized for more")
                    .fixBy(on.parts.figure(key, Figure.WORKING_CAPACITANCE, false));
        }
    }

    private static WorstValue dip(Envelope envelope) {
        Corner corner = Corner.heaviest(envelope.board());
        return new WorstValue(
                "the ripple's dip under the mean output",
                Ripple.of(envelope.cycle(corner)).dip(),
                VOLT,
                envelope.describe(corner));
    }
}
