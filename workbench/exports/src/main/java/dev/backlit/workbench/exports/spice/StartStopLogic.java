package dev.backlit.workbench.exports.spice;

import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.Key;
import dev.backlit.api.chip.Pin;
import dev.backlit.api.chip.Protection;
import dev.backlit.api.design.PartKey;
import dev.backlit.api.physics.OvpLevels;
import dev.backlit.api.stock.StockProtection;
import dev.backlit.workbench.exports.circuit.Circuit;
import dev.backlit.workbench.exports.circuit.Nets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The master's lines that start and stop the converter: UVLO, EN, the PMOS, soft start, OVP and the latch. */
final class StartStopLogic {
    /** The seconds in which a node of logic settles. */
    static final double QUICK = 1e-7;

    /** The nodes that all chips of a cascade read. */
    static final String GLOBALS = "level lit phase runs vin supply";

    private static final Set<Protection> CARRIED = Set.of(
            StockProtection.OUTPUT_FAULT_LATCHING,
            StockProtection.OUTPUT_FAULT_RECOVERING,
            StockProtection.OVER_VOLTAGE,
            StockProtection.OVER_VOLTAGE_LATCHING,
            StockProtection.SHORT_STRING,
            StockProtection.ALL_MARKED_LATCHING,
            StockProtection.ALL_OPEN_LATCHING);
    private static final double MILLI = 1e-3;

    private final Deck deck;
    private final Circuit circuit;
    private final Board board;
    private final ChipSubcircuit pins;

    StartStopLogic(Deck deck, Circuit circuit, ChipSubcircuit pins) {
        this.deck = deck;
        this.circuit = circuit;
        this.pins = pins;
        board = circuit.board();
    }

    static boolean carries(Protection protection) {
        return CARRIED.contains(protection);
    }

    /** Returns the condition under which COMP is held at its floor, to start from there. */
    static String stopped(Board board) {
        return board.dimmingMode().restartsChip() ? "v(lit)<0.5" : "v(runs)<0.5";
    }

    /** Returns the seconds from a start to the first clock. */
    double delay() {
        double wait = board.parameter(Key.START_DELAY).isPresent() ? board.value(Key.START_DELAY) : 0;
        return Math.max(wait, board.isFitted(PartKey.DISCONNECT) ? board.value(Key.DISCONNECT_RAMP) : 0);
    }

    void write() {
        deck.comment("UVLO and EN. Node age has the milliseconds since the chip woke.");
        deck.line("Vone one 0 1");
        threshold("powered", Pin.Role.SUPPLY, board.value(Key.UVLO_THRESHOLD), board.value(Key.UVLO_HYSTERESIS));
        deck.line(
                "Bawake awake 0 V=(v(powered)>0.5 && v(" + pins.port(Pin.Role.ENABLE) + ")>#) ? 1 : 0",
                board.design().logicLevel() / 2);
        String started = "v(age)>=" + Deck.number(delay() / MILLI);
        String held = pins.has(StockProtection.OUTPUT_FAULT_RECOVERING)
                ? "(" + started + " && " + outputFault() + ") ? " + Deck.number(delay() / MILLI) + "-v(age) : "
                : "";
        deck.line("Bage 0 age I=v(awake)<0.5 ? -v(age) : " + held + "#", QUICK / MILLI);
        deck.line("Cage age 0 # ic=0", QUICK);
        latch(started);
        String runs = "v(awake)>0.5 && v(latched)<1 && " + started;
        deck.line("Bruns runs 0 V=(" + runs
                + (held.isEmpty() && !pins.has(StockProtection.OUTPUT_FAULT_LATCHING)
                        ? ""
                        : " && !(" + outputFault() + ")")
                + ") ? 1 : 0");
        deck.line("Blevel level 0 V=v(runs)>0.5 ? v(" + pins.dimmingPort() + ") : 0");
        deck.line("Blit lit 0 V=v(level)>1e-6 ? 1 : 0");
        if (board.isFitted(PartKey.DISCONNECT)) {
            deck.comment("The gate of the disconnect PMOS.");
            deck.line(
                    "Bdisconnect " + pins.port(Pin.Role.DISCONNECT_GATE)
                            + " 0 V=v(vin)-((v(awake)>0.5 && v(latched)<1) ? #*min(1,v(age)/#) : 0)",
                    ChipSubcircuit.GATE_DRIVE,
                    Math.max(QUICK, board.value(Key.DISCONNECT_RAMP)) / MILLI);
        }
        overVoltage();
        deck.comment("For the sinks: 0 asleep, 1 dark, 2 lit, and 3 when low pins are to be marked open.");
        deck.line("Bphase phase 0 V=v(look)>0.5 ? 3 : v(awake)+v(lit)");
        softStart();
    }

    private String outputFault() {
        return "v(" + pins.port(Pin.Role.OVP) + ")<" + Deck.number(board.value(Key.OVP_LOW_THRESHOLD));
    }

    private void latch(String started) {
        boolean outlasts = board.datasheet().latchOutlastsEnable();
        deck.comment("The latch, which only UVLO " + (outlasts ? "" : "or EN ") + "clears.");
        List<String> causes = new ArrayList<>(List.of("v(latched)>=1"));
        if (pins.has(StockProtection.OUTPUT_FAULT_LATCHING)) {
            causes.add("(" + started + " && " + outputFault() + ")");
        }
        if (pins.has(StockProtection.OVER_VOLTAGE_LATCHING)) {
            causes.add("(v(awake)>0.5 && v(" + pins.port(Pin.Role.OVP) + ")>"
                    + Deck.number(board.value(Key.OVP_THRESHOLD)) + ")");
            if (OvpLevels.isSensedAtSwitch(board)) {
                causes.add("(v(lit)>0.5 && v(" + Nets.FITTED + ")<0.5)");
            }
        }
        if (pins.has(StockProtection.ALL_MARKED_LATCHING) || pins.has(StockProtection.ALL_OPEN_LATCHING)) {
            List<String> lowest = circuit.chips().stream()
                    .map(chip -> "v(" + ChipSubcircuit.lowest(chip) + ")")
                    .toList();
            causes.add(ChipSubcircuit.least(lowest) + ">500");
        }
        deck.line("Blatched 0 latched I=(v(" + (outlasts ? "powered" : "awake") + ")>0.5 && ("
                + String.join(" || ", causes) + ") ? 2 : 0)-v(latched)");
        // Until the latch opens the PMOS, the inductor charges into a short.
        deck.line("Clatched latched 0 # ic=0", QUICK / 20);
    }

    private void overVoltage() {
        if (!pins.has(StockProtection.OVER_VOLTAGE)) {
            deck.line("Vover over 0 0");
            deck.line("Vlook look 0 0");
            return;
        }
        deck.comment("OVP. Node look is high for a moment when it trips, and low pins are marked open then.");
        threshold("over", Pin.Role.OVP, board.value(Key.OVP_THRESHOLD), board.value(Key.OVP_HYSTERESIS));
        deck.line("Clook over look # ic=0", 3 * QUICK / 1e3);
        deck.line("Rlook look 0 1e3");
    }

    /** Makes a node that goes to 1 when a pin reaches a voltage, and back when it has fallen by the hysteresis. */
    private void threshold(String node, Pin.Role role, double rising, double hysteresis) {
        deck.line("S" + node + " one " + node + " " + pins.port(role) + " 0 " + node + "_switch OFF");
        deck.line(
                ".model " + node + "_switch sw(vt=# vh=# ron=1e-3 roff=1e9)", rising - hysteresis / 2, hysteresis / 2);
        deck.line("R" + node + " " + node + " 0 1");
    }

    private void softStart() {
        deck.comment("COMP's floor, and its ceiling, which rises through the soft start and is the current limit.");
        String comp = pins.port(Pin.Role.COMP);
        String age = "v(age)";
        if (board.dimmingMode().restartsChip()) {
            age = "v(lit_age)";
            deck.line("Blit_age 0 lit_age I=v(lit)<0.5 ? -v(lit_age) : #", QUICK / MILLI);
            deck.line("Clit_age lit_age 0 # ic=0", QUICK);
        }
        deck.line(
                "Bclamp " + comp + " 0 I=100*(uramp(v(" + comp + ")-#-#*min(1,uramp(" + age + "-#)/#))-uramp(#-v("
                        + comp + ")))",
                Board.COMP_FLOOR,
                board.compCeiling() - Board.COMP_FLOOR,
                board.dimmingMode().restartsChip() ? 0 : delay() / MILLI,
                Math.max(QUICK, board.value(Key.SOFT_START)) / MILLI,
                Board.COMP_FLOOR);
    }
}
