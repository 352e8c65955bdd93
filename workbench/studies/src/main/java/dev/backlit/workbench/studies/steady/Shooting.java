package dev.backlit.workbench.studies.steady;

import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.Key;
import dev.backlit.api.chip.LedString;
import dev.backlit.api.chip.StringState;
import dev.backlit.api.design.Window;
import dev.backlit.calc.Calculator;
import dev.backlit.calc.results.Conduction;
import dev.backlit.calc.results.OperatingPoint;
import dev.backlit.sim.Meter;
import dev.backlit.sim.PeriodMap;
import dev.backlit.sim.Signal;
import dev.backlit.sim.StateVariable;
import dev.backlit.workbench.studies.measure.SettledWindow;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Finds the orbit of one period by Newton's method, from the calculator's estimate.
 *
 * <p>An amplifier at one of its limits tells nothing of how far off the output is, and its linear range is often
 * narrower than the ripple. So COMP is first chosen to put the mean output where the loop wants it, and only from there
 * to balance the amplifier's charge. Where the loop cannot regulate, COMP is held at its ceiling or floor.
 */
final class Shooting {
    /** The volts by which a held COMP may move in a period. */
    private static final double HELD = 1e-9;

    private final Board board;
    private final Board dimmed;
    private final double amplitude;
    private final List<StringState> strings;
    private final PeriodMap map;

    /** The place of the voltage on {@code c_comp} in a state. */
    private final int comp;

    /** Takes a board whose sinks stay on, at that share of their current. */
    Shooting(Board board, double amplitude, List<StringState> strings) {
        this.board = board;
        this.amplitude = amplitude;
        this.strings = strings;
        map = PeriodMap.of(board, amplitude, strings);
        comp = map.indexOf(StateVariable.COMP_CAPACITOR);
        long lit = strings.stream().filter(StringState.ON::equals).count();
        double scale = board.value(Key.CURRENT_SCALE) * amplitude * lit / strings.size();
        dimmed = Board.of(
                board.chip(),
                board.design().toBuilder()
                        .model(Key.CURRENT_SCALE.parameterName(), scale)
                        .build());
    }

    long periods() {
        return map.periodsSolved();
    }

    Optional<Orbit> solve() {
        OperatingPoint estimate = Calculator.operatingPoint(dimmed);
        double[] guess = guess(estimate);
        Optional<double[]> state;
        if (estimate.conduction() == Conduction.PASS_THROUGH) {
            state = held(guess, Board.COMP_FLOOR).or(() -> regulated(guess));
        } else if (estimate.regulating()) {
            state = regulated(guess).or(() -> held(guess, board.compCeiling()));
        } else {
            state = held(guess, board.compCeiling()).or(() -> regulated(guess));
        }
        return state.map(this::orbitAt);
    }

    /** Tries again from where a transient has come to rest. */
    Optional<Orbit> solveFrom(SettledWindow rest) {
        double[] guess = map.stateAt(
                rest.of(Signal.IL).min(),
                rest.of(Signal.IL).mean(),
                rest.of(Signal.VOUT).mean(),
                rest.of(Signal.COMP).mean());
        guess[map.indexOf(StateVariable.OUTPUT)] = rest.of(Signal.VOUT).max();
        return balanced(guess).or(() -> held(guess, board.compCeiling())).map(this::orbitAt);
    }

    private Orbit orbitAt(double[] state) {
        return new Orbit(board, amplitude, strings, map, state);
    }

    private double[] guess(OperatingPoint estimate) {
        double valley = estimate.conduction() == Conduction.DISCONTINUOUS
                ? 0
                : Math.max(0, 2 * estimate.inductorMean() - estimate.inductorPeak());
        double demand = board.senseGain() * estimate.inductorPeak() + board.value(Key.RAMP) * estimate.duty();
        // The period starts on the ripple's crest, and the pulse ends in its trough, where the amplifier lifts COMP.
        double drive = Math.min(
                board.value(Key.COMP_SOURCE_LIMIT), board.value(Key.GM) * pinShare() * estimate.outputRipple() / 2);
        double lift = board.chipCount() * drive * board.compResistance();
        double[] state = map.stateAt(
                valley,
                estimate.inductorMean(),
                estimate.regulating() ? wantedOutput() : estimate.vout(),
                Math.min(board.compCeiling(), Board.COMP_FLOOR + Math.max(demand / 4, demand - lift)));
        state[map.indexOf(StateVariable.OUTPUT)] += estimate.outputRipple() / 2;
        return state;
    }

    /** Returns the share of the output's ripple that reaches the amplifier. */
    private double pinShare() {
        LedString string = board.string(1, 0);
        return board.datasheet().hasSinks()
                ? 1
                : string.sinkResistance() / (string.sinkResistance() + string.resistance());
    }

    private double wantedOutput() {
        double drop = 0;
        for (int wire = 1; wire <= board.design().leds().returnCount(); wire++) {
            List<Integer> joined = board.stringsOn(wire);
            if (strings.get(joined.get(0) - 1) == StringState.ON) {
                List<LedString> models =
                        joined.stream().map(string -> board.string(string, 0)).toList();
                drop = Math.max(drop, LedString.joinedDrop(models, amplitude));
            }
        }
        return drop + board.reference(amplitude);
    }

    private Optional<double[]> regulated(double[] guess) {
        double wanted = wantedOutput();
        Optional<double[]> near = newton().solve(guess, 1e-3, state -> {
            Meter meter = new Meter(new Window(0, map.period()));
            double[] change = change(state, map.next(state, meter));
            change[comp] = meter.measurement().of(Signal.VOUT).mean() - wanted;
            return change;
        });
        return near.flatMap(this::balanced);
    }

    private Optional<double[]> balanced(double[] guess) {
        return newton().solve(guess, 1e-6, state -> change(state, map.next(state)));
    }

    private Optional<double[]> held(double[] guess, double level) {
        double[] start = guess.clone();
        start[comp] = level;
        return newton().solve(start, 1e-6, state -> {
                    double[] pinned = state.clone();
                    pinned[comp] = level;
                    double[] change = change(pinned, map.next(pinned));
                    change[comp] = state[comp] - level;
                    return change;
                })
                .filter(state -> Math.abs(map.next(state)[comp] - level) < HELD);
    }

    private Newton newton() {
        double[] low = new double[map.size()];
        double[] high = new double[map.size()];
        Arrays.fill(high, Double.POSITIVE_INFINITY);
        for (int place = 0; place < low.length; place++) {
            StateVariable variable = map.variables().get(place);
            if (variable == StateVariable.COMP_CAPACITOR || variable == StateVariable.COMP_PIN) {
                low[place] = Board.COMP_FLOOR;
                high[place] = board.compCeiling();
            } else if (variable == StateVariable.SUPPLY_CURRENT) {
                low[place] = Double.NEGATIVE_INFINITY;
            }
        }
        return new Newton(low, high);
    }

    private static double[] change(double[] before, double[] after) {
        Arrays.setAll(after, i -> after[i] - before[i]);
        return after;
    }
}
