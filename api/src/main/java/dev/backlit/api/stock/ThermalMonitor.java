package dev.backlit.api.stock;

import static dev.backlit.api.Unit.CELSIUS;

import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.ChipControl;
import dev.backlit.api.chip.EventKind;
import dev.backlit.api.chip.Key;
import dev.backlit.api.chip.Protection;

final class ThermalMonitor implements Protection.Monitor {
    private final ChipControl chip;
    private final boolean latches;
    private final double shutdown;
    private final double recovery;
    private boolean hot;

    ThermalMonitor(Board board, ChipControl chip, boolean latches) {
        this.chip = chip;
        this.latches = latches;
        shutdown = board.value(Key.THERMAL_SHUTDOWN);
        recovery = latches ? shutdown : shutdown - board.value(Key.THERMAL_HYSTERESIS);
    }

    @Override
    public void review() {
        if (hot == chip.isDieAbove(hot ? recovery : shutdown)) {
            return;
        }
        hot = !hot;
        String die = CELSIUS.format(chip.dieTemperature());
        if (hot) {
            chip.log(
                    EventKind.THERMAL_SHUTDOWN,
                    "the die reached " + die + "; shutdown is at " + CELSIUS.format(shutdown));
        } else {
            chip.log(
                    EventKind.THERMAL_RECOVERY,
                    "the die cooled to " + die + "; recovery is at " + CELSIUS.format(recovery));
        }
        if (latches) {
            chip.latch("the die overheated");
        } else {
            chip.hold(hot ? ChipControl.Hold.SHUT_DOWN : ChipControl.Hold.NONE);
        }
    }
}
