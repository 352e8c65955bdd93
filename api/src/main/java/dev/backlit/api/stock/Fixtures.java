package dev.backlit.api.stock;

import dev.backlit.api.Unit;
import dev.backlit.api.chip.Fixture;
import dev.backlit.api.design.Net;
import dev.backlit.api.design.Part;
import dev.backlit.api.design.PartKey;

/** Small parts that several chips ask for alike. */
public final class Fixtures {
    private Fixtures() {}

    /** Returns {@code r_dim}: a resistor of that many ohms from the burst's timing pin to ground selects direct PWM. */
    public static Fixture directPwmResistor(String pin, double ohms, String source) {
        String equation = Unit.OHM.format(ohms) + " from " + pin + " to ground selects direct PWM";
        return new Fixture(PartKey.R_DIM, pin, Net.GROUND, Part.of(ohms), equation, source);
    }
}
