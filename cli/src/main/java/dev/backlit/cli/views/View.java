package dev.backlit.cli.views;

import dev.backlit.cli.output.Json;
import dev.backlit.cli.output.Page;

/** A command's result, for a person and for a script. */
public interface View {
    void text(Page page);

    /** Writes the fields of the one document, with numbers in SI base units. Their names are kept for good. */
    void json(Json json);

    /** Returns 1 where a check, an expectation or the selection failed, and otherwise 0. */
    default int exitCode() {
        return 0;
    }
}
