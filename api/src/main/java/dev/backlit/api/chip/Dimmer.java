package dev.backlit.api.chip;

/**
 * What the sinks are told during one run. It holds state and serves one thread. The simulator calls {@link #command} at
 * time 0, and afterwards never goes back in time. Times are in seconds from power-up.
 */
public interface Dimmer {
    /** Takes a new level from 0 to 1; a period of the signal begins at this time. */
    void command(double time, double level);

    /** Returns when the sinks may next change: not before the last command or change, and infinite for never. */
    double nextChange();

    /** Moves on to the time that {@link #nextChange()} gave. */
    void change();

    /** Returns false while the sinks are chopped off. */
    boolean isLit();

    /** Returns the sinks' current while lit, as a share of the set current. */
    double amplitude();
}
