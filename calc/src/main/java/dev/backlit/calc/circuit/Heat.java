package dev.backlit.calc.circuit;

import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.Key;
import dev.backlit.api.design.Figure;
import dev.backlit.api.design.PartKey;
import dev.backlit.api.physics.DieHeat;
import dev.backlit.api.physics.Parasitics;
import dev.backlit.api.physics.SparePins;
import dev.backlit.calc.results.Losses;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/** The watts lost in each part of a board at rest. It makes no text, so rules can afford it at many corners. */
public final class Heat {
    private final Board board;
    private final DieHeat die;
    private final DcSolution rest;
    private final Cycle cycle;
    private final double quiescentCurrent;
    private final Map<Losses.Kind, Double> watts = new EnumMap<>(Losses.Kind.class);
    private final Map<Losses.Kind, Double> inChips = new EnumMap<>(Losses.Kind.class);
    private final double[] chips;
    private final Envelope envelope;
    private final SpreadEnd end;
    private final SecondaryLosses secondary;
    private final double air;
    private final double chipSupply;
    private final double inputBulkRms;
    private double switchTemperature;
    private double diodeTemperature;
    private double addedShare;
    private double ledPower;
    private double hottestTransistor;
    private double hottestStringMosfet;

    /**
     * Adds up the losses of a board at rest.
     *
     * @param end of the air, the switch's resistance and the chip's own supply and current. A typical board has typical
     *     parasitics; any other, those of the envelope
     */
    public Heat(Envelope envelope, DcSolution rest, SpreadEnd end) {
        this.envelope = envelope;
        this.end = end;
        board = envelope.board();
        die = DieHeat.of(board);
        this.rest = rest;
        cycle = rest.cycle();
        quiescentCurrent = end.of(envelope.chip(Key.QUIESCENT_CURRENT));
        chips = new double[board.chipCount()];
        secondary = new SecondaryLosses(
                end == SpreadEnd.TYPICAL ? Parasitics.typical(board) : envelope.parasitics(), cycle);
        air = end.of(envelope.climate().air());
        chipSupply = envelope.chipSupply(end, cycle.stage().supply());
        inputBulkRms =
                board.isFitted(PartKey.C_IN_BULK) ? new InputRipple(envelope, cycle, end.opposite()).bulkRms() : 0;
        addConduction();
        if (board.datasheet().hasOvpDivider()) {
            add(Losses.Kind.OVP_DIVIDER, cycle.output() * cycle.output() / envelope.dividerResistance());
        }
        addSwitch();
        for (int wire = 1; wire <= board.design().leds().returnCount(); wire++) {
            addReturn(wire);
        }
        for (int chip = 0; chip < chips.length; chip++) {
            addInChip(chip, Losses.Kind.QUIESCENT, chipSupply * quiescentCurrent);
        }
        if (SparePins.keepSinking(board, chipSupply)) {
            addInChip(
                    chips.length - 1, Losses.Kind.SINKS, board.spareChannels() * SparePins.current(board) * chipSupply);
        }
        addSecondary();
    }

    /** These come last, since some grow with the temperatures that the others set. */
    private void addSecondary() {
        Parasitics parasitics = secondary.parasitics();
        double squared = square(cycle.switchRms());
        double drive = parasitics.driveFactor(gate().volts());
        DoubleUnaryOperator rise = celsius -> squared
                * (CornerStage.onResistance(envelope, end, drive * parasitics.heatFactor(celsius))
                        - CornerStage.onResistance(envelope, end, 1));
        if (board.datasheet().hasInternalSwitch()) {
            addInChip(0, Losses.Kind.SWITCH_NODE, secondary.switchNode());
            switchTemperature = die.junction(air, celsius -> chips[0] + rise.applyAsDouble(celsius));
            addInChip(0, Losses.Kind.SWITCH_RISE, rise.applyAsDouble(switchTemperature));
        } else {
            add(Losses.Kind.SWITCH_NODE, secondary.switchNode());
            switchTemperature = secondary.mosfetTemperature(
                    air, gate().volts(), watts(Losses.Kind.SWITCH_EDGES, Losses.Kind.SWITCH_NODE));
            add(Losses.Kind.SWITCH_RISE, rise.applyAsDouble(switchTemperature));
        }
        add(Losses.Kind.INDUCTOR_CORE, secondary.core());
        diodeTemperature = secondary.diodeTemperature(air, watts(Losses.Kind.DIODE));
        add(Losses.Kind.DIODE_LEAKAGE, secondary.leakage(diodeTemperature));
        if (inputBulkRms > 0) {
            add(Losses.Kind.INPUT_CAPACITOR, square(inputBulkRms) * board.figure(PartKey.C_IN_BULK, Figure.ESR));
        }
        addedShare = secondary.addedShare(watts(
                Losses.Kind.SWITCH_EDGES,
                Losses.Kind.SWITCH_RISE,
                Losses.Kind.SWITCH_NODE,
                Losses.Kind.INDUCTOR_CORE,
                Losses.Kind.DIODE_LEAKAGE));
        add(
                Losses.Kind.ADDED_CURRENT,
                secondary.addedConduction(
                        addedShare,
                        watts(
                                Losses.Kind.DISCONNECT,
                                Losses.Kind.INDUCTOR,
                                Losses.Kind.SWITCH_CONDUCTION,
                                Losses.Kind.SWITCH_RISE,
                                Losses.Kind.SENSE_RESISTOR)));
    }

    private void addConduction() {
        Stage stage = cycle.stage();
        double squared = square(cycle.inductorRms());
        double disconnect = board.inputResistance() - board.figure(PartKey.INDUCTOR, Figure.DCR);
        add(Losses.Kind.INDUCTOR, squared * (stage.inputResistance() - disconnect));
        add(
                Losses.Kind.DISCONNECT,
                squared * (disconnect + secondary.parasitics().unstatedDisconnect()));
        add(Losses.Kind.DIODE, cycle.load() * stage.diodeDrop() + square(cycle.diodeRms()) * stage.diodeResistance());
        add(
                Losses.Kind.BULK_CAPACITOR,
                stage.esr() > 0 ? square(Ripple.of(cycle).bulkRms()) * stage.esr() : 0);
    }

    private void addSwitch() {
        double squared = square(cycle.switchRms());
        double edges = gate().edgeTime() * cycle.output() * cycle.flowing() * pulseRate();
        if (board.datasheet().hasInternalSwitch()) {
            addInChip(0, Losses.Kind.SWITCH_CONDUCTION, squared * CornerStage.onResistance(envelope, end, 1));
            addInChip(0, Losses.Kind.SWITCH_EDGES, edges);
            return;
        }
        add(Losses.Kind.SWITCH_CONDUCTION, squared * board.figure(PartKey.MOSFET, Figure.RDS_ON));
        add(Losses.Kind.SENSE_RESISTOR, squared * board.value(PartKey.R_SENSE));
        add(Losses.Kind.SWITCH_EDGES, edges);
        addInChip(0, Losses.Kind.GATE_DRIVE, gateCurrent() * gate().volts());
        addInChip(
                0, Losses.Kind.VCC_REGULATOR, die.gateDrive(pulseRate(), chipSupply) - gateCurrent() * gate().volts());
    }

    private void addReturn(int wire) {
        int chip = board.chipOf(wire) - 1;
        List<Integer> joined = board.stringsOn(wire);
        int string = joined.get(0) - 1;
        int tied = board.design().leds().channelsPerString();
        double current = 0;
        for (int number : joined) {
            current += rest.current(number - 1);
        }
        double pin =
                Math.min(rest.spare(string), Pins.clamp(board, cycle.stage().supply()));
        double left = cycle.output() - pin;
        if (board.isFitted(PartKey.STRING_MOSFET)) {
            double volts = rest.spare(string) - pin + current * board.figure(PartKey.STRING_MOSFET, Figure.RDS_ON);
            add(Losses.Kind.STRING_MOSFETS, volts * current);
            hottestStringMosfet = Math.max(hottestStringMosfet, volts * current);
            left -= volts;
        }
        if (board.datasheet().hasExternalTransistors()) {
            double vbe = board.figure(PartKey.TRANSISTOR, Figure.VBE);
            double base = die.sink(current, pin);
            double feedback = square(current) * board.value(PartKey.R_SET) / tied;
            double transistors = Math.max(0, (pin + vbe) * current - base - feedback);
            addInChip(chip, Losses.Kind.SINKS, base);
            add(Losses.Kind.FEEDBACK_RESISTORS, feedback);
            add(Losses.Kind.TRANSISTORS, transistors);
            hottestTransistor = Math.max(hottestTransistor, transistors / tied);
            left -= vbe;
        } else if (!board.datasheet().hasSinks()) {
            add(Losses.Kind.FEEDBACK_RESISTORS, current * pin);
        } else {
            addInChip(chip, Losses.Kind.SINKS, die.sink(current, pin));
        }
        ledPower += left * current;
    }

    private void add(Losses.Kind kind, double power) {
        watts.merge(kind, power, Double::sum);
    }

    private void addInChip(int chip, Losses.Kind kind, double power) {
        add(kind, power);
        chips[chip] += power;
        inChips.merge(kind, power, Double::sum);
    }

    private static double square(double value) {
        return value * value;
    }

    /** Returns the pulses in a second. */
    double pulseRate() {
        return cycle.stage().frequency() * cycle.pulseShare();
    }

    double gateCurrent() {
        return board.figure(PartKey.MOSFET, Figure.GATE_CHARGE) * pulseRate();
    }

    GateDrive gate() {
        return new GateDrive(
                board, envelope.chipSupply(end.opposite(), cycle.stage().supply()));
    }

    double quiescentCurrent() {
        return quiescentCurrent;
    }

    double chipSupply() {
        return chipSupply;
    }

    SecondaryLosses secondary() {
        return secondary;
    }

    double switchTemperature() {
        return switchTemperature;
    }

    double diodeTemperature() {
        return diodeTemperature;
    }

    double addedShare() {
        return addedShare;
    }

    /** Returns the RMS amperes in the input's bulk capacitor. */
    public double inputBulkRms() {
        return inputBulkRms;
    }

    /** Returns the °C of the air. */
    public double air() {
        return air;
    }

    /** Returns the watts in one of {@link PartCooling#PARTS}; of several alike, in the hottest. */
    public double wattsIn(PartKey key) {
        if (key.equals(PartKey.MOSFET)) {
            return watts(
                    Losses.Kind.SWITCH_CONDUCTION,
                    Losses.Kind.SWITCH_RISE,
                    Losses.Kind.SWITCH_EDGES,
                    Losses.Kind.SWITCH_NODE);
        }
        if (key.equals(PartKey.DIODE)) {
            return watts(Losses.Kind.DIODE, Losses.Kind.DIODE_LEAKAGE);
        }
        if (key.equals(PartKey.INDUCTOR)) {
            return watts(Losses.Kind.INDUCTOR, Losses.Kind.INDUCTOR_CORE);
        }
        if (key.equals(PartKey.DISCONNECT)) {
            return watts(Losses.Kind.DISCONNECT);
        }
        return key.equals(PartKey.TRANSISTOR) ? hottestTransistor : hottestStringMosfet;
    }

    public DcSolution rest() {
        return rest;
    }

    /** Returns the watts of those kinds of loss together. */
    public double watts(Losses.Kind... kinds) {
        double sum = 0;
        for (Losses.Kind kind : kinds) {
            sum += watts.getOrDefault(kind, 0.0);
        }
        return sum;
    }

    /** Returns the watts that the LEDs take. */
    public double ledPower() {
        return ledPower;
    }

    /** Returns the LEDs' share of the supply's power. */
    public double efficiency() {
        double total = ledPower;
        for (double loss : watts.values()) {
            total += loss;
        }
        return ledPower > 0 ? ledPower / total : 0;
    }

    /** Returns the watts in the hottest chip. */
    public double chipPower() {
        double most = 0;
        for (double chip : chips) {
            most = Math.max(most, chip);
        }
        return most;
    }

    /** Returns that chip's junction in °C. */
    public double junctionTemperature() {
        return die.junction(air, chipPower());
    }

    /** Returns the watts in the hottest pass transistor. */
    public double hottestTransistor() {
        return hottestTransistor;
    }

    /** Returns the watts in the hottest string MOSFET. */
    public double hottestStringMosfet() {
        return hottestStringMosfet;
    }

    /** Returns the kind of loss that heats the chips most. */
    public Losses.Kind largestInChip() {
        Losses.Kind most = Losses.Kind.SINKS;
        for (Losses.Kind kind : Losses.Kind.values()) {
            most = inChips.getOrDefault(kind, 0.0) > inChips.getOrDefault(most, 0.0) ? kind : most;
        }
        return most;
    }
}
