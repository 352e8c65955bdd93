package dev.backlit.api.design;

/** Where a pin can be wired to. */
public enum Net {
    /** Nowhere: the pin floats. */
    OPEN,
    GROUND,
    VCC,
    /** The supply. */
    VIN,
    /** The converter's output. */
    VOUT
}
