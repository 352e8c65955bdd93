package dev.backlit.api;

import java.io.Serializable;

/**
 * One thing wrong with what a user gave.
 *
 * @param place the file and line or the option, such as {@code panel.yaml:7}; empty where unknown
 * @param key the path in the design file, such as {@code leds.current}; empty where none applies
 * @param cause what is wrong, with no full stop
 * @param fix the likely remedy, with no full stop
 */
public record Problem(String place, String key, String cause, String fix) implements Serializable {
    /** Returns this problem, found at that place. */
    public Problem at(String newPlace) {
        return new Problem(newPlace, key, cause, fix);
    }

    /** Returns one line for a person to read. */
    public String message() {
        return (place.isEmpty() ? "" : place + ": ")
                + (key.isEmpty() ? "" : key + ": ")
                + cause
                + (fix.isEmpty() ? "" : "; " + fix);
    }
}
