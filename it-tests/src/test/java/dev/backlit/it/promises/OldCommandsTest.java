package dev.backlit.it.promises;

import static org.assertj.core.api.Assertions.assertThat;

import dev.backlit.it.support.Backlit;
import dev.backlit.it.support.Outcome;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Each command, option and JSON field of release 1.0.0 is still there. The release itself says which they are. */
@Tag("slow")
class OldCommandsTest {
    private static final Pattern COMMAND = Pattern.compile("(?m)^  ([a-z]+)  +[A-Z]");
    private static final Pattern OPTION = Pattern.compile("(?m)^ {2,6}((?:-\\w, )?--[a-z-]+)");

    @TempDir
    Path folder;

    @Test
    void everyCommandKeepsItsOptions() {
        Backlit old = Release.V1_0_0.program();
        List<String> commands = found(COMMAND, old.run("--help"));
        assertThat(commands).hasSize(15);

        for (String command : commands) {
            List<String> options = found(OPTION, old.run(command, "--help"));
            assertThat(options).contains("-h, --help");
            assertThat(found(OPTION, Backlit.packaged().run(command, "--help")))
                    .as(command)
                    .containsAll(options);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--version",
                "chips",
                "chips|MPQ3386",
                "select|dashboard.yaml",
                "select|monitor.yaml|--set|leds.series=60|--set|leds.current=2A",
                "design|dashboard.yaml|-o|OUT.yaml",
                "design|tv.yaml",
                "check|repair.yaml",
                "retune|repair.yaml|--current|90mA",
                "sim|tv.yaml|--event|20ms open-string 2|--duration|40ms|--expect|vout.max < 1V",
                "steady|notebook.yaml",
                "loop|monitor.yaml|--corners|--frequency|1kHz",
                "sweep|monitor.yaml|--vary|leds.series=1,10|--resize",
                "sweep|notebook.yaml|--vary|dimming.level=50%,100%",
                "montecarlo|repair.yaml|--runs|12|--seed|7|--threads|1|--distribution|uniform",
                "montecarlo|monitor.yaml|--sample|3",
                "faults|monitor.yaml",
                "export|monitor.yaml|--to|spice|--event|5ms short-string 1|--duration|10ms",
                "export|signage.yaml|--to|bom",
                "export|monitor.yaml|--to|schematic|-o|OUT.svg",
                "design|monitor.yaml|--set|supply=twelve"
            })
    void everyJsonFieldKeepsItsNameAndType(String line) {
        Path examples = Release.V1_0_0.checkout().resolve("examples");
        String[] words = (line.replace("OUT", folder.resolve("out").toString()) + "|--json").split("\\|", -1);
        Set<String> released = new TreeSet<>();
        Set<String> today = new TreeSet<>();

        collect("", Release.V1_0_0.program().in(examples).run(words).json(), released);
        collect("", Backlit.packaged().in(examples).run(words).json(), today);

        assertThat(released).isNotEmpty();
        // A list that a corrected result leaves empty has no entries to show its fields.
        released.removeIf(field -> today.stream()
                .filter(known -> known.endsWith("[]: none") && field.startsWith(known.replace(": none", "")))
                .anyMatch(empty -> !empty.equals(field)));
        released.removeIf(field -> field.endsWith(": none") || today.contains(field));
        assertThat(released).as("the fields that are gone").isEmpty();
    }

    /** Notes each field as its path and type, such as {@code .findings[].rule: STRING}. */
    private static void collect(String path, JsonNode node, Set<String> fields) {
        if (!path.isEmpty()) {
            fields.add(path);
        }
        if (node.isObject()) {
            node.properties().forEach(field -> collect(path + "." + field.getKey(), field.getValue(), fields));
        } else if (node.isArray() && node.isEmpty()) {
            fields.add(path + "[]: none");
        } else if (node.isArray()) {
            node.forEach(entry -> collect(path + "[]", entry, fields));
        } else if (!node.isNull()) {
            fields.add(path + ": " + node.getNodeType());
        }
    }

    private static List<String> found(Pattern pattern, Outcome help) {
        return pattern.matcher(help.succeeded().out())
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
