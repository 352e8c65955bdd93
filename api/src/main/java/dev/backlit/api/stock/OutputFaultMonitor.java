package dev.backlit.api.stock;

import static dev.backlit.api.Unit.VOLT;

import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.ChipControl;
import dev.backlit.api.chip.EventKind;
import dev.backlit.api.chip.Key;
import dev.backlit.api.chip.Protection;

final class OutputFaultMonitor implements Protection.Monitor {
    private final ChipControl chip;
    private final boolean latches;
    private final double threshold;
    private final double ratio;
    private boolean faulty;

    OutputFaultMonitor(Board board, ChipControl chip, boolean latches) {
        this.chip = chip;
        this.latches = latches;
        threshold = board.value(Key.OVP_LOW_THRESHOLD);
        ratio = board.ovpRatio();
    }

    @Override
    public void review() {
        if (faulty != chip.isOvpPinAbove(threshold)) {
            return;
        }
        faulty = !faulty;
        if (faulty) {
            chip.log(
                    EventKind.OUTPUT_FAULT,
                    "the output was under " + VOLT.format(threshold * ratio) + ", which is " + VOLT.format(threshold)
                            + " on the OVP pin: a shorted output or a missing diode");
        }
        if (latches) {
            chip.latch("the output is faulty");
        } else {
            chip.hold(faulty ? ChipControl.Hold.SHUT_DOWN : ChipControl.Hold.NONE);
        }
    }
}
