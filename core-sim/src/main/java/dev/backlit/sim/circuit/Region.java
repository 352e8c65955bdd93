package dev.backlit.sim.circuit;

import org.jspecify.annotations.Nullable;

/** A range of the output voltage over which the load and the amplifiers' current are straight lines, and the capacitance is constant. */
public final class Region {
    public final Load load;
    final double low;
    final double high;

    /** The power stage's equations here, which hold the load's conductance. */
    final ModeCache.Table modes;

    /** The load draws this beside what its conductance takes. */
    final double current;

    /** The load's {@link Load#sideLoad}, kept at hand. */
    final double sideLoad;

    /** The amplifiers drive {@code driveSlope x vout + drive} into COMP. */
    final double driveSlope;

    final double drive;

    /** Tells neighbouring regions apart in the table of guesses. */
    final int tag;

    /** The seconds spent here since the die was last brought up to date. */
    public double dwell;

    /** The integral of the output over those seconds. */
    public double area;

    private @Nullable Region above;
    private @Nullable Region below;

    Region(Load load, double low, double high, ModeCache.Table modes, double current, double driveSlope, double drive) {
        this.load = load;
        this.low = low;
        this.high = high;
        this.modes = modes;
        this.current = current;
        sideLoad = load.sideLoad();
        this.driveSlope = driveSlope;
        this.drive = drive;
        tag = load.regions().size();
    }

    boolean holds(double vout) {
        return vout >= low && vout <= high;
    }

    /** Returns the region of an output that has just left this one, or this one if it has not. */
    Region next(double vout) {
        if (vout > high) {
            if (above == null || !above.holds(vout)) {
                above = load.regionAt(vout);
            }
            return above;
        }
        if (vout < low) {
            if (below == null || !below.holds(vout)) {
                below = load.regionAt(vout);
            }
            return below;
        }
        return this;
    }
}
