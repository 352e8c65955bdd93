package dev.backlit.workbench.studies.measure;

import static dev.backlit.api.design.Figure.CURRENT_RATING;
import static dev.backlit.api.design.Figure.POWER_RATING;
import static dev.backlit.api.design.Figure.VOLTAGE_RATING;

import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.Key;
import dev.backlit.api.chip.LedString;
import dev.backlit.api.chip.Parameter;
import dev.backlit.api.design.Figure;
import dev.backlit.api.design.Part;
import dev.backlit.api.design.PartKey;
import dev.backlit.sim.Measurement;
import dev.backlit.sim.Signal;
import dev.backlit.sim.Statistics;
import dev.backlit.workbench.studies.results.Overstress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntUnaryOperator;

/** Holds simulated waveforms against every rating that the design and the datasheet give. */
public final class RatingCheck {
    /** A rating that is reached, and the rule that this breaks. */
    public record Breach(Rule rule, Overstress overstress) {}

    /** Stands for the chip where a part is named. */
    public static final String CHIP = "chip";

    private final Board board;
    private final List<Breach> breaches = new ArrayList<>();

    private RatingCheck(Board board) {
        this.board = board;
    }

    /**
     * Returns the ratings that are reached.
     *
     * @param peaks the window whose extremes count against voltage ratings and saturation
     * @param rest the state that lasts, which counts against ratings of continuous current and power
     * @param shortedLeds how many LEDs of each string, counted from 1, are bridged
     */
    public static List<Breach> of(Measurement peaks, SettledWindow rest, IntUnaryOperator shortedLeds) {
        RatingCheck ratings = new RatingCheck(rest.board());
        ratings.judgeChip(peaks, rest);
        ratings.judgeVoltages(peaks);
        if (rest.board().isFitted(PartKey.STRING_MOSFET)) {
            ratings.judgeStringMosfets(peaks, rest, shortedLeds);
        }
        ratings.judgeCurrents(peaks, rest);
        ratings.judgePowers(rest);
        return ratings.breaches;
    }

    private void judgeStringMosfets(Measurement peaks, SettledWindow rest, IntUnaryOperator shortedLeds) {
        double volts = 0;
        double[] watts = new double[board.design().leds().returnCount()];
        for (int string = 1; string <= board.design().leds().strings(); string++) {
            LedString model = board.string(string, shortedLeds.applyAsInt(string));
            Signal current = Signal.ledCurrent(string);
            Signal pin = Signal.pinVoltage(string);
            volts = Math.max(
                    volts,
                    peaks.of(Signal.VOUT).max()
                            - model.dropAt(peaks.of(current).min())
                            - peaks.of(pin).max());
            double lasting = rest.of(Signal.VOUT).mean()
                    - model.dropAt(rest.of(current).max())
                    - rest.of(pin).max();
            watts[board.returnOf(string) - 1] += lasting * rest.of(current).mean();
        }
        part(Rule.MOSFET_RATING, PartKey.STRING_MOSFET, VOLTAGE_RATING, "drain voltage", volts);
        part(
                Rule.MOSFET_RATING,
                PartKey.STRING_MOSFET,
                POWER_RATING,
                "power",
                Arrays.stream(watts).max().orElseThrow());
    }

    private void judgeChip(Measurement peaks, SettledWindow rest) {
        chip(Rule.PIN_VOLTAGE, Key.LED_PIN_RATING, "LED pin voltage", SettledWindow.highest(peaks, Signal.Kind.VPIN));
        chip(
                Rule.MOSFET_RATING,
                Key.SWITCH_RATING,
                "switch voltage",
                peaks.of(Signal.VSW).max());
        chip(
                Rule.SUPPLY_RANGE,
                Key.SUPPLY_RATING,
                "supply",
                board.design().chipSupply().isPresent()
                        ? rest.chipSupply()
                        : peaks.of(Signal.VIN).max());
        double die = Math.max(peaks.of(Signal.DIE).max(), rest.power().junctionTemperature());
        chip(Rule.JUNCTION_TEMPERATURE, Key.JUNCTION_RATING, "junction temperature", die);
        OptionalDouble rating = board.design().leds().maxCurrent();
        double current = SettledWindow.highest(peaks, Signal.Kind.ILED);
        if (rating.isPresent() && current > rating.getAsDouble()) {
            Overstress leds = new Overstress("leds", "current", current, rating.getAsDouble(), CURRENT_RATING.unit());
            breaches.add(new Breach(Rule.LED_RATING, leds));
        }
    }

    private void judgeVoltages(Measurement peaks) {
        double output = peaks.of(Signal.VOUT).max();
        part(
                Rule.MOSFET_RATING,
                PartKey.MOSFET,
                VOLTAGE_RATING,
                "drain voltage",
                peaks.of(Signal.VSW).max());
        part(Rule.DIODE_RATING, PartKey.DIODE, VOLTAGE_RATING, "reverse voltage", output);
        part(Rule.CAPACITOR_RATING, PartKey.C_OUT, VOLTAGE_RATING, "voltage", output);
        part(Rule.CAPACITOR_RATING, PartKey.C_BULK, VOLTAGE_RATING, "voltage", output);
        part(
                Rule.CAPACITOR_RATING,
                PartKey.C_IN,
                VOLTAGE_RATING,
                "voltage",
                peaks.of(Signal.VIN).max());
        part(
                Rule.CAPACITOR_RATING,
                PartKey.C_IN_BULK,
                VOLTAGE_RATING,
                "voltage",
                peaks.of(Signal.VIN).max());
        double emitter = SettledWindow.highest(peaks, Signal.Kind.VPIN) + board.figure(PartKey.TRANSISTOR, Figure.VBE);
        part(Rule.TRANSISTOR_RATING, PartKey.TRANSISTOR, VOLTAGE_RATING, "voltage", emitter);
    }

    private void judgeCurrents(Measurement peaks, SettledWindow rest) {
        double peak = peaks.of(Signal.IL).max();
        part(Rule.INDUCTOR_SATURATION, PartKey.INDUCTOR, Figure.SATURATION_CURRENT, "peak current", peak);
        Statistics input = rest.of(Signal.IL);
        part(Rule.INDUCTOR_SATURATION, PartKey.INDUCTOR, CURRENT_RATING, "lasting current", input.mean());
        part(Rule.MOSFET_RATING, PartKey.DISCONNECT, CURRENT_RATING, "lasting current", input.mean());
        double rms = Math.sqrt(rest.power().squaredSwitchCurrent());
        part(Rule.MOSFET_RATING, PartKey.MOSFET, CURRENT_RATING, "RMS current", rms);
        double rectified = input.mean() - rest.power().switchCurrent();
        part(Rule.DIODE_RATING, PartKey.DIODE, CURRENT_RATING, "lasting current", rectified);
        part(
                Rule.DIODE_RATING,
                PartKey.DIODE,
                Figure.PEAK_CURRENT,
                "lasting peak current",
                rest.power().diodePeak());
        double squared = rest.power().squaredInductorCurrent();
        double diode = rectified * board.figure(PartKey.DIODE, Figure.FORWARD_VOLTAGE)
                + rest.power().squaredDiodeCurrent() * board.figure(PartKey.DIODE, Figure.RESISTANCE);
        part(Rule.DIODE_RATING, PartKey.DIODE, POWER_RATING, "power", diode);
        if (board.isFitted(PartKey.DISCONNECT)) {
            part(
                    Rule.MOSFET_RATING,
                    PartKey.DISCONNECT,
                    POWER_RATING,
                    "power",
                    squared * board.figure(PartKey.DISCONNECT, Figure.RDS_ON));
        }
    }

    private void judgePowers(SettledWindow rest) {
        PowerBalance power = rest.power();
        double mosfet = power.squaredSwitchCurrent() * board.figure(PartKey.MOSFET, Figure.RDS_ON) + power.switching();
        part(Rule.MOSFET_RATING, PartKey.MOSFET, POWER_RATING, "power", mosfet);
        if (board.isFitted(PartKey.R_SENSE)) {
            double sense = power.squaredSwitchCurrent() * board.value(PartKey.R_SENSE);
            part(Rule.RESISTOR_RATING, PartKey.R_SENSE, POWER_RATING, "power", sense);
        }
        if (!board.datasheet().hasSinks()) {
            double drop = rest.of(Signal.pinVoltage(1)).mean();
            part(Rule.RESISTOR_RATING, PartKey.R_SET, POWER_RATING, "power", drop * drop / board.sinkResistance());
        }
        part(Rule.TRANSISTOR_RATING, PartKey.TRANSISTOR, POWER_RATING, "power", power.transistor());
    }

    private void chip(Rule rule, Key key, String quantity, double peak) {
        Parameter limit = board.parameter(key).orElse(null);
        if (limit != null && reaches(peak, limit.max())) {
            Overstress stress = new Overstress(CHIP, quantity, peak, limit.max().getAsDouble(), limit.unit());
            breaches.add(new Breach(rule, stress));
        }
    }

    private void part(Rule rule, PartKey key, Figure figure, String quantity, double peak) {
        Part part = board.design().part(key).orElse(Part.NONE);
        OptionalDouble rating = part.figure(figure);
        if (part.fitted() && reaches(peak, rating)) {
            breaches.add(
                    new Breach(rule, new Overstress(key.name(), quantity, peak, rating.getAsDouble(), figure.unit())));
        }
    }

    /** A switch in avalanche stands exactly at its rating. */
    private static boolean reaches(double peak, OptionalDouble rating) {
        return rating.isPresent() && peak >= rating.getAsDouble() * (1 - 1e-9);
    }
}
