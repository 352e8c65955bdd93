package dev.backlit.workbench.studies.loop;

import static dev.backlit.api.Unit.HERTZ;

import dev.backlit.api.BadInputException;
import dev.backlit.api.Unit;
import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.Key;
import dev.backlit.api.chip.Parameter;
import dev.backlit.api.design.Figure;
import dev.backlit.api.design.PartKey;
import dev.backlit.calc.results.Conduction;
import dev.backlit.sim.Signal;
import dev.backlit.workbench.studies.measure.Lighting;
import dev.backlit.workbench.studies.measure.SettledWindow;
import dev.backlit.workbench.studies.results.LoopGain;
import dev.backlit.workbench.studies.results.LoopGain.Point;
import dev.backlit.workbench.studies.results.Regime;
import dev.backlit.workbench.studies.steady.Orbit;
import dev.backlit.workbench.studies.steady.Solution;
import dev.backlit.workbench.studies.steady.Solutions;
import dev.backlit.workbench.studies.steady.SteadyWarnings;
import dev.backlit.workbench.studies.steady.Undimmed;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** The loop gain of one board at its nominal supply. */
public final class LoopStudy {
    /** The parameters that the small-signal gain depends on. */
    private static final List<String> IN_THE_LOOP = Stream.of(
                    Key.GM,
                    Key.COMP_SOURCE_LIMIT,
                    Key.COMP_SINK_LIMIT,
                    Key.RAMP,
                    Key.SENSE_GAIN,
                    Key.SWITCH_SENSE_GAIN,
                    Key.SINK_DROPOUT,
                    Key.COMP_RESISTANCE,
                    Key.COMP_CAPACITANCE)
            .map(Key::parameterName)
            .toList();

    /** The lowest frequency in hertz that the differences resolve. */
    private static final double LOWEST_FREQUENCY = 0.01;

    private LoopStudy() {}

    public static LoopGain run(Solutions solutions, Board board, List<Double> frequencies) {
        double top = board.switchingFrequency() / 2;
        frequencies.forEach(hertz -> check(hertz, top));
        Lighting lighting = Lighting.of(board);
        Solution solution = solutions.of(Undimmed.of(board, lighting));
        List<String> notes = new ArrayList<>();
        SteadyWarnings.of(solution).forEach(problem -> notes.add(SteadyWarnings.sentence(problem)));
        double supply = board.design().supply().nominal();
        List<Parameter> assumptions = board.assumptions().stream()
                .filter(parameter -> IN_THE_LOOP.contains(parameter.name()))
                .toList();
        Optional<Orbit> regulated = solution.orbit().filter(LoopStudy::isRegulated);
        if (regulated.isEmpty()) {
            notes.add("There is no loop gain, because " + whyNone(solution.reading()) + ".");
            OptionalDouble none = OptionalDouble.empty();
            return new LoopGain(supply, false, none, none, none, List.of(), List.of(), assumptions, notes);
        }
        Orbit orbit = regulated.get();
        Bode bode = new Bode(new Linearised(orbit)::gainAt, top);
        Optional<Point> crossover = bode.crossover();
        if (crossover.isEmpty()) {
            notes.add("The gain does not fall through 0 dB below half the switching frequency.");
        }
        if (!orbit.isStable()) {
            notes.add("The margins of an unstable orbit say nothing of its safety.");
        }
        if (lighting.isChopped()) {
            notes.add("This is the loop while the sinks are on; it rests while the dimming has them off.");
        }
        addConditions(orbit.reading(), notes);
        return new LoopGain(
                supply,
                orbit.isStable(),
                crossover.stream().mapToDouble(Point::frequency).findAny(),
                crossover.stream().mapToDouble(point -> 180 + point.phase()).findAny(),
                bode.gainMargin(),
                frequencies.isEmpty()
                        ? bode.curve()
                        : frequencies.stream().map(bode::at).toList(),
                bode.curve(),
                assumptions,
                notes);
    }

    private static void check(double hertz, double top) {
        if (!(hertz >= LOWEST_FREQUENCY && hertz <= top)) {
            throw new BadInputException(
                    "frequency",
                    "there is no loop gain at " + HERTZ.format(hertz, 4),
                    "use " + HERTZ.format(LOWEST_FREQUENCY) + " to " + HERTZ.format(top, 4)
                            + ", which is half the switching frequency");
        }
    }

    private static boolean isRegulated(Orbit orbit) {
        return orbit.reading().converterRegime() == Regime.REGULATING;
    }

    private static String whyNone(SettledWindow reading) {
        if (reading.converterRegime() != Regime.REGULATING) {
            return reading.converterRegime().description();
        }
        return reading.conduction() == Conduction.SKIPPING
                ? "the converter skips pulses, and so has no orbit of one period to linearise"
                : "no orbit of one period was found";
    }

    private static void addConditions(SettledWindow orbit, List<String> notes) {
        Board board = orbit.board();
        double limit = Math.min(board.value(Key.COMP_SOURCE_LIMIT), board.value(Key.COMP_SINK_LIMIT));
        Signal sensed = board.datasheet().hasSinks() ? Signal.VOUT : Signal.pinVoltage(1);
        double ripple = orbit.of(sensed).max() - orbit.of(sensed).min();
        if (board.value(Key.GM) * ripple / 2 > limit) {
            notes.add(
                    "The output's ripple drives the amplifier to its limit for part of each period, which lowers the gain and flattens it at the lowest frequencies.");
        }
        double typical = PartKey.C_BULK.kind().typical(Figure.ESR).orElseThrow();
        if (board.isFitted(PartKey.C_BULK)
                && board.design()
                        .part(PartKey.C_BULK)
                        .orElseThrow()
                        .figure(Figure.ESR)
                        .isEmpty()) {
            notes.add("The ESR of c_bulk is assumed to be " + Unit.OHM.format(typical)
                    + "; give parts.c_bulk.esr, as it shapes the loop.");
        }
    }
}
