package dev.backlit.cli;

import dev.backlit.cli.launch.Desktop;
import java.nio.file.Path;
import java.util.List;

/** Runs the commands once, so that the JVM learns which classes belong in the class-data archive. The first start waits for it, so the long commands are left out. */
public final class Rehearsal {
    private Rehearsal() {}

    public static void main(String[] arguments) throws ClassNotFoundException {
        Class.forName("dev.backlit.launcher.Launcher");
        String example = Path.of(System.getProperty("backlit.home"), "examples", "monitor.yaml")
                .toString();
        Desktop.mayHaveOpenedUs();
        Preloading.begin();
        run("chips");
        run("design", example);
        run("design", example, "--set", "ambient=30", "--json");
        run("check", example);
        run("sim", example);
        run("montecarlo", example, "--runs", "2");
        run("steady", example);
        run("loop", example);
        run("faults", example);
        run("export", example, "--to", "schematic");
        run("parts");
    }

    private static void run(String... words) {
        Main.run(List.of(words));
    }
}
