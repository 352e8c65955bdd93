package dev.backlit.api.stock;

import static dev.backlit.api.Unit.VOLT;

import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.ChipControl;
import dev.backlit.api.chip.Key;
import dev.backlit.api.chip.Protection;
import dev.backlit.api.chip.StringState;

final class RestoreMonitor implements Protection.Monitor {
    private final ChipControl chip;
    private final double interval;
    private final double low;
    private final double high;
    private final double origin;

    /** The sink-on time of the next try; not a number while no string is marked. */
    private double due = Double.NaN;

    RestoreMonitor(Board board, ChipControl chip) {
        this.chip = chip;
        interval = board.value(Key.RESTORE_INTERVAL);
        low = board.value(Key.OPEN_THRESHOLD);
        high = board.value(Key.SHORT_THRESHOLD);
        origin = chip.sinkTime();
    }

    @Override
    public void review() {
        if (!anyMarked()) {
            due = Double.NaN;
            return;
        }
        if (Double.isNaN(due)) {
            due = origin + (Math.floor((chip.sinkTime() - origin) / interval) + 1) * interval;
        }
        while (chip.hasSinkTimeReached(due)) {
            due += interval;
            restoreHealthyStrings();
        }
    }

    private boolean anyMarked() {
        for (int channel = 0; channel < chip.channels(); channel++) {
            if (chip.state(channel) != StringState.ON) {
                return true;
            }
        }
        return false;
    }

    private void restoreHealthyStrings() {
        for (int channel = 0; channel < chip.channels(); channel++) {
            if (chip.state(channel) != StringState.ON) {
                double pin = chip.pinVoltage(channel);
                if (pin > low && pin < high) {
                    chip.mark(
                            channel,
                            StringState.ON,
                            chip.channelName(channel) + "'s pin would stand at " + VOLT.format(pin) + ", between "
                                    + VOLT.format(low) + " and " + VOLT.format(high) + "; taken back");
                }
            }
        }
    }
}
