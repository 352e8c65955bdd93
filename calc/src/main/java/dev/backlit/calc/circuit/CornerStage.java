package dev.backlit.calc.circuit;

import static dev.backlit.api.Unit.AMPERE;
import static dev.backlit.api.Unit.HENRY;
import static dev.backlit.api.Unit.HERTZ;
import static dev.backlit.api.Unit.OHM;
import static dev.backlit.api.Unit.VOLT;

import dev.backlit.api.Spread;
import dev.backlit.api.Unit;
import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.Key;
import dev.backlit.api.design.Figure;
import dev.backlit.api.design.Part;
import dev.backlit.api.design.PartKey;
import dev.backlit.api.physics.Parasitics;
import dev.backlit.api.physics.Vcc;
import java.util.ArrayList;
import java.util.List;

/** The power stage that a corner of an envelope stands for, in numbers and in words. */
final class CornerStage {
    /** The kelvin by which the switch and the winding are taken to run over the air, for the corners' resistances. */
    private static final double SELF_HEATING = 40;

    /** A table's highest on-resistance may cover heat already. At most this multiple of the typical one is spread. */
    private static final double PRODUCTION_SPREAD = 1.4;

    private CornerStage() {}

    static Stage of(Envelope envelope, Corner corner) {
        Board board = envelope.board();
        boolean bulk = board.isFitted(PartKey.C_BULK);
        boolean hot = corner.resistance() == SpreadEnd.HIGH;
        Parasitics parasitics = envelope.parasitics();
        double celsius = envelope.climate().air().max() + SELF_HEATING;
        double drive = Vcc.of(board).volts(envelope.chipSupply(SpreadEnd.LOW, corner.supply()));
        double winding = board.figure(PartKey.INDUCTOR, Figure.DCR);
        return new Stage(
                corner.supply(),
                corner.frequency().of(envelope.frequency()),
                corner.inductance().of(envelope.part(PartKey.INDUCTOR)),
                board.inputResistance() + winding * (hot ? parasitics.copperFactor(celsius) - 1 : 0),
                (board.datasheet().hasInternalSwitch() ? 0 : board.value(PartKey.R_SENSE))
                        + onResistance(
                                envelope,
                                corner.resistance(),
                                hot
                                        ? parasitics.heatFactor(celsius) * parasitics.driveFactor(drive)
                                        : board.datasheet().switchFollowsSupply() ? parasitics.driveFactor(drive) : 1),
                board.figure(PartKey.DIODE, Figure.FORWARD_VOLTAGE),
                board.figure(PartKey.DIODE, Figure.RESISTANCE),
                board.value(Key.MIN_ON_TIME),
                corner.capacitance().of(envelope.ceramic(PartKey.C_OUT, envelope.output(corner))),
                corner.capacitance().of(envelope.part(PartKey.C_BULK)),
                bulk ? board.figure(PartKey.C_BULK, Figure.ESR) : 0,
                board.design().source().resistance(),
                board.design().part(PartKey.INDUCTOR).orElse(Part.NONE).bias());
    }

    /** Returns the ohms of the switch alone at one end of its spread, raised by a factor for heat and gate drive. */
    static double onResistance(Envelope envelope, SpreadEnd end, double factor) {
        Board board = envelope.board();
        if (!board.datasheet().hasInternalSwitch()) {
            return board.figure(PartKey.MOSFET, Figure.RDS_ON) * factor;
        }
        Spread table = envelope.chip(Key.SWITCH_RESISTANCE);
        double raised = Math.min(end.of(table), PRODUCTION_SPREAD * table.nominal()) * factor;
        double atNominalSupply = board.switchResistance() / table.nominal();
        return atNominalSupply * (end == SpreadEnd.HIGH ? Math.max(table.max(), raised) : raised);
    }

    static String describe(Envelope envelope, Corner corner) {
        Board board = envelope.board();
        Stage stage = envelope.stage(corner);
        List<String> words = new ArrayList<>();
        words.add("supply " + VOLT.format(corner.supply()));
        words.add(
                "LEDs at " + VOLT.format(corner.leds().of(board.design().leds().forwardVoltage())) + " and "
                        + AMPERE.format(board.stringCurrent() * corner.current().of(envelope.currentShare())));
        if (envelope.climate().drift(corner.air()) != 0) {
            words.add("LEDs in air of "
                    + Unit.CELSIUS.format(corner.air().of(envelope.climate().air())));
        }
        words.add("clock " + HERTZ.format(stage.frequency()));
        if (stage.inductance() != board.value(PartKey.INDUCTOR)) {
            words.add("inductor " + HENRY.format(stage.inductance()));
        }
        if (Math.abs(stage.switchResistance() - board.switchResistance()) > 1e-9) {
            words.add("switch " + OHM.format(stage.switchResistance()));
        }
        if (envelope.isAssumed()) {
            words.add("with typical part tolerances");
        }
        return String.join(", ", words);
    }
}
