package dev.backlit.it.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What a program left when it ended. */
public record Outcome(int exitCode, String out, String err) {
    private static final int LIMIT_MINUTES = 4;
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    /** Runs a program with no input to its end, and fails the test if that takes minutes. */
    public static Outcome of(ProcessBuilder program) {
        try {
            Path out = Files.createTempFile("backlit", ".out");
            Path err = Files.createTempFile("backlit", ".err");
            Process process = program.redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            try {
                process.getOutputStream().close();
                assertThat(process.waitFor(LIMIT_MINUTES, TimeUnit.MINUTES))
                        .as("%s ends", program.command())
                        .isTrue();
                return new Outcome(process.exitValue(), text(out), text(err));
            } finally {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.destroyForcibly();
                Files.delete(out);
                Files.delete(err);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    private static String text(Path file) throws IOException {
        return new String(Files.readAllBytes(file), UTF_8);
    }

    /** Asserts that the exit code is 0. */
    public Outcome succeeded() {
        return exited(0);
    }

    /** Asserts the exit code, and shows the output if it is another. */
    public Outcome exited(int expected) {
        assertThat(exitCode).as("the exit code, after%n%s%s", out, err).isEqualTo(expected);
        return this;
    }

    /** Returns stdout, which must be exactly one JSON document. */
    public JsonNode json() {
        return JSON.readTree(out);
    }
}
