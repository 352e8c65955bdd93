package dev.backlit.workbench.exports.spice;

import dev.backlit.api.BadInputException;
import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.Key;
import dev.backlit.api.chip.Pin;
import dev.backlit.api.design.Figure;
import dev.backlit.api.design.PartKey;
import dev.backlit.api.physics.OvpLevels;
import dev.backlit.api.physics.ShortTimer;
import dev.backlit.api.stock.StockProtection;
import dev.backlit.workbench.exports.circuit.Chip;
import dev.backlit.workbench.exports.circuit.Chip.Lead;
import dev.backlit.workbench.exports.circuit.Circuit;
import dev.backlit.workbench.exports.circuit.Nets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** One chip as a subcircuit. Every chip has its sinks and amplifier; the master also has what the cascade shares. */
final class ChipSubcircuit {
    /** The volts from a MOSFET's source to its gate when it is fully on. */
    static final double GATE_DRIVE = 5;

    private final Deck deck;
    private final Circuit circuit;
    private final Board board;
    private final Chip chip;
    private final List<Lead> leads;

    ChipSubcircuit(Deck deck, Circuit circuit, Chip chip) {
        this.deck = deck;
        this.circuit = circuit;
        this.chip = chip;
        board = circuit.board();
        leads = chip.leads().stream()
                .filter(lead -> lead.pin().role() != Pin.Role.NOT_CONNECTED)
                .filter(lead -> board.chipPackage().pins().contains(lead.pin()))
                .toList();
    }

    /** Returns the global node that has a chip's lowest active pin; it is over 500 V when all are marked. */
    static String lowest(Chip chip) {
        return "lowest_" + suffix(chip);
    }

    private static String suffix(Chip chip) {
        return chip.designator().toLowerCase(Locale.ROOT);
    }

    void instance() {
        List<String> nodes = new ArrayList<>();
        for (Lead lead : leads) {
            nodes.add(lead.net().equals(Nets.NONE) ? "open" + lead.pin().number() + "_" + suffix(chip) : lead.net());
        }
        deck.comment(chip.designator() + ": " + circuit.orderCode());
        deck.line("X" + chip.designator() + " " + String.join(" ", nodes) + " il controller_" + suffix(chip));
    }

    void definition() {
        deck.section(
                "The controller " + chip.designator()
                        + ". Its ports are the pins in order, without NC and the pad, then the inductor's current as a voltage.");
        List<String> ports = leads.stream().map(ChipSubcircuit::port).toList();
        deck.line(".subckt controller_" + suffix(chip) + " " + String.join(" ", ports) + " il");
        ports.forEach(port -> deck.line("Rleak_" + port + " " + port + " 0 1e8"));
        if (chip.master()) {
            StartStopLogic logic = new StartStopLogic(deck, circuit, this);
            logic.write();
            Modulator.write(deck, board, this, logic.delay());
        }
        if (board.datasheet().hasSinks()) {
            sinks();
        } else {
            deck.comment("The chip has no sinks, and dims by its reference.");
            deck.line("Bfeedback " + lowest(chip) + " 0 V=v(" + port(Pin.Role.FEEDBACK) + ")");
        }
        if (board.datasheet().hasInternalCompensation()) {
            compensation();
        }
        if (!board.datasheet().hasOvpDivider()) {
            deck.line("Routput " + Nets.VOUT + " 0 #", board.dividerResistance());
        }
        deck.comment(
                "The error amplifier. Without its lag of 10 ns, ngspice's trial of a step on a pin can reset the flip-flop.");
        String lowest = "v(" + lowest(chip) + ")";
        deck.line(
                "Bamplifier 0 amplified I=" + lowest + "<500 ? v(lit)*max(-#,min(#,#*(#"
                        + (board.datasheet().hasSinks() ? "" : "*v(level)") + "-" + lowest + "))) : 0",
                board.value(Key.COMP_SINK_LIMIT),
                board.value(Key.COMP_SOURCE_LIMIT),
                board.value(Key.GM),
                board.reference(1));
        deck.line("Ramplified amplified 0 1e3");
        deck.line("Camplified amplified 0 1e-11");
        deck.line("Gamplified 0 " + port(Pin.Role.COMP) + " amplified 0 1e-3");
        deck.line(".ends");
    }

    private void compensation() {
        deck.comment("The compensation, which every start begins with at COMP's floor.");
        deck.line("Rcomp " + Nets.COMP + " comp_rc #", Deck.ohms(board.compResistance()));
        deck.line("Ccomp comp_rc 0 # ic=#", board.compCapacitance(), Board.COMP_FLOOR);
        deck.line("Brestart comp_rc 0 I=" + StartStopLogic.stopped(board) + " ? v(comp_rc)-# : 0", Board.COMP_FLOOR);
    }

    /** Returns the board's nodes that the chip reads with no pin of its own for them. */
    static List<String> inner(Board board) {
        List<String> nodes = new ArrayList<>();
        if (board.datasheet().hasInternalCompensation()) {
            nodes.add(Nets.COMP);
        }
        if (!board.datasheet().hasOvpDivider()) {
            nodes.add(Nets.VOUT);
        }
        if (OvpLevels.isSensedAtSwitch(board)) {
            nodes.add(Nets.FITTED);
        }
        if (board.dimsOnEnable()) {
            nodes.add(Nets.DIM);
        }
        return nodes;
    }

    private void sinks() {
        deck.comment("The sinks. Node markN is a timer that rises to 1 while its pin is faulty, and then stays at 2."
                + " Node lowN is the lowest unmarked pin so far.");
        boolean external = board.datasheet().hasExternalTransistors();
        double gain = external ? 1 + board.figure(PartKey.TRANSISTOR, Figure.HFE) : 1;
        String lowest = "1e3";
        List<Lead> pins = chip.leads(Pin.Role.LED);
        for (Lead lead : pins) {
            int channel = lead.pin().channel();
            String pin = "v(" + port(lead) + ")";
            String mark = "v(mark" + channel + ")";
            deck.line(
                    "Bsink" + channel + " " + port(lead) + " 0 I=min(" + mark + "<1 ? #*v(level) : 0, " + pin + "/#)",
                    current(channel) / gain,
                    board.sinkResistance() * gain);
            deck.line("Bmark" + channel + " 0 mark" + channel + " I=v(phase)<0.5 ? -" + mark + " : " + mark + ">=1 ? 2-"
                    + mark + " : " + marking(pin, mark));
            deck.line("Cmark" + channel + " mark" + channel + " 0 # ic=0", StartStopLogic.QUICK);
            String node = lead.equals(pins.get(pins.size() - 1)) ? lowest(chip) : "low" + channel;
            deck.line("Blow" + channel + " " + node + " 0 V=" + mark + "<1 ? (" + pin + "<" + lowest + " ? " + pin
                    + " : " + lowest + ") : " + lowest);
            lowest = "v(" + node + ")";
        }
    }

    private double current(int channel) {
        int tied = board.design().leds().channelsPerString();
        int slot = (channel - 1) / tied;
        if (slot >= chip.returns().size()) {
            return board.returnCurrent() / tied;
        }
        return chip.returns().get(slot).strings().stream()
                        .mapToDouble(load -> board.string(load.number(), 0).current())
                        .sum()
                / tied;
    }

    /** Returns the current into an unmarked channel's timer. */
    private String marking(String pin, String mark) {
        String current = "-" + mark;
        if (has(StockProtection.SHORT_STRING)) {
            double delay = ShortTimer.seconds(board);
            current = "v(phase)<1.5 ? 0 : (" + pin + ">" + Deck.number(board.value(Key.SHORT_THRESHOLD)) + " ? "
                    + Deck.number(StartStopLogic.QUICK / Math.max(StartStopLogic.QUICK, delay)) + " : " + current + ")";
        }
        if (has(StockProtection.OVER_VOLTAGE)) {
            current = "v(phase)>2.5 ? " + pin + "<" + Deck.number(board.value(Key.OPEN_THRESHOLD)) + " : (" + current
                    + ")";
        }
        return current;
    }

    /** Returns the least of one or more terms, as a balanced tree, which ngspice differentiates fastest. */
    static String least(List<String> terms) {
        int half = terms.size() / 2;
        return half == 0
                ? terms.get(0)
                : "min(" + least(terms.subList(0, half)) + ", " + least(terms.subList(half, terms.size())) + ")";
    }

    boolean has(StockProtection protection) {
        return board.chip().protections().contains(protection);
    }

    /** Returns the port of the first pin with a role, or the {@link #inner} node that stands for it. */
    String port(Pin.Role role) {
        if (role == Pin.Role.COMP && board.datasheet().hasInternalCompensation()) {
            return Nets.COMP;
        }
        if (role == Pin.Role.OVP && !board.datasheet().hasOvpDivider()) {
            return Nets.VOUT;
        }
        return port(first(chip.leads(role), role.name()));
    }

    /** Returns the port of the pin that takes the dimming signal. */
    String dimmingPort() {
        if (board.dimsOnEnable()) {
            return Nets.DIM;
        }
        return port(first(
                leads.stream().filter(lead -> lead.net().equals(Nets.DIM)).toList(), "free dimming"));
    }

    private Lead first(List<Lead> candidates, String sort) {
        if (candidates.isEmpty()) {
            throw new BadInputException(
                    "chip",
                    "the " + board.datasheet().id() + " declares no " + sort + " pin, which a netlist needs",
                    "ask the plug-in's maker to add it");
        }
        return candidates.get(0);
    }

    private static String port(Lead lead) {
        return "p" + lead.pin().number() + "_"
                + lead.pin().name().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }
}
