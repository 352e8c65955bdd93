import org.jspecify.annotations.NullMarked;

/** The JUnit 5 suite that a chip must pass. Extend {@code ChipContract}. */
@NullMarked
module dev.backlit.testkit {
    requires transitive dev.backlit.sim;
    requires transitive org.junit.jupiter.api;
    requires dev.backlit.workbench;

    exports dev.backlit.testkit;
}
