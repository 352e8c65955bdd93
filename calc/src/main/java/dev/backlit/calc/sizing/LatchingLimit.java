package dev.backlit.calc.sizing;

import static dev.backlit.api.Unit.AMPERE;

import dev.backlit.api.chip.Board;
import dev.backlit.api.design.PartKey;
import dev.backlit.calc.circuit.CornerBoards;
import dev.backlit.calc.circuit.Envelope;
import dev.backlit.calc.circuit.Excursions;
import dev.backlit.calc.port.Simulator;
import dev.backlit.calc.values.Series;

/** Raises a current limit that latches, until no board's start or open string reaches it. */
final class LatchingLimit {
    /** The sense resistor falls by this many E96 values at a time, which is a tenth, and at most so many times. */
    private static final int STEP = 4;

    private static final int MOST_STEPS = 8;

    /** The share of the limit that the averaged model's peak, with its margin, may take; the check simulates it. */
    private static final double CLEAR = 0.9;

    private LatchingLimit() {}

    /** Lowers a sized sense resistor as far as need be, and closes the loop again around each. */
    static void clear(Worksheet sheet, Runnable closeLoop) {
        Board board = sheet.board();
        if (!board.datasheet().hasFlatCurrentLimit()
                || !board.isFitted(PartKey.R_SENSE)
                || !sheet.isFree(PartKey.R_SENSE)
                || !isReached(board)) {
            return;
        }
        Runnable takeBack = sheet.checkpoint();
        for (int step = 0; step < MOST_STEPS; step++) {
            sheet.offer(PartKey.R_SENSE, Series.E96.step(sheet.board().value(PartKey.R_SENSE), -STEP));
            closeLoop.run();
            if (!isReached(sheet.board())) {
                sheet.amend(PartKey.R_SENSE)
                        .choice("lowered for a limit of at least "
                                + AMPERE.format(Envelope.assumed(sheet.board()).lowestCurrentLimit())
                                + ", which no start or open string reaches, since the chip would latch there");
                return;
            }
        }
        takeBack.run();
    }

    private static boolean isReached(Board board) {
        CornerBoards.CornerBoard corner = CornerBoards.leastLimit(Envelope.assumed(board));
        return new Excursions(corner, Simulator.NONE).highestSurge().response().highestCurrent()
                > CLEAR * corner.envelope().board().currentLimit();
    }
}
