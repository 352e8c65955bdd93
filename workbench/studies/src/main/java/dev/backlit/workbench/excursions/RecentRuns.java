package dev.backlit.workbench.excursions;

import dev.backlit.api.chip.Board;
import dev.backlit.api.design.Action;
import dev.backlit.calc.port.Simulator.Response;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The responses of the last few runs, since a design that has just been sized is usually checked next. */
final class RecentRuns {
    private static final int KEPT = 16;

    private final Map<List<Object>, List<Response>> runs = new LinkedHashMap<>();

    /** Returns what that run gave, and makes it if it is not known. Other threads go on meanwhile. */
    List<Response> of(Board board, List<Action> steps, Supplier<List<Response>> run) {
        List<Object> key = List.of(board.chip(), board.design(), steps);
        synchronized (runs) {
            List<Response> known = runs.get(key);
            if (known != null) {
                return known;
            }
        }
        List<Response> made = List.copyOf(run.get());
        synchronized (runs) {
            runs.put(key, made);
            if (runs.size() > KEPT) {
                runs.remove(runs.keySet().iterator().next());
            }
        }
        return made;
    }
}
