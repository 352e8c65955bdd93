package dev.backlit.api.chip;

/**
 * What a {@link Protection.Monitor} can see and do. The simulator implements it, and may add methods.
 *
 * <p>Each {@code is} and {@code has} question is also a subscription: the simulator finds the instant at which its
 * answer changes, and has the monitor review then. The readings in volts and °C are not, and serve for messages.
 *
 * <p>A <em>channel</em> counts from 0 and is a string with the sinks tied to it, or a spare pin; strings come first.
 */
public interface ChipControl {
    /** How far a monitor holds the chip back, from least to most. The strongest hold of all monitors counts. */
    enum Hold {
        NONE,
        /** The switch stays off; the chip counts as running. */
        PAUSE,
        /** The switch stays off and the chip counts as off; sinks and timers go on. */
        STOP,
        /** Switch, sinks and amplifier are off. When the hold ends, the chip starts again with a soft start. */
        SHUT_DOWN
    }

    /** Returns the seconds since power-up. */
    double time();

    /** Returns the seconds for which the sinks have been on: the time by which fault timers run. */
    double sinkTime();

    /** Returns whether {@link #time()} has come to that many seconds. */
    boolean hasTimeReached(double seconds);

    /** Returns whether {@link #sinkTime()} has come to that many seconds. */
    boolean hasSinkTimeReached(double seconds);

    /**
     * Returns whether at least that many periods in a row have ended at the current limit. One that ends at the maximum
     * duty while COMP is at its ceiling neither counts nor breaks the row: an overloaded board takes turns at the two.
     */
    boolean hasLimitedFor(int periods);

    /** Returns false while the sinks are chopped off or shut down. */
    boolean areSinksOn();

    /** Returns the number of channels on the board. */
    int channels();

    /** Returns a name for messages, such as "string 2" or "spare channel 4". */
    String channelName(int channel);

    /** Returns how the chip has marked a channel. */
    StringState state(int channel);

    /** Returns whether a channel's pin is above a voltage; for a marked channel, whether it would be with its sink on. */
    boolean isPinAbove(int channel, double volts);

    /** Returns the voltage that {@link #isPinAbove} compares. */
    double pinVoltage(int channel);

    /** Returns whether the OVP pin is above a voltage. */
    boolean isOvpPinAbove(double volts);

    /** Returns the converter's output in volts. */
    double outputVoltage();

    /** Returns whether the hottest die is above a temperature in °C. */
    boolean isDieAbove(double celsius);

    /** Returns the temperature of the hottest die in °C. */
    double dieTemperature();

    /** Takes a channel out of the loop and turns its sink off, or with {@link StringState#ON} takes it back; logs why. */
    void mark(int channel, StringState state, String reason);

    /** Sets this monitor's hold, which stays until it sets another. */
    void hold(Hold hold);

    /** Turns everything off and opens the disconnect PMOS until EN or the supply resets the chip; logs why. */
    void latch(String reason);

    /** Adds an entry to the log, in plain words with no full stop. */
    void log(EventKind kind, String reason);
}
