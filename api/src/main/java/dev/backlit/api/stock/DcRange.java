package dev.backlit.api.stock;

import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.Key;

/** The range of a DC dimming input. */
final class DcRange {
    private DcRange() {}

    /** Returns how far up the range a voltage is, from 0 to 1. */
    static double share(Board board, double volts) {
        double low = board.value(Key.DIM_VOLTAGE_LOW);
        double high = board.value(Key.DIM_VOLTAGE_HIGH);
        if (volts <= low) {
            return 0;
        }
        return volts >= high ? 1 : (volts - low) / (high - low);
    }
}
