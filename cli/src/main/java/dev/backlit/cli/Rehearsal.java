package dev.backlit.cli;

import dev.backlit.cli.output.Terminal;
import java.util.List;

/** Runs the short commands once, so that the launcher learns which classes belong in its class-data archive. */
public final class Rehearsal {
    private Rehearsal() {}

    public static void main(String[] arguments) {
        new Cli(Terminal.system()).run(List.of("chips"));
    }
}
