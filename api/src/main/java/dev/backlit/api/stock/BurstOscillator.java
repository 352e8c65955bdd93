package dev.backlit.api.stock;

import dev.backlit.api.Unit;
import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.Datasheet;
import dev.backlit.api.chip.Fixture;
import dev.backlit.api.chip.Key;
import dev.backlit.api.design.Net;
import dev.backlit.api.design.Part;
import dev.backlit.api.design.PartKey;

/**
 * The oscillator of an internal dimming burst, whose frequency is {@code constant / c_dim}. The equation is nominal; a
 * chip whose {@link Key#BURST_FREQUENCY} is off its typical figure runs off the equation by the same ratio.
 *
 * @param pin the name of the pin that takes {@code c_dim}
 * @param constant in hertz-farads
 * @param source the place of the equation in the datasheet
 */
public record BurstOscillator(String pin, double constant, String source) {
    double frequency(Board board) {
        Datasheet sheet = board.datasheet();
        double scale = sheet.parameter(Key.BURST_FREQUENCY)
                .map(typical -> board.value(Key.BURST_FREQUENCY) / typical.nominal())
                .orElse(1.0);
        return scale * constant / board.value(PartKey.C_DIM);
    }

    Fixture capacitorFor(double hertz) {
        String equation = "C = " + Unit.FARAD.format(constant) + "·Hz / " + Unit.HERTZ.format(hertz);
        return new Fixture(PartKey.C_DIM, pin, Net.GROUND, Part.of(constant / hertz), equation, source);
    }
}
