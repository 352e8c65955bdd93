package dev.backlit.ui.model.work;

import dev.backlit.api.BadInputException;
import java.util.Objects;

/** Puts what was thrown into words for the window. */
public final class Failures {
    private Failures() {}

    public static String describe(Throwable thrown) {
        if (thrown instanceof BadInputException) {
            return String.valueOf(thrown.getMessage());
        }
        if (thrown instanceof OutOfMemoryError) {
            return "Backlit ran out of memory; shorten the run, or raise -Xmx in BACKLIT_OPTS";
        }
        return "Backlit or a plug-in could not go on: "
                + Objects.requireNonNullElse(
                        thrown.getMessage(), thrown.getClass().getSimpleName());
    }
}
