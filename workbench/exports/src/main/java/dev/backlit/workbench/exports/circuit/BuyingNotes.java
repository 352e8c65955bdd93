package dev.backlit.workbench.exports.circuit;

import dev.backlit.api.Spread;
import dev.backlit.api.Unit;
import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.Key;
import dev.backlit.api.design.Figure;
import dev.backlit.api.design.Label;
import dev.backlit.api.design.Part;
import dev.backlit.api.design.PartKey;
import dev.backlit.api.design.PartKind;
import dev.backlit.api.physics.StringGate;
import dev.backlit.api.physics.Vcc;
import dev.backlit.sim.PartFaults;
import dev.backlit.workbench.files.library.Libraries;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;

/** What a buyer must meet beyond the columns of the bill of materials, each figure with the condition at which it holds. */
final class BuyingNotes {
    /** Makers give resistances and drops at this temperature, and the corners add the heat. */
    private static final String RATED_AT = " at 25 °C";

    /** The figures that have a column, or that are told as another's condition. */
    private static final Set<Figure> TOLD_ELSEWHERE = Set.of(
            Figure.TOLERANCE,
            Figure.VOLTAGE_RATING,
            Figure.CURRENT_RATING,
            Figure.POWER_RATING,
            Figure.GATE_VOLTAGE,
            Figure.WORKING_CAPACITANCE);

    /** The figures that choose a part, and so are listed even where the model takes a typical one. */
    private static final Set<Figure> ALWAYS =
            Set.of(Figure.DCR, Figure.ESR, Figure.RDS_ON, Figure.GATE_CHARGE, Figure.FORWARD_VOLTAGE, Figure.HFE);

    private BuyingNotes() {}

    static List<String> of(Board board, Component component) {
        List<String> notes = new ArrayList<>();
        PartKind kind = component.key().kind();
        Part part = component.part();
        switch (kind) {
            case CERAMIC_CAPACITOR -> {
                notes.add(part.label(Label.DIELECTRIC).isPresent() ? "ceramic" : "ceramic, X7R or better");
                toKeep(board, component, notes);
            }
            case ELECTROLYTIC_CAPACITOR -> notes.add("electrolytic");
            case ZENER -> notes.add("Zener");
            default -> {}
        }
        for (Figure figure : kind.figures()) {
            boolean wanted = ALWAYS.contains(figure) || part.figure(figure).isPresent();
            if (wanted
                    && !TOLD_ELSEWHERE.contains(figure)
                    && component.figure(figure).orElse(0) > 0) {
                notes.add(name(figure) + " " + component.text(figure) + condition(figure));
            }
            if (figure == Figure.RDS_ON) {
                gateVoltage(board, component)
                        .ifPresent(volts -> notes.add("fully on at Vgs " + Unit.VOLT.format(volts)));
            }
        }
        if (kind == PartKind.INDUCTOR && !part.bias().isFlat()) {
            notes.add(part.bias().points().stream()
                    .map(point -> Unit.FRACTION.format(point.share()) + " at " + Unit.AMPERE.format(point.bias()))
                    .collect(Collectors.joining(" and ", "keeps ", "")));
        }
        if (part.label(Label.PART)
                .filter(number -> Libraries.isCandidate(kind, number))
                .isPresent()) {
            notes.add("a candidate to check against its current datasheet");
        }
        return notes;
    }

    /** Adds the capacitance that the results count on. That of a bare value on the output is the value itself. */
    private static void toKeep(Board board, Component capacitor, List<String> notes) {
        Part part = capacitor.part();
        boolean output = capacitor.nets().contains(Nets.VOUT);
        if (!output && !capacitor.key().equals(PartKey.C_IN)) {
            part.figure(Figure.WORKING_CAPACITANCE)
                    .ifPresent(farads -> notes.add("keeps " + Unit.FARAD.format(farads) + " in use"));
            return;
        }
        double volts = output ? output(board) : board.design().supply().max();
        if (output
                || !part.bias().isFlat()
                || part.figure(Figure.WORKING_CAPACITANCE).isPresent()) {
            double farads = part.figure(Figure.WORKING_CAPACITANCE)
                    .orElse(capacitor.value() * part.bias().shareAt(volts));
            notes.add("each keeps " + Unit.FARAD.format(farads) + " at " + Unit.VOLT.format(volts));
        }
    }

    /** A board that has lost a part regulates nothing, so the strings' own drop stands in. */
    private static double output(Board board) {
        return PartFaults.lostBy(board).isEmpty()
                ? board.regulatedOutput(1)
                : board.design().leds().stringVoltage();
    }

    /** Returns the gate voltage at which a MOSFET's resistance is meant: the stated one, or else its drive at the lowest supply. */
    private static OptionalDouble gateVoltage(Board board, Component mosfet) {
        if (mosfet.figure(Figure.GATE_VOLTAGE).isPresent()) {
            return mosfet.figure(Figure.GATE_VOLTAGE);
        }
        double supply = board.design().supply().min();
        return switch (mosfet.key().kind()) {
            case SWITCHING_NMOS ->
                OptionalDouble.of(Vcc.of(board)
                        .volts(board.design().chipSupply().map(Spread::min).orElse(supply)));
            case CASCODE_NMOS ->
                OptionalDouble.of(StringGate.of(board).volts(supply) - board.value(Key.REGULATION_VOLTAGE));
            default ->
                board.parameters().stream()
                        .filter(row -> row.name().equals("vfault_drive"))
                        .mapToDouble(row -> Math.min(supply, row.spread().min()))
                        .findFirst();
        };
    }

    private static String name(Figure figure) {
        return switch (figure) {
            case SATURATION_CURRENT -> "saturation";
            case DCR -> "DCR";
            case ESR -> "ESR";
            case RDS_ON -> "Rds(on)";
            case GATE_CHARGE -> "Qg";
            case FORWARD_VOLTAGE -> "Vf";
            case HFE -> "hFE";
            case VBE -> "Vbe";
            default -> figure.key().replace('_', ' ');
        };
    }

    private static String condition(Figure figure) {
        return switch (figure) {
            case DCR, ESR, RDS_ON, FORWARD_VOLTAGE -> RATED_AT;
            case HOT_LEAKAGE -> " at 100 °C";
            default -> "";
        };
    }
}
