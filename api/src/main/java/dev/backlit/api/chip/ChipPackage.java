package dev.backlit.api.chip;

import java.util.Comparator;
import java.util.List;

/**
 * One body that a chip comes in.
 *
 * @param name as a design file spells it, such as {@code SOIC16}
 * @param thetaJa from junction to ambient, in °C/W
 * @param pins every lead, in any order
 */
public record ChipPackage(String name, double thetaJa, List<Pin> pins) {
    /** Sorts the pins by number. */
    public ChipPackage {
        pins = pins.stream().sorted(Comparator.comparingInt(Pin::number)).toList();
    }

    /** Returns whether any pin has that role. */
    public boolean has(Pin.Role role) {
        for (Pin pin : pins) {
            if (pin.role() == role) {
                return true;
            }
        }
        return false;
    }
}
