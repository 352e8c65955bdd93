package dev.backlit.workbench.studies.faults;

import dev.backlit.workbench.studies.results.FaultTable.Group;
import dev.backlit.workbench.studies.results.FaultTable.SymptomGroup;
import dev.backlit.workbench.studies.results.PanelLight;
import dev.backlit.workbench.studies.results.Symptom;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Puts together the faults that look alike to someone who switches the board on with a meter on its output. */
final class SymptomGrouper {
    // Two outputs read alike within this share, and this many volts.
    private static final double ALIKE = 0.06;
    private static final double LEAST = 1;

    /** The volts to which outputs are shown, and so ordered. */
    private static final double SHOWN = 0.1;

    private SymptomGrouper() {}

    static List<SymptomGroup> of(List<Group> rows) {
        List<List<Group>> groups = new ArrayList<>();
        for (Group row : rows) {
            groups.stream()
                    .filter(group -> areAlike(group.get(0), row))
                    .findFirst()
                    .ifPresentOrElse(group -> group.add(row), () -> groups.add(new ArrayList<>(List.of(row))));
        }
        return groups.stream()
                .map(group -> new SymptomGroup(lightOf(group.get(0)), group))
                .sorted(Comparator.comparing(SymptomGroup::light)
                        .thenComparingLong(group -> -Math.round(group.output().max() / SHOWN))
                        .thenComparingLong(group -> -Math.round(group.peak().max() / SHOWN)))
                .toList();
    }

    private static PanelLight lightOf(Group row) {
        return row.first().readings().light().orElseThrow();
    }

    private static boolean areAlike(Group one, Group other) {
        Symptom a = one.first().atPowerUp();
        Symptom b = other.first().atPowerUp();
        return lightOf(one) == lightOf(other)
                && areAlike(a.finalOutput(), b.finalOutput())
                && areAlike(a.peakOutput(), b.peakOutput());
    }

    private static boolean areAlike(double one, double other) {
        return Math.abs(one - other) <= Math.max(LEAST, ALIKE * Math.max(one, other));
    }
}
