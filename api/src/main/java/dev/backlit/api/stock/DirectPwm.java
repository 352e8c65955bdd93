package dev.backlit.api.stock;

import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.Dimmer;
import dev.backlit.api.chip.DimmingInput;
import dev.backlit.api.chip.DimmingMode;

record DirectPwm(DimmingInput input, boolean inverted) implements DimmingMode {
    @Override
    public String name() {
        return inverted ? "pwm-inverted" : "pwm";
    }

    @Override
    public String description() {
        return "the current flows while the signal on " + input.pin() + " is " + (inverted ? "low" : "high");
    }

    @Override
    public double fullLevel() {
        return inverted ? 0 : 1;
    }

    @Override
    public Light light(Board board, double level) {
        return new Light(1, inverted ? 1 - level : level, board.dimmingFrequency());
    }

    @Override
    public Dimmer dimmer(Board board) {
        return new ChoppingDimmer(board.dimmingFrequency(), inverted);
    }
}
