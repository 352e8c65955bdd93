package dev.backlit.api.stock;

import dev.backlit.api.Unit;
import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.Dimmer;
import dev.backlit.api.chip.DimmingInput;
import dev.backlit.api.chip.DimmingMode;
import dev.backlit.api.chip.Fixture;
import dev.backlit.api.chip.Key;
import dev.backlit.api.design.Design;
import dev.backlit.api.design.Net;
import dev.backlit.api.design.Part;
import dev.backlit.api.design.PartKey;
import java.util.List;

record FilteredPwm(DimmingInput input, BurstOscillator oscillator, String filterPin, double filterResistance)
        implements DimmingMode {
    private static final double DEFAULT_BURST = 1e3;

    /** The ripple that sizing leaves on the filter at half duty, peak to peak, as a share of the range. */
    private static final double RIPPLE = 0.01;

    /** The time constants in which a step decays to 0.1 %. */
    private static final double SETTLING = 7;

    @Override
    public String name() {
        return "pwm-filtered";
    }

    @Override
    public String description() {
        return "the signal on " + input.pin() + " is averaged on " + filterPin
                + " and sets the duty of an internal burst";
    }

    @Override
    public double defaultFrequency() {
        return 20e3;
    }

    @Override
    public Light light(Board board, double level) {
        return new Light(1, level, oscillator.frequency(board));
    }

    @Override
    public double lag(Board board) {
        return SETTLING * timeConstant(board);
    }

    @Override
    public Dimmer dimmer(Board board) {
        return new FilteredDimmer(board.dimmingFrequency(), oscillator.frequency(board), timeConstant(board));
    }

    @Override
    public List<Fixture> fixtures(Design design) {
        double signal = design.dimming().frequency().orElse(defaultFrequency());
        String equation = "C = 1 / (4 x " + Unit.FRACTION.format(RIPPLE) + " x " + Unit.HERTZ.format(signal) + " x "
                + Unit.OHM.format(filterResistance) + ")";
        return List.of(
                oscillator.capacitorFor(design.dimming().burstFrequency().orElse(DEFAULT_BURST)),
                new Fixture(
                        PartKey.C_FILTER,
                        filterPin,
                        Net.GROUND,
                        Part.of(1 / (4 * RIPPLE * signal * filterResistance)),
                        equation,
                        "assumed: " + Unit.FRACTION.format(RIPPLE) + " of ripple at half duty"));
    }

    private static double timeConstant(Board board) {
        return board.value(Key.FILTER_RESISTANCE) * board.value(PartKey.C_FILTER);
    }
}
