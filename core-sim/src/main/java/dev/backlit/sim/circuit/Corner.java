package dev.backlit.sim.circuit;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The instant inside a segment at which an amplifier meets or leaves one of its limits. The ripple of many boards takes
 * it there twice in every period. The power stage does not feel it, so the segment goes on along the same path, and
 * only COMP is given another line: that of the next region, from a charge that makes the two lines meet.
 */
final class Corner {
    /** In seconds into the segment; 0 where it has none. */
    double time;

    private @Nullable Region region;
    private double charge;

    /** Notes the region after the corner, and the charge from which COMP's line there would have started. */
    void set(double seconds, Region next, double startingCharge) {
        time = seconds;
        region = next;
        charge = startingCharge;
    }

    /** Takes the circuit from one side of the corner to the other, either way. */
    void cross(Circuit circuit) {
        Region other = Objects.requireNonNull(region);
        double otherCharge = charge;
        region = circuit.region;
        charge = circuit.comp.charge;
        circuit.enter(other);
        circuit.comp.charge = otherCharge;
    }
}
