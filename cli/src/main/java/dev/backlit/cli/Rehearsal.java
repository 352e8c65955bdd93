package dev.backlit.cli;

import java.nio.file.Path;

/** Runs the short commands once, so that the launcher learns which classes belong in its class-data archive. */
public final class Rehearsal {
    private Rehearsal() {}

    public static void main(String[] arguments) {
        String example = Path.of(System.getProperty("backlit.home"), "examples", "monitor.yaml")
                .toString();
        Main.run("chips");
        Main.run("design", example);
        Main.run("design", example, "--set", "ambient=30", "--json");
        Main.run("check", example);
        Main.run("sim", example);
        Main.run("loop", example);
    }
}
