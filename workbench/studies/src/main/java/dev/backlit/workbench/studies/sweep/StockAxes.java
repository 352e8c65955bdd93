package dev.backlit.workbench.studies.sweep;

import dev.backlit.api.Spread;
import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.Key;
import dev.backlit.api.chip.Parameter;
import dev.backlit.workbench.files.DesignKey;
import dev.backlit.workbench.studies.results.SweepAxis;
import java.util.stream.DoubleStream;

/** The axes of the two sweeps that every design gets. */
public final class StockAxes {
    public static final String LEVEL = "dimming.level";

    private static final int SUPPLY_POINTS = 13;

    /** A supply that is one value is swept by this share either way. */
    private static final double AROUND = 0.25;

    /** The share of the output above which a supply leaves the converter little to do. */
    private static final double HEADROOM = 0.9;

    private StockAxes() {}

    public static SweepAxis supply(Board board, DesignKey key) {
        Spread supply = board.design().supply();
        double from = supply.min();
        double to = supply.max();
        if (from == to) {
            double low = from * (1 - AROUND);
            double high = Math.min(to * (1 + AROUND), HEADROOM * board.regulatedOutput(1));
            Parameter range = board.parameter(Key.SUPPLY_RANGE).orElse(Parameter.of(Key.SUPPLY_RANGE));
            from = Math.min(from, Math.max(low, range.min().orElse(low)));
            to = Math.max(to, Math.min(high, range.max().orElse(high)));
        }
        return new SweepAxis(key, AxisText.spaced(from, to, from == to ? 1 : SUPPLY_POINTS, false), false);
    }

    /** Returns levels in steps of 1, 2 and 5, from full light down to that share of it. */
    public static SweepAxis level(Board board, DesignKey key, double least) {
        boolean inverted = board.dimmingMode().fullLevel() == 0;
        return new SweepAxis(
                key,
                DoubleStream.of(1e-4, 2e-4, 5e-4, 1e-3, 2e-3, 5e-3, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1)
                        .filter(light -> light >= least)
                        .map(light -> inverted ? 1 - light : light)
                        .sorted()
                        .boxed()
                        .toList(),
                !inverted);
    }
}
