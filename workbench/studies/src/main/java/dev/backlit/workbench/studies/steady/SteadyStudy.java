package dev.backlit.workbench.studies.steady;

import dev.backlit.api.Unit;
import dev.backlit.api.design.Window;
import dev.backlit.calc.results.Conduction;
import dev.backlit.sim.Measurement;
import dev.backlit.sim.Signal;
import dev.backlit.sim.Statistics;
import dev.backlit.workbench.studies.measure.SettledWindow;
import dev.backlit.workbench.studies.results.Regime;
import dev.backlit.workbench.studies.results.SteadyState;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Puts a {@link Solution} into a result, with its waveforms and its notes. */
public final class SteadyStudy {
    private SteadyStudy() {}

    public static SteadyState run(Solution solution) {
        SettledWindow reading = solution.reading();
        double die = reading.power().junctionTemperature();
        Statistics settledDie = new Statistics(die, die, die);
        Map<Signal, Statistics> signals = new LinkedHashMap<>(reading.signals().signals());
        signals.put(Signal.DIE, settledDie);
        SteadyWaveforms waveforms = solution.waveforms();
        return new SteadyState(
                solution.isStable(),
                solution.isDirect() ? SteadyState.Method.SHOOTING : SteadyState.Method.TRANSIENT,
                solution.periods(),
                reading.regime(),
                reading.conduction(),
                reading.state(),
                reading.strings(),
                solution.orbit().map(Orbit::multipliers).orElse(List.of()),
                new Measurement(reading.signals().window(), signals),
                reading.metrics(),
                waveforms.slices(),
                waveforms.span(),
                notes(solution));
    }

    private static List<String> notes(Solution solution) {
        List<String> notes = new ArrayList<>();
        SteadyWarnings.of(solution).forEach(problem -> notes.add(SteadyWarnings.sentence(problem)));
        if (!solution.isDirect()) {
            Window window = solution.reading().signals().window();
            notes.add(whyNoOrbit(solution) + ", so the figures are those of a transient from power-up, over "
                    + Unit.SECOND.format(window.to() - window.from()) + " from " + Unit.SECOND.format(window.from())
                    + " on.");
        }
        return notes;
    }

    private static String whyNoOrbit(Solution solution) {
        SettledWindow reading = solution.reading();
        if (solution.hiccupPeriod().isPresent()) {
            return "The board never comes to rest";
        }
        if (reading.regime() == Regime.STOPPED || reading.regime() == Regime.DARK) {
            return "Nothing switches";
        }
        if (reading.lighting().isChopped()) {
            return "Under PWM dimming at "
                    + Unit.HERTZ.format(1 / reading.lighting().cycle()) + " there is no orbit of one switching period";
        }
        if (reading.lighting().ripples()) {
            return "The LED current ripples with the dimming signal";
        }
        if (solution.orbit().isPresent()) {
            return "The board does not stay on its orbit of one period";
        }
        return reading.conduction() == Conduction.SKIPPING
                ? "Under pulse skipping there is no orbit of one period"
                : "No orbit of one period was found";
    }
}
