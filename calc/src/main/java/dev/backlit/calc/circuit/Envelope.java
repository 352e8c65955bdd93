package dev.backlit.calc.circuit;

import dev.backlit.api.Spread;
import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.Key;
import dev.backlit.api.chip.LedString;
import dev.backlit.api.chip.Parameter;
import dev.backlit.api.design.Figure;
import dev.backlit.api.design.Leds;
import dev.backlit.api.design.Part;
import dev.backlit.api.design.PartKey;
import dev.backlit.api.physics.Parasitics;
import dev.backlit.calc.values.Ceramics;
import dev.backlit.calc.values.Margins;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * How far a board's quantities spread. The <em>stated</em> envelope has the datasheet's limits and the tolerances that
 * the design gives; the <em>assumed</em> one adds a typical tolerance to each part that has none, the LEDs' drift in the cold, the rise
 * of resistances with heat, and the loss of a ceramic that has a case size and no curve. Only the first can
 * fail a rule, and sizing meets the second. Not thread-safe.
 */
public final class Envelope {
    /** The share of their drop by which joined strings are taken to differ at the least. */
    private static final double JOINED_MISMATCH = 0.02;

    private final Board board;
    private final Climate climate;
    private final Map<PartKey, Optional<Ceramics>> ceramics = new HashMap<>();
    private final boolean assumed;
    private final List<LedString> strings;
    private @Nullable List<Stress> stresses;
    private @Nullable List<Hottest> hotCorners;

    private Envelope(Board board, boolean assumed) {
        this.board = board;
        this.assumed = assumed;
        climate = assumed ? Climate.assumed(board.design()) : Climate.stated(board.design());
        strings = JoinedStrings.of(board);
    }

    /** Returns the spread that the datasheet and the design state. */
    public static Envelope stated(Board board) {
        return new Envelope(board, false);
    }

    /** Returns the spread with typical tolerances added. */
    public static Envelope assumed(Board board) {
        return new Envelope(board, true);
    }

    public Board board() {
        return board;
    }

    /** Returns whether typical tolerances count. */
    public boolean isAssumed() {
        return assumed;
    }

    /** Returns the typical strings, in their order; joined ones with the share of the current that each takes. */
    public List<LedString> strings() {
        return strings;
    }

    /** Returns the share by which a part may be off. */
    public double tolerance(PartKey key) {
        boolean given = board.design().part(key).orElse(Part.NONE).figures().containsKey(Figure.TOLERANCE);
        return given || assumed ? Math.min(0.99, board.figure(key, Figure.TOLERANCE)) : 0;
    }

    /** Returns a part's value with its tolerance; 0 where it is not fitted. */
    public Spread part(PartKey key) {
        if (!board.isFitted(key)) {
            return Spread.of(0);
        }
        double value = board.value(key);
        return new Spread(value * (1 - tolerance(key)), value, value * (1 + tolerance(key)));
    }

    /** Returns the farads of a ceramic at that many volts, with its tolerance; 0 where it is not fitted. */
    public Spread ceramic(PartKey key, double volts) {
        Spread marked = part(key);
        Part part = board.design().part(key).orElse(Part.NONE);
        double share = part.bias().shareAt(volts);
        Optional<Ceramics> range =
                assumed ? ceramics.computeIfAbsent(key, unused -> Ceramics.range(part)) : Optional.empty();
        double least = range.map(makers -> makers.poorest().shareAt(volts)).orElse(share);
        double most = range.map(makers -> makers.best().shareAt(volts)).orElse(share);
        return new Spread(
                marked.min() * Math.min(share, least), marked.nominal() * share, marked.max() * Math.max(share, most));
    }

    /** Returns the air that the corners span. */
    public Climate climate() {
        return climate;
    }

    /** Returns the parasitic figures that count at the corners. */
    public Parasitics parasitics() {
        return new Parasitics(board, assumed ? Parasitics.Basis.WORST : Parasitics.Basis.STATED);
    }

    /** Returns the volts on the chip's VIN pin: that end of its own rail, or else the board's input. */
    public double chipSupply(SpreadEnd end, double input) {
        return board.design().chipSupply().map(end::of).orElse(input);
    }

    /** Returns the limits of a parameter that the chip must have. */
    public Spread chip(Key key) {
        Optional<Parameter> parameter = board.parameter(key);
        return parameter.isPresent() ? parameter.get().spread() : Spread.of(board.value(key));
    }

    /** Returns the mean current of the sinks as a share of the typical one. */
    public Spread currentShare() {
        return share(
                board.datasheet().hasSinks() ? Key.CURRENT_SCALE : Key.REGULATION_VOLTAGE, tolerance(PartKey.R_SET));
    }

    /** Returns the share by which one sink may be off the mean. */
    public double matching() {
        return board.parameter(Key.CURRENT_MATCHING).isPresent()
                ? chip(Key.CURRENT_MATCHING).max()
                : 0;
    }

    /** Returns the most amperes in any one string. Among joined ones, it is assumed to come from the lowest bin. */
    public double highestStringCurrent() {
        Leds leds = board.design().leds();
        if (!leds.isJoined()) {
            return highestReturnCurrent();
        }
        double bins = binShift(SpreadEnd.HIGH) - binShift(SpreadEnd.LOW);
        double lower = assumed ? Math.max(bins, JOINED_MISMATCH * leds.stringVoltage()) : 0;
        return JoinedStrings.highestCurrent(board, currentShare().max() * (1 + matching()), lower);
    }

    /** Returns the most amperes in any one return, which its sinks, transistors and MOSFET carry. */
    public double highestReturnCurrent() {
        double[] returns = new double[board.design().leds().returnCount()];
        double highest = 0;
        for (int index = 0; index < strings.size(); index++) {
            int wire = board.returnOf(index + 1) - 1;
            returns[wire] += strings.get(index).current();
            highest = Math.max(highest, returns[wire]);
        }
        return Math.max(highest, board.returnCurrent() * (1 + matching()))
                * currentShare().max();
    }

    /** Returns the clock in hertz. */
    public Spread frequency() {
        Spread share = share(Key.FREQUENCY_SCALE, board.isFitted(PartKey.R_OSC) ? tolerance(PartKey.R_OSC) : 0);
        double hertz = board.switchingFrequency();
        return new Spread(hertz * share.min(), hertz, hertz * share.max());
    }

    private Spread share(Key scale, double resistorTolerance) {
        Spread chip = chip(scale);
        return chip.nominal() > 0
                ? new Spread(
                        chip.min() / chip.nominal() / (1 + resistorTolerance),
                        1,
                        chip.max() / chip.nominal() / (1 - resistorTolerance))
                : Spread.of(1);
    }

    /** Returns the volts that a string of LEDs at that end drops more than a typical one. */
    public double binShift(SpreadEnd leds) {
        Spread volts = board.design().leds().forwardVoltage();
        return board.design().leds().series() * (leds.of(volts) - volts.nominal());
    }

    /** Returns the volts that a string drops more at that end of the air than in the typical air. */
    public double airShift(SpreadEnd air) {
        return board.design().leds().series() * climate.drift(air);
    }

    /**
     * Returns the output in volts that the loop asks for. At the high end the air is at its coldest, and the neediest
     * sink is off by its matching.
     */
    public double output(SpreadEnd leds, SpreadEnd current) {
        return output(leds, current, leds.opposite());
    }

    /** Returns the output in volts that the loop asks for at a corner. */
    public double output(Corner corner) {
        return output(corner.leds(), corner.current(), corner.air());
    }

    private double output(SpreadEnd leds, SpreadEnd current, SpreadEnd air) {
        double share = current.of(currentShare()) * (current == SpreadEnd.HIGH ? 1 + matching() : 1);
        double drop = 0;
        for (LedString string : strings) {
            drop = Math.max(drop, string.dropAt(share * string.current()) + binShift(leds) + airShift(air));
        }
        return drop + (board.datasheet().hasSinks() ? leds.of(chip(Key.REGULATION_VOLTAGE)) : board.reference(share));
    }

    /** Returns the highest output in volts that the loop asks for. */
    public double highestOutput() {
        return output(SpreadEnd.HIGH, SpreadEnd.HIGH);
    }

    /** Returns the highest output in regulation with the crest of its ripple, in volts. */
    public double crest() {
        return highestOutput() + Ripple.of(cycle(Corner.heaviest(board))).rise();
    }

    /** Returns the output's volts for each volt on the OVP pin. */
    public Spread ovpRatio() {
        if (!board.datasheet().hasOvpDivider()) {
            return Spread.of(1);
        }
        Spread high = part(PartKey.R_OVP_HIGH);
        Spread low = part(PartKey.R_OVP_LOW);
        return new Spread(1 + high.min() / low.max(), board.ovpRatio(), 1 + high.max() / low.min());
    }

    /** Returns the output in volts at which OVP acts. */
    public Spread ovp() {
        Spread ratio = ovpRatio();
        Spread pin = chip(Key.OVP_THRESHOLD);
        return new Spread(ratio.min() * pin.min(), ratio.nominal() * pin.nominal(), ratio.max() * pin.max());
    }

    /** Returns the current limit in amperes that every chip reaches. */
    public double lowestCurrentLimit() {
        double table = board.datasheet().hasInternalSwitch()
                ? chip(Key.SWITCH_LIMIT).min()
                : chip(Key.SENSE_LIMIT).min() / part(PartKey.R_SENSE).max();
        if (!assumed
                || board.parameter(Key.LIMIT_DUTY).isEmpty()
                || board.datasheet().hasFlatCurrentLimit()) {
            return table;
        }
        // Past the table's duty, the ramp takes its share of COMP's range.
        double excess = Math.max(0, cycle(Corner.heaviest(board)).duty() - board.value(Key.LIMIT_DUTY));
        return Math.max(0, table - excess * board.value(Key.RAMP) / board.senseGain());
    }

    /** Returns how far in volts the lowest pin can dip before its sink loses current; with no sinks, how far the output can before the current sags too far. */
    public double sinkHeadroom() {
        if (!board.datasheet().hasSinks()) {
            return Margins.LED_CURRENT_DIP * board.returnCurrent() * loadResistance();
        }
        return chip(Key.REGULATION_VOLTAGE).min() * Math.max(0, 1 - board.value(Key.SINK_DROPOUT));
    }

    /** Returns the slope in ohms of a load with no sinks: its joined strings, in series with {@code r_set}. */
    double loadResistance() {
        double conductance = 0;
        for (LedString string : strings) {
            conductance += 1 / string.resistance();
        }
        return 1 / conductance + board.sinkResistance();
    }

    /** Returns the power stage at a corner. */
    public Stage stage(Corner corner) {
        return CornerStage.of(this, corner);
    }

    /** Returns the ohms of the OVP divider. */
    public double dividerResistance() {
        return board.dividerResistance();
    }

    /** Returns the amperes of all strings together. */
    public double ledLoad(SpreadEnd current) {
        double sum = 0;
        for (LedString string : strings) {
            sum += string.current();
        }
        return sum * current.of(currentShare());
    }

    /** Returns the period that full light asks for at a corner, whether or not the chip's limits allow it. */
    public Cycle cycle(Corner corner) {
        double output = output(corner);
        return stage(corner).delivering(output, ledLoad(corner.current()) + output / dividerResistance());
    }

    /** Returns a corner in words, without what is typical there. */
    public String describe(Corner corner) {
        return CornerStage.describe(this, corner);
    }

    /** Returns the least volts from the output to a pin, among typical strings at a share of their current. */
    public double lowestDrop(double amplitude) {
        double lowest = Double.POSITIVE_INFINITY;
        for (LedString string : strings) {
            lowest = Math.min(lowest, string.dropAt(amplitude * string.current()));
        }
        return lowest;
    }

    /** Returns the volts that the lowest supply puts on the output before switching begins. */
    public double outputBeforeStart() {
        return Math.max(0, board.design().supply().min() - board.figure(PartKey.DIODE, Figure.FORWARD_VOLTAGE));
    }

    /** Returns the most amperes that {@code r_set} asks of one sink, whether or not a transistor can follow. */
    public double highestChannelDemand() {
        return board.channelCurrent() * currentShare().max() * (1 + matching());
    }

    /** Returns what each fitted part must stand. Both envelopes of one board give them in the same order. */
    public List<Stress> stresses() {
        if (stresses == null) {
            stresses = Stresses.of(this);
        }
        return stresses;
    }

    /** Returns where the chip runs hottest. */
    public Hottest hottest() {
        return hottestBy(Heat::chipPower);
    }

    /** Returns where one of {@link PartCooling#PARTS} runs hottest. */
    public Hottest hottest(PartKey key) {
        return hottestBy(heat -> heat.wattsIn(key));
    }

    private Hottest hottestBy(ToDoubleFunction<Heat> watts) {
        if (hotCorners == null) {
            hotCorners = Hottest.candidates(this);
        }
        return Collections.max(hotCorners, Comparator.comparingDouble(at -> watts.applyAsDouble(at.heat())));
    }
}
