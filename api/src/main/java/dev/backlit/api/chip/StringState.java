package dev.backlit.api.chip;

import java.util.Locale;

/** How the chip has marked a string, which need not be what is wrong with it. */
public enum StringState {
    ON,
    OPEN,
    SHORT;

    /** Returns the spelling in results. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
