package dev.backlit.api.design;

/** A standard that a design can demand and an order code can meet. */
public enum Qualification {
    NONE("none"),
    AEC_Q100("AEC-Q100");

    private final String label;

    Qualification(String label) {
        this.label = label;
    }

    /** Returns the spelling in a design file. */
    public String label() {
        return label;
    }
}
