package dev.backlit.workbench.studies.steady;

import dev.backlit.api.chip.Board;
import dev.backlit.api.design.Design;
import dev.backlit.workbench.threads.Memo;
import java.util.List;

/** Brings each board to rest once, for all the studies that ask. It is safe to share between threads. */
public final class Solutions {
    /** A report's sweeps and loop gains have fewer points than this. */
    private static final int KEPT = 48;

    private final Memo<List<Object>, Solution> known = new Memo<>(KEPT);

    public Solution of(Board board) {
        Design design = board.design();
        // A design that names no level is at full light.
        Design leveled = design.toBuilder()
                .dimming(design.dimming().withLevel(board.dimmingLevel()))
                .build();
        return known.of(List.of(board.chip(), leveled), () -> new Solution(board));
    }
}
