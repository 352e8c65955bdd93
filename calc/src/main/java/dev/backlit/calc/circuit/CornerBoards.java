package dev.backlit.calc.circuit;

import static dev.backlit.api.Unit.AMPERE;
import static dev.backlit.api.Unit.VOLT;

import dev.backlit.api.Spread;
import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.Key;
import dev.backlit.api.design.Design;
import dev.backlit.api.design.Leds;
import dev.backlit.api.design.PartKey;

/** The boards, among all that one design can come out as, on which an excursion sets a protection off the soonest. */
public final class CornerBoards {
    private CornerBoards() {}

    /**
     * One such board.
     *
     * @param words what sets it apart, to follow "on"
     */
    public record CornerBoard(Envelope envelope, String words) {}

    /**
     * Returns the board whose healthy pins rise furthest over the short threshold: its LEDs drop the least, OVP acts the
     * latest, and the short threshold is the lowest. The chip must have that threshold.
     */
    public static CornerBoard highestPins(Envelope envelope) {
        Board board = envelope.board();
        Leds leds = board.design().leds();
        double threshold = Pins.shortThreshold(board).min();
        Design corner = withOvp(envelope, SpreadEnd.HIGH)
                .leds(leds.withForwardVoltage(Spread.of(leds.forwardVoltage().min())))
                .model(Key.SHORT_THRESHOLD.parameterName(), threshold)
                .build();
        return new CornerBoard(
                Envelope.stated(Board.of(board.chip(), corner)),
                "a board with LEDs of " + VOLT.format(leds.forwardVoltage().min()) + ", OVP of "
                        + VOLT.format(envelope.ovp().max()) + " and a short threshold of " + VOLT.format(threshold));
    }

    /**
     * Returns the board whose current comes nearest to its limit: the heaviest load, the most ripple, the most capacitance to
     * charge, the latest OVP and the least limit.
     */
    public static CornerBoard leastLimit(Envelope envelope) {
        Board board = envelope.board();
        Design.Builder corner = withHeaviestLoad(withOvp(envelope, SpreadEnd.HIGH), envelope);
        Key limit = board.datasheet().hasInternalSwitch() ? Key.SWITCH_LIMIT : Key.SENSE_LIMIT;
        scale(corner, board, limit, envelope.lowestCurrentLimit() / board.currentLimit());

        scale(corner, board, Key.FREQUENCY_SCALE, envelope.frequency().min() / board.switchingFrequency());
        corner.model(
                Key.COMP_SOURCE_LIMIT.parameterName(),
                envelope.chip(Key.COMP_SOURCE_LIMIT).max());
        move(corner, envelope, PartKey.INDUCTOR, SpreadEnd.LOW);
        move(corner, envelope, PartKey.C_COMP, SpreadEnd.LOW);
        move(corner, envelope, PartKey.C_OUT, SpreadEnd.HIGH);
        move(corner, envelope, PartKey.C_BULK, SpreadEnd.HIGH);
        return new CornerBoard(
                Envelope.stated(Board.of(board.chip(), corner.build())),
                "a board with the heaviest load, the most ripple, OVP of "
                        + VOLT.format(envelope.ovp().max()) + " and a current limit of "
                        + AMPERE.format(envelope.lowestCurrentLimit()));
    }

    /** Returns the board whose output stands nearest under its OVP point, with the loop that winds up the fastest. */
    public static CornerBoard earliestOvp(Envelope envelope) {
        Board board = envelope.board();
        Design corner = withHeaviestLoad(withOvp(envelope, SpreadEnd.LOW), envelope)
                .model(
                        Key.COMP_SOURCE_LIMIT.parameterName(),
                        envelope.chip(Key.COMP_SOURCE_LIMIT).max())
                .build();
        return new CornerBoard(
                Envelope.stated(Board.of(board.chip(), corner)),
                "a board with the heaviest load and OVP of "
                        + VOLT.format(envelope.ovp().min()));
    }

    private static Design.Builder withOvp(Envelope envelope, SpreadEnd end) {
        Board board = envelope.board();
        Design.Builder design = board.design().toBuilder()
                .model(Key.OVP_THRESHOLD.parameterName(), end.of(envelope.chip(Key.OVP_THRESHOLD)));
        if (board.datasheet().hasOvpDivider()) {
            move(design, envelope, PartKey.R_OVP_HIGH, end);
            move(design, envelope, PartKey.R_OVP_LOW, end.opposite());
        }
        return design;
    }

    private static void move(Design.Builder design, Envelope envelope, PartKey key, SpreadEnd end) {
        if (envelope.board().isFitted(key)) {
            design.part(key, envelope.board().design().part(key).orElseThrow().withValue(end.of(envelope.part(key))));
        }
    }

    /** Takes the LEDs of the highest drop, in the coldest air and at the highest current. */
    private static Design.Builder withHeaviestLoad(Design.Builder design, Envelope envelope) {
        Leds leds = envelope.board().design().leds();
        double drop = leds.forwardVoltage().max() + envelope.climate().drift(SpreadEnd.LOW);
        scale(
                design,
                envelope.board(),
                Key.CURRENT_SCALE,
                envelope.currentShare().max());
        return design.leds(leds.withDynamicResistance(leds.resistance()).withForwardVoltage(Spread.of(drop)));
    }

    /** Multiplies a parameter of a board's chip in a design. */
    public static void scale(Design.Builder design, Board board, Key key, double factor) {
        design.model(key.parameterName(), board.value(key) * factor);
    }
}
