package dev.backlit.api.chip;

import dev.backlit.api.BadInputException;
import dev.backlit.api.design.Design;
import dev.backlit.api.design.Dimming;
import dev.backlit.api.design.Figure;
import dev.backlit.api.design.Leds;
import dev.backlit.api.design.Net;
import dev.backlit.api.design.Part;
import dev.backlit.api.design.PartKey;
import dev.backlit.api.physics.TypicalFigures;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A design on a chip: the one place where parts and parameters become the numbers that the calculator and the simulator
 * share. They are nominal; a corner or a Monte Carlo sample is another board, whose design has other values and
 * overrides. Parts are looked up when asked for, so a board that is only partly sized answers what it can, and throws
 * {@link BadInputException} for the rest.
 */
public final class Board {
    /** The voltage in volts that COMP starts from and never falls below. */
    public static final double COMP_FLOOR = 1;

    /** The most volts that sizing leaves on the gates of string MOSFETs, by a divider or a clamp. */
    public static final double STRING_GATE_LIMIT = 15;

    /** The duty at which the table's current limit holds, where a chip names none. */
    private static final double LIMIT_DUTY = 0.9;

    private final LedDriverChip chip;
    private final Design design;
    private final Datasheet datasheet;
    private final Map<String, Parameter> parameters;
    private final PackageChoice packageChoice;
    private final DimmingMode dimmingMode;

    private Board(LedDriverChip chip, Design design) {
        this.chip = chip;
        this.design = design;
        datasheet = chip.datasheet();
        packageChoice = PackageChoice.of(datasheet, design);
        dimmingMode = ChipFit.mode(chip, design.dimming().mode());
        parameters = BoardParameters.of(chip, design);
    }

    /**
     * Puts a design on a chip, whichever chip the design names.
     *
     * @throws BadInputException if the chip lacks the package, the dimming mode, an overridden parameter or the channels
     */
    public static Board of(LedDriverChip chip, Design design) {
        Board board = new Board(chip, ChipFit.withDefaults(chip, design));
        ChipFit.requireChannels(board);
        return board;
    }

    /** Returns a panel as it is wired to a chip: with no sinks its strings are joined, unless it names its returns. */
    public static Leds panelOn(LedDriverChip chip, Leds leds) {
        return !chip.datasheet().hasSinks() && leds.returns().isEmpty() && leds.strings() > 1
                ? leds.withReturns(1)
                : leds;
    }

    /** Returns the name of the mode that a design gets where it names none: {@code pwm}, or else the chip's first. */
    public static String defaultMode(LedDriverChip chip) {
        List<DimmingMode> modes = chip.dimmingModes();
        for (DimmingMode mode : modes) {
            if (mode.name().equals(Dimming.DEFAULT.mode())) {
                return mode.name();
            }
        }
        return modes.isEmpty() ? Dimming.DEFAULT.mode() : modes.get(0).name();
    }

    /** Returns the part that the board is built on. */
    public LedDriverChip chip() {
        return chip;
    }

    /** Returns that part's datasheet. */
    public Datasheet datasheet() {
        return datasheet;
    }

    /** Returns the requirement and the parts. */
    public Design design() {
        return design;
    }

    /** Returns the package that the design or its order code names, or else the chip's first. */
    public ChipPackage chipPackage() {
        return packageChoice.chipPackage();
    }

    /** Returns the code to buy: the one named, or else one in this package, with the wanted qualification if any has. */
    public Optional<OrderCode> orderCode() {
        return packageChoice.orderCode();
    }

    /** Returns every parameter as it stands here. One that the design overrides has no spread left. */
    public List<Parameter> parameters() {
        return List.copyOf(parameters.values());
    }

    /** Returns a parameter as it stands here, if the chip has it. */
    public Optional<Parameter> parameter(Key key) {
        return Optional.ofNullable(parameters.get(key.parameterName()));
    }

    /** Returns the nominal figure of a parameter that the chip must have. */
    public double value(Key key) {
        return value(key.parameterName());
    }

    /** Returns the nominal figure of a parameter that the chip must have, by name. */
    public double value(String name) {
        Parameter parameter = parameters.get(name);
        if (parameter == null) {
            throw new IllegalStateException("the " + datasheet.id() + " does not declare the parameter " + name);
        }
        return parameter.nominal();
    }

    /** Returns the assumed parameters, without those of parts that are not fitted. */
    public List<Parameter> assumptions() {
        return parameters.values().stream()
                .filter(parameter -> parameter.assumed() && BoardParameters.applies(this, parameter.name()))
                .toList();
    }

    /** Returns whether the design has that part, and not as {@code none}. */
    public boolean isFitted(PartKey key) {
        return part(key).fitted();
    }

    /** Returns the ohms, farads or henries of a part that must be there. */
    public double value(PartKey key) {
        return part(key).value().orElseThrow(() -> missing(key));
    }

    /** Returns the farads at that many volts, or the henries at that many amperes, of a part that must be there. */
    public double valueAt(PartKey key, double bias) {
        return value(key) * part(key).bias().shareAt(bias);
    }

    /**
     * Returns a part's figure, or else the typical one of its kind. Of several equal capacitors it is the whole group's:
     * they divide the ESR and add their current ratings.
     */
    public double figure(PartKey key, Figure figure) {
        double each = figureOfOne(key, figure);
        int count = part(key).count();
        return figure == Figure.ESR ? each / count : figure == Figure.CURRENT_RATING ? each * count : each;
    }

    private double figureOfOne(PartKey key, Figure figure) {
        return part(key)
                .figure(figure)
                .orElseGet(() -> TypicalFigures.of(key.kind(), part(key), figure)
                        .orElseThrow(() -> new BadInputException(
                                key.path() + "." + figure.key(),
                                "it is not given",
                                "give it, or size the design first")));
    }

    private Part part(PartKey key) {
        return design.parts().getOrDefault(key, Part.NONE);
    }

    private static BadInputException missing(PartKey key) {
        return new BadInputException(
                key.path(),
                "the board cannot work without its " + key.description(),
                "give it a value, or leave it to sizing");
    }

    /** Returns how many strings one chip takes. A string never spans two chips, and the master is filled first. */
    public int stringsPerChip() {
        return returnsPerChip() * stringsOn(1).size();
    }

    /** Returns how many returns one chip takes. A return is a cathode wire: of one string, or of several joined ones. */
    public int returnsPerChip() {
        return datasheet.channels() / design.leds().channelsPerString();
    }

    /** Returns the return of a string, both from 1. Neighbours are joined, and the first returns take any left over. */
    public int returnOf(int string) {
        Leds leds = design.leds();
        int fewest = leds.strings() / leds.returnCount();
        int larger = leds.strings() % leds.returnCount();
        int onLarger = larger * (fewest + 1);
        return string <= onLarger ? (string - 1) / (fewest + 1) + 1 : larger + (string - onLarger - 1) / fewest + 1;
    }

    /** Returns the strings that share a return, and so one pin voltage; all count from 1. */
    public List<Integer> stringsOn(int wire) {
        Leds leds = design.leds();
        int first = 1
                + (wire - 1) * (leds.strings() / leds.returnCount())
                + Math.min(wire - 1, leds.strings() % leds.returnCount());
        int count = joinedOn(wire);
        return count == 1
                ? List.of(first)
                : IntStream.range(first, first + count).boxed().toList();
    }

    private int joinedOn(int wire) {
        Leds leds = design.leds();
        return leds.strings() / leds.returnCount() + (wire <= leds.strings() % leds.returnCount() ? 1 : 0);
    }

    /** Returns the chip that a return is wired to, both from 1; the first is the master. */
    public int chipOf(int wire) {
        return (wire - 1) / returnsPerChip() + 1;
    }

    /** Returns the LED pins of its chip that a return is wired to; all count from 1. */
    public List<Integer> channelsOf(int wire) {
        int tied = design.leds().channelsPerString();
        int first = (wire - 1) % returnsPerChip() * tied + 1;
        return IntStream.range(first, first + tied).boxed().toList();
    }

    /** Returns how many chips share the converter. */
    public int chipCount() {
        return chipOf(design.leds().returnCount());
    }

    /** Returns how many LED pins, over all chips, have no string. */
    public int spareChannels() {
        return chipCount() * datasheet.channels()
                - design.leds().returnCount() * design.leds().channelsPerString();
    }

    /** Returns where the spare pins are wired to. */
    public Net spareWiring() {
        return design.unusedChannels().orElse(datasheet.spareChannels());
    }

    /** Returns the clock in hertz; where the part that sets it is {@code none}, the frequency that the design asks for. */
    public double switchingFrequency() {
        PartKey setter = chip.oscillator() instanceof Oscillator.ByResistor ? PartKey.R_OSC : PartKey.OSC;
        if (!design.part(setter).orElse(Part.FITTED).fitted()
                && design.switchingFrequency().isPresent()) {
            return design.switchingFrequency().getAsDouble();
        }
        return BoardParameters.frequency(chip, design)
                        .orElseThrow(() -> missing(setter))
                        .nominal()
                * value(Key.FREQUENCY_SCALE);
    }

    /** Returns the amperes that {@code r_set} asks of one sink; with no sinks, of all strings together. */
    public double channelCurrent() {
        if (!datasheet.hasSinks()) {
            return reference(1) / value(PartKey.R_SET);
        }
        return chip.currentLaw().valueAt(value(PartKey.R_SET)) * value(Key.CURRENT_SCALE);
    }

    /** Returns a string's amperes at full brightness; for joined strings, their mean. */
    public double stringCurrent() {
        Leds leds = design.leds();
        return leds.isJoined() ? returnCurrent() * leds.returnCount() / leds.strings() : returnCurrent();
    }

    /** Returns a return's amperes at full brightness, as far as the gain of external transistors allows. */
    public double returnCurrent() {
        double channel = channelCurrent();
        if (datasheet.hasExternalTransistors()) {
            channel = Math.min(channel, figure(PartKey.TRANSISTOR, Figure.HFE) * value(Key.BASE_CURRENT_LIMIT));
        }
        return channel * design.leds().channelsPerString();
    }

    /**
     * Returns the model of one string in the typical air.
     *
     * @param string from 1
     * @param shortedLeds how many of its LEDs are bridged; with all of them, its offset goes too
     */
    public LedString string(int string, int shortedLeds) {
        return string(string, shortedLeds, design.ambient());
    }

    /**
     * Returns the model of one string in air of that many °C. A joined string has an even share of its return's sinks and
     * MOSFET, so those of a return add up to the whole; {@link LedString#joinedDrop} says how they really divide it.
     */
    public LedString string(int string, int shortedLeds, double celsius) {
        Leds leds = design.leds();
        int joined = joinedOn(returnOf(string));
        int left = leds.series() - shortedLeds;
        double ledKnee = leds.forwardVoltage().nominal() + leds.driftAt(celsius) - leds.resistance() * leds.current();
        double knee = left == 0 ? 0 : left * ledKnee + leds.offset(string);
        double vbe = datasheet.hasExternalTransistors() ? figure(PartKey.TRANSISTOR, Figure.VBE) : 0;
        double cascode = isFitted(PartKey.STRING_MOSFET) ? figure(PartKey.STRING_MOSFET, Figure.RDS_ON) : 0;
        return new LedString(
                Math.max(0, knee) + vbe,
                left * leds.resistance() + cascode * joined,
                sinkResistance() / leds.channelsPerString() * joined,
                returnCurrent() / joined * (1 + leds.mismatch(string)));
    }

    /** Returns the volts that the loop holds on the lowest pin. With no sinks, dimming to that share of the current scales them. */
    public double reference(double amplitude) {
        return value(Key.REGULATION_VOLTAGE) * (datasheet.hasSinks() ? 1 : amplitude * value(Key.CURRENT_SCALE));
    }

    /** Returns the ohms of one sink while it is short of headroom; with no sinks, those of {@code r_set}. */
    public double sinkResistance() {
        if (!datasheet.hasSinks()) {
            return value(PartKey.R_SET);
        }
        return value(Key.SINK_DROPOUT) * value(Key.REGULATION_VOLTAGE) / channelCurrent();
    }

    /** Returns the output in volts at which the loop rests, with the sinks at that share of their set current. */
    public double regulatedOutput(double amplitude) {
        double highest = 0;
        for (int wire = 1; wire <= design.leds().returnCount(); wire++) {
            List<LedString> joined = new ArrayList<>();
            for (int number : stringsOn(wire)) {
                joined.add(string(number, 0));
            }
            highest = Math.max(highest, LedString.joinedDrop(joined, amplitude));
        }
        return highest + reference(amplitude);
    }

    /** Returns the output's volts for each volt on the OVP pin; 1 where OVP is fixed. */
    public double ovpRatio() {
        return datasheet.hasOvpDivider() ? 1 + value(PartKey.R_OVP_HIGH) / value(PartKey.R_OVP_LOW) : 1;
    }

    /** Returns the ohms that drain the output beside the strings: the OVP divider, or with none the leakage. */
    public double dividerResistance() {
        return datasheet.hasOvpDivider()
                ? value(PartKey.R_OVP_HIGH) + value(PartKey.R_OVP_LOW)
                : value(Key.OUTPUT_LEAKAGE_RESISTANCE);
    }

    /** Returns the ohms in series with the capacitor on COMP, inside the chip or outside it; 0 for none. */
    public double compResistance() {
        if (datasheet.hasInternalCompensation()) {
            return parameter(Key.COMP_RESISTANCE).isPresent() ? value(Key.COMP_RESISTANCE) : 0;
        }
        return isFitted(PartKey.R_COMP) ? value(PartKey.R_COMP) : 0;
    }

    /** Returns the farads of the capacitor on COMP, inside the chip or outside it. */
    public double compCapacitance() {
        return datasheet.hasInternalCompensation() ? value(Key.COMP_CAPACITANCE) : value(PartKey.C_COMP);
    }

    /** Returns the ohms from the supply to the switch node: the inductor's and the disconnect PMOS's. */
    public double inputResistance() {
        return figure(PartKey.INDUCTOR, Figure.DCR)
                + (isFitted(PartKey.DISCONNECT) ? figure(PartKey.DISCONNECT, Figure.RDS_ON) : 0);
    }

    /** Returns the ohms from the switch node to ground while the switch is on, with the sense resistor. */
    public double switchResistance() {
        return switchResistance(design.chipSupply().orElse(design.supply()).nominal());
    }

    /** Returns the same ohms with that many volts on the chip's supply pin, in place of the nominal ones. */
    public double switchResistance(double chipSupply) {
        return datasheet.hasInternalSwitch()
                ? value(Key.SWITCH_RESISTANCE) * BoardParameters.switchFactor(this, chipSupply)
                : figure(PartKey.MOSFET, Figure.RDS_ON) + value(PartKey.R_SENSE);
    }

    /** Returns the volts that the comparator sees for each ampere in the switch. */
    public double senseGain() {
        return datasheet.hasInternalSwitch()
                ? value(Key.SWITCH_SENSE_GAIN)
                : value(Key.SENSE_GAIN) * value(PartKey.R_SENSE);
    }

    /** Returns the table's current limit in amperes. */
    public double currentLimit() {
        return datasheet.hasInternalSwitch()
                ? value(Key.SWITCH_LIMIT)
                : value(Key.SENSE_LIMIT) / value(PartKey.R_SENSE);
    }

    /** Returns the highest voltage of COMP after the soft start, in volts. */
    public double compCeiling() {
        double duty = parameter(Key.LIMIT_DUTY).isPresent() ? value(Key.LIMIT_DUTY) : LIMIT_DUTY;
        return COMP_FLOOR + senseGain() * currentLimit() + duty * value(Key.RAMP);
    }

    /** Returns the mode that the design names. */
    public DimmingMode dimmingMode() {
        return dimmingMode;
    }

    /** Returns whether the mode's signal goes to the enable pin. */
    public boolean dimsOnEnable() {
        String name = dimmingMode.input().pin();
        return chipPackage().pins().stream()
                .anyMatch(pin -> pin.role() == Pin.Role.ENABLE && pin.name().equals(name));
    }

    /** Returns the dimming level at power-up, from 0 to 1. */
    public double dimmingLevel() {
        return design.dimming().level().orElse(dimmingMode.fullLevel());
    }

    /** Returns the frequency of the dimming signal in hertz. */
    public double dimmingFrequency() {
        return design.dimming().frequency().orElse(dimmingMode.defaultFrequency());
    }
}
