package dev.backlit.workbench.studies.measure;

import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.StringState;
import dev.backlit.api.design.Window;
import dev.backlit.sim.ChipState;
import dev.backlit.sim.Measurement;
import dev.backlit.sim.Meter;
import dev.backlit.sim.Observer;
import dev.backlit.sim.Signal;
import dev.backlit.sim.Simulation;
import dev.backlit.sim.Statistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The observers behind a {@link SettledWindow}, for one window of whole cycles. */
public final class WindowMeters {
    private final Board board;
    private final Lighting lighting;
    private final Meter meter;
    private final PulseMeter pulses;
    private final LitMeter lit;
    private double peakBeyond;

    public WindowMeters(Board board, Lighting lighting, Window window) {
        this.board = board;
        this.lighting = lighting;
        meter = new Meter(window);
        pulses = new PulseMeter(window);
        lit = new LitMeter(window, board.design().leds().strings());
    }

    /**
     * Runs on for that many seconds, and reads them.
     *
     * @param everyPhase whether to run on for the {@link BurstPeak}
     */
    static SettledWindow read(
            Board board, Lighting lighting, Simulation simulation, double seconds, boolean everyPhase) {
        Window window = new Window(simulation.time(), simulation.time() + seconds);
        WindowMeters meters = new WindowMeters(board, lighting, window);
        for (Observer observer : meters.observers()) {
            simulation.observe(observer);
        }
        simulation.runUntil(window.to());
        ChipState state = simulation.state();
        List<StringState> strings = simulation.strings();
        if (everyPhase && state == ChipState.RUNNING) {
            meters.peakBeyond = BurstPeak.beyond(window, board, lighting, simulation);
        }
        return meters.window(state, strings);
    }

    public Observer[] observers() {
        return new Observer[] {meter, pulses, lit};
    }

    /** Returns what was seen, once the window has been run. */
    public SettledWindow window(ChipState state, List<StringState> strings) {
        pulses.close();
        Measurement seen = meter.measurement();
        Statistics current = seen.of(Signal.IL);
        if (peakBeyond > current.max()) {
            Map<Signal, Statistics> signals = new LinkedHashMap<>(seen.signals());
            signals.put(Signal.IL, new Statistics(current.mean(), current.min(), peakBeyond));
            seen = new Measurement(seen.window(), signals);
        }
        return new SettledWindow(board, lighting, seen, pulses, lit.output(), state, strings);
    }
}
