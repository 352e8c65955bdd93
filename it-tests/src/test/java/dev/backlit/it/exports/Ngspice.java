package dev.backlit.it.exports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.backlit.it.support.Outcome;
import dev.backlit.it.support.Tools;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Runs ngspice as a user does. */
final class Ngspice {
    private static final Pattern FIGURE = Pattern.compile("(?m)^(\\w+)\\s*=\\s*([-+.e\\d]+)");

    private Ngspice() {}

    /** Runs a file in its own folder, and returns each figure that it prints as {@code name = number}. */
    static Map<String, Double> figures(Path file) {
        Outcome outcome = Outcome.of(new ProcessBuilder(
                                Tools.ngspice().toString(),
                                "-n",
                                "-b",
                                file.getFileName().toString())
                        .directory(file.getParent().toFile()))
                .succeeded();
        assertThat(outcome.out() + outcome.err())
                .doesNotContainIgnoringCase("error")
                .doesNotContainIgnoringCase("singular");
        return FIGURE.matcher(outcome.out())
                .results()
                .collect(Collectors.toMap(line -> line.group(1), line -> Double.valueOf(line.group(2))));
    }
}
