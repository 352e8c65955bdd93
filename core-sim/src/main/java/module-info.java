import org.jspecify.annotations.NullMarked;

/** The switching simulator. */
@NullMarked
module dev.backlit.sim {
    requires transitive dev.backlit.api;
}
