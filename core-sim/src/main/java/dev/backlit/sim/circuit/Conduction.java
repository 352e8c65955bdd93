package dev.backlit.sim.circuit;

/** Which way the inductor's current goes. */
public enum Conduction {
    SWITCH,
    DIODE,
    /** The inductor is empty. */
    NONE,
    /** The switch is on, and the output is so low that the diode conducts too. */
    BOTH,
    /** The diode is missing, and the switch breaks down. */
    AVALANCHE
}
