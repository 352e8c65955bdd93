package dev.backlit.it.bench;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Times {@code backlit design} against a JVM that prints one line. */
final class StartUpBenchmark {
    private static final int ROUNDS = 21;

    private StartUpBenchmark() {}

    static void run(Path checkout, PrintStream out) {
        String example = checkout.resolve("examples/monitor.yaml").toString();
        List<String> names =
                List.of("a JVM that prints one line", "`design` from the checkout", "`design` from the distribution");
        double[] medians = Stopwatch.medians(
                ROUNDS,
                List.of(
                        job(tool("java"), "-cp", oneLiner(checkout).toString(), "One"),
                        job(checkout.resolve("backlit").toString(), "design", example),
                        job(checkout.resolve("dist/target/backlit/bin/backlit").toString(), "design", example)));

        out.println("| Start-up, median of " + ROUNDS + " | Time | Ratio |");
        out.println("|---|---:|---:|");
        for (int i = 0; i < medians.length; i++) {
            out.printf(
                    Locale.ROOT, "| %s | %.0f ms | %.1f |%n", names.get(i), medians[i] * 1e3, medians[i] / medians[0]);
        }
    }

    /** Compiles the class {@code One}, and returns its folder. */
    private static Path oneLiner(Path checkout) {
        try {
            Path folder = Files.createDirectories(checkout.resolve("it-tests/target/start-up"));
            Path source = Files.writeString(
                    folder.resolve("One.java"),
                    "class One { public static void main(String[] a) { System.out.println(1); } }");
            job(tool("javac"), source.toString()).run();
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Runnable job(String... command) {
        return () -> Stopwatch.run(new ProcessBuilder(command));
    }

    private static String tool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }
}
