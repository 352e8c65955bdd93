package dev.backlit.sim.circuit;

import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.LedString;
import dev.backlit.api.design.Net;
import dev.backlit.api.physics.StringGate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Everything on the output, with the amplifiers that watch it, for one state of the strings and the dimming. All of it
 * is piecewise linear in the output voltage, so it falls into {@link Region}s, which are made as the output reaches them.
 * The cost of a period then does not depend on the number of strings.
 */
public final class Load {
    final PowerStage stage;
    final Amplifier amplifier;

    /** Of the OVP divider and of a short on the output, in siemens. */
    final double conductance;

    /** The chip's supply when this load was made, which is near enough for the pins that hang on it. */
    final double supply;

    /** The highest voltage that string MOSFETs let onto the pins. */
    final double pinCeiling;

    private final Wiring wiring;
    private final double amplitude;
    private final double sideLoad;
    private final List<Region> regions = new ArrayList<>();

    /**
     * The strings and the pins, whatever the dimming.
     *
     * @param channels the returns of the strings in order, then the spare pins
     * @param strings the lines of each string, or null for one that is open
     * @param gate of the string MOSFETs
     */
    public record Wiring(List<Channel> channels, List<@Nullable LedString> strings, StringGate gate) {
        /** Returns the highest voltage that a string MOSFET lets onto a channel's pin at that supply. */
        public double pinCeiling(Channel channel, double vin) {
            return channel.sink().shielded() ? gate.pinCeiling(vin) : Double.POSITIVE_INFINITY;
        }
    }

    /** Takes an amplitude of 0 for sinks that are off; the amplifiers then pass no current either. */
    public Load(
            PowerStage stage,
            Amplifier amplifier,
            Wiring wiring,
            double amplitude,
            double conductance,
            double supply,
            double chipSupply) {
        this.stage = stage;
        this.amplifier = amplifier;
        this.wiring = wiring;
        this.amplitude = amplitude;
        this.conductance = conductance;
        this.supply = chipSupply;
        pinCeiling = wiring.gate.pinCeiling(supply);
        double drawn = 0;
        for (int i = 0; drawsOnSource() && i < wiring.channels.size(); i++) {
            Channel channel = wiring.channels.get(i);
            drawn += channel.feed() == Channel.Feed.SUPPLY ? channel.current(chipSupply, amplitudeOf(channel)) : 0;
        }
        sideLoad = drawn;
    }

    private boolean drawsOnSource() {
        Board board = stage.hardware.board();
        return stage.source != null
                && board.spareWiring() == Net.VIN
                && board.design().chipSupply().isEmpty();
    }

    /** Returns the amperes that spare pins draw through the source's impedance. */
    public double sideLoad() {
        return sideLoad;
    }

    /** Returns the returns of the strings in order, then the spare pins. */
    public List<Channel> channels() {
        return wiring.channels;
    }

    /** Returns the lines of a string, counted from 1; null if it is open. */
    public @Nullable LedString string(int string) {
        return wiring.strings.get(string - 1);
    }

    /** Returns the highest voltage that a string MOSFET lets onto a channel's pin at that supply; infinite without one. */
    public double pinCeiling(Channel channel, double vin) {
        return wiring.pinCeiling(channel, vin);
    }

    /** Returns the share of the set current that the active sinks are told to pass. */
    public double amplitude() {
        return amplitude;
    }

    /** Returns the share of the set current that one channel's sink is told to pass. */
    public double amplitudeOf(Channel channel) {
        return channel.active() ? amplitude : 0;
    }

    /** Returns the siemens of the OVP divider and of a short on the output. */
    public double conductance() {
        return conductance;
    }

    /** Returns the regions that the output has visited. */
    public List<Region> regions() {
        return regions;
    }

    Region regionAt(double vout) {
        for (int i = regions.size() - 1; i >= 0; i--) {
            Region region = regions.get(i);
            if (region.holds(vout)) {
                return region;
            }
        }
        Region region = new RegionFinder(this, vout).region();
        regions.add(region);
        return region;
    }
}
