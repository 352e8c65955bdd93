package dev.backlit.api.chip;

/** One thing that a part guards against: stock, or the chip's own. It keeps no state; its monitors do. */
public interface Protection {
    /** Returns what it does, in one line. */
    String description();

    /**
     * Returns a new monitor. The simulator asks for one at each reset by EN or UVLO, which so clears its state. One
     * monitor serves all the chips of a cascade.
     */
    Monitor monitor(Board board, ChipControl chip);

    /** The logic of a protection during a run. */
    @FunctionalInterface
    interface Monitor {
        /**
         * Looks at the chip and acts. It is called whenever the answer to a question that it last put to {@link
         * ChipControl} changes, and at any other time too: so it must judge by what it sees, and not count its calls.
         * It is not called before the start-up delay ends, nor while the chip is latched.
         */
        void review();
    }
}
