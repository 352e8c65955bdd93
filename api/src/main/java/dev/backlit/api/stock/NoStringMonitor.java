package dev.backlit.api.stock;

import dev.backlit.api.chip.ChipControl;
import dev.backlit.api.chip.EventKind;
import dev.backlit.api.chip.Protection;
import dev.backlit.api.chip.StringState;

final class NoStringMonitor implements Protection.Monitor {
    private final ChipControl chip;
    private final boolean latchesOnShorts;
    private boolean stopped;

    NoStringMonitor(ChipControl chip, boolean latchesOnShorts) {
        this.chip = chip;
        this.latchesOnShorts = latchesOnShorts;
    }

    @Override
    public void review() {
        boolean allMarked = true;
        boolean allOpen = true;
        for (int channel = 0; allMarked && channel < chip.channels(); channel++) {
            allMarked = chip.state(channel) != StringState.ON;
            allOpen &= chip.state(channel) == StringState.OPEN;
        }
        if (allMarked && (allOpen || latchesOnShorts)) {
            chip.latch(allOpen ? "every string is marked open" : "every string is marked");
        } else if (allMarked != stopped) {
            stopped = allMarked;
            chip.hold(stopped ? ChipControl.Hold.STOP : ChipControl.Hold.NONE);
            if (stopped) {
                chip.log(EventKind.STOP, "every string is marked; switching stopped");
            } else {
                chip.log(EventKind.START, "a string is back; switching resumed");
            }
        }
    }
}
