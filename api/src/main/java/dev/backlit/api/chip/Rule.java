package dev.backlit.api.chip;

import java.util.List;

/** A check that a chip adds to the stock ones. It keeps no state. */
@FunctionalInterface
public interface Rule {
    /** Returns a finding for each thing judged, passes too; none where the rule does not apply to this board. */
    List<Finding> judge(Board board, Extremes extremes);

    /**
     * How far a board goes over all corners of supply, LEDs, tolerances and the chip's min and max. The platform
     * implements it, and may add methods.
     */
    interface Extremes {
        /** Returns the highest regulated output, in volts. */
        double highestOutput();

        /** Returns the highest output at which OVP may act, in volts. */
        double highestOvp();

        /** Returns the highest peak of the inductor's current in regulation, in amperes. */
        double inductorPeak();

        /** Returns the highest junction temperature, in °C. */
        double junctionTemperature();
    }
}
