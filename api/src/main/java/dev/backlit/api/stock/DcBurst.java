package dev.backlit.api.stock;

import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.Dimmer;
import dev.backlit.api.chip.DimmingInput;
import dev.backlit.api.chip.DimmingMode;
import dev.backlit.api.chip.Fixture;
import dev.backlit.api.design.Design;
import dev.backlit.api.design.Dimming;
import java.util.List;
import java.util.OptionalDouble;

record DcBurst(DimmingInput input, BurstOscillator oscillator, boolean inverted) implements DimmingMode {
    @Override
    public String name() {
        return "dc-burst";
    }

    @Override
    public String description() {
        return "a voltage on " + input.pin() + " sets the duty of an internal burst; higher is "
                + (inverted ? "darker" : "brighter");
    }

    @Override
    public OptionalDouble levelAt(Board board, double volts) {
        double share = DcRange.share(board, volts);
        return OptionalDouble.of(inverted ? 1 - share : share);
    }

    @Override
    public Light light(Board board, double level) {
        return new Light(1, level, oscillator.frequency(board));
    }

    @Override
    public Dimmer dimmer(Board board) {
        return new ChoppingDimmer(oscillator.frequency(board), false);
    }

    @Override
    public List<Fixture> fixtures(Design design) {
        Dimming dimming = design.dimming();
        double wanted = dimming.burstFrequency().orElse(dimming.frequency().orElse(defaultFrequency()));
        return List.of(oscillator.capacitorFor(wanted));
    }
}
