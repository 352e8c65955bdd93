package dev.backlit.calc.circuit;

import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.DimmingMode;
import dev.backlit.api.chip.Key;
import dev.backlit.api.chip.LedString;
import dev.backlit.api.design.Figure;
import dev.backlit.api.design.PartKey;
import dev.backlit.api.design.SourceImpedance;
import java.util.OptionalDouble;

/**
 * The lowest brightness at which chopped light still gets its current. The inductor starts each pulse of light empty, so
 * in a short pulse it cannot take up the energy that the strings spend, even with COMP at its ceiling.
 */
public final class DimmingFloor {
    /** The pulse begins at any phase of the clock; the mean of this many is taken. */
    private static final int PHASES = 8;

    private static final int HALVINGS = 14;
    private static final double DARKEST = 1e-6;

    /** A pulse of this many clock periods has long reached the current that the limits allow. */
    private static final double LONG_PULSE = 500;

    /** What the estimate is raised by, to lie on the safe side. */
    private static final double MARGIN = 1.05;

    /** The same behind leads with inductance, whose ringing the estimate leaves out. */
    private static final double LEADS_MARGIN = 1.12;

    /** The pieces that a period is cut into where the inductance falls with the current. */
    private static final int BIASED_STEPS = 16;

    private final Envelope envelope;
    private final Board board;
    private final Corner corner;
    private final Stage stage;
    private final LoopFigures controller;

    private DimmingFloor(Envelope envelope, Corner corner) {
        this.envelope = envelope;
        this.corner = corner;
        board = envelope.board();
        stage = envelope.stage(corner);
        controller = LoopFigures.of(board);
    }

    /** Returns that brightness, from 0 to 1; empty where the board does not regulate at that corner even at full light. */
    public static OptionalDouble at(Envelope envelope, Corner corner) {
        if (!DcSolution.of(envelope, corner).regulating()) {
            return OptionalDouble.empty();
        }
        DimmingFloor floor = new DimmingFloor(envelope, corner);
        double dark = DARKEST;
        double lit = 1;
        for (int halving = 0; halving < HALVINGS; halving++) {
            double middle = Math.sqrt(dark * lit);
            if (floor.serves(Dimmed.light(envelope.board(), middle))) {
                lit = middle;
            } else {
                dark = middle;
            }
        }
        double margin = envelope.board().design().source().inductance() > 0 ? LEADS_MARGIN : MARGIN;
        return OptionalDouble.of(Math.min(1, margin * lit));
    }

    private boolean serves(DimmingMode.Light light) {
        double pulse =
                light.frequency() > 0 && light.duty() < 1 ? light.duty() / light.frequency() : Double.POSITIVE_INFINITY;
        if (pulse * stage.frequency() > LONG_PULSE) {
            return true;
        }
        double share = light.amplitude() * corner.current().of(envelope.currentShare());
        double output = 0;
        for (LedString string : envelope.strings()) {
            double current = share * string.current();
            output = Math.max(
                    output,
                    string.dropAt(current)
                            + current * string.sinkResistance()
                            + envelope.binShift(corner.leds())
                            + envelope.airShift(corner.air()));
        }
        if (output <= stage.passedThrough(0)) {
            return true;
        }
        double spent = light.amplitude() * envelope.ledLoad(corner.current()) * pulse
                + output / envelope.dividerResistance() / light.frequency();
        Stage fed = stage.fedBy(stage.supply(), stage.inputResistance() + feedImpedance(pulse));
        double delivered = 0;
        for (int phase = 0; phase < PHASES; phase++) {
            // Only a clock edge within the pulse switches, so a pulse under one period meets one by chance.
            double window = Math.min(pulse, 1 / stage.frequency());
            double wait = window * (phase + 0.5) / PHASES;
            delivered += window
                    * stage.frequency()
                    * charge(fed, pulse - wait, 1 / light.frequency() - pulse, output)
                    / PHASES;
        }
        return delivered >= spent;
    }

    /** Returns the ohms that the source and the input capacitors show together to a current that rises for that many seconds. */
    private double feedImpedance(double seconds) {
        SourceImpedance source = board.design().source();
        if (source.isIdeal()) {
            return 0;
        }
        double admittance = 1 / (source.resistance() + source.inductance() / seconds);
        admittance += 2 * envelope.ceramic(PartKey.C_IN, stage.supply()).nominal() / seconds;
        if (board.isFitted(PartKey.C_IN_BULK)) {
            admittance +=
                    1 / (board.figure(PartKey.C_IN_BULK, Figure.ESR) + seconds / (2 * board.value(PartKey.C_IN_BULK)));
        }
        return 1 / admittance;
    }

    /** Returns the coulombs that reach the output from switching for that many seconds, and from the pause that follows. */
    private double charge(Stage fed, double switching, double pause, double output) {
        double period = 1 / fed.frequency();
        double ceiling = board.compCeiling() - Board.COMP_FLOOR;
        double flatLimit = board.datasheet().hasFlatCurrentLimit() ? board.currentLimit() : Double.POSITIVE_INFINITY;
        double maxDuty = board.value(Key.MAX_DUTY);
        double gain = controller.senseGain();
        double step = fed.bias().isFlat() ? 1 : 1.0 / BIASED_STEPS;
        double current = 0;
        double charge = 0;
        // Every time in the loop is a share of the clock's period.
        for (double left = switching / period; left > 0; left--) {
            double duty = 0;
            double span = step;
            while (span == step) {
                span = Math.min(step, Math.min(maxDuty, left) - duty);
                double middle =
                        current + span / 2 * fed.rise(current) / fed.bias().shareAt(current);
                double rise = Math.max(1e-12, fed.rise(middle) / fed.bias().shareAt(middle));
                double toComparator =
                        (ceiling - gain * current - controller.ramp() * duty) / (gain * rise + controller.ramp());
                span = Math.max(0, Math.min(span, Math.min(toComparator, (flatLimit - current) / rise)));
                current += rise * span;
                duty += span;
            }
            double off = (left > 1 ? 1 : left + pause / period) - duty;
            while (off > 0 && current > 0) {
                double fall = fed.fall(output, current) / fed.bias().shareAt(current);
                span = Math.min(off, Math.min(step, current / fall));
                charge += (current - fall * span / 2) * span * period;
                current = span < current / fall ? current - fall * span : 0;
                off -= span;
            }
        }
        return charge;
    }
}
