package dev.backlit.calc.circuit;

import dev.backlit.api.chip.Board;
import dev.backlit.api.design.Figure;
import dev.backlit.api.design.PartKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The state that lasts when one of several joined strings opens. The chip cannot see that, and goes on holding the current
 * of their return. So the other strings take more of it, and the output rises, if need be to OVP.
 *
 * @param stringCurrent of each of the others, in amperes
 * @param output in volts
 * @param atOvp whether OVP may then cut the switching into bursts
 * @param loads what that puts on the power stage
 */
public record OpenJoinedString(double stringCurrent, double output, boolean atOvp, List<Load> loads) {
    /** The fault in words, to follow "with". */
    public static final String WORDS = "one of the joined strings open";

    /** What one rating of one part must cover. */
    public record Load(PartKey key, Figure figure, double value) {}

    /** Returns the state at the heaviest corner; empty where no strings are joined. */
    public static Optional<OpenJoinedString> of(Envelope envelope) {
        Board board = envelope.board();
        return IntStream.rangeClosed(1, board.design().leds().returnCount())
                .map(wire -> board.stringsOn(wire).size())
                .filter(joined -> joined > 1)
                .boxed()
                .min(Integer::compare)
                .map(joined -> among(envelope, joined));
    }

    private static OpenJoinedString among(Envelope envelope, int joined) {
        Board board = envelope.board();
        double current = envelope.highestReturnCurrent() / (joined - 1);
        double wanted = envelope.highestOutput() + board.string(1, 0).resistance() * current / joined;
        double output = Math.max(
                envelope.highestOutput(), Math.min(wanted, envelope.ovp().max()));
        boolean atOvp = wanted >= envelope.ovp().min();
        Corner corner = Corner.heaviest(board);
        Cycle cycle =
                envelope.stage(corner).delivering(output, envelope.cycle(corner).load());
        if (!cycle.reachable()) {
            return new OpenJoinedString(current, output, atOvp, List.of());
        }
        return new OpenJoinedString(current, output, atOvp, loadsOf(board, cycle, atOvp));
    }

    private static List<Load> loadsOf(Board board, Cycle cycle, boolean atOvp) {
        // In a burst COMP has wound up, and the same charge comes at the current limit.
        double inBursts = atOvp ? cycle.input() * board.currentLimit() : 0;
        List<Load> loads = new ArrayList<>(List.of(new Load(PartKey.INDUCTOR, Figure.CURRENT_RATING, cycle.input())));
        if (!board.datasheet().hasInternalSwitch()) {
            double squared = Math.max(cycle.switchRms() * cycle.switchRms(), cycle.duty() * inBursts);
            loads.add(new Load(PartKey.MOSFET, Figure.CURRENT_RATING, Math.sqrt(squared)));
            loads.add(new Load(PartKey.R_SENSE, Figure.POWER_RATING, squared * board.value(PartKey.R_SENSE)));
        }
        if (board.isFitted(PartKey.DISCONNECT)) {
            double squared = Math.max(cycle.inductorRms() * cycle.inductorRms(), inBursts);
            loads.add(new Load(PartKey.DISCONNECT, Figure.CURRENT_RATING, cycle.input()));
            loads.add(new Load(
                    PartKey.DISCONNECT,
                    Figure.POWER_RATING,
                    squared * board.figure(PartKey.DISCONNECT, Figure.RDS_ON)));
        }
        return List.copyOf(loads);
    }
}
