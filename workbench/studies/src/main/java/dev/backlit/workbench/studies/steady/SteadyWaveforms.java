package dev.backlit.workbench.studies.steady;

import dev.backlit.api.design.Window;
import dev.backlit.sim.PeriodMap;
import dev.backlit.sim.Sampler;
import dev.backlit.sim.Signal;
import dev.backlit.sim.Simulation;
import dev.backlit.sim.Statistics;
import dev.backlit.workbench.studies.measure.Lighting;
import dev.backlit.workbench.studies.measure.SettledWindow;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * What a board at rest shows on a scope.
 *
 * @param span in seconds
 * @param slices of each signal but the die's temperature
 */
record SteadyWaveforms(double span, Map<Signal, List<Statistics>> slices) {
    private static final int SLICES_PER_PERIOD = 200;
    private static final int SLICES = 800;

    // How much is shown of an orbit, of chopped light, and of irregular pulses.
    private static final int CYCLES_SHOWN = 2;
    private static final int IRREGULAR_PERIODS_SHOWN = 16;

    static SteadyWaveforms of(Orbit orbit) {
        PeriodMap map = orbit.newMap();
        Sampler sampler = new Sampler(new Window(0, map.period()), SLICES_PER_PERIOD);
        map.next(orbit.state(), sampler);
        SettledWindow reading = orbit.reading();
        return new SteadyWaveforms(CYCLES_SHOWN * reading.lighting().cycle(), repeat(sampler, reading, CYCLES_SHOWN));
    }

    /** Takes a run on from the window in which it was read. */
    static SteadyWaveforms of(Simulation run, SettledWindow reading, OptionalDouble hiccupPeriod) {
        Lighting lighting = reading.lighting();
        double span = hiccupPeriod.isPresent()
                ? CYCLES_SHOWN * hiccupPeriod.getAsDouble()
                : lighting.cycle() * (lighting.isSteady() ? IRREGULAR_PERIODS_SHOWN : CYCLES_SHOWN);
        Sampler sampler = new Sampler(new Window(run.time(), run.time() + span), SLICES);
        run.observe(sampler);
        run.runUntil(sampler.window().to());
        return new SteadyWaveforms(span, repeat(sampler, reading, 1));
    }

    private static Map<Signal, List<Statistics>> repeat(Sampler sampler, SettledWindow reading, int times) {
        Map<Signal, List<Statistics>> waveforms = new LinkedHashMap<>();
        for (Signal signal : reading.signals().signals().keySet()) {
            List<Statistics> slices = new ArrayList<>();
            for (int i = 0; i < times; i++) {
                slices.addAll(sampler.slices(signal));
            }
            waveforms.put(signal, List.copyOf(slices));
        }
        waveforms.remove(Signal.DIE);
        return Collections.unmodifiableMap(waveforms);
    }
}
