package dev.backlit.sim;

import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.DimmingMode.Light;
import dev.backlit.api.chip.EventKind;
import dev.backlit.api.chip.StringState;
import dev.backlit.api.design.Action;
import dev.backlit.api.design.Event;
import dev.backlit.sim.control.EventLog;
import dev.backlit.sim.control.EventLoop;
import dev.backlit.sim.control.PendingTimers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * Decides when a run has settled. The caller steps the simulation, and asks at the end of each step. A run has settled
 * once, from one question to the next:
 *
 * <ul>
 *   <li>it is past its last event, its soft start and the lag of its dimming;
 *   <li>the chip has marked, restored, stopped and started nothing;
 *   <li>every timer of a protection has run out or been reset, to no effect;
 *   <li>the output and COMP stand still; or, with the chip stopped, the input does.
 * </ul>
 *
 * The die is not waited for, as it takes seconds. Nor is the leaking output of a stopped chip, unless a timer may yet
 * start the chip again.
 */
public final class SettlingDetector {
    // The drift of the output as a share, and the error in volts that the amplifier may still be integrating.
    private static final double SAMPLE_DRIFT = 1e-5;
    private static final double SAMPLE_ERROR = 5e-4;
    private static final double MEAN_DRIFT = 1e-4;
    private static final double MEAN_ERROR = 2e-3;

    /** Strings that together carry this share of one's current have faded out. */
    private static final double FADED = 1e-4;

    /** An output under this many volts has leaked away. */
    private static final double DISCHARGED = 0.05;

    // A run is given up after this many clock periods of light, within these bounds on its dimming periods.
    private static final double MOST_LIT_PERIODS = 3e5;
    private static final double LEAST_CYCLES = 40;
    private static final double MOST_CYCLES = 1e5;

    /** A timer that chopped light starts again and again may yet run out at some phase of the clock, so it is watched for this many dimming periods. */
    private static final double BEAT_CYCLES = 100;

    /** A stopped chip is watched for at most this many seconds. */
    private static final double LONGEST_STOP = 100;

    // A chip that makes one decision this often is hiccuping; and this often, it is given up.
    private static final int HICCUPS = 3;
    private static final int MOST_HICCUPS = 20;

    private final Simulation simulation;
    private final Light light;
    private final double lastEvent;
    private final double quietFrom;
    private final double patience;

    /** The amperes in all strings under which a board has gone dark. */
    private final double darkBelow;

    private final Watch samples;
    private final Watch means;

    private double inputCurrent = Double.NaN;
    private double inputVoltage = Double.NaN;
    private double askedAt = Double.NaN;
    private double stoppedFor;
    private long decisions;
    private boolean wasQuiet;
    private boolean undisturbed;
    private boolean inputStill;

    /**
     * Watches a run.
     *
     * @param events all that have been scheduled on it
     */
    public SettlingDetector(Board board, Simulation simulation, List<Event> events) {
        this.simulation = simulation;
        Board running = simulation.controller().hardware().board();
        double last = 0;
        double level = board.dimmingLevel();
        double levelFrom = 0;
        for (Event event : events) {
            last = Math.max(last, event.time());
            if (event.time() >= levelFrom && event.action() instanceof Action.Dim dim) {
                level = dim.level();
                levelFrom = event.time();
            } else if (event.time() >= levelFrom && event.action() instanceof Action.DimVoltage dim) {
                level = board.dimmingMode().levelAt(board, dim.volts()).orElseThrow();
                levelFrom = event.time();
            }
        }
        lastEvent = last;

        quietFrom = Math.max(last, levelFrom + board.dimmingMode().lag(running));
        light = board.dimmingMode().light(running, level);
        darkBelow = FADED * board.design().leds().current() * (light.mean() > 0 ? light.mean() : 1);
        samples = new Watch(new Trend(running, light, isChopped(), SAMPLE_DRIFT, SAMPLE_ERROR));
        means = new Watch(new Trend(running, light, isChopped(), MEAN_DRIFT, MEAN_ERROR));
        double seconds = MOST_LIT_PERIODS / duty() / running.switchingFrequency();
        patience = isChopped()
                ? Math.max(LEAST_CYCLES, Math.min(MOST_CYCLES, seconds * light.frequency())) / light.frequency()
                : seconds;
    }

    /** Returns the light that the dimming asks for after the last event. */
    public Light light() {
        return light;
    }

    /** Returns whether that light is chopped, so that only windows of whole dimming periods can be compared. */
    public boolean isChopped() {
        return light.frequency() > 0 && light.mean() > 0 && light.duty() < 1;
    }

    double quietFrom() {
        return quietFrom;
    }

    private double duty() {
        return isChopped() ? light.duty() : 1;
    }

    /** Returns whether the run has settled, by the means of a window from the last question to the present time. */
    public boolean isSettled(Measurement window) {
        update();
        return means.accepts(
                window.of(Signal.VOUT).mean(), window.of(Signal.COMP).mean());
    }

    /**
     * Returns whether the run has settled, by its values at the present time. This costs no meter, but tells a running
     * board only if it repeats every period, and is asked at one phase of the clock.
     */
    public boolean isSettledAtThisPhase() {
        update();
        return samples.accepts(simulation.value(Signal.VOUT), simulation.value(Signal.COMP))
                && !(isChopped() && simulation.state() == ChipState.RUNNING);
    }

    /** Returns whether the run has gone on for so long, or the chip has hiccuped so often, that it will not settle. */
    public boolean isGivenUp() {
        return simulation.time() - stoppedFor >= quietFrom + patience
                || stoppedFor >= LONGEST_STOP
                || repeated(MOST_HICCUPS).isPresent();
    }

    /** Returns the seconds after which the chip makes the same decision again, if it keeps doing so. */
    public OptionalDouble hiccupPeriod() {
        return repeated(HICCUPS);
    }

    /** Takes note of what has happened since the last question. */
    void update() {
        double now = simulation.time();
        if (now == askedAt) {
            return;
        }
        boolean quiet = now >= quietFrom && !simulation.isInTransit();
        long made = decisions();
        undisturbed = quiet && wasQuiet && made == decisions;
        if (!undisturbed) {
            samples.trend.forget();
            means.trend.forget();
        } else if (simulation.state() != ChipState.RUNNING) {
            stoppedFor += now - askedAt;
        }
        // The current into a short goes on rising after the chip has stopped, and a supply that sagged recovers.
        double current = simulation.value(Signal.IL);
        double voltage = simulation.value(Signal.VIN);
        inputStill = Math.abs(current - inputCurrent) <= MEAN_DRIFT * Math.max(1, current)
                && Math.abs(voltage - inputVoltage) <= MEAN_DRIFT * Math.max(1, voltage);
        inputCurrent = current;
        inputVoltage = voltage;
        wasQuiet = quiet;
        decisions = made;
        askedAt = now;
    }

    /** Counts what the chip has done. OVP's pauses are a way of regulating, so only the first of a series counts. */
    private long decisions() {
        long count = 0;
        for (EventLog.Entry entry : simulation.controller().journal.entries()) {
            count += entry.kind() == EventKind.OVP ? 1 : entry.count();
        }
        return count;
    }

    /** Returns the last interval of a decision that has been made that many times since the last event, and recently. */
    private OptionalDouble repeated(int times) {
        List<EventLog.Entry> entries = simulation.controller().journal.entries();
        if (entries.size() < times) {
            return OptionalDouble.empty();
        }
        Map<List<Object>, double[]> seen = new HashMap<>();
        OptionalDouble period = OptionalDouble.empty();
        for (EventLog.Entry entry : entries) {
            if (entry.time() >= lastEvent && entry.kind() != EventKind.OVP) {
                double[] countAndTime =
                        seen.computeIfAbsent(List.of(entry.kind(), entry.channel()), key -> new double[2]);
                double interval = entry.time() - countAndTime[1];
                if (++countAndTime[0] >= times && simulation.time() - entry.time() < 2 * interval) {
                    period = OptionalDouble.of(interval);
                }
                countAndTime[1] = entry.time();
            }
        }
        return period;
    }

    /** A {@link Trend}, with the timers that ran when it came to a stand. */
    private final class Watch {
        final Trend trend;
        private long timersCutShort;
        private PendingTimers clockTimers = PendingTimers.NONE;
        private PendingTimers sinkTimers = PendingTimers.NONE;

        Watch(Trend trend) {
            this.trend = trend;
        }

        boolean accepts(double output, double comp) {
            EventLoop loop = simulation.controller();
            PendingTimers clock = loop.clockTimers();
            PendingTimers sink = light.mean() > 0 ? loop.sinkTimers() : PendingTimers.NONE;
            Trend.Level now = new Trend.Level(simulation.time(), output, comp);
            boolean regulates = trend.isStillAt(now);
            boolean still = loop.isRunning() ? regulates : trend.hasLast() && staysStopped(clock.any() || sink.any());
            boolean settled = still && clock.haveRestartedSince(clockTimers) && sink.haveRestartedSince(sinkTimers);
            clockTimers = still && clockTimers.any() ? clockTimers : clock;
            sinkTimers = still && sinkTimers.any() ? sinkTimers : sink;
            if (!still) {
                timersCutShort = loop.sinkTimersCutShort();
            }
            trend.take(now, still);
            if (!undisturbed) {
                trend.forget();
            }
            return settled && !(isChopped() && loop.isRunning() && awaitsAnotherPhase());
        }

        /** A timer that always runs out, with no string to restore, can bring nothing new at another phase of the clock. */
        private boolean awaitsAnotherPhase() {
            return sinkTimers.any()
                    && trend.standsForLessThan(BEAT_CYCLES, simulation.time())
                    && (simulation.controller().sinkTimersCutShort() > timersCutShort
                            || simulation.strings().stream().anyMatch(mark -> mark != StringState.ON));
        }

        /** A chip that tries again on a timer may find another answer for as long as the output is falling. */
        private boolean staysStopped(boolean retries) {
            boolean falling = inputCurrent <= 0 && simulation.value(Signal.VOUT) > DISCHARGED;
            return inputStill && !(retries && falling) && !isFading();
        }

        /** With no sink to cut them off, or a shorted one, strings go on draining the output after the chip has stopped. */
        private boolean isFading() {

            double drawn = 0;
            for (int string = 1; string <= simulation.strings().size(); string++) {
                drawn += simulation.value(Signal.ledCurrent(string));
            }
            // A shorted switch takes the input's current to ground.
            boolean fed = simulation.value(Signal.VSW) >= simulation.value(Signal.VOUT);
            return drawn - (fed ? inputCurrent : 0) > darkBelow;
        }
    }
}
