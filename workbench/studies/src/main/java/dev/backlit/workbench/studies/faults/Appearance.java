package dev.backlit.workbench.studies.faults;

import static dev.backlit.workbench.studies.results.PanelLight.DARK;
import static dev.backlit.workbench.studies.results.PanelLight.DIM;
import static dev.backlit.workbench.studies.results.PanelLight.FLASH;
import static dev.backlit.workbench.studies.results.PanelLight.FLICKER;
import static dev.backlit.workbench.studies.results.PanelLight.NORMAL;
import static dev.backlit.workbench.studies.results.PanelLight.PARTIAL;

import dev.backlit.workbench.studies.results.PanelLight;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** What someone would call the light of a run from power-up. Near the borders between the words, either may be said. */
public final class Appearance {
    /** A flash of more seconds than this at full current is hard to miss. */
    private static final double PLAIN_FLASH = 2e-3;

    // Shares of the current: under the first the panel is called dim, and under the second it may be.
    private static final double DIMMED = 0.75;
    private static final double NEARLY_FULL = 0.95;

    /** A panel under this share of its current may be taken for dark. */
    private static final double GLOW = 0.1;

    private Appearance() {}

    static PanelLight likeliest(FaultRun run) {
        return of(run).get(0);
    }

    /** Returns the words that fit, the likeliest first. */
    public static List<PanelLight> of(FaultRun run) {
        List<Integer> lit = run.lit();
        if (run.hiccupPeriod().isPresent() || run.discharge().restarts()) {
            return lit.isEmpty() ? List.of(FLICKER, DARK, FLASH) : List.of(FLICKER, DIM);
        }
        if (lit.isEmpty()) {
            double flash = run.litTime() > 0 ? run.litTime() : run.flashTime();
            if (flash > Symptoms.SHORTEST_FLASH) {
                return flash > PLAIN_FLASH ? List.of(FLASH) : List.of(FLASH, DARK);
            }
            return flash > Symptoms.SHORTEST_FLASH / 10 ? List.of(DARK, FLASH) : List.of(DARK);
        }
        DoubleSummaryStatistics shares =
                lit.stream().mapToDouble(run.rest()::delivered).summaryStatistics();
        if (lit.size() < run.rest().strings().size()) {
            return shares.getMax() < DIMMED ? List.of(PARTIAL, DIM) : List.of(PARTIAL);
        }
        if (shares.getMin() < DIMMED * Math.min(1, shares.getMax())) {
            return List.of(PARTIAL, DIM, NORMAL);
        }
        if (shares.getAverage() < DIMMED) {
            return shares.getAverage() < GLOW ? List.of(DIM, DARK) : List.of(DIM);
        }
        if (shares.getAverage() < NEARLY_FULL) {
            return List.of(DIM, NORMAL);
        }
        boolean ledsOut = lit.stream().anyMatch(string -> run.shortedLeds(string) > 0);
        return ledsOut || shares.getMin() < DIMMED * shares.getMax() ? List.of(NORMAL, PARTIAL) : List.of(NORMAL);
    }
}
