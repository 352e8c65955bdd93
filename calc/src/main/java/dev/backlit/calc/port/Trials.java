package dev.backlit.calc.port;

import static dev.backlit.calc.circuit.CornerBoards.scale;

import dev.backlit.api.Spread;
import dev.backlit.api.Unit;
import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.Finding;
import dev.backlit.api.chip.Key;
import dev.backlit.api.chip.Oscillator;
import dev.backlit.api.design.BiasCurve;
import dev.backlit.api.design.Design;
import dev.backlit.api.design.Figure;
import dev.backlit.api.design.Leds;
import dev.backlit.api.design.Part;
import dev.backlit.api.design.PartKey;
import dev.backlit.api.physics.SparePins;
import dev.backlit.calc.checking.Verdicts;
import dev.backlit.calc.circuit.AveragedLoop;
import dev.backlit.calc.circuit.Corner;
import dev.backlit.calc.circuit.DcSolution;
import dev.backlit.calc.circuit.Envelope;
import dev.backlit.calc.circuit.Excursions;
import dev.backlit.calc.circuit.Heat;
import dev.backlit.calc.circuit.InputRipple;
import dev.backlit.calc.circuit.Ripple;
import dev.backlit.calc.circuit.SpreadEnd;
import dev.backlit.calc.circuit.Stress;
import dev.backlit.calc.results.Losses;
import dev.backlit.calc.sizing.SenseResistor;
import dev.backlit.calc.values.Bounds;
import dev.backlit.calc.values.Ceramics;
import dev.backlit.calc.values.Margins;
import dev.backlit.calc.values.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** What a search among real parts asks of a board, many times over: quick answers, with no remedies. */
public final class Trials {
    /** The greatest ratio between two frequencies that are tried. */
    private static final double FREQUENCY_STEP = 1.35;

    /** For a chip that declares no range, as a factor either way of its usual frequency. */
    private static final double UNDECLARED_RANGE = 1.5;

    private Trials() {}

    /**
     * What one rating of one part must cover.
     *
     * @param least under which a rule fails
     * @param advised with the margin that sizing buys to
     * @param listed whether a bill of materials names it
     */
    public record Need(PartKey key, Figure figure, double least, double advised, boolean listed) {}

    /**
     * A board as it may come out of production and be used.
     *
     * @param words the conditions
     */
    public record WorstCase(Board board, String words) {}

    /** Returns the frequencies in hertz that are worth trying; none where the design or the chip leaves no choice. */
    public static List<Double> frequencies(Design given, Board sized) {
        boolean set = Stream.of(PartKey.R_OSC, PartKey.OSC)
                .flatMap(key -> given.part(key).stream())
                .anyMatch(part -> !part.fitted()
                        || part.value().isPresent()
                        || part.strap().isPresent());
        if (set || given.switchingFrequency().isPresent()) {
            return List.of();
        }
        Set<Double> all = new TreeSet<>();
        if (sized.chip().oscillator() instanceof Oscillator.ByStrap strap) {
            strap.settings().forEach(setting -> all.add(setting.frequency().nominal()));
        } else if (sized.chip().oscillator() instanceof Oscillator.ByResistor) {
            double usual = sized.chip().sizingGuide().frequency();
            double least = Bounds.lowest(sized, Key.FREQUENCY_RANGE);
            double most = Bounds.highest(sized, Key.FREQUENCY_RANGE);
            all.add(usual);
            addSteps(usual, least > 0 ? least : usual / UNDECLARED_RANGE, all);
            addSteps(usual, Double.isFinite(most) ? most : usual * UNDECLARED_RANGE, all);
        }
        return List.copyOf(all);
    }

    private static void addSteps(double from, double to, Set<Double> all) {
        int steps = (int) Math.ceil(Math.abs(Math.log(to / from)) / Math.log(FREQUENCY_STEP));
        for (int step = 1; step <= steps; step++) {
            all.add(step == steps ? to : Series.TWO_DIGITS.nearest(from * Math.pow(to / from, (double) step / steps)));
        }
    }

    /** Returns a complete board with its sense resistor sized again. */
    public static Board withSenseResized(Board board) {
        return SenseResistor.resized(board);
    }

    /** Returns the watts that a board loses at its nominal supply, without the table that explains them. */
    public static double loss(Board board) {
        Envelope envelope = Envelope.stated(board);
        DcSolution rest =
                DcSolution.of(envelope, Corner.typical(board.design().supply().nominal()));
        return new Heat(envelope, rest, SpreadEnd.TYPICAL).watts(Losses.Kind.values());
    }

    /** Returns what each fitted part must stand. */
    public static List<Need> needs(Board board) {
        List<Stress> stated = Envelope.stated(board).stresses();
        List<Stress> assumed = Envelope.assumed(board).stresses();
        List<Need> needs = new ArrayList<>();
        for (int i = 0; i < stated.size(); i++) {
            Stress stress = stated.get(i);
            needs.add(new Need(
                    stress.key(),
                    stress.figure(),
                    stress.actual(),
                    assumed.get(i).needed(),
                    stress.listed()));
        }
        return needs;
    }

    /** Returns the failures of a board whose parts are all taken as given. */
    public static List<Finding> failures(Board board) {
        return Verdicts.ofFailures(board.design(), board).findings(Finding.Level.FAIL);
    }

    /** Returns the failures and then the warnings of a board that was sized from that design, as a check finds them. */
    public static List<Finding> breaches(Design given, Board board, Simulator simulator) {
        Verdicts verdicts = Verdicts.of(given, board, simulator);
        List<Finding> findings = new ArrayList<>(verdicts.findings(Finding.Level.FAIL));
        findings.addAll(verdicts.findings(Finding.Level.WARN));
        return findings;
    }

    /** Returns whether the output's ripple leaves the LED current alone at the worst corner. */
    public static boolean isOutputSmooth(Board board) {
        Envelope envelope = Envelope.assumed(board);
        return Ripple.of(envelope.cycle(Corner.heaviest(board))).dip() <= envelope.sinkHeadroom();
    }

    /** Returns whether the input's ripple is within what sizing allows. */
    public static boolean isInputSmooth(Board board) {
        Envelope envelope = Envelope.assumed(board);
        Corner corner = InputRipple.worstCorner(envelope);
        return InputRipple.at(envelope, corner).swing() <= Margins.INPUT_RIPPLE * corner.supply();
    }

    /** Returns a ceramic's own curve, or else a poorer maker's for its case size; flat where neither is known. */
    public static BiasCurve curveOf(Part ceramic) {
        return ceramic.bias().isFlat()
                ? Ceramics.estimate(ceramic).map(Ceramics::poorest).orElse(BiasCurve.FLAT)
                : ceramic.bias();
    }

    /**
     * Returns the board, at full light, at the corner of its highest current and at that of its shortest pulse; and where a
     * start runs up to OVP, the typical board too.
     */
    public static List<WorstCase> worstCases(Board board) {
        List<WorstCase> cases =
                new ArrayList<>(List.of(at(board, Corner.heaviest(board)), at(board, Corner.lightest(board))));
        // Both have the least OVP point, which spares the pins of a board that starts through OVP.
        Spread range = board.design().supply();
        Envelope envelope = Envelope.stated(board);
        double full = board.dimmingMode().fullLevel();
        for (double supply :
                DoubleStream.of(range.min(), range.max()).distinct().toArray()) {
            if (SparePins.lookOpen(board)
                    || AveragedLoop.start(envelope, supply).reachesOvp()) {
                cases.add(new WorstCase(
                        Board.of(
                                board.chip(),
                                Excursions.runningAt(board, supply, full).build()),
                        "supply " + Unit.VOLT.format(supply) + ", typical parts and a start through OVP"));
            }
        }
        return cases;
    }

    private static WorstCase at(Board board, Corner corner) {
        Envelope chip = Envelope.stated(board);
        Envelope parts = Envelope.assumed(board);
        Design typical = board.design();
        Leds leds = typical.leds();
        double drop = corner.leds().of(leds.forwardVoltage()) + chip.climate().drift(corner.air());
        Design.Builder design = Excursions.runningAt(
                        board, corner.supply(), board.dimmingMode().fullLevel())
                .leds(leds.withDynamicResistance(leds.resistance()).withForwardVoltage(Spread.of(drop)))
                .part(PartKey.INDUCTOR, corner.inductance().of(parts.part(PartKey.INDUCTOR)));
        typical.chipSupply()
                .ifPresent(rail ->
                        design.chipSupply(Spread.of(corner.leds().opposite().of(rail))));
        for (PartKey key : List.of(PartKey.C_IN, PartKey.C_OUT, PartKey.C_BULK)) {
            if (board.isFitted(key)) {
                Part part = typical.part(key)
                        .orElseThrow()
                        .withValue(corner.capacitance().of(parts.part(key)));
                design.part(
                        key,
                        key.equals(PartKey.C_BULK)
                                ? part
                                : part.withBias(curveOf(typical.part(key).orElseThrow())));
            }
        }
        scale(design, board, Key.CURRENT_SCALE, corner.current().of(chip.currentShare()));
        scale(design, board, Key.FREQUENCY_SCALE, corner.frequency().of(chip.frequency()) / board.switchingFrequency());
        scale(design, board, Key.OVP_THRESHOLD, chip.ovp().min() / chip.ovp().nominal());
        Key limit = board.datasheet().hasInternalSwitch() ? Key.SWITCH_LIMIT : Key.SENSE_LIMIT;
        scale(design, board, limit, chip.lowestCurrentLimit() / board.currentLimit());
        if (board.datasheet().hasInternalSwitch()) {
            design.model(
                    Key.SWITCH_RESISTANCE.parameterName(), corner.resistance().of(chip.chip(Key.SWITCH_RESISTANCE)));
        }
        return new WorstCase(
                Board.of(board.chip(), design.build()),
                chip.describe(corner) + ", the least current limit and OVP point");
    }
}
