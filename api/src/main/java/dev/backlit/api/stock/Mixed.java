package dev.backlit.api.stock;

import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.Dimmer;
import dev.backlit.api.chip.DimmingInput;
import dev.backlit.api.chip.DimmingMode;
import dev.backlit.api.chip.Key;

record Mixed(DimmingInput input) implements DimmingMode {
    @Override
    public String name() {
        return "mixed";
    }

    @Override
    public String description() {
        return "the duty on " + input.pin() + " scales the current, and at low duty chops it above hearing";
    }

    @Override
    public Light light(Board board, double level) {
        double threshold = board.value(Key.MIX_THRESHOLD);
        return level >= threshold
                ? new Light(level, 1, 0)
                : new Light(threshold, level / threshold, board.value(Key.MIX_FREQUENCY));
    }

    @Override
    public Dimmer dimmer(Board board) {
        return new HandOver(board);
    }

    /** Turns analog at the threshold on the way up, and stays so through the hysteresis on the way down. */
    private static final class HandOver extends ChoppingDimmer {
        private final double threshold;
        private final double hysteresis;
        private boolean analog;
        private double amplitude;

        HandOver(Board board) {
            super(board.value(Key.MIX_FREQUENCY), false);
            threshold = board.value(Key.MIX_THRESHOLD);
            hysteresis = board.value(Key.MIX_HYSTERESIS);
        }

        @Override
        public void command(double time, double level) {
            analog = level > 0 && level >= (analog ? threshold - hysteresis : threshold);
            amplitude = analog ? level : threshold;
            super.command(time, level > 0 ? level / amplitude : 0);
        }

        @Override
        public double amplitude() {
            return amplitude;
        }
    }
}
