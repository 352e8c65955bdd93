package dev.backlit.it.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.backlit.it.support.Backlit;
import dev.backlit.it.support.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds and tests the example plug-in by the manual's own lines, with a copy of the distribution and a JDK alone. */
@Tag("slow")
class PluginKitTest {
    @Test
    void aPluginIsBuiltTestedAndInstalledWithNoCheckout(@TempDir Path folder) throws IOException {
        assumeFalse(Boolean.getBoolean("backlit.quick"), "a quick build has no sdk");
        Backlit backlit = Backlit.unpack(folder.resolve("my tools"));
        Path home = backlit.home();
        Matcher recipe = Pattern.compile("(?s)## Building a plug-in.*?```text\n(.*?)```")
                .matcher(Files.readString(home.resolve("docs/installing.md")));
        assertThat(recipe.find()).isTrue();
        Path example;
        try (Stream<Path> examples = Files.list(home.resolve("examples"))) {
            example = examples.filter(path -> path.getFileName().toString().startsWith("plugin-"))
                    .findFirst()
                    .orElseThrow();
        }
        ProcessBuilder shell = backlit.in(example).command().command("sh", "-ec", recipe.group(1));
        shell.environment().put("BACKLIT", home.toString());
        shell.environment().merge("PATH", System.getProperty("java.home") + "/bin", (rest, jdk) -> jdk + ":" + rest);
        shell.environment().put("JAVA_TOOL_OPTIONS", "-XX:TieredStopAtLevel=1");

        assertThat(Outcome.of(shell).succeeded().out()).containsPattern("\\d\\d tests successful");

        assertThat(backlit.run("chips", "--json").succeeded().json().required("chips"))
                .hasSize(Backlit.packaged()
                                .run("chips", "--json")
                                .json()
                                .required("chips")
                                .size()
                        + 1);
        assertThat(home.resolve("sdk/javadoc/dev.backlit.api/dev/backlit/api/chip/LedDriverChip.html"))
                .content()
                .contains("dimmingModes");
    }
}
