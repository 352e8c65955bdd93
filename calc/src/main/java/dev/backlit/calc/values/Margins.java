package dev.backlit.calc.values;

/** The margins that sizing keeps and the rules look for. */
public final class Margins {
    /** The share of the lowest current limit that the peak current may reach, by the controllers' datasheets. */
    public static final double CURRENT_LIMIT_SHARE = 0.8;

    /** The share of the lowest output that the supply may reach; assumed. */
    public static final double HEADROOM_SHARE = 0.95;

    /** The least OVP point that any of the datasheets advises, as a multiple of the output. */
    public static final double LEAST_OVP_FACTOR = 1.1;

    /** The share of a current limit that latches, which a start may reach; assumed. */
    public static final double LATCHING_LIMIT_SHARE = 0.9;

    private Margins() {}
}
