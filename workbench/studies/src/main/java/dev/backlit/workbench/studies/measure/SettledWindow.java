package dev.backlit.workbench.studies.measure;

import dev.backlit.api.Spread;
import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.Key;
import dev.backlit.api.chip.StringState;
import dev.backlit.api.physics.OvpLevels;
import dev.backlit.calc.results.Conduction;
import dev.backlit.sim.ChipState;
import dev.backlit.sim.Measurement;
import dev.backlit.sim.Signal;
import dev.backlit.sim.Statistics;
import dev.backlit.workbench.studies.results.Metric;
import dev.backlit.workbench.studies.results.Regime;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** A settled window of one board, and what follows from it. Every study takes its figures from here. */
public final class SettledWindow {
    // Pulses are alike or uneven where they differ by these shares of a period.
    private static final double ALIKE = 1e-4;
    private static final double UNEVEN = 0.02;

    /** A ripple of fewer volts is rounding error. */
    private static final double NO_RIPPLE = 1e-9;

    /** COMP within this many volts of its ceiling is held there. */
    private static final double AT_CEILING = 0.01;

    /** A string under this share of its set current gives no light to speak of. */
    private static final double LEAST_VISIBLE = 0.01;

    private final Board board;
    private final Lighting lighting;
    private final Measurement signals;
    private final PulseMeter pulses;
    private final ChipState state;
    private final List<StringState> strings;
    private final PowerBalance power;

    SettledWindow(
            Board board,
            Lighting lighting,
            Measurement signals,
            PulseMeter pulses,
            double litOutput,
            ChipState state,
            List<StringState> strings) {
        this.board = board;
        this.signals = signals;
        this.pulses = pulses;
        this.state = state;
        this.strings = strings;
        this.lighting = lighting;
        power = new PowerBalance(board, lighting, signals, pulses, litOutput, state == ChipState.RUNNING);
    }

    public Board board() {
        return board;
    }

    public Lighting lighting() {
        return lighting;
    }

    public Measurement signals() {
        return signals;
    }

    public Statistics of(Signal signal) {
        return signals.of(signal);
    }

    public ChipState state() {
        return state;
    }

    public List<StringState> strings() {
        return strings;
    }

    public PowerBalance power() {
        return power;
    }

    /** Returns the mean current of a string, counted from 1, as a share of what the dimming asks of its sink. */
    public double delivered(int string) {
        double asked = board.string(string, 0).current() * lighting.amplitude() * lighting.duty();
        return asked > 0 ? of(Signal.ledCurrent(string)).mean() / asked : 0;
    }

    /** Returns the same for the return that a string is on. Joined strings may divide a correct total unevenly. */
    public double deliveredOnReturn(int string) {
        return board.stringsOn(board.returnOf(string)).stream()
                .mapToDouble(this::delivered)
                .average()
                .orElseThrow();
    }

    /** Returns the mean volts on the chip's VIN pin. */
    public double chipSupply() {
        return board.design()
                .chipSupply()
                .map(Spread::nominal)
                .orElse(of(Signal.VIN).mean());
    }

    /** Returns whether COMP stays at its ceiling. */
    private boolean isAtCeiling() {
        return of(Signal.COMP).mean() > board.compCeiling() - AT_CEILING;
    }

    /** Returns whether a string, counted from 1, carries a current that would be seen. */
    public boolean isCarrying(int string) {
        return delivered(string) > LEAST_VISIBLE;
    }

    /** Returns whether every period of the window is like the others: all with the same pulse, or all with none. */
    public boolean repeatsEveryPeriod() {
        if (state != ChipState.RUNNING || !lighting.isSteady()) {
            return false;
        }
        Conduction conduction = conduction();
        if (conduction == Conduction.PASS_THROUGH) {
            // Unless the supply feeds it, the output is only coasting: from an overshoot, or between two rare pulses.
            return lighting.isDark() || isFedThrough();
        }
        // A row of the shortest pulses will be broken by a skipped one, sooner or later.
        return conduction != Conduction.SKIPPING
                && pulses.onTime / pulses.pulses > board.value(Key.MIN_ON_TIME) + ALIKE * lighting.clock()
                && !reachesOvp()
                && pulses.widest - pulses.narrowest < ALIKE * lighting.clock();
    }

    /** Returns whether each pulse is unlike the one before, which is subharmonic oscillation. */
    public boolean alternates() {
        if (lighting.ripples()) {
            // Each change of the load moves one pulse a long way, but the next ones do not swing to and fro.
            return isFreeRunning() && pulses.greatestZigzag > UNEVEN * lighting.clock();
        }
        // A quick swing of the loop has large steps too, but takes several to cross its range.
        double range = pulses.widest - pulses.narrowest;
        return isFreeRunning() && pulses.greatestStep > Math.max(UNEVEN * lighting.clock(), range / 2);
    }

    /** Returns whether the pulses differ, from one to the next or over a slow swing of the loop. */
    public boolean oscillates() {
        // The pulses follow a rippling load as they should.
        return lighting.ripples()
                ? alternates()
                : isFreeRunning() && pulses.widest - pulses.narrowest > UNEVEN * lighting.clock();
    }

    /** Chopping and OVP cut pulses short and restart the inductor, which is no oscillation of the converter's own. */
    private boolean isFreeRunning() {
        return !lighting.isChopped() && !reachesOvp();
    }

    private boolean reachesOvp() {
        return of(Signal.VOUT).max() >= OvpLevels.trip(board) * (1 - 1e-6);
    }

    public Conduction conduction() {
        double seconds = signals.window().to() - signals.window().from();
        double clocks = seconds * lighting.duty() / lighting.clock();
        double lostAtEdges = lighting.isChopped() ? seconds / lighting.cycle() : 0;
        if (pulses.pulses == 0) {
            return Conduction.PASS_THROUGH;
        }
        if (pulses.pulses < clocks - lostAtEdges - 0.5 && !reachesOvp()) {
            return Conduction.SKIPPING;
        }
        return 2 * pulses.pulsesFromEmpty > pulses.pulses ? Conduction.DISCONTINUOUS : Conduction.CONTINUOUS;
    }

    public Regime regime() {
        Regime regime = converterRegime();
        return regime != Regime.STOPPED && overheats() ? Regime.OVERHEATING : regime;
    }

    /** Returns the regime, whatever the heat. */
    public Regime converterRegime() {
        if (state != ChipState.RUNNING) {
            return Regime.STOPPED;
        }
        if (lighting.isDark()) {
            return Regime.DARK;
        }
        if (isAtCeiling() && !reachesOvp()) {
            double width = pulses.onTime / Math.max(1, pulses.pulses);
            boolean widest = width >= board.value(Key.MAX_DUTY) * lighting.clock() * (1 - 1e-4);
            return widest ? Regime.MAX_DUTY : Regime.CURRENT_LIMIT;
        }
        if (pulses.pulses == 0 && of(Signal.COMP).mean() < Board.COMP_FLOOR + AT_CEILING && isFedThrough()) {
            return Regime.PASS_THROUGH;
        }
        return reachesOvp() ? Regime.OVER_VOLTAGE : Regime.REGULATING;
    }

    private boolean isFedThrough() {
        return of(Signal.IL).mean() > 0;
    }

    /** Returns whether the die heads for a temperature at which the chip shuts down. */
    public boolean overheats() {
        return board.parameter(Key.THERMAL_SHUTDOWN).isPresent()
                && power.junctionTemperature() >= board.value(Key.THERMAL_SHUTDOWN);
    }

    /** Returns the seconds that the die takes from a temperature in °C to the shutdown that it heads for. */
    public double timeToShutdown(double celsius) {
        double goal = power.junctionTemperature();
        double lags = Math.log((goal - celsius) / Math.max(1e-9, goal - board.value(Key.THERMAL_SHUTDOWN)));
        return lags > 0 ? lags * board.value(Key.THERMAL_LAG) : 0;
    }

    /** Returns the metrics that every settled board has. */
    public Map<Metric, Double> metrics() {
        double current = 0;
        for (int string = 1; string <= strings.size(); string++) {
            current += of(Signal.ledCurrent(string)).mean();
        }
        Map<Metric, Double> metrics = new EnumMap<>(Metric.class);
        metrics.put(Metric.LED_CURRENT, current / strings.size());
        metrics.put(Metric.SWITCHING_FREQUENCY, board.switchingFrequency());
        metrics.put(Metric.VOUT, of(Signal.VOUT).mean());
        metrics.put(
                Metric.DUTY,
                pulses.onTime / (signals.window().to() - signals.window().from()));
        metrics.put(Metric.OVP, OvpLevels.trip(board));
        metrics.put(Metric.INDUCTOR_PEAK, of(Signal.IL).max());
        metrics.put(Metric.EFFICIENCY, power.efficiency());
        metrics.put(Metric.JUNCTION_TEMPERATURE, power.junctionTemperature());
        double ripple = of(Signal.VOUT).max() - of(Signal.VOUT).min();
        metrics.put(Metric.OUTPUT_RIPPLE, ripple < NO_RIPPLE ? 0 : ripple);
        metrics.put(Metric.PIN_VOLTAGE, highest(signals, Signal.Kind.VPIN));
        return metrics;
    }

    /** Returns the greatest value that any signal of a kind reaches. */
    public static double highest(Measurement window, Signal.Kind kind) {
        double highest = 0;
        for (Map.Entry<Signal, Statistics> signal : window.signals().entrySet()) {
            if (signal.getKey().kind() == kind) {
                highest = Math.max(highest, signal.getValue().max());
            }
        }
        return highest;
    }
}
