package dev.backlit.sim;

import java.util.Locale;

/** Whether the chip is at work. */
public enum ChipState {
    /** It regulates, or only pauses for dimming or OVP. */
    RUNNING,
    /** It will start again by itself, or by EN. */
    OFF,
    /** It stays off until EN or the supply is cycled. */
    LATCHED;

    /** Returns the spelling in results. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
