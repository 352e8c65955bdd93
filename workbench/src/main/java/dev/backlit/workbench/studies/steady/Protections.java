package dev.backlit.workbench.studies.steady;

import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.Key;
import dev.backlit.api.design.Figure;
import dev.backlit.api.design.Net;
import dev.backlit.api.design.PartKey;
import dev.backlit.api.stock.StockProtection;
import dev.backlit.sim.Signal;
import dev.backlit.workbench.studies.measure.Reading;

/** The period map knows no protection. This tells where one might act, so that a real start-up has to decide. */
final class Protections {
    private Protections() {}

    /** Returns whether the chip might stop or mark a string, on that orbit or on its way there. */
    static boolean mightAct(Reading orbit) {
        Board board = orbit.board();
        double supply = board.design().supply().nominal();
        double output = orbit.of(Signal.VOUT).max();
        double ovp = board.ovpRatio() * board.value(Key.OVP_THRESHOLD);
        double beforeStart = supply - board.figure(PartKey.DIODE, Figure.FORWARD_VOLTAGE);
        double pin = Reading.highest(orbit.signals(), Signal.Kind.VPIN);
        // Open spare pins send the output to OVP at every start, and every pin up with it.
        boolean overshoots =
                board.spareChannels() > 0 && (board.spareWiring() == Net.OPEN || board.spareWiring() == Net.GROUND);
        return supply <= board.value(Key.UVLO_THRESHOLD)
                || output >= ovp
                || beforeStart <= board.ovpRatio() * threshold(board, Key.OVP_LOW_THRESHOLD, 0)
                || pin + (overshoots ? ovp - output : 0) >= threshold(board, Key.SHORT_THRESHOLD, Double.MAX_VALUE)
                || !board.chip().protections().stream().allMatch(StockProtection.class::isInstance);
    }

    private static double threshold(Board board, Key key, double otherwise) {
        return board.parameter(key).isPresent() ? board.value(key) : otherwise;
    }
}
