package dev.backlit.sim;

/**
 * The exact waveforms between two events, in which every signal is smooth. A steady period has two to five stretches. A
 * signal may jump from one to the next. It is good only during the call that hands it over.
 */
public sealed interface Stretch permits LiveStretch {
    /** Returns where it begins, in seconds from power-up. */
    double start();

    /** Returns where it ends, in seconds from power-up. */
    double end();

    /** Returns a signal at a time from {@link #start()} to {@link #end()}; an earlier or later one counts as that end. */
    double value(Signal signal, double time);

    /** Returns whether the boost switch is closed, by its gate or by a fault. */
    default boolean isSwitchClosed() {
        return ((LiveStretch) this).closesSwitch();
    }

    /** Returns the amperes through that switch at such a time, closed or in avalanche. The diode carries the rest of the inductor's. */
    default double switchCurrent(double time) {
        return ((LiveStretch) this).currentInSwitch(time);
    }
}
