package dev.backlit.cli;

import dev.backlit.cli.output.Terminal;
import java.nio.file.Path;
import java.util.List;

/** Runs the short commands once, so that the launcher learns which classes belong in its class-data archive. */
public final class Rehearsal {
    private Rehearsal() {}

    public static void main(String[] arguments) {
        String example = Path.of(System.getProperty("backlit.home"), "examples", "monitor.yaml")
                .toString();
        Cli cli = new Cli(Terminal.system());
        cli.run(List.of("chips"));
        cli.run(List.of("design", example));
        cli.run(List.of("design", example, "--set", "ambient=30", "--json"));
        cli.run(List.of("check", example));
        cli.run(List.of("sim", example, "--duration", "2ms"));
    }
}
