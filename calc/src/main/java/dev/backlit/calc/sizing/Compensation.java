package dev.backlit.calc.sizing;

import static dev.backlit.api.Unit.DEGREE;
import static dev.backlit.api.Unit.FARAD;
import static dev.backlit.api.Unit.HERTZ;
import static dev.backlit.api.Unit.OHM;

import dev.backlit.api.Unit;
import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.Key;
import dev.backlit.api.chip.PrescribedCompensation;
import dev.backlit.api.design.Design;
import dev.backlit.api.design.Part;
import dev.backlit.api.design.PartKey;
import dev.backlit.api.physics.CompSlew;
import dev.backlit.api.physics.SparePins;
import dev.backlit.calc.circuit.AveragedLoop;
import dev.backlit.calc.circuit.Corner;
import dev.backlit.calc.circuit.CornerLoop;
import dev.backlit.calc.circuit.Cycle;
import dev.backlit.calc.circuit.DcSolution;
import dev.backlit.calc.circuit.Envelope;
import dev.backlit.calc.circuit.LoopFigures;
import dev.backlit.calc.circuit.SlewResponse;
import dev.backlit.calc.circuit.SmallSignal;
import dev.backlit.calc.results.Conduction;
import dev.backlit.calc.results.LoopEstimate;
import dev.backlit.calc.sizing.Miss.Aim;
import dev.backlit.calc.values.Ceramics;
import dev.backlit.calc.values.Margins;
import dev.backlit.calc.values.Phrases;
import dev.backlit.calc.values.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Places the network on COMP. The resistor is the largest that a calm crossover allows, since it acts at once and so
 * catches an overshoot that the capacitor, unwinding at the amplifier's small sink current, would not. The capacitor is
 * then the least that gives the phase margin and a start without overshoot.
 */
public final class Compensation {
    /** Over the 60° that is promised, by more than the averaged model has been seen to err. */
    private static final double PHASE_MARGIN = 68;

    private static final double GAIN_MARGIN = 12;

    /** At the corners, which may be in the other conduction mode, the margins need only stay clear of a warning. */
    private static final double CORNER_PHASE_MARGIN = 52;

    private static final double CORNER_GAIN_MARGIN = 8;
    private static final double UNDER_ZERO = 6;
    private static final double UNDER_CLOCK = 30;

    /** The ripple that may reach COMP as a share of the ramp, and its jump at a start as a share of its range. */
    private static final double RIPPLE_SHARE = 0.15;

    private static final double JUMP_SHARE = 0.4;

    /** The overshoot allowed at a start, as a share of the way to OVP and of the output. */
    private static final double OVERSHOOT_OF_GAP = 0.35;

    private static final double OVERSHOOT_OF_OUTPUT = 0.04;

    /** A dimmed start may go further where a slow loop could not follow a step down in light. */
    private static final double BRISK_OVERSHOOT_OF_GAP = 0.8;

    private static final double LEAST_CAPACITANCE = 4.7e-9;
    private static final double MOST_CAPACITANCE = 22e-6;

    /** Over this many farads a start is slow, and a lower resistor is tried in case it needs fewer. */
    private static final double SLOW_CAPACITANCE = 330e-9;

    private static final double UNUSUAL_CAPACITANCE = 3.3e-6;

    /** The share of a miss that may be left by a network that counts as better. */
    private static final double EARNED = 0.95;

    /** The search goes on this many times past the best capacitor so far. */
    private static final double PATIENCE = 200;

    private static final int CAPACITOR_STRIDE = 3;
    private static final int RESISTORS_TRIED = 14;
    private static final int RESISTOR_STEP = -16;
    private static final String SOURCE = "assumed: Backlit places it by its small-signal model";

    private final Board board;
    private final List<Double> supplies = new ArrayList<>();
    private final List<SmallSignal> loops = new ArrayList<>();
    private final List<CornerLoop> corners;

    /** The output's ceramic as the better makers sell it, where sizing counts on less. It takes more to charge. */
    private final Optional<Part> betterCeramic;

    private double crossover = Double.POSITIVE_INFINITY;

    /**
     * A network, in ohms and farads.
     *
     * @param miss how far it is from the aims
     */
    public record Network(double resistance, double capacitance, Miss miss) {
        /** A larger capacitor or a smaller resistor slows the loop, so it must earn its place. */
        private boolean isBetterThan(Network other) {
            return miss.compareTo(other.miss.times(EARNED)) < 0;
        }
    }

    private Compensation(Board board) {
        this.board = board;
        corners = CornerLoop.of(Envelope.assumed(board));
        Part ceramic = board.design().part(PartKey.C_OUT).orElseThrow();
        betterCeramic = Ceramics.range(ceramic).map(range -> ceramic.withBias(range.best()));
        Envelope envelope = Envelope.stated(board);
        for (double supply : Corner.supplies(board)) {
            Cycle cycle = envelope.cycle(Corner.typical(supply));
            if (cycle.conduction() != Conduction.PASS_THROUGH
                    && cycle.reachable()
                    && DcSolution.isWithinLimits(board, cycle)) {
                SmallSignal loop = new SmallSignal(envelope, cycle, LoopFigures.of(board));
                supplies.add(supply);
                loops.add(loop);
                crossover = Math.min(crossover, loop.rightHalfPlaneZero() / UNDER_ZERO);
            }
        }
        crossover = Math.min(crossover, board.switchingFrequency() / UNDER_CLOCK);
    }

    /** Returns the network that sizing would put on a complete board. */
    public static Network best(Board board) {
        Optional<PrescribedCompensation> asked = board.datasheet().prescribedCompensation();
        if (asked.isPresent()) {
            return new Network(asked.get().resistance(), asked.get().capacitance(), Miss.NONE);
        }
        return new Compensation(board).search(true, true);
    }

    /** Sizes what is free of the network, and returns which of its aims it misses. */
    static Miss size(Worksheet sheet) {
        boolean freeResistor = sheet.isFree(PartKey.R_COMP);
        boolean freeCapacitor = sheet.isFree(PartKey.C_COMP);
        if (!freeResistor && !freeCapacitor) {
            return Miss.NONE;
        }
        Optional<PrescribedCompensation> asked = sheet.board().datasheet().prescribedCompensation();
        if (asked.isPresent()) {
            prescribe(sheet, asked.get());
            return Miss.NONE;
        }
        Compensation compensation = new Compensation(sheet.board());
        Network network = compensation.search(freeResistor, freeCapacitor);
        sheet.offer(PartKey.R_COMP, network.resistance());
        sheet.offer(PartKey.C_COMP, network.capacitance());
        compensation.explain(sheet, network);
        return network.miss();
    }

    private static void prescribe(Worksheet sheet, PrescribedCompensation asked) {
        sheet.offer(PartKey.C_COMP, asked.capacitance());
        sheet.explain(PartKey.C_COMP, "C = " + FARAD.format(asked.capacitance()) + ", as prescribed", asked.source())
                .exact(asked.capacitance());
        if (asked.resistance() > 0) {
            sheet.offer(PartKey.R_COMP, asked.resistance());
            sheet.explain(PartKey.R_COMP, "R = " + OHM.format(asked.resistance()) + ", as prescribed", asked.source())
                    .exact(asked.resistance());
        } else if (sheet.isFree(PartKey.R_COMP) || !sheet.isAskedFor(PartKey.R_COMP)) {
            sheet.put(PartKey.R_COMP, Part.NONE);
            sheet.explain(PartKey.R_COMP, "the capacitor goes straight to ground", asked.source());
        }
    }

    /** Says what a large sized capacitor costs, and what calls for it. */
    static void warnIfSlow(Worksheet sheet) {
        Board board = sheet.board();
        if (!sheet.isFree(PartKey.C_COMP)
                || board.datasheet().prescribedCompensation().isPresent()) {
            return;
        }
        double farads = board.value(PartKey.C_COMP);
        double seconds = 1 / CompSlew.rate(board);
        if (farads >= UNUSUAL_CAPACITANCE) {
            sheet.warn("With " + FARAD.format(farads) + " on it, COMP takes " + Unit.SECOND.format(seconds, 2)
                    + " to rise by a volt, so the light comes up slowly. "
                    + (SparePins.lookOpen(board)
                            ? "The spare pins send each start to OVP, where a quicker loop gets healthy strings marked short; put every sink to use, or wire the spare ones otherwise."
                            : "A quicker loop would overshoot or ring with these parts."));
        }
    }

    private double gm() {
        return board.value(Key.GM) * board.chipCount();
    }

    private double plantGain() {
        double highest = 0;
        for (SmallSignal loop : loops) {
            highest = Math.max(highest, loop.plantGain(crossover));
        }
        return loops.isEmpty() ? 1 : highest;
    }

    private double exactResistance() {
        return 1 / (gm() * plantGain());
    }

    private double largestResistance() {
        double source = board.value(Key.COMP_SOURCE_LIMIT) * board.chipCount();
        double ohms = Math.min(exactResistance(), JUMP_SHARE * (board.compCeiling() - Board.COMP_FLOOR) / source);
        for (SmallSignal loop : loops) {
            ohms = Math.min(ohms, RIPPLE_SHARE * Math.max(board.value(Key.RAMP), 0.1) / (gm() * loop.rippleSwing()));
        }
        return Series.E96.atMost(ohms);
    }

    /** Returns the farads that put the network's zero at a quarter of the crossover. */
    private double exactCapacitance(double resistance) {
        return 4 / (2 * Math.PI * crossover * (resistance > 0 ? resistance : exactResistance()));
    }

    private Network search(boolean freeResistor, boolean freeCapacitor) {
        double largest = freeResistor ? largestResistance() : board.value(PartKey.R_COMP);
        Network best = new Network(largest, board.value(PartKey.C_COMP), Miss.WORST);
        for (int tried = 0; tried < (freeResistor ? RESISTORS_TRIED : 1); tried++) {
            double ohms = tried == 0 ? largest : Series.E96.step(largest, tried * RESISTOR_STEP);
            Network network = freeCapacitor ? withCapacitor(ohms) : judge(ohms, board.value(PartKey.C_COMP));
            boolean quicker = network.miss().isNone() && network.capacitance() < best.capacitance();
            if (best.miss().isNone() && !quicker) {
                break;
            }
            boolean better = quicker || network.isBetterThan(best);
            if (!better && !best.miss().isGraverThan(Aim.START) && tried >= 2) {
                break;
            }
            best = better ? network : best;
            if (best.miss().isNone() && best.capacitance() <= SLOW_CAPACITANCE) {
                break;
            }
        }
        return best;
    }

    /** Strides up through the capacitors until one serves or they stop helping, and then steps back down. */
    private Network withCapacitor(double ohms) {
        double first =
                Series.E12.atLeast(Math.min(MOST_CAPACITANCE, Math.max(LEAST_CAPACITANCE, exactCapacitance(ohms))));
        Network best = judge(ohms, first);
        for (double farads = Series.E12.step(first, CAPACITOR_STRIDE);
                !best.miss().isNone() && farads <= Math.min(MOST_CAPACITANCE, PATIENCE * best.capacitance());
                farads = Series.E12.step(farads, CAPACITOR_STRIDE)) {
            Network network = judge(ohms, farads);
            best = network.isBetterThan(best) ? network : best;
        }
        for (int back = 1;
                back < CAPACITOR_STRIDE && !best.miss().isGraverThan(Aim.DIMMING) && best.capacitance() > first;
                back++) {
            Network smaller = judge(ohms, Series.E12.step(best.capacitance(), -1));
            if (smaller.miss().compareTo(best.miss()) > 0) {
                break;
            }
            best = smaller;
        }
        return best;
    }

    /** Tries the aims, the gravest first, up to the first that is missed. */
    private Network judge(double ohms, double farads) {
        double miss = 0;
        for (SmallSignal loop : loops) {
            miss = Math.max(miss, shortfall(loop.loop(ohms, farads), PHASE_MARGIN, GAIN_MARGIN));
        }
        if (miss > 0) {
            return new Network(ohms, farads, Miss.of(Aim.MARGINS, miss));
        }
        for (int corner = 0; corner < corners.size() && miss == 0; corner++) {
            LoopEstimate loop = corners.get(corner).model().loop(ohms, farads);
            miss = shortfall(loop, CORNER_PHASE_MARGIN, CORNER_GAIN_MARGIN);
        }
        if (miss > 0) {
            return new Network(ohms, farads, Miss.of(Aim.CORNER_MARGINS, miss));
        }
        Design.Builder design =
                board.design().toBuilder().part(PartKey.R_COMP, ohms).part(PartKey.C_COMP, farads);
        Envelope envelope = Envelope.stated(Board.of(board.chip(), design.build()));
        miss = startsMiss(envelope);
        if (miss == 0 && betterCeramic.isPresent()) {
            design.part(PartKey.C_OUT, betterCeramic.get());
            miss = startsMiss(Envelope.stated(Board.of(board.chip(), design.build())));
        }
        if (miss > 0) {
            return new Network(ohms, farads, Miss.of(Aim.START, miss));
        }
        double overrun = SlewResponse.timeOverShortAfterDimming(envelope) / SlewResponse.safeTime(board);
        return new Network(ohms, farads, Miss.of(Aim.DIMMING, overrun > 1 ? 1 - 1 / overrun : 0));
    }

    private double startsMiss(Envelope envelope) {
        double miss = 0;
        for (int end = 0; end < supplies.size() && miss == 0; end += Math.max(1, supplies.size() - 1)) {
            double supply = supplies.get(end);
            miss = startMiss(envelope, AveragedLoop.dimmedStart(envelope, supply), SlewResponse.risksDimming(board))
                    + startMiss(envelope, AveragedLoop.start(envelope, supply), false);
            if (board.datasheet().hasFlatCurrentLimit() && board.design().leds().returnCount() > 1) {
                miss += limitMiss(AveragedLoop.openString(envelope, supply));
            }
        }
        return miss;
    }

    private static double shortfall(LoopEstimate loop, double degrees, double decibels) {
        return Math.max(
                0,
                Math.max(
                        degrees - loop.phaseMargin().orElse(0),
                        decibels - loop.gainMargin().orElse(decibels)));
    }

    /** A flat limit may latch the chip off, so it is kept clear of. */
    private double limitMiss(SlewResponse excursion) {
        double allowed = Margins.LATCHING_LIMIT_SHARE * board.currentLimit();
        return board.datasheet().hasFlatCurrentLimit() ? 10 * Math.max(0, excursion.highestCurrent() / allowed - 1) : 0;
    }

    private double startMiss(Envelope envelope, SlewResponse start, boolean brisk) {
        double miss = Math.max(0, start.timeOverShort() / SlewResponse.safeTime(board) - 1) + limitMiss(start);
        if (SparePins.lookOpen(board)) {
            return miss;
        }
        double rest = start.restingOutput();
        double gap = Math.max(envelope.ovp().nominal() - rest, board.value(Key.REGULATION_VOLTAGE));
        double allowed = brisk
                ? BRISK_OVERSHOOT_OF_GAP * gap
                : Math.min(OVERSHOOT_OF_GAP * gap, OVERSHOOT_OF_OUTPUT * rest + board.regulatedOutput(1) - rest);
        return miss + Math.max(0, (start.highestOutput() - rest) / allowed - 1);
    }

    private void explain(Worksheet sheet, Network network) {
        double exact = exactResistance();
        double margin = Double.POSITIVE_INFINITY;
        for (SmallSignal loop : loops) {
            margin = Math.min(
                    margin,
                    loop.loop(network.resistance(), network.capacitance())
                            .phaseMargin()
                            .orElse(0));
        }
        sheet.explain(
                        PartKey.R_COMP,
                        "R = 1 / (" + Unit.AMPERE_PER_VOLT.format(gm()) + " x " + Phrases.number(plantGain()) + ") = "
                                + OHM.format(exact) + ", from the power stage's gain at a crossover of "
                                + HERTZ.format(crossover),
                        SOURCE)
                .exact(exact)
                .choice(
                        network.resistance() == Series.E96.atMost(exact)
                                ? "the next E96 value down"
                                : "lowered for the margins, and to keep the ripple and the first jump on COMP small");
        double farads = exactCapacitance(network.resistance());
        double ohms = network.resistance() > 0 ? network.resistance() : exact;
        sheet.explain(
                        PartKey.C_COMP,
                        "C >= 4 / (2π x " + HERTZ.format(crossover) + " x " + OHM.format(ohms) + ") = "
                                + FARAD.format(farads),
                        SOURCE)
                .exact(farads)
                .choice(
                        loops.isEmpty()
                                ? "the next E12 value up"
                                : (network.miss().isNone()
                                                ? "the least E12 value for a calm start"
                                                : "the best E12 value")
                                        + "; the phase margin is " + DEGREE.format(margin, 2)
                                        + " or more over the supply range");
    }
}
