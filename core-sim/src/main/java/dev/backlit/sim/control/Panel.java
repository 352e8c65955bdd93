package dev.backlit.sim.control;

import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.Key;
import dev.backlit.api.chip.LedString;
import dev.backlit.api.chip.StringState;
import dev.backlit.api.design.Action;
import dev.backlit.api.design.Figure;
import dev.backlit.api.design.PartKey;
import dev.backlit.api.physics.SparePins;
import dev.backlit.api.physics.StringGate;
import dev.backlit.sim.circuit.Amplifier;
import dev.backlit.sim.circuit.Channel;
import dev.backlit.sim.circuit.Channel.Feed;
import dev.backlit.sim.circuit.Channel.Sink;
import dev.backlit.sim.circuit.Hardware;
import dev.backlit.sim.circuit.Load;
import dev.backlit.sim.circuit.PowerStage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What hangs on the output: the strings on their returns, the spare pins, the OVP divider and any short. Its channels
 * count from 0, and are the returns and then the spare pins. The chip marks a channel, and so all strings on it.
 */
public final class Panel {
    private static final List<LedString> WIRE = List.of(new LedString(0, 0, 0, 0));

    private final LedStrings leds;
    private final int returns;
    private final StringState[] marks;

    /** For each channel its chip, and for a spare pin its number on that chip. */
    private final int[] chips;

    private final int[] pinNumbers;

    private final int[] channelOfString;

    private PowerStage stage;
    private Board board;
    private StringGate gate;

    private double injection;
    private boolean outputShorted;
    private int marked;
    private Load.@Nullable Wiring wiring;

    /** The last wiring, whose channels still hold for the returns that are not stale. */
    private Load.@Nullable Wiring before;

    private final BitSet stale = new BitSet();
    private @Nullable Load lit;
    private @Nullable Load dark;

    public Panel(PowerStage stage) {
        this.stage = stage;
        board = stage.hardware.board();
        gate = StringGate.of(board);

        leds = new LedStrings(board);
        returns = board.design().leds().returnCount();
        int count = returns + SparePins.watched(board);
        marks = new StringState[count];
        chips = new int[count];
        pinNumbers = new int[count];
        Arrays.fill(marks, StringState.ON);
        channelOfString = new int[board.design().leds().strings()];
        for (int string = 0; string < channelOfString.length; string++) {
            channelOfString[string] = board.returnOf(string + 1) - 1;
            chips[channelOfString[string]] = board.chipOf(channelOfString[string] + 1) - 1;
        }
        if (count > returns) {
            numberSparePins();
        }
    }

    private void numberSparePins() {
        int tied = board.design().leds().channelsPerString();
        int next = returns;
        for (int chip = 0; chip < board.chipCount(); chip++) {
            int used = tied * Math.min(board.returnsPerChip(), returns - chip * board.returnsPerChip());
            for (int pin = used + 1; pin <= board.datasheet().channels(); pin++) {
                chips[next] = chip;
                pinNumbers[next++] = pin;
            }
        }
    }

    /** Takes other parts. */
    void refit(PowerStage next) {
        stage = next;
        board = next.hardware.board();
        gate = StringGate.of(board);

        refresh();
    }

    /** Returns the number of strings. */
    public int strings() {
        return channelOfString.length;
    }

    /** Returns the number of returns, which come before the spare pins. */
    public int returns() {
        return returns;
    }

    /** Returns the number of channels. */
    public int size() {
        return marks.length;
    }

    /** Returns the channel of a string, which counts from 1. */
    public int channelOf(int string) {
        return channelOfString[string - 1];
    }

    /** Returns the first string of a return's channel, from 1. */
    public int firstStringOf(int channel) {
        return board.stringsOn(channel + 1).get(0);
    }

    /** Returns how the chip has marked a channel. */
    public StringState mark(int channel) {
        return marks[channel];
    }

    /** Marks a channel. */
    public void setMark(int channel, StringState state) {
        if (marks[channel] != state) {
            marked += (state == StringState.ON ? 0 : 1) - (marks[channel] == StringState.ON ? 0 : 1);
            marks[channel] = state;
            refresh(channel);
        }
    }

    boolean hasMarks() {
        return marked > 0;
    }

    String name(int channel) {
        if (channel < returns) {
            return (board.design().leds().isJoined() ? "return " : "string ") + (channel + 1);
        }
        return (board.chipCount() > 1 ? "chip " + (chips[channel] + 1) + "'s " : "") + "spare channel "
                + pinNumbers[channel];
    }

    /** Returns the strings, for a change to that one or to {@link Action#ALL}. */
    LedStrings change(int string) {
        if (string == Action.ALL) {
            refresh();
        } else {
            refresh(channelOf(string));
        }
        return leds;
    }

    boolean isOutputShorted() {
        return outputShorted || stage.hardware.shortsOutput();
    }

    void setOutputShorted(boolean shorted) {
        outputShorted = shorted;
        refresh();
    }

    /** Adds that many volts to the pin voltage that the amplifiers see. */
    public void inject(double volts) {
        injection = volts;

        lit = null;
    }

    /** Returns the supply above which string MOSFETs let that many volts onto the pins. */
    double supplyForPin(double volts) {
        return gate.supplyForPin(volts);
    }

    /** Has the loads made again, after a change in the panel or the supply. */
    void refresh() {
        before = null;
        refresh(0);
    }

    private void refresh(int channel) {
        stale.set(channel);
        wiring = null;
        lit = null;
        dark = null;
    }

    Load.Wiring wiring() {
        if (wiring == null) {
            List<@Nullable LedString> models = new ArrayList<>(strings());
            List<Channel> all = new ArrayList<>(marks.length);
            for (int channel = 0, string = 1; channel < returns; channel++) {
                int first = string;
                while (string <= strings() && channelOf(string) == channel) {
                    string++;
                }
                if (before == null || stale.get(channel)) {
                    all.add(ofReturn(channel, first, string, models));
                } else {
                    all.add(before.channels().get(channel));
                    for (int kept = first; kept < string; kept++) {
                        models.add(before.strings().get(kept - 1));
                    }
                }
            }
            for (int channel = returns; channel < marks.length; channel++) {
                Sink sink = new Sink(board.sinkResistance(), SparePins.current(board), false);
                all.add(new Channel(WIRE, sink, spareFeed(), chips[channel], marks[channel] == StringState.ON));
            }
            wiring = new Load.Wiring(all, models, gate);
            before = wiring;
            stale.clear();
        }
        return wiring;
    }

    /** Each return has a transistor and a string MOSFET of its own, and the one that fails is the first return's. */
    private Channel ofReturn(int channel, int firstString, int endString, List<@Nullable LedString> models) {
        Hardware hardware = stage.hardware;
        boolean first = channel == 0;
        boolean bridged = first && hardware.isShorted(PartKey.TRANSISTOR);
        boolean shielded =
                board.isFitted(PartKey.STRING_MOSFET) && !(first && hardware.isShorted(PartKey.STRING_MOSFET));
        boolean broken = (hardware.isOpen(PartKey.TRANSISTOR)
                        && (first || !hardware.part(PartKey.TRANSISTOR).fitted()))
                || (first && hardware.isOpen(PartKey.STRING_MOSFET))
                || (shielded && isGateDead());
        List<LedString> whole = new ArrayList<>();
        double current = 0;
        double sinkResistance = 0;
        for (int string = firstString; string < endString; string++) {
            LedString model = leds.model(board, string, bridged ? board.figure(PartKey.TRANSISTOR, Figure.VBE) : 0);
            current += model.current();
            sinkResistance = model.sinkResistance() / (endString - firstString);
            boolean conducts = !broken && !leds.isOpen(string);
            models.add(conducts ? model : null);
            if (conducts) {
                whole.add(model);
            }
        }
        // With no sinks, or with its transistor shorted, a return stands on its sense resistor alone.
        Sink sink = bridged || !board.datasheet().hasSinks()
                ? Sink.resistor(board.value(PartKey.R_SET), shielded)
                : new Sink(sinkResistance, current, shielded);
        boolean active = marks[channel] == StringState.ON;
        return whole.isEmpty()
                ? new Channel(WIRE, sink, Feed.NOTHING, chips[channel], active)
                : new Channel(whole, sink, Feed.OUTPUT, chips[channel], active);
    }

    private boolean isGateDead() {
        return stage.hardware.isOpen(PartKey.R_GATE_HIGH)
                || gate.pinCeiling(board.design().supply().max()) == 0;
    }

    private Feed spareFeed() {
        return switch (board.spareWiring()) {
            case VOUT -> Feed.OUTPUT;
            case VIN, VCC -> Feed.SUPPLY;
            case OPEN, GROUND -> Feed.NOTHING;
        };
    }

    /** Returns the load with the sinks at that share of their set current; PWM reuses the same two. */
    public Load load(double amplitude, double supply, double chipSupply) {
        if (amplitude == 0) {
            dark = dark != null ? dark : newLoad(0, supply, chipSupply);
            return dark;
        }
        lit = lit != null && lit.amplitude() == amplitude ? lit : newLoad(amplitude, supply, chipSupply);
        return lit;
    }

    private Load newLoad(double amplitude, double supply, double chipSupply) {
        double divider = 1 / board.dividerResistance();
        double conductance = divider + (isOutputShorted() ? 1 / board.value(Key.OUTPUT_SHORT_RESISTANCE) : 0);
        return new Load(
                stage, Amplifier.of(board, injection, amplitude), wiring(), amplitude, conductance, supply, chipSupply);
    }
}
