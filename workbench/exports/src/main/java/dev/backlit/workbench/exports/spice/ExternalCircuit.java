package dev.backlit.workbench.exports.spice;

import static dev.backlit.workbench.exports.spice.Deck.LEAST_OHMS;
import static dev.backlit.workbench.exports.spice.Deck.ohms;

import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.Key;
import dev.backlit.api.design.BiasCurve;
import dev.backlit.api.design.Figure;
import dev.backlit.api.design.PartKey;
import dev.backlit.api.design.SourceImpedance;
import dev.backlit.api.physics.OvpLevels;
import dev.backlit.api.physics.PowerSwitch;
import dev.backlit.workbench.exports.circuit.Chip;
import dev.backlit.workbench.exports.circuit.Circuit;
import dev.backlit.workbench.exports.circuit.Component;
import dev.backlit.workbench.exports.circuit.Nets;
import java.util.Locale;

/** The lines of all that is outside the chips: the sources, the components and the strings. */
final class ExternalCircuit {
    /** Stands in series with a capacitor that follows a bias curve, and is less than a real ceramic has. */
    private static final double CERAMIC_OHMS = 1e-3;

    private final Deck deck;
    private final Circuit circuit;
    private final Board board;
    private final Stimuli stimuli;

    ExternalCircuit(Deck deck, Circuit circuit, Stimuli stimuli) {
        this.deck = deck;
        this.circuit = circuit;
        this.stimuli = stimuli;
        board = circuit.board();
    }

    void sources() {
        deck.section("The scenario. Node dim is the share of the set current that the sinks are to pass.");
        supply();
        board.design().chipSupply().ifPresent(rail -> deck.line("Vchip " + Nets.CHIP_SUPPLY + " 0 #", rail.nominal()));
        deck.line("Venable en 0 " + stimuli.enable.source());
        deck.line("Vdim dim 0 " + stimuli.light.source());
        if (!stimuli.outputShort.isAlways(0)) {
            deck.line("Vshorted shorted 0 " + stimuli.outputShort.source());
            deck.line("Bshort vout 0 I=v(shorted)*v(vout)/#", board.value(Key.OUTPUT_SHORT_RESISTANCE));
        }
    }

    /** Returns the node of the supply ahead of any impedance. */
    static String farEnd(Board board) {
        return board.design().source().isIdeal() ? Nets.VIN : "supply";
    }

    private void supply() {
        SourceImpedance source = board.design().source();
        if (source.isIdeal()) {
            deck.line("Vsupply vin 0 " + stimuli.supply.source());
            return;
        }
        deck.comment("The supply, behind its own impedance and its leads'. Visupply is an ammeter.");
        deck.line("Vsupply supply 0 " + stimuli.supply.source());
        deck.line("Visupply supply source_probe 0");
        deck.line(
                "Rsource source_probe " + (source.inductance() > 0 ? "leads" : "vin") + " #",
                ohms(source.resistance()));
        if (source.inductance() > 0) {
            deck.line("Lsource leads vin # ic=0", source.inductance());
        }
    }

    void components() {
        deck.section("The board. A name is the schematic's designator, behind an X for a subcircuit.");
        for (Component component : circuit.components()) {
            deck.comment(component.designator() + ": " + component.key().description());
            if (component.key().equals(PartKey.C_DISCONNECT)) {
                deck.comment(component.designator()
                        + " acts only as the ramp of the disconnect switch's gate, as in the simulator.");
            } else {
                component(component);
            }
        }
        for (Component capacitor : circuit.at(PartKey.C_COMP).stream().limit(1).toList()) {
            String node = capacitor.nets().get(0);
            deck.comment("Every start begins with " + capacitor.designator() + " at COMP's floor.");
            deck.line(
                    "Brestart " + node + " 0 I=" + StartStopLogic.stopped(board) + " ? v(" + node + ")-# : 0",
                    Board.COMP_FLOOR);
        }
    }

    private void component(Component part) {
        String name = part.elementName();
        String nodes = " " + String.join(" ", part.nets());
        String inner = name.toLowerCase(Locale.ROOT) + "_inner";
        String first = part.nets().get(0);
        switch (part.key().kind()) {
            case RESISTOR -> deck.line(name + nodes + " #", ohms(part.value()));
            case CERAMIC_CAPACITOR -> capacitor(part, first);
            case ELECTROLYTIC_CAPACITOR -> {
                deck.line(
                        "Resr_" + name + " " + first + " " + inner + " #",
                        ohms(part.figure(Figure.ESR).orElseThrow()));
                capacitor(part, inner);
            }
            case INDUCTOR -> {
                deck.line(
                        "Rdcr_" + name + " " + first + " " + inner + " #",
                        ohms(part.figure(Figure.DCR).orElseThrow()));
                deck.line("Vil " + inner + " il_probe 0");
                inductor(part);
                deck.line("Hil il 0 Vil 1");
            }
            default -> {
                if (part.key().equals(PartKey.DIODE)) {
                    diode(name);
                } else {
                    deck.line("X" + name + nodes + " " + Semiconductors.model(part));
                }
            }
        }
    }

    private void capacitor(Component part, String plus) {
        String name = part.elementName();
        String minus = part.nets().get(1);
        double volts = initialVolts(part.nets().get(0)) - initialVolts(minus);
        BiasCurve curve = part.part().bias();
        if (curve.isFlat() || !part.nets().contains(Nets.VOUT)) {
            // As in the simulator, an input capacitor is what it keeps at the nominal supply.
            double share = part.key().equals(PartKey.C_IN)
                    ? curve.shareAt(board.design().supply().nominal())
                    : 1;
            deck.line(name + " " + plus + " " + minus + " # ic=#", part.value() * share, volts);
            return;
        }
        // An ammeter in series with the capacitor would be simpler, but ngspice then stalls on its smallest steps.
        String copy = name.toLowerCase(Locale.ROOT) + "_volts";
        String current = "(v(" + plus + "," + minus + ")-v(" + copy + "))/" + Deck.number(CERAMIC_OHMS);
        deck.comment("It stands apart, and is charged by its leads' current over the share that its bias curve keeps.");
        deck.line("Bleads_" + name + " " + plus + " " + minus + " I=" + current);
        deck.line("Bbias_" + name + " 0 " + copy + " I=" + current + "/" + kept(curve, "v(" + copy + ")"));
        deck.line(name + " " + copy + " 0 # ic=#", part.value(), volts);
    }

    private void inductor(Component part) {
        String name = part.elementName();
        String end = part.nets().get(1);
        if (part.part().bias().isFlat()) {
            deck.line(name + " il_probe " + end + " # ic=0", part.value());
            return;
        }
        // A source in series with the inductor would be simpler, but ngspice then often stalls.
        String ammeter = "Vcore_" + name;
        deck.comment("It stands apart, under its leads' voltage over the share that its bias curve keeps.");
        deck.line("Fleads_" + name + " il_probe " + end + " " + ammeter + " 1");
        deck.line("Bbias_" + name + " core_volts 0 V=v(il_probe," + end + ")/"
                + kept(part.part().bias(), "i(" + ammeter + ")"));
        deck.line(ammeter + " core_volts core 0");
        deck.line(name + " core 0 # ic=0", part.value());
    }

    /** Returns an expression for the share of its value that a part keeps at a bias. */
    private static String kept(BiasCurve curve, String bias) {
        StringBuilder table = new StringBuilder("pwl(abs(" + bias + "), 0,1");
        for (BiasCurve.Point point : curve.points()) {
            table.append(", " + Deck.number(point.bias()) + "," + Deck.number(point.share()));
        }
        // ngspice carries a table's last slope on, so one more point makes it flat.
        BiasCurve.Point last = curve.points().get(curve.points().size() - 1);
        return table + ", " + Deck.number(2 * last.bias()) + "," + Deck.number(last.share()) + ")";
    }

    private void diode(String name) {
        if (stimuli.diode.isAlways(1)) {
            deck.line("X" + name + " vsw vout rectifier");
            if (OvpLevels.isSensedAtSwitch(board)) {
                deck.line("Vfitted fitted 0 1");
            }
            return;
        }
        deck.line("X" + name + " diode_pad vout rectifier");
        deck.comment("While the diode is out, the switch breaks down at its rating.");
        deck.line("Vfitted fitted 0 " + stimuli.diode.source());
        deck.line("Sfitted vsw diode_pad fitted 0 joint");
        deck.line(".model joint sw(vt=0.5 vh=0.1 ron=# roff=1e9)", LEAST_OHMS);
        deck.line("Abreakdown vsw 0 breakdown");
        deck.line(".model breakdown sidiode(ron=0.01 roff=1e7 vfwd=# vrev=1e4)", PowerSwitch.breakdown(board));
    }

    private double initialVolts(String net) {
        double supply = stimuli.supply.first();
        if (net.equals(Nets.VOUT)) {
            boolean empty =
                    board.isFitted(PartKey.DISCONNECT) || stimuli.outputShort.first() > 0 || stimuli.diode.first() == 0;
            return empty ? 0 : Math.max(0, supply - board.figure(PartKey.DIODE, Figure.FORWARD_VOLTAGE));
        }
        if (net.equals(Nets.ENABLE)) {
            return stimuli.enable.first();
        }
        if (net.equals(Nets.CHIP_SUPPLY)) {
            return board.design().chipSupply().orElseThrow().nominal();
        }
        return net.equals(Nets.VIN) || net.equals(Nets.DISCONNECT_GATE)
                ? supply
                : net.startsWith(Nets.COMP) ? Board.COMP_FLOOR : 0;
    }

    void strings() {
        deck.section("The strings: each passes its conductance times the volts above its knee. ViledN is an ammeter.");
        for (Chip.Load load : circuit.strings()) {
            int number = load.number();
            StringModel model = stimuli.strings.get(number - 1);
            deck.comment(load.designator() + ": string " + number);
            deck.line("Viled" + number + " vout anode" + number + " 0");
            String knee = term("knee" + number, model.knee);
            String conductance = term("siemens" + number, model.conductance);
            String nodes = "anode" + number + " " + load.cathode();
            deck.line("B" + load.designator() + " " + nodes + " I=" + conductance + "*uramp(v("
                    + nodes.replace(' ', ',') + ")-" + knee + ")");
        }
    }

    /** Returns a number, or where a fault changes it the voltage of a new source. */
    private String term(String node, Timeline timeline) {
        if (timeline.isAlways(timeline.first())) {
            return Deck.number(timeline.first());
        }
        deck.line("V" + node + " " + node + " 0 " + timeline.source());
        return "v(" + node + ")";
    }
}
