package dev.backlit.api.design;

import dev.backlit.api.Unit;
import java.util.Locale;

/** A number that a part can have beside its value. Later releases may add figures. */
public enum Figure {
    /** How far the value may be off, either way. */
    TOLERANCE(Unit.FRACTION),
    VOLTAGE_RATING(Unit.VOLT),
    CURRENT_RATING(Unit.AMPERE),
    POWER_RATING(Unit.WATT),
    SATURATION_CURRENT(Unit.AMPERE),
    DCR(Unit.OHM),
    ESR(Unit.OHM),
    RDS_ON(Unit.OHM),
    /** Q_G, the total. */
    GATE_CHARGE(Unit.COULOMB),
    /** Q_GS1, the charge from the threshold to the plateau. */
    GATE_SOURCE_CHARGE(Unit.COULOMB),
    /** Q_GD, the charge on the plateau. */
    GATE_DRAIN_CHARGE(Unit.COULOMB),
    /** In series with the gate, apart from the driver's own. */
    GATE_RESISTANCE(Unit.OHM),
    THRESHOLD_VOLTAGE(Unit.VOLT),
    PLATEAU_VOLTAGE(Unit.VOLT),
    FORWARD_VOLTAGE(Unit.VOLT),
    /** A diode's slope above its forward voltage. */
    RESISTANCE(Unit.OHM),
    HFE(Unit.NONE),
    VBE(Unit.VOLT);

    private final Unit unit;

    Figure(Unit unit) {
        this.unit = unit;
    }

    /** Returns the name in a design file, such as {@code rds_on}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns what the figure is measured in. */
    public Unit unit() {
        return unit;
    }
}
