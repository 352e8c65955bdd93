package dev.backlit.calc.rules;

import static dev.backlit.api.Unit.VOLT;

import dev.backlit.api.chip.Advice;
import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.Key;
import dev.backlit.api.chip.SizingGuide;
import dev.backlit.api.design.PartKey;
import dev.backlit.api.physics.OvpLevels;
import dev.backlit.api.physics.SparePins;
import dev.backlit.calc.circuit.CornerBoards;
import dev.backlit.calc.circuit.Envelope;
import dev.backlit.calc.circuit.Excursions;
import dev.backlit.calc.circuit.Pins;
import dev.backlit.calc.circuit.SpreadEnd;
import dev.backlit.calc.port.Simulator.Response;
import dev.backlit.calc.values.Bounds;
import dev.backlit.calc.values.Margins;
import java.util.Optional;

/** The rules of the OVP divider. */
final class OvpRules {
    private OvpRules() {}

    private static String subject(BoardUnderCheck on) {
        return on.board.datasheet().hasOvpDivider() ? PartKey.R_OVP_HIGH.path() : "leds.series";
    }

    static void margin(BoardUnderCheck on) {
        Board board = on.board;
        SizingGuide.OverVoltage guide = board.chip().sizingGuide().overVoltage();
        String source = Bounds.source(board, Key.OVP_THRESHOLD);
        String consequence = "OVP acts before the LEDs have their current"
                + (board.datasheet().hasSinks() ? ", and good strings can be marked open" : "");
        double output = on.stated.output(SpreadEnd.TYPICAL, SpreadEnd.TYPICAL);
        on.topic("point", subject(on))
                .fail(
                        lowest(on.stated),
                        Limit.atLeast(on.stated.highestOutput(), "the highest output", source),
                        consequence)
                .warn(
                        lowest(on.assumed),
                        Limit.atLeast(on.assumed.crest(), "the highest output's crest", source),
                        consequence)
                .warn(
                        new WorstValue("the typical OVP point", on.stated.ovp().nominal(), VOLT, "a typical board"),
                        Limit.atLeast(
                                Margins.LEAST_OVP_FACTOR * output,
                                "the advised least",
                                guide.factor().min() == Margins.LEAST_OVP_FACTOR ? guide.source() : Advice.OWN),
                        "it is to be 1.1 times the output or more")
                .fixBy(on.parts.ovpPoint(true))
                .fixBy(on.panel.series(false), on.settings.supply(true), on.panel.tighterBins());
        if (on.wantsAdvice && !SparePins.lookOpen(board) && on.stated.ovp().nominal() > output) {
            startsCalmly(on, source);
        }
        if (on.wantsAdvice && on.stated.ovp().min() >= on.stated.highestOutput()) {
            leavesOvp(on);
        }
    }

    /** Where each pause takes the output under what the strings need, COMP winds up in it, and the bursts may never end. */
    private static void leavesOvp(BoardUnderCheck on) {
        CornerBoards.CornerBoard corner = CornerBoards.earliestOvp(on.stated);
        double release = OvpLevels.release(corner.envelope().board());
        if (release >= on.stated.highestOutput()) {
            return;
        }
        Excursions excursions = new Excursions(corner, on.simulator()).startsAlone();
        excursions
                .startThat(Response::staysAtOvp)
                .ifPresent(start -> on.topic("release", subject(on))
                        .warn(
                                new WorstValue(
                                        "the output at which OVP lets go", release, VOLT, excursions.corner(start)),
                                Limit.atLeast(
                                        on.stated.highestOutput(),
                                        "the highest output",
                                        Bounds.source(on.board, Key.OVP_HYSTERESIS)),
                                "a start leaves the converter in bursts at OVP for good")
                        .fixBy(on.parts.ovpPoint(true))
                        .fixBy(on.panel.series(false), on.panel.tighterBins()));
    }

    private static void startsCalmly(BoardUnderCheck on, String source) {
        Optional<Excursions.Excursion> start = on.excursions().startThat(Response::reachesOvp);
        double ovp = on.stated.ovp().nominal();
        if (start.isPresent()) {
            String corner = on.excursions().corner(start.get());
            on.topic("start", on.loopSubject())
                    .warn(
                            new WorstValue("the overshoot at a start", ovp, VOLT, corner),
                            Limit.atMost(0.99 * ovp, "the OVP point", source),
                            "")
                    .saying("the output overshoots to the OVP point of " + VOLT.format(ovp) + " at each start")
                    .fixBy(on.parts.compensation(), on.parts.value(PartKey.C_COMP, true));
        }
    }

    private static WorstValue lowest(Envelope envelope) {
        String corner = "OVP threshold "
                + VOLT.format(envelope.chip(Key.OVP_THRESHOLD).min()) + ", LEDs at "
                + VOLT.format(envelope.board().design().leds().forwardVoltage().max()) + " and their highest current";
        return new WorstValue(
                "the lowest OVP point", envelope.ovp().min(), VOLT, BoardUnderCheck.corner(envelope, corner));
    }

    static void rating(BoardUnderCheck on) {
        if (!on.board.datasheet().hasOvpDivider()) {
            on.skip("the OVP point is fixed inside the chip");
            return;
        }
        Optional<Pins.Exposure> exposure = Pins.exposure(on.board);
        if (exposure.isEmpty()) {
            on.skip(
                    Pins.areGuarded(on.board)
                            ? "the chip guards its LED pins itself"
                            : "string MOSFETs shield the pins from the output");
            return;
        }
        Limit limit = Limit.atMost(
                exposure.get().output(),
                exposure.get().limitName(),
                exposure.get().rating().source());
        String consequence = "an open string can then destroy the chip";
        on.topic("point", subject(on))
                .fail(highest(on.stated), limit, consequence)
                .warn(highest(on.assumed), limit, consequence)
                .fixBy(on.parts.ovpPoint(false), PinRules.shield(on))
                .fixBy(on.panel.series(false), on.panel.tighterBins());
    }

    private static WorstValue highest(Envelope envelope) {
        String corner =
                "OVP threshold " + VOLT.format(envelope.chip(Key.OVP_THRESHOLD).max());
        return new WorstValue(
                "the highest OVP point", envelope.ovp().max(), VOLT, BoardUnderCheck.corner(envelope, corner));
    }

    static void startUp(BoardUnderCheck on) {
        Limit limit = Limit.over(on.board, Key.OVP_LOW_THRESHOLD, "its highest low threshold");
        String consequence = "the chip may take the output for shorted and never start";
        on.topic("pin", subject(on))
                .fail(pinAtStart(on.stated), limit, consequence)
                .warn(pinAtStart(on.assumed), limit, consequence)
                .fixBy(on.parts.ovpPoint(false), on.settings.supply(true), on.panel.series(false));
    }

    private static WorstValue pinAtStart(Envelope envelope) {
        String corner =
                "supply " + VOLT.format(envelope.board().design().supply().min()) + " less the diode's drop";
        return new WorstValue(
                "the OVP pin before switching begins",
                envelope.outputBeforeStart() / envelope.ovpRatio().max(),
                VOLT,
                BoardUnderCheck.corner(envelope, corner));
    }
}
