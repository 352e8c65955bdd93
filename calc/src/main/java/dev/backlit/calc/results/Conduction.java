package dev.backlit.calc.results;

/** How the inductor's current flows. */
public enum Conduction {
    CONTINUOUS("continuous conduction"),
    DISCONTINUOUS("discontinuous conduction"),
    /** Even the shortest pulse is too long, so some are left out. */
    SKIPPING("pulse skipping"),
    /** The supply feeds the output through the diode, and the switch rests. */
    PASS_THROUGH("no switching");

    private final String label;

    Conduction(String label) {
        this.label = label;
    }

    /** Returns the words for a person to read. */
    public String label() {
        return label;
    }
}
