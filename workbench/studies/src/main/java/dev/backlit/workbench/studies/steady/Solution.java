package dev.backlit.workbench.studies.steady;

import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.StringState;
import dev.backlit.sim.ChipEvent;
import dev.backlit.sim.ChipState;
import dev.backlit.sim.Signal;
import dev.backlit.sim.Simulation;
import dev.backlit.workbench.studies.measure.Lighting;
import dev.backlit.workbench.studies.measure.SettledWindow;
import dev.backlit.workbench.studies.measure.Settler;
import dev.backlit.workbench.studies.results.Regime;
import dev.backlit.workbench.threads.Workers;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a board comes to rest: on its orbit of one period if it would stay there, or else wherever a start-up ends. It
 * is safe to share between threads.
 */
public final class Solution {
    /** Two states are the same where their means differ by less than this share of the peak. */
    private static final double SAME_STATE = 0.01;

    private final Board board;
    private final Lighting lighting;
    private final SettledWindow reading;
    private @Nullable Orbit orbit;
    /** The start-up that was run, until its waveforms are taken. */
    private @Nullable Simulation startUp;

    private @Nullable SteadyWaveforms waveforms;
    private List<ChipEvent> events = List.of();
    private boolean settled = true;
    private OptionalDouble hiccupPeriod = OptionalDouble.empty();
    private boolean direct;
    private long periods;

    public Solution(Board board) {
        Workers.checkInterrupt();
        this.board = board;
        lighting = Lighting.of(board);
        List<StringState> allOn = Collections.nCopies(board.design().leds().strings(), StringState.ON);
        orbit = shoot(allOn, Shooting::solve);
        if (orbit != null && wouldStayOn(orbit) && !ProtectionForecast.mightMiss(orbit)) {
            direct = true;
            reading = orbit.reading();
            return;
        }
        startUp = Simulation.of(board);
        Settler.Result end = new Settler(board, startUp).settle();
        periods += startUp.periods();
        events = startUp.log();
        Regime regime = end.window().converterRegime();
        if (regime == Regime.STOPPED
                || regime == Regime.OVER_VOLTAGE
                || end.hiccupPeriod().isPresent()) {
            orbit = null;
        } else if (!end.window().strings().equals(allOn)) {
            orbit = shoot(end.window().strings(), Shooting::solve);
        }
        if (orbit == null && end.window().repeatsEveryPeriod()) {
            orbit = shoot(end.window().strings(), shooting -> shooting.solveFrom(end.window()));
        }
        direct = orbit != null
                && wouldStayOn(orbit)
                && end.settled()
                && !end.window().oscillates()
                && isWhereTheRunEnded(orbit.reading(), end.window());
        reading = direct && orbit != null ? orbit.reading() : end.window();
        settled = end.settled();
        hiccupPeriod = end.hiccupPeriod();
    }

    /** A board may have a stable orbit and still start up into another state, such as a collapsed source. */
    private static boolean isWhereTheRunEnded(SettledWindow orbit, SettledWindow end) {
        return Stream.of(Signal.VOUT, Signal.IL)
                .allMatch(signal ->
                        Math.abs(orbit.of(signal).mean() - end.of(signal).mean())
                                <= SAME_STATE * end.of(signal).max());
    }

    private @Nullable Orbit shoot(List<StringState> strings, Function<Shooting, Optional<Orbit>> way) {
        if (lighting.isDark() || !strings.contains(StringState.ON)) {
            return null;
        }
        Shooting shooting = new Shooting(Undimmed.of(board, lighting), lighting.amplitude(), strings);
        Optional<Orbit> found = way.apply(shooting);
        periods += shooting.periods();
        return found.orElse(null);
    }

    private boolean wouldStayOn(Orbit found) {
        return found.isStable() && lighting.isSteady();
    }

    public SettledWindow reading() {
        return reading;
    }

    /** Returns the orbit of one period, stable or not; under chopping, that of the time in which the sinks are on. */
    public Optional<Orbit> orbit() {
        return Optional.ofNullable(orbit);
    }

    /** Returns whether the reading is that of the orbit. */
    public boolean isDirect() {
        return direct;
    }

    public boolean isSettled() {
        return settled;
    }

    /** Returns the seconds after which the chip turns off and on again, if it keeps doing so. */
    OptionalDouble hiccupPeriod() {
        return hiccupPeriod;
    }

    public boolean isStable() {
        return settled
                && reading.state() == ChipState.RUNNING
                && !reading.oscillates()
                && (orbit == null || orbit.isStable());
    }

    public long periods() {
        return periods;
    }

    synchronized SteadyWaveforms waveforms() {
        if (waveforms == null) {
            // A run that an interrupt has left half way is of no use to the next caller.
            Simulation run = startUp;
            startUp = null;
            waveforms = direct
                    ? SteadyWaveforms.of(orbit().orElseThrow())
                    : run != null ? SteadyWaveforms.of(run, reading, hiccupPeriod) : new Solution(board).waveforms();
        }
        return waveforms;
    }

    /** Returns what the chip did in the start-up, if one was run. */
    List<ChipEvent> events() {
        return events;
    }
}
