package dev.backlit.api.design;

/** Something done to a board during a run. Strings count from 1. Later releases may add actions. */
public interface Action {
    /** Stands for every string. */
    int ALL = 0;

    /** Moves the supply to {@code volts} in a line that takes {@code over} seconds, or at once for 0. */
    record Supply(double volts, double over) implements Action {}

    /** Drives the EN pin. */
    record Enable(boolean on) implements Action {}

    /** Sets the signal's duty from 0 to 1; in a DC mode, the level for that brightness. */
    record Dim(double level) implements Action {}

    /** Sets the voltage on the dimming pin, in a DC mode. */
    record DimVoltage(double volts) implements Action {}

    /** Breaks a string, so that it passes nothing. */
    record OpenString(int string) implements Action {}

    /** Bridges every LED of a string. */
    record ShortString(int string) implements Action {}

    /** Leaves {@code count} LEDs of a string bridged. */
    record ShortLeds(int string, int count) implements Action {}

    /** Undoes every fault of a string. */
    record RepairString(int string) implements Action {}

    /** Shorts the output to ground. */
    record ShortOutput() implements Action {}

    /** Takes the short off the output. */
    record RepairOutput() implements Action {}

    /** Takes the diode out. */
    record OpenDiode() implements Action {}

    /** Puts the diode back. */
    record RepairDiode() implements Action {}

    /** Changes the temperature of the air. */
    record Ambient(double celsius) implements Action {}

    /** Holds the die at a temperature. */
    record HoldDie(double celsius) implements Action {}

    /** Lets the die follow its own loss again. */
    record FreeDie() implements Action {}
}
