package dev.backlit.workbench.studies.sweep;

import dev.backlit.api.BadInputException;
import dev.backlit.api.chip.Board;
import dev.backlit.api.design.Design;
import dev.backlit.api.design.PartKey;
import dev.backlit.sim.solver.SolverException;
import dev.backlit.workbench.designs.Designs;
import dev.backlit.workbench.progress.Progress;
import dev.backlit.workbench.studies.measure.SettledWindow;
import dev.backlit.workbench.studies.results.DimmingRange;
import dev.backlit.workbench.studies.results.Metric;
import dev.backlit.workbench.studies.results.Sweep;
import dev.backlit.workbench.studies.results.SweepAxis;
import dev.backlit.workbench.studies.steady.Solution;
import dev.backlit.workbench.studies.steady.Solutions;
import dev.backlit.workbench.studies.steady.SteadyWarnings;
import dev.backlit.workbench.threads.Workers;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Solves the steady state at each point of a grid. */
public final class SweepStudy {
    /** The share of a dimming sweep's work that its rows take; the rest finds where linearity ends. */
    private static final double SHARE_OF_ROWS = 0.75;

    private final Solutions solutions;
    private final Grid grid;
    private final boolean resize;
    private final IntFunction<Board> boards;
    private final Optional<DimmingSweep> dimming;

    private SweepStudy(Solutions solutions, Grid grid, boolean resize, IntFunction<Board> boards) {
        this.solutions = solutions;
        this.grid = grid;
        this.resize = resize;
        this.boards = boards;
        int level = grid.placeOf(StockAxes.LEVEL);
        dimming = level < 0 ? Optional.empty() : Optional.of(new DimmingSweep(solutions, grid, level, boards));
    }

    /** Prepares a sweep of a design that may have open parts. */
    public static SweepStudy of(
            Solutions solutions, Designs designs, Design design, List<SweepAxis> axes, boolean resize) {
        Grid grid = new Grid(axes);
        Board sized = (resize ? designs.draft(design) : designs.size(design)).board();
        axes.forEach(axis -> checkPlace(designs, sized, axis));
        return resize
                ? new SweepStudy(
                        solutions,
                        grid,
                        true,
                        point -> designs.size(grid.apply(design, point)).board())
                : holding(solutions, sized, axes);
    }

    /** Prepares a sweep that holds the parts of a complete board. */
    public static SweepStudy holding(Solutions solutions, Board board, List<SweepAxis> axes) {
        Grid grid = new Grid(axes);
        return new SweepStudy(
                solutions, grid, false, point -> Board.of(board.chip(), grid.apply(board.design(), point)));
    }

    /** Refuses a part that this chip has no place for, which sizing knows. */
    private static void checkPlace(Designs designs, Board board, SweepAxis axis) {
        String path = axis.key().path();
        boolean fitted = board.design().parts().keySet().stream()
                .filter(board::isFitted)
                .map(PartKey::path)
                .anyMatch(part -> (path + ".").startsWith(part + "."));
        if (path.startsWith("parts.") && !fitted) {
            designs.draft(axis.key().applyTo(board.design(), axis.values().get(0)));
        }
    }

    public Sweep run(Progress progress) {
        double share = dimming.isPresent() ? SHARE_OF_ROWS : 1;
        List<Sweep.Row> rows = Workers.map(grid.size(), progress.part(0, share), this::row);
        Set<Metric> metrics = EnumSet.range(Metric.LED_CURRENT, Metric.PIN_VOLTAGE);
        dimming.ifPresent(levels -> metrics.addAll(List.of(Metric.LIGHT, Metric.LINEARITY_ERROR)));
        List<DimmingRange> ranges = dimming.map(levels -> levels.ranges(rows, progress.part(share, 1)))
                .orElse(List.of());
        List<String> notes = notes(rows);
        notes.addAll(DimmingSweep.notes(ranges));
        return new Sweep(grid.axes(), resize, List.copyOf(metrics), rows, ranges, notes);
    }

    private Sweep.Row row(int point) {
        try {
            Solution solution = solutions.of(boards.apply(point));
            SettledWindow reading = solution.reading();
            Map<Metric, Double> metrics = reading.metrics();
            dimming.ifPresent(levels -> levels.addLight(point, reading, metrics));
            return new Sweep.Row(
                    grid.values(point),
                    metrics,
                    Optional.of(reading.conduction()),
                    Light.flicker(reading),
                    SteadyWarnings.joined(solution));
        } catch (BadInputException | SolverException e) {
            String why = String.valueOf(e.getMessage()).replace("\n", "; ");
            return new Sweep.Row(grid.values(point), Map.of(), Optional.empty(), Optional.empty(), Optional.of(why));
        }
    }

    private List<String> notes(List<Sweep.Row> rows) {
        List<String> notes = new ArrayList<>();
        notes.add(resize ? "The open parts were sized again at each point." : "The parts were sized once and held.");
        for (int place = 0; place < grid.axes().size(); place++) {
            String path = grid.axes().get(place).key().path();
            if (!resize && path.equals("leds.current")) {
                notes.add("With the parts held, r_set keeps the current, and leds.current only says where the forward"
                        + " voltage holds; re-size, or vary parts.r_set.");
            } else if (changesNothing(rows, place)) {
                notes.add("Varying " + path + " changes none of these figures"
                        + (resize ? "." : "; if it only guides the sizing, re-size at each point."));
            }
        }
        return notes;
    }

    private boolean changesNothing(List<Sweep.Row> rows, int place) {
        return grid.axes().get(place).values().size() > 1
                && rows.stream().anyMatch(row -> row.problem().isEmpty())
                && IntStream.range(0, rows.size())
                        .allMatch(point -> rows.get(point)
                                .metrics()
                                .equals(rows.get(grid.first(point, place)).metrics()));
    }
}
