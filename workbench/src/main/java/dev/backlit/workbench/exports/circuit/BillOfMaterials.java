package dev.backlit.workbench.exports.circuit;

import dev.backlit.api.Unit;
import dev.backlit.api.chip.Board;
import dev.backlit.api.design.Figure;
import dev.backlit.api.design.Leds;
import dev.backlit.api.design.PartKey;
import dev.backlit.workbench.exports.text.PlainText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What to buy: one row for all the components of one place and value. */
public final class BillOfMaterials {
    private static final List<String> HEADER = List.of(
            "Designators",
            "Quantity",
            "Value",
            "Tolerance",
            "Voltage rating",
            "Current rating",
            "Power rating",
            "Order code",
            "Description",
            "Notes");

    private BillOfMaterials() {}

    /** Returns the header, then the chips, the components by letter, and the panel's strings. */
    public static List<List<String>> rows(Circuit circuit) {
        List<List<String>> rows = new ArrayList<>(List.of(HEADER, chips(circuit)));
        Map<Article, List<Component>> articles = circuit.components().stream()
                .sorted(Comparator.comparing(component -> component.designator().charAt(0)))
                .collect(Collectors.groupingBy(
                        component -> new Article(component.key(), component.label()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        articles.values().forEach(same -> rows.add(components(same)));
        rows.add(strings(circuit));
        return rows;
    }

    private record Article(PartKey key, String label) {}

    private static List<String> chips(Circuit circuit) {
        Board board = circuit.board();
        return row(
                circuit.chips().stream().map(Chip::designator).toList(),
                board.datasheet().id(),
                List.of("", "", "", ""),
                circuit.orderCode(),
                "LED driver",
                board.chipPackage().name());
    }

    private static List<String> components(List<Component> same) {
        Component first = same.get(0);
        List<String> ratings = List.of(
                first.text(Figure.TOLERANCE),
                first.text(Figure.VOLTAGE_RATING),
                first.text(Figure.CURRENT_RATING),
                first.text(Figure.POWER_RATING));
        List<String> notes = new ArrayList<>();
        switch (first.key().kind()) {
            case CERAMIC_CAPACITOR -> notes.add("ceramic");
            case ELECTROLYTIC_CAPACITOR -> notes.add("electrolytic");
            default -> {}
        }
        for (Figure figure : first.key().kind().figures()) {
            double given = first.part()
                    .figure(figure)
                    .orElse(first.key().kind().typical(figure).orElse(0));
            if (given > 0 && !name(figure).isEmpty()) {
                notes.add(name(figure) + " " + first.text(figure));
            }
        }
        return row(
                same.stream().map(Component::designator).toList(),
                first.label(),
                ratings,
                "",
                first.key().description(),
                String.join(", ", notes));
    }

    /** Returns what a buyer calls a figure; empty for one that has a column, or that does not choose the part. */
    private static String name(Figure figure) {
        return switch (figure) {
            case SATURATION_CURRENT -> "saturation";
            case DCR -> "DCR";
            case ESR -> "ESR";
            case RDS_ON -> "Rds(on)";
            case GATE_CHARGE -> "Qg";
            case FORWARD_VOLTAGE -> "Vf";
            case HFE -> "hFE";
            default -> "";
        };
    }

    private static List<String> strings(Circuit circuit) {
        Leds leds = circuit.board().design().leds();
        double rating = leds.maxCurrent().orElse(circuit.board().stringCurrent());
        return row(
                circuit.strings().stream().map(Chip.Load::designator).toList(),
                PlainText.count(leds.series(), "LED"),
                List.of("", "", Unit.AMPERE.format(rating), ""),
                "",
                "LED string, in the panel",
                "Vf " + Unit.VOLT.format(leds.forwardVoltage().nominal()) + " each");
    }

    private static List<String> row(
            List<String> designators, String value, List<String> ratings, String code, String job, String notes) {
        List<String> row =
                new ArrayList<>(List.of(String.join(", ", designators), String.valueOf(designators.size()), value));
        row.addAll(ratings);
        row.addAll(List.of(code, job, notes));
        return row;
    }
}
