package dev.backlit.sim.circuit;

import java.util.ArrayList;
import java.util.List;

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

    /** The supply when this load was made, which is near enough for the pins that hang on it. */
    final double supply;

    /** The highest voltage that string MOSFETs let onto the pins at that supply. */
    final double pinCeiling;

    private final List<Channel> channels;
    private final double amplitude;
    private final List<Region> regions = new ArrayList<>();

    /** Takes an amplitude of 0 for sinks that are off; the amplifiers then pass no current either. */
    public Load(
            PowerStage stage,
            Amplifier amplifier,
            List<Channel> channels,
            double amplitude,
            double conductance,
            double supply,
            double pinCeiling) {
        this.stage = stage;
        this.amplifier = amplifier;
        this.channels = List.copyOf(channels);
        this.amplitude = amplitude;
        this.conductance = conductance;
        this.supply = supply;
        this.pinCeiling = pinCeiling;
    }

    /** Returns the strings in order, then the spare pins. */
    public List<Channel> channels() {
        return channels;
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
