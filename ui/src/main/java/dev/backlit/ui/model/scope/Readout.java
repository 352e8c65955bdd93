package dev.backlit.ui.model.scope;

import dev.backlit.api.Unit;
import dev.backlit.api.design.Window;
import dev.backlit.sim.Signal;
import dev.backlit.sim.Statistics;
import dev.backlit.ui.model.scope.Viewport.Cursors;
import dev.backlit.workbench.runs.Waveform;
import dev.backlit.workbench.runs.Waveforms;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The numbers beside the traces: at the cursors with their differences, or else over a stretch of time.
 *
 * @param title what they were measured over
 * @param rows the headings and then a row for each signal, of four texts each
 */
public record Readout(String title, List<List<String>> rows) {
    private static final int DIGITS = 4;
    private static final String UNKNOWN = "–";

    public static Readout of(Capture capture, List<Signal> signals, Viewport viewport) {
        Waveforms waveforms = capture.within(viewport.window());
        Optional<Cursors> cursors = viewport.cursors().get();
        if (cursors.isPresent()) {
            return atCursors(capture, waveforms, signals, cursors.get());
        }
        boolean zoomed = viewport.zoom().get().isPresent();
        List<List<String>> rows = new ArrayList<>(List.of(List.of("", "mean", "min", "max")));
        for (Signal signal : signals) {
            Statistics figures = zoomed
                    ? over(waveforms.of(signal))
                    : capture.result().lastWindow().of(signal);
            rows.add(row(signal.name(), signal.unit(), figures.mean(), figures.min(), figures.max()));
        }
        Window last = capture.result().lastWindow().window();
        return new Readout(
                zoomed ? "In view" : "From " + Unit.SECOND.format(last.from()) + " to " + Unit.SECOND.format(last.to()),
                rows);
    }

    private static Readout atCursors(Capture capture, Waveforms shown, List<Signal> signals, Cursors cursors) {
        double apart = cursors.b() - cursors.a();
        List<List<String>> rows = new ArrayList<>(List.of(List.of("", "A", "B", "B − A")));
        rows.add(row("time", Unit.SECOND, cursors.a(), cursors.b(), apart));
        for (Signal signal : signals) {
            double a = valueAt(capture, shown, signal, cursors.a());
            double b = valueAt(capture, shown, signal, cursors.b());
            rows.add(row(signal.name(), signal.unit(), a, b, b - a));
        }
        return new Readout("Cursors" + (apart == 0 ? "" : ", 1/Δt = " + Unit.HERTZ.format(1 / Math.abs(apart))), rows);
    }

    private static double valueAt(Capture capture, Waveforms shown, Signal signal, double time) {
        for (Waveforms waveforms : List.of(shown, capture.whole())) {
            Window window = waveforms.window();
            double share = (time - window.from()) / (window.to() - window.from());
            if (share >= 0 && share <= 1) {
                int slices = waveforms.times().size();
                return waveforms.of(signal).mean().get(Math.min(slices - 1, (int) (share * slices)));
            }
        }
        return Double.NaN;
    }

    private static Statistics over(Waveform waveform) {
        return new Statistics(
                waveform.mean().average(), waveform.min().min(), waveform.max().max());
    }

    private static List<String> row(String name, Unit unit, double... values) {
        List<String> row = new ArrayList<>(List.of(name));
        for (double value : values) {
            // What is left of a zero after rounding errors is no measurement.
            double shown = unit != Unit.SECOND && Math.abs(value) < 1e-7 ? 0 : value;
            row.add(Double.isNaN(value) ? UNKNOWN : unit.format(shown, DIGITS));
        }
        return row;
    }
}
