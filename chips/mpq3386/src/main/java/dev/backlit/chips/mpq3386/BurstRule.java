package dev.backlit.chips.mpq3386;

import static dev.backlit.api.Unit.FARAD;
import static dev.backlit.api.Unit.HERTZ;

import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.Finding;
import dev.backlit.api.chip.Finding.Level;
import dev.backlit.api.chip.Rule;
import dev.backlit.api.design.PartKey;
import java.util.List;
import java.util.Map;

/** The filtered mode has two frequencies. The stock rule judges the signal's, and this one the burst's on FSET. */
final class BurstRule implements Rule {
    private static final double SLOWEST = 100;
    private static final double FASTEST = 2e3;

    /** The E12 capacitors that come nearest to each end from inside, in farads. */
    private static final double LARGEST = 33e-9;

    private static final double SMALLEST = 1.8e-9;

    @Override
    public List<Finding> judge(Board board, Extremes extremes) {
        if (!board.isFitted(PartKey.C_FILTER)) {
            return List.of();
        }
        double hertz = board.dimmingMode().light(board, 0.5).frequency();
        boolean inside = hertz >= SLOWEST && hertz <= FASTEST;
        boolean slow = hertz < SLOWEST;
        String message = "the burst's frequency is " + HERTZ.format(hertz) + (inside ? ", inside" : ", outside")
                + " the recommended " + HERTZ.format(SLOWEST) + " to " + HERTZ.format(FASTEST);
        Finding finding = Finding.of(
                        "dimming-frequency", inside ? Level.PASS : Level.WARN, PartKey.C_DIM.path(), message)
                .comparing(hertz, slow ? SLOWEST : FASTEST, HERTZ, "MPQ3386 datasheet, Pin functions")
                .at("the nominal figure");
        String farads = FARAD.format(slow ? LARGEST : SMALLEST);
        String fix = slow ? "lower c_dim to " + farads + " or less" : "raise c_dim to " + farads + " or more";
        return List.of(inside ? finding : finding.fixedBy(fix, Map.of(PartKey.C_DIM.path(), farads)));
    }
}
