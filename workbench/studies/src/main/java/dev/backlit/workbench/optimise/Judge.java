package dev.backlit.workbench.optimise;

import dev.backlit.api.Unit;
import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.Finding;
import dev.backlit.api.chip.StringState;
import dev.backlit.api.design.Design;
import dev.backlit.api.design.Part;
import dev.backlit.calc.port.Simulator;
import dev.backlit.calc.port.Trials;
import dev.backlit.sim.ChipState;
import dev.backlit.sim.Simulation;
import dev.backlit.sim.solver.SolverException;
import dev.backlit.workbench.studies.measure.SettledWindow;
import dev.backlit.workbench.studies.measure.Settler;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Says whether a board may be offered: by the rules, and by starting it in the simulator. Safe on many threads. */
final class Judge {
    /** The share of its set current that each return must get at a corner. */
    private static final double LIT = 0.95;

    /**
     * How a board's starts went.
     *
     * @param corners at which it started
     * @param failure why it did not start at the next one; empty if it started at all
     * @param periods of the clock that were simulated, which measures the work alike on every machine
     */
    record Starts(List<String> corners, Optional<String> failure, long periods) {}

    private final boolean margins;
    private final Simulator simulator;
    private final Set<String> forgiven;
    private final Map<Design, Starts> started = new ConcurrentHashMap<>();

    /** The searches for different objectives try many of the same boards. */
    private final Map<Design, List<Finding>> failed = new ConcurrentHashMap<>();

    /** Takes the board as it is sized, whose own warnings no choice of parts is blamed for. */
    Judge(Task task, Board sized, Simulator simulator) {
        this.simulator = simulator;
        margins = task.goal().margins();
        forgiven = margins
                ? Stream.of(Simulator.NONE, simulator)
                        .flatMap(referee -> Trials.breaches(task.given(), sized, referee).stream())
                        .map(Finding::rule)
                        .collect(Collectors.toSet())
                : Set.of();
    }

    /** Returns the findings that bar a board, by the equations alone. */
    List<Finding> objections(Board board) {
        return margins ? barring(Trials.breaches(board.design(), board, Simulator.NONE)) : Trials.failures(board);
    }

    /** Returns those that bar a whole board. The simulator can only warn, so it is asked only where margins are. */
    List<Finding> finalObjections(Board board) {
        List<Finding> calculated = objections(board);
        return margins && calculated.isEmpty()
                ? barring(Trials.breaches(board.design(), board, simulator))
                : calculated;
    }

    /** Returns the failures, and where margins are asked for the ratings that lack theirs. It takes far less time. */
    List<Finding> quickObjections(Board board) {
        List<Finding> failures = failed.get(board.design());
        if (failures == null) {
            failures = Trials.failures(board);
            failed.put(board.design(), failures);
        }
        List<Finding> findings = new ArrayList<>(failures);
        for (Trials.Need need : margins ? Trials.needs(board) : List.<Trials.Need>of()) {
            Part part = board.design().part(need.key()).orElseThrow();
            if (part.figure(need.figure()).isPresent() && board.figure(need.key(), need.figure()) < need.advised()) {
                String path = need.key().path() + "." + need.figure().key();
                findings.add(Finding.of(
                        "margin",
                        Finding.Level.WARN,
                        path,
                        path + " is under the advised " + need.figure().unit().format(need.advised())));
            }
        }
        return findings;
    }

    private List<Finding> barring(List<Finding> breaches) {
        return breaches.stream()
                .filter(finding ->
                        finding.level() == Finding.Level.FAIL || (margins && !forgiven.contains(finding.rule())))
                .toList();
    }

    /** Starts a board at each of its worst corners. */
    Starts start(Board board) {
        Starts known = started.get(board.design());
        if (known == null) {
            List<String> corners = new ArrayList<>();
            Optional<String> failure = Optional.empty();
            long periods = 0;
            for (Trials.WorstCase corner : Trials.worstCases(board)) {
                Simulation simulation = Simulation.of(corner.board());
                failure = failureOf(corner.board(), simulation)
                        .map(why -> "In the simulator " + why + ", at " + corner.words());
                periods += simulation.periods();
                if (failure.isPresent()) {
                    break;
                }
                corners.add(corner.words());
            }
            known = new Starts(corners, failure, periods);
            started.put(board.design(), known);
        }
        return known;
    }

    private static Optional<String> failureOf(Board board, Simulation simulation) {
        try {
            Settler.Result end = new Settler(board, simulation)
                    .withoutPeaks()
                    .settleUnless(() -> simulation.state() == ChipState.LATCHED);
            SettledWindow rest = end.window();
            double least = IntStream.rangeClosed(1, board.design().leds().strings())
                    .mapToDouble(rest::deliveredOnReturn)
                    .min()
                    .orElseThrow();
            if (rest.state() != ChipState.RUNNING || end.hiccupPeriod().isPresent()) {
                return Optional.of(
                        rest.state() == ChipState.LATCHED ? "the chip latches off" : "the chip does not stay on");
            }
            if (rest.strings().stream().anyMatch(mark -> mark == StringState.OPEN || mark == StringState.SHORT)) {
                return Optional.of("a healthy string is marked faulty");
            }
            if (least < LIT) {
                return Optional.of("a string gets only " + Unit.FRACTION.format(least) + " of its current");
            }
            return end.settled() ? Optional.empty() : Optional.of("the board does not settle");
        } catch (SolverException e) {
            return Optional.of("the board cannot be solved");
        }
    }
}
