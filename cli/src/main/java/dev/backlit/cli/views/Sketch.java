package dev.backlit.cli.views;

import dev.backlit.api.Unit;
import dev.backlit.cli.output.Table;
import dev.backlit.sim.Signal;
import dev.backlit.workbench.runs.Waveform;
import dev.backlit.workbench.runs.Waveforms;
import java.util.ArrayList;
import java.util.List;

/** The shape of a run in block characters, for a look without opening a plot. */
public final class Sketch {
    /** How many slices of a run to record. Several share a character. */
    public static final int SLICES = 600;

    private static final int COLUMNS = 60;
    private static final String LEVELS = "▁▂▃▄▅▆▇█";

    private Sketch() {}

    static Table of(Waveforms run) {
        Table table = new Table("lll");
        List<Waveform> strings = new ArrayList<>();
        for (Waveform wave : run.all()) {
            if (wave.signal().kind() == Signal.Kind.ILED) {
                strings.add(wave);
            }
        }
        row(table, "vout", List.of(run.of(Signal.VOUT)));
        row(table, "il", List.of(run.of(Signal.IL)));
        row(table, "light", strings);
        String end = Unit.SECOND.format(run.window().to(), 4);
        return table.row("", "0" + " ".repeat(COLUMNS - 1 - end.length()) + end);
    }

    private static void row(Table table, String name, List<Waveform> waves) {
        double[] sums = new double[COLUMNS];
        double peak = 0;
        for (Waveform wave : waves) {
            for (int i = 0; i < wave.mean().size(); i++) {
                sums[i * COLUMNS / SLICES] += wave.mean().get(i);
            }
            peak = Math.max(peak, wave.max().max());
        }
        table.row(
                name,
                bars(sums),
                "peak " + SignalsText.reading(peak, waves.get(0).signal().unit(), 3));
    }

    /** Returns a bar for each value, from 0 to the greatest. */
    static String bars(double[] values) {
        double most = 1e-9;
        for (double value : values) {
            most = Math.max(most, value);
        }
        StringBuilder bars = new StringBuilder();
        for (double value : values) {
            bars.append(LEVELS.charAt((int) Math.round(Math.max(0, value) / most * (LEVELS.length() - 1))));
        }
        return bars.toString();
    }
}
