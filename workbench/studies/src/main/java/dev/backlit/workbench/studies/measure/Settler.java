package dev.backlit.workbench.studies.measure;

import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.EventKind;
import dev.backlit.api.design.Event;
import dev.backlit.api.design.Window;
import dev.backlit.sim.ChipState;
import dev.backlit.sim.Meter;
import dev.backlit.sim.SettlingDetector;
import dev.backlit.sim.Signal;
import dev.backlit.sim.Simulation;
import dev.backlit.workbench.studies.results.Regime;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;

/**
 * Steps a simulation until its {@link SettlingDetector} is content, and measures it there, in one pass. A board that
 * repeats every period is recognised from samples at one phase of the clock, which cost next to nothing; any other, from
 * the means of growing windows.
 */
public final class Settler {
    /** A step has at least this many periods, and at least this share of the run so far. */
    private static final int LEAST_STEP = 96;

    private static final double STEP_SHARE = 0.04;

    /** The share by which the output of a board that repeats every period may move over its window. */
    private static final double SAME_OUTPUT = 1e-3;

    /** Means are taken too once samples have failed for this many periods. */
    private static final int SAMPLES_ONLY = 10_000;

    /** Pulses that still change may yet trip a protection, so a run that has them is not ended early within this many periods. */
    private static final int UNEVEN_WATCH = 20_000;

    /** One step in this many is a window of means. */
    private static final int STEPS_PER_WINDOW = 4;

    // The periods of light that are measured at the end, and the most dimming periods that are spent on them.
    private static final int PERIODIC_WINDOW = 4;
    private static final int IRREGULAR_WINDOW = 2048;
    private static final int CHOPPED_WINDOW = 512;
    private static final int MOST_WINDOW_CYCLES = 200;

    // So many bursts of light are measured, if they have no more than so many periods.
    private static final int BURSTS = 8;
    private static final int BURSTS_WINDOW = 16_384;

    /**
     * The end of a run.
     *
     * @param settled false where it was still moving when it was given up
     * @param hiccupPeriod the seconds after which the chip turns off and on again, if it keeps doing so. The window is
     *     then that long
     */
    public record Result(SettledWindow window, boolean settled, OptionalDouble hiccupPeriod) {}

    private final Board board;
    private final Simulation simulation;
    private final SettlingDetector detector;
    private final Lighting lighting;
    private final double from;

    /** Only then does each step begin with a burst of the design's own level. */
    private final boolean isPlainStart;

    private int bursts = BURSTS;

    /** Prepares to settle a start-up. */
    public Settler(Board board, Simulation simulation) {
        this(board, simulation, List.of());
    }

    /** Prepares to settle a run from its present time, given all the events that have been scheduled on it. */
    public Settler(Board board, Simulation simulation, List<Event> events) {
        this.board = board;
        this.simulation = simulation;
        detector = new SettlingDetector(board, simulation, events);
        lighting = Lighting.of(board, detector.light());
        from = simulation.time();
        isPlainStart = from == 0 && events.isEmpty();
    }

    /** Measures only one burst of chopped light, for a caller that meters the peaks itself. */
    public Settler withoutPeaks() {
        bursts = 1;
        return this;
    }

    public Result settle() {
        return settleUnless(() -> false);
    }

    /** Settles the run, but ends it early once the question, which is asked after each step, is answered with true and the pulses are even. */
    public Result settleUnless(BooleanSupplier enough) {
        for (int step = 1; !detector.isGivenUp(); step++) {
            double elapsed = simulation.time() - from;
            double span = lighting.wholeCycles(Math.max(LEAST_STEP * lighting.clock(), STEP_SHARE * elapsed));
            Window window = new Window(simulation.time(), simulation.time() + span);
            boolean irregular = !lighting.isSteady() || elapsed > SAMPLES_ONLY * lighting.clock();
            Meter meter = irregular && step % STEPS_PER_WINDOW == 0 ? new Meter(window) : null;
            if (meter != null) {
                simulation.observe(meter);
            }
            simulation.runUntil(window.to());
            if (enough.getAsBoolean()) {
                Result result = measure(PERIODIC_WINDOW, false);
                if (!isSwitchingUnevenly(result.window())) {
                    return result;
                }
                if (elapsed > UNEVEN_WATCH * lighting.clock()) {
                    return measure(IRREGULAR_WINDOW, false);
                }
                continue;
            }
            if (detector.isSettledAtThisPhase()) {
                double output = simulation.value(Signal.VOUT);
                Result result = measure(hasMetOvp() ? LEAST_STEP : PERIODIC_WINDOW, true);
                // A slow swing whose length divides the step shows the same samples too.
                boolean still = Math.abs(simulation.value(Signal.VOUT) - output) <= SAME_OUTPUT * Math.max(1, output);
                if (result.window().state() != ChipState.RUNNING
                        || (still && result.window().repeatsEveryPeriod())) {
                    return result;
                }
            }
            if (meter != null && detector.isSettled(meter.measurement())) {
                return measure(IRREGULAR_WINDOW, true);
            }
        }
        OptionalDouble hiccup = detector.hiccupPeriod();
        return hiccup.isPresent()
                ? new Result(read(hiccup.getAsDouble(), false), false, hiccup)
                : measure(IRREGULAR_WINDOW, false);
    }

    private boolean isSwitchingUnevenly(SettledWindow window) {
        return window.state() == ChipState.RUNNING
                && lighting.isSteady()
                && window.of(Signal.IL).max() > 0
                && !window.repeatsEveryPeriod();
    }

    /** OVP's bursts may repeat in step with the samples, and a few periods at their trough look like rest. */
    private boolean hasMetOvp() {
        return simulation.log().stream().anyMatch(event -> event.kind() == EventKind.OVP && event.count() > 1);
    }

    private Result measure(int periods, boolean settled) {
        double seconds = lighting.isChopped()
                ? Math.min(MOST_WINDOW_CYCLES * lighting.cycle(), choppedWindow())
                : periods * lighting.clock();
        boolean everyPhase = settled && lighting.isChopped() && bursts > 1 && isPlainStart;
        SettledWindow window = read(seconds, everyPhase);
        if (lighting.isChopped() && window.converterRegime() == Regime.OVER_VOLTAGE) {
            // OVP cuts the bursts irregularly, so their mean needs more of them.
            window = read(BURSTS * seconds, everyPhase);
        }
        return new Result(window, settled, OptionalDouble.empty());
    }

    /** Each burst of light meets the clock at another phase and has another peak, so it takes several to find the highest. */
    private double choppedWindow() {
        double perLitPeriod = lighting.clock() / lighting.duty();
        return Math.max(
                CHOPPED_WINDOW * perLitPeriod, Math.min(bursts * lighting.cycle(), BURSTS_WINDOW * perLitPeriod));
    }

    private SettledWindow read(double seconds, boolean everyPhase) {
        return WindowMeters.read(board, lighting, simulation, lighting.wholeCycles(seconds), everyPhase);
    }
}
