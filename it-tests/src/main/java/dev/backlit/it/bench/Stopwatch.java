package dev.backlit.it.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Times work in this JVM and programs outside it, in seconds of wall time. */
final class Stopwatch {
    /** What a program printed, and how long it took. */
    record Finished(String output, double seconds) {}

    private Stopwatch() {}

    /** Returns the median time of each job. They take turns, after two unmeasured rounds, so noise hits all alike. */
    static double[] medians(int rounds, List<Runnable> jobs) {
        double[][] times = new double[jobs.size()][rounds];
        for (int round = -2; round < rounds; round++) {
            for (int job = 0; job < jobs.size(); job++) {
                long start = System.nanoTime();
                jobs.get(job).run();
                times[job][Math.max(0, round)] = (System.nanoTime() - start) * 1e-9;
            }
        }
        return Arrays.stream(times).mapToDouble(Stopwatch::median).toArray();
    }

    /** Returns the median of a figure that is taken that many times. */
    static double median(int rounds, DoubleSupplier figure) {
        return median(DoubleStream.generate(figure).limit(rounds).toArray());
    }

    private static double median(double[] values) {
        return Arrays.stream(values)
                .sorted()
                .skip(values.length / 2)
                .findFirst()
                .orElseThrow();
    }

    /** Runs a program that must succeed, on this JVM's Java where it uses any. */
    static Finished run(ProcessBuilder program) {
        program.environment().put("JAVA_HOME", System.getProperty("java.home"));
        try {
            long start = System.nanoTime();
            Process process = program.redirectErrorStream(true).start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            if (process.waitFor() != 0) {
                throw new IllegalStateException(program.command() + " failed:\n" + output);
            }
            return new Finished(output, (System.nanoTime() - start) * 1e-9);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot run " + program.command().get(0) + "; is it installed?", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    /** Returns the number that the first group of a pattern finds in a text. */
    static double number(String pattern, String text) {
        Matcher matcher = Pattern.compile(pattern).matcher(text);
        if (!matcher.find()) {
            throw new IllegalStateException("nothing matches " + pattern + " in:\n" + text);
        }
        return Double.parseDouble(matcher.group(1));
    }
}
