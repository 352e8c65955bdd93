package dev.backlit.cli;

import static dev.backlit.cli.Run.MONITOR;
import static org.assertj.core.api.Assertions.assertThat;

import dev.backlit.cli.commands.Commands;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Help, and what is said of a command line that cannot be followed. */
class UsageTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void everyCommandHasHelpWithTheCommonOptionsAndAnExample(Commands command) {
        String help = Run.of(command.word() + " --help").exited(0).out();

        assertThat(help).contains("--json", "--set", "--plugins", "Examples:\n  backlit " + command.word());
        assertThat(Run.of("help " + command.word()).out()).isEqualTo(help);
        assertThat(Run.of("--help").exited(0).out()).contains("\n  " + command.word() + " ");
    }

    @Test
    void commonOptionsMayComeBeforeTheCommand() {
        assertThat(Run.of("--json --set name=x design " + MONITOR)
                        .exited(0)
                        .json()
                        .required("name")
                        .asString())
                .isEqualTo("x");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                         | no command is given
            simm FILE                                  | did you mean sim?
            FILE                                       | backlit design
            design                                     | no design is given
            design nowhere.yaml                        | nowhere.yaml: there is no such file
            design FILE FILE                           | unexpected argument
            design FILE --jsn                          | did you mean --json?
            design FILE --set leds.current=120V        | --set: leds.current
            design FILE --set chip=MP3394X             | MP3394S
            design FILE --set leds.current=2A          | 200 mA at most
            design FILE --plugins nowhere              | nowhere
            chips MP9999                               | MP9999
            sim FILE --duration                        | --duration
            sim FILE --duration soon                   | --duration:
            sim FILE --duration 1ms --duration 2ms     | leave one out
            sim FILE --duration 5000s                  | switching periods
            sim FILE --scenario none                   | it has lose-a-string, dim
            sim FILE --event 1ms open-string 2         | put quotes around
            sim FILE --event "1ms open-string 5"       | the panel has 4
            sim FILE --event "1ms explode"             | --event:
            sim FILE --measure 3ms..2ms                | --measure:
            sim FILE --expect "ff.max < 1"             | ff
            sim FILE --every-edge                      | -o wave.csv
            retune FILE                                | --current is missing
            retune FILE --current 5V                   | --current:
            export FILE                                | --to is missing
            export FILE --to pdf                       | spice, bom, schematic
            export FILE --to bom --duration 1ms        | only for --to spice
            report FILE                                | -o is missing
            loop FILE --frequency 1V                   | --frequency:
            loop FILE --frequency 1MHz                 | --frequency:
            sweep FILE                                 | --vary is missing
            sweep FILE --vary suply=9..12:3            | supply
            montecarlo FILE --runs 0                   | --runs: 0 is out of range
            montecarlo FILE --seed x                   | --seed: x is not a whole number
            """)
    void badUsageGetsOneLineAndExitCode2(String line, String expected) {
        Run run = Run.of(line.replace("FILE", MONITOR)).exited(2);

        assertThat(run.out()).isEmpty();
        assertThat(run.err()).startsWith("backlit: ").contains(expected).hasLineCount(1);
    }

    @Test
    void aProblemFoundWhileSizingHasItsLineAndIsAlsoInJson() throws IOException {
        Path file = Files.writeString(folder.resolve("a.yaml"), """
                chip: MP3394S
                supply: 12
                leds:
                  strings: 40
                  series: 10
                  current: 0.1
                  forward_voltage: 3
                """);
        Run run = Run.of("design --json", file).exited(2);

        assertThat(run.err()).contains("a.yaml:4: leds.strings");
        assertThat(run.json().requiredAt("/error/problems/0/key").asString()).isEqualTo("leds.strings");
    }

    /** The design here is missing, so a complaint about the output shows that it was looked at first. */
    @ParameterizedTest
    @CsvSource({
        "design, yaml",
        "sim, csv",
        "steady, csv",
        "loop, svg",
        "sweep --vary supply=9..12:3, csv",
        "montecarlo, csv",
        "faults, csv",
        "report, html",
        "export --to bom, csv"
    })
    void theOutputIsCheckedBeforeTheWorkAndKeptOnAFailure(String command, String extension) throws IOException {
        String line = command + " nowhere.yaml -o";
        Path old = Files.writeString(folder.resolve("old." + extension), "old");

        assertThat(Run.of(line, folder.resolve("a.xyz")).exited(2).err()).contains("a.xyz", extension);
        assertThat(Run.of(line, folder.resolve("no/a." + extension)).exited(2).err())
                .contains("a." + extension);
        assertThat(Run.of(line, old).exited(2).err()).contains("nowhere.yaml");
        assertThat(old).hasContent("old");
        assertThat(folder.toFile().list()).hasSize(1);
    }
}
