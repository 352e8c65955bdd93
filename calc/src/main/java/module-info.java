import org.jspecify.annotations.NullMarked;

/** Sizing, losses and worst-case rules. */
@NullMarked
module dev.backlit.calc {
    requires transitive dev.backlit.api;
}
