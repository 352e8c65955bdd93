package dev.backlit.workbench.exports.spice;

import dev.backlit.api.BadInputException;
import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.Parameter;
import dev.backlit.api.design.Event;
import dev.backlit.api.design.PartKey;
import dev.backlit.api.design.Window;
import dev.backlit.sim.PartFaults;
import dev.backlit.sim.Transient;
import dev.backlit.workbench.exports.circuit.Circuit;
import dev.backlit.workbench.exports.text.PlainText;
import dev.backlit.workbench.files.ScenarioText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One run of a circuit as a netlist for ngspice. */
public final class SpiceNetlist {
    private static final int STEPS_IN_A_PERIOD = 100;
    private static final int LONGEST_NAME = 80;

    private final Circuit circuit;
    private final Board board;
    private final Stimuli stimuli;
    private final double duration;
    private final List<Window> windows;

    private SpiceNetlist(Circuit circuit, List<Event> events, double duration, List<Window> windows) {
        this.circuit = circuit;
        this.duration = duration;
        this.windows = windows;
        board = circuit.board();
        stimuli = new Stimuli(board, events, duration);
    }

    /** Returns the netlist of a run, with its events and its measuring windows. */
    public static SpiceNetlist of(Transient run) {
        List<PartKey> lost = PartFaults.lostBy(run.board());
        if (!lost.isEmpty()) {
            throw new BadInputException(
                    lost.get(0).path(),
                    "a netlist cannot carry a board without its " + lost.get(0).description(),
                    "fit the part, or simulate the board in Backlit");
        }
        return new SpiceNetlist(
                Circuit.of(run.board()),
                run.scenario().events(),
                run.duration(),
                run.scenario().windows());
    }

    /** Returns what the simulator or the real board has and the netlist lacks, one phrase each. */
    public List<String> leftOut() {
        List<String> items = new ArrayList<>(List.of(
                "the die's temperature",
                "the dimming decoder: a source plays what it would tell the sinks",
                "the setting pins, VCC and any fault flag: the controller holds the current, the frequency and the sense"
                        + " gain as numbers, so changing their resistors here changes none of the three"));
        board.chip().protections().stream()
                .filter(protection -> !StartStopLogic.carries(protection))
                .forEach(protection -> items.add("this protection: " + PlainText.oneLine(protection.description())));
        if (board.datasheet().switchFollowsSupply()) {
            items.add("the change of the switch's resistance with the supply: it is that at the nominal one");
        }
        stimuli.ignored.forEach(event -> items.add("the event " + ScenarioText.print(event)));
        return items;
    }

    /** Returns the whole file. */
    public String text() {
        Deck deck = new Deck();
        head(deck);
        ExternalCircuit external = new ExternalCircuit(deck, circuit, stimuli);
        external.sources();
        external.components();
        List<ChipSubcircuit> controllers = circuit.chips().stream()
                .map(chip -> new ChipSubcircuit(deck, circuit, chip))
                .toList();
        controllers.forEach(ChipSubcircuit::instance);
        external.strings();
        Semiconductors.write(deck, circuit);
        deck.section("The logic that the chips share.");
        deck.line(".global " + StartStopLogic.GLOBALS + " "
                + Stream.concat(
                                circuit.chips().stream().map(ChipSubcircuit::lowest),
                                ChipSubcircuit.inner(board).stream())
                        .collect(Collectors.joining(" ")));
        controllers.forEach(ChipSubcircuit::definition);
        analysis(deck);
        return deck.toString();
    }

    private void head(Deck deck) {
        deck.comment("Backlit: " + PlainText.shortened(PlainText.title(board), LONGEST_NAME));
        deck.comment(
                "A boost LED driver on the " + board.datasheet().id() + ", by the equations of Backlit's simulator.");
        deck.comment("Run it with ngspice -b FILE. Values are in base units. Switching edges are ideal.");
        deck.section("Left out:");
        leftOut().forEach(item -> deck.comment("- " + item));
        deck.section("Assumed, since the datasheet does not give them:");
        for (Parameter assumed : board.assumptions()) {
            deck.comment("- " + assumed.name() + " = " + PlainText.number(assumed.nominal(), 4) + ", "
                    + assumed.description());
        }
    }

    private void analysis(Deck deck) {
        Map<String, String> signals = new LinkedHashMap<>();
        signals.put("vin", "v(vin)");
        if (!board.design().source().isIdeal()) {
            signals.put("isupply", "i(Visupply)");
        }
        signals.put("vout", "v(vout)");
        signals.put("il", "i(Vil)");
        signals.put("vsw", "v(vsw)");
        signals.put("comp", "v(comp)");
        circuit.strings().forEach(load -> signals.put("iled" + load.number(), "i(Viled" + load.number() + ")"));
        circuit.strings().forEach(load -> signals.put("vpin" + load.number(), "v(" + load.pin() + ")"));
        deck.section("The run, and the figures of its windows. Those of the last have no prefix.");
        double step = 1 / (STEPS_IN_A_PERIOD * board.switchingFrequency());
        deck.comment(
                "ngspice looks for extremes only at its own steps, so Vedges makes it step at each window's ends.");
        deck.line(windows.stream()
                .flatMap(window -> Stream.of(0.0, window.from(), window.to()))
                .sorted()
                .map(Deck::number)
                .distinct()
                .collect(Collectors.joining(" 0 ", "Vedges edges 0 PWL(", " 0)")));
        deck.line(".options method=gear reltol=0.001");
        deck.line(".save " + String.join(" ", new LinkedHashSet<>(signals.values())));
        deck.line(".tran # # 0 # uic", step, duration, step);
        for (int i = 0; i < windows.size(); i++) {
            measure(deck, signals, windows.get(i), i == windows.size() - 1 ? "" : "w" + (i + 1) + "_");
        }
        deck.line(".end");
    }

    private static void measure(Deck deck, Map<String, String> signals, Window window, String prefix) {
        signals.forEach((name, probe) -> {
            for (String statistic : List.of("mean", "min", "max")) {
                String function = statistic.equals("mean") ? "avg" : statistic;
                deck.line(
                        ".meas tran " + prefix + name + "_" + statistic + " " + function + " " + probe + " from=# to=#",
                        window.from(),
                        window.to());
            }
        });
    }
}
