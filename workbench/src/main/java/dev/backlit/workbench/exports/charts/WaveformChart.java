package dev.backlit.workbench.exports.charts;

import dev.backlit.api.Unit;
import dev.backlit.sim.ChipEvent;
import dev.backlit.sim.Signal;
import dev.backlit.sim.Transient;
import dev.backlit.workbench.exports.drawing.Drawing;
import dev.backlit.workbench.exports.plot.Figures;
import dev.backlit.workbench.exports.plot.Plot;
import dev.backlit.workbench.exports.plot.Trace;
import dev.backlit.workbench.exports.text.PlainText;
import dev.backlit.workbench.files.ScenarioText;
import dev.backlit.workbench.runs.Waveform;
import dev.backlit.workbench.runs.Waveforms;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Waveforms as a scope shows them: each signal is the band between its extremes, so that no peak is lost. */
public final class WaveformChart {
    /** The slices of time that fill a figure, at about one to a pixel. */
    public static final int SLICES = 800;

    private static final int PANEL_HEIGHT = 100;

    /** The share of a panel's height within which two strings are drawn as one. */
    private static final double ALIKE = 0.004;

    private WaveformChart() {}

    /** Draws a whole run, with what the chip did. */
    public static Drawing ofRun(String title, Waveforms waves, List<ChipEvent> events) {
        Plot plot = new Plot("Time", Unit.SECOND)
                .panel(
                        "Voltage",
                        Unit.VOLT,
                        List.of(band(waves, Signal.VOUT, "output", 0), band(waves, Signal.VIN, "supply", 0)))
                .panel("Inductor current", Unit.AMPERE, List.of(band(waves, Signal.IL, "", 0)))
                .panel("LED current", Unit.AMPERE, strings(waves, Signal.Kind.ILED, 0))
                .panel("LED pin", Unit.VOLT, strings(waves, Signal.Kind.VPIN, 0))
                .panel("COMP", Unit.VOLT, List.of(band(waves, Signal.COMP, "", 0)));
        Waveform die = waves.of(Signal.DIE);
        if (die.max().max() - die.min().min() > 1) {
            plot.panel("Die", Unit.CELSIUS, List.of(band(waves, Signal.DIE, "", 0)));
        }
        mark(plot, events);
        return plot.draw(title, Figures.WIDTH, PANEL_HEIGHT);
    }

    /** Returns what was done in a run, in a line. */
    public static String remark(Transient run) {
        String events = run.scenario().events().stream()
                .map(event -> "; " + ScenarioText.print(event))
                .collect(Collectors.joining());
        return run.board().datasheet().id() + " from power-up at "
                + Unit.VOLT.format(run.board().design().supply().nominal()) + events;
    }

    /** Draws a few switching periods, over the time since the first began. */
    public static Drawing ofPeriods(String title, Waveforms waves) {
        double origin = waves.window().from();
        return new Plot("Time", Unit.SECOND)
                .panel("Switch node", Unit.VOLT, List.of(band(waves, Signal.VSW, "", origin)))
                .panel("Inductor current", Unit.AMPERE, List.of(band(waves, Signal.IL, "", origin)))
                .panel("Output", Unit.VOLT, List.of(band(waves, Signal.VOUT, "", origin)))
                .panel("LED current", Unit.AMPERE, strings(waves, Signal.Kind.ILED, origin))
                .draw(title, Figures.WIDTH, PANEL_HEIGHT);
    }

    /** Draws a stretch of a dimmed run. */
    public static Drawing ofDimming(String title, Waveforms waves) {
        return new Plot("Time", Unit.SECOND)
                .panel("LED current", Unit.AMPERE, strings(waves, Signal.Kind.ILED, 0))
                .panel("Inductor current", Unit.AMPERE, List.of(band(waves, Signal.IL, "", 0)))
                .panel("Output", Unit.VOLT, List.of(band(waves, Signal.VOUT, "", 0)))
                .draw(title, Figures.WIDTH, PANEL_HEIGHT);
    }

    /** Gives one marker to the events of one kind and instant. */
    private static void mark(Plot plot, List<ChipEvent> events) {
        Map<String, List<ChipEvent>> together = events.stream()
                .collect(Collectors.groupingBy(
                        event -> event.kind() + " " + Unit.SECOND.format(event.time(), 4),
                        LinkedHashMap::new,
                        Collectors.toList()));
        for (List<ChipEvent> same : together.values()) {
            ChipEvent first = same.get(0);
            List<Integer> strings = same.stream()
                    .flatMap(event -> event.string().stream().boxed())
                    .toList();
            plot.marker(
                    first.time(),
                    first.kind().label()
                            + (strings.isEmpty() ? "" : " " + PlainText.ranges(strings))
                            + (first.count() > 1 ? " ×" + first.count() : ""));
        }
    }

    /** Returns one trace for each group of strings that would cover each other. */
    private static List<Trace> strings(Waveforms waves, Signal.Kind kind, double origin) {
        List<Waveform> all =
                waves.all().select(wave -> wave.signal().kind() == kind).castToList();
        double top = all.stream().mapToDouble(wave -> wave.max().max()).reduce(0, Math::max);
        Map<Signal, List<Integer>> groups = new LinkedHashMap<>();
        for (Waveform wave : all) {
            Signal leader = groups.keySet().stream()
                    .filter(other -> isAlike(wave, waves.of(other), ALIKE * top))
                    .findFirst()
                    .orElse(wave.signal());
            groups.computeIfAbsent(leader, signal -> new ArrayList<>())
                    .add(wave.signal().string());
        }
        List<Trace> traces = new ArrayList<>();
        groups.forEach((leader, numbers) -> traces.add(band(
                waves, leader, (numbers.size() == 1 ? "string " : "strings ") + PlainText.ranges(numbers), origin)));
        return traces;
    }

    private static boolean isAlike(Waveform one, Waveform other, double within) {
        for (int i = 0; i < one.max().size(); i++) {
            if (Math.abs(one.max().get(i) - other.max().get(i)) > within
                    || Math.abs(one.min().get(i) - other.min().get(i)) > within) {
                return false;
            }
        }
        return true;
    }

    /** Returns a signal from end to end of the window, although its slices are known by their middles. */
    private static Trace band(Waveforms waves, Signal signal, String name, double origin) {
        Waveform wave = waves.of(signal);
        List<Trace.Sample> samples = new ArrayList<>();
        int last = waves.times().size() - 1;
        for (int i = 0; i <= last; i++) {
            double time = i == 0
                    ? waves.window().from()
                    : i == last ? waves.window().to() : waves.times().get(i);
            samples.add(new Trace.Sample(
                    time - origin, wave.min().get(i), wave.max().get(i)));
        }
        return new Trace(name, Trace.Form.BAND, samples);
    }
}
