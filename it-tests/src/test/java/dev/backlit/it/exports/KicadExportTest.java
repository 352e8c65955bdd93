package dev.backlit.it.exports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.backlit.api.chip.Board;
import dev.backlit.it.support.Checkout;
import dev.backlit.it.support.Outcome;
import dev.backlit.it.support.Tools;
import dev.backlit.workbench.ExportFormats;
import dev.backlit.workbench.Workbench;
import dev.backlit.workbench.exports.circuit.Chip;
import dev.backlit.workbench.exports.circuit.Circuit;
import dev.backlit.workbench.exports.circuit.Component;
import dev.backlit.workbench.exports.circuit.Nets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** KiCad's own editor opens exported schematics, and the netlist that it writes must join what our circuit joins. */
@Execution(ExecutionMode.CONCURRENT)
@Tag("slow")
class KicadExportTest {
    private static final Workbench WORKBENCH = Workbench.open(List.of());
    private static final Path FILES = Checkout.ROOT.resolve("it-tests/src/test/resources/kicad");
    private static final Pattern NODE =
            Pattern.compile("\\(node \\(ref \"(\\w+)\"\\) \\(pin \"(\\d+)\"\\)(?: \\(pinfunction \"([^\"]*)\"\\))?");

    @ParameterizedTest
    @ValueSource(strings = {"cascade-with-string-mosfets", "transistors-and-spare-channels", "joined-strings"})
    void kicadFindsOurNets(String name, @TempDir Path folder) throws IOException {
        Tools.require("eeschema");
        Tools.require("xdotool");
        Board board = WORKBENCH
                .designs()
                .draft(WORKBENCH.files().read(FILES.resolve(name + ".yaml")).design())
                .board();
        Files.writeString(
                folder.resolve("board.kicad_sch"),
                ExportFormats.named("kicad")
                        .orElseThrow()
                        .write(board, () -> null)
                        .text());

        // The server would reset whenever its last client leaves, and drop KiCad as it connects.
        Outcome.of(new ProcessBuilder(
                                Tools.require("xvfb-run").toString(),
                                "-a",
                                "-s",
                                "-screen 0 1280x900x24 -noreset",
                                "bash",
                                FILES.resolve("write-netlist.sh").toString())
                        .directory(folder.toFile()))
                .succeeded();

        assertThat(kicadsNets(Files.readString(folder.resolve("board.net"))))
                .containsExactlyInAnyOrderElementsOf(ourNets(Circuit.of(board)));
    }

    /** Returns the leads on each net that has two or more: a semiconductor's by name, and the others by number. */
    private static List<Set<String>> kicadsNets(String netlist) {
        return Stream.of(netlist.split("\\(net \\(code"))
                .map(net -> NODE.matcher(net)
                        .results()
                        .map(node ->
                                node.group(1) + "." + node.group(node.group(1).matches("[DQ].*") ? 3 : 2))
                        .collect(Collectors.toSet()))
                .filter(leads -> leads.size() > 1)
                .toList();
    }

    private static List<Set<String>> ourNets(Circuit circuit) {
        Map<String, Set<String>> nets = new HashMap<>();
        for (Component part : circuit.components()) {
            String leads = switch (part.key().kind()) {
                case DIODE, ZENER -> "AK";
                case SWITCHING_NMOS, CASCODE_NMOS, PMOS -> "DGS";
                case PNP -> "EBC";
                default -> "12";
            };
            for (int i = 0; i < leads.length(); i++) {
                add(nets, part.nets().get(i), part.designator() + "." + leads.charAt(i));
            }
        }
        for (Chip chip : circuit.chips()) {
            chip.leads()
                    .forEach(lead -> add(
                            nets,
                            lead.net(),
                            chip.designator() + "." + lead.pin().number()));
            for (Chip.Return wire : chip.returns()) {
                Chip.Load connector = wire.strings().get(0);
                add(nets, Nets.VOUT, connector.designator() + ".A");
                add(nets, connector.cathode(), connector.designator() + ".K");
            }
        }
        nets.remove(Nets.NONE);
        return nets.values().stream().filter(leads -> leads.size() > 1).toList();
    }

    private static void add(Map<String, Set<String>> nets, String net, String lead) {
        nets.computeIfAbsent(net, any -> new HashSet<>()).add(lead);
    }
}
