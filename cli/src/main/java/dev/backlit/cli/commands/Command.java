package dev.backlit.cli.commands;

import dev.backlit.cli.views.View;
import picocli.CommandLine.Model.CommandSpec;

/** One subcommand. Options are declared in code, since picocli's annotations are slow to read at each start. */
public interface Command {
    /** Adds the arguments and options beyond the common ones. */
    void declare(CommandSpec spec);

    /** Does the work. Everything that can be refused is refused before anything long starts. */
    View run(Request request);
}
