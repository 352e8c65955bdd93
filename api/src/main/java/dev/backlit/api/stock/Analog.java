package dev.backlit.api.stock;

import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.Dimmer;
import dev.backlit.api.chip.DimmingInput;
import dev.backlit.api.chip.DimmingMode;
import java.util.OptionalDouble;

record Analog(DimmingInput input) implements DimmingMode {
    @Override
    public String name() {
        return "analog";
    }

    @Override
    public String description() {
        return "a voltage on " + input.pin() + " scales the current";
    }

    @Override
    public OptionalDouble levelAt(Board board, double volts) {
        return OptionalDouble.of(DcRange.share(board, volts));
    }

    @Override
    public Light light(Board board, double level) {
        return new Light(level, level > 0 ? 1 : 0, 0);
    }

    @Override
    public Dimmer dimmer(Board board) {
        return new Scaling();
    }

    /** At no amplitude the sinks count as off, since a loop with no load has nothing to regulate. */
    private static final class Scaling implements Dimmer {
        private double amplitude;

        @Override
        public void command(double time, double level) {
            amplitude = level;
        }

        @Override
        public double nextChange() {
            return Double.POSITIVE_INFINITY;
        }

        @Override
        public void change() {
            throw new IllegalStateException("an analog dimmer changes only on command");
        }

        @Override
        public boolean isLit() {
            return amplitude > 0;
        }

        @Override
        public double amplitude() {
            return amplitude;
        }
    }
}
