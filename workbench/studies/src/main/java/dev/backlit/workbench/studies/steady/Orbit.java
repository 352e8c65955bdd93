package dev.backlit.workbench.studies.steady;

import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.StringState;
import dev.backlit.api.design.Window;
import dev.backlit.sim.ChipState;
import dev.backlit.sim.PeriodMap;
import dev.backlit.workbench.studies.measure.Lighting;
import dev.backlit.workbench.studies.measure.SettledWindow;
import dev.backlit.workbench.studies.measure.WindowMeters;
import dev.backlit.workbench.studies.results.SteadyState.Multiplier;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hipparchus.linear.EigenDecompositionNonSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/** A state that one switching period brings back to itself, whether or not the board would stay there. */
public final class Orbit {
    /** The step of every difference, in volts or amperes. */
    public static final double STEP = 5e-5;

    /** A multiplier this little above 1 is a mode too slow to tell from rest. */
    private static final double NEUTRAL = 1e-6;

    private final Supplier<PeriodMap> maps;
    private final double[] state;
    private final List<Multiplier> multipliers;
    private final SettledWindow reading;

    Orbit(Board board, double amplitude, List<StringState> strings, PeriodMap map, double[] state) {
        maps = () -> PeriodMap.of(board, amplitude, strings);
        this.state = state.clone();
        RealMatrix jacobian = MatrixUtils.createRealMatrix(state.length, state.length);
        for (int column = 0; column < state.length; column++) {
            double[] up = map.next(moved(column, STEP));
            double[] down = map.next(moved(column, -STEP));
            for (int row = 0; row < state.length; row++) {
                jacobian.setEntry(row, column, (up[row] - down[row]) / (2 * STEP));
            }
        }
        multipliers = Stream.of(new EigenDecompositionNonSymmetric(jacobian).getEigenvalues())
                .map(value -> new Multiplier(value.getReal(), value.getImaginary()))
                .sorted(Comparator.comparingDouble(Multiplier::magnitude).reversed())
                .toList();
        WindowMeters meters = new WindowMeters(board, Lighting.of(board), new Window(0, map.period()));
        map.next(state, meters.observers());
        reading = meters.window(ChipState.RUNNING, strings);
    }

    /** Returns the board's period map, for one thread. */
    public PeriodMap newMap() {
        return maps.get();
    }

    public double[] state() {
        return state.clone();
    }

    /** Returns the state with one of its numbers moved. */
    public double[] moved(int place, double by) {
        double[] moved = state();
        moved[place] += by;
        return moved;
    }

    /** Returns the eigenvalues of the period map here, largest first. */
    public List<Multiplier> multipliers() {
        return multipliers;
    }

    public boolean isStable() {
        return multipliers.get(0).magnitude() < 1 + NEUTRAL;
    }

    /** Returns the figures of one period. */
    public SettledWindow reading() {
        return reading;
    }
}
