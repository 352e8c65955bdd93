package dev.backlit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.backlit.cli.output.Glyphs;
import dev.backlit.cli.output.Terminal;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A command line run inside the test's own JVM. */
record Run(int exitCode, String out, String err) {
    static final String MONITOR = "../examples/monitor.yaml";
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|\\S+");

    /** Runs a line, which is split as a shell would, and then the further words as they are. */
    static Run of(String line, Object... more) {
        return on(Glyphs.UNICODE, line, more);
    }

    static Run on(Glyphs glyphs, String line, Object... more) {
        List<String> words = new ArrayList<>();
        WORD.matcher(line).results().forEach(word -> words.add(word.group(1) == null ? word.group() : word.group(1)));
        for (Object word : more) {
            words.add(word.toString());
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exitCode = new Cli(new Terminal(out, err, glyphs, false)).run(words);
        return new Run(exitCode, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Returns the document of a line that succeeds with {@code --json}. */
    static JsonNode json(String line, Object... more) {
        return of(line + " --json", more).exited(0).json();
    }

    Run exited(int expected) {
        assertThat(exitCode).as("the exit code, after%n%s%s", out, err).isEqualTo(expected);
        return this;
    }

    JsonNode json() {
        return JsonMapper.builder()
                .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .build()
                .readTree(out);
    }

    /** Returns stdout with its wrapping and alignment undone. */
    String prose() {
        return out.replaceAll("\\s+", " ");
    }
}
