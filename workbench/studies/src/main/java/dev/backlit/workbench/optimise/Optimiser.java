package dev.backlit.workbench.optimise;

import dev.backlit.api.BadInputException;
import dev.backlit.api.Unit;
import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.Finding;
import dev.backlit.api.design.Design;
import dev.backlit.api.design.Label;
import dev.backlit.api.design.PartKey;
import dev.backlit.calc.port.Simulator;
import dev.backlit.calc.port.Trials;
import dev.backlit.workbench.designs.Designs;
import dev.backlit.workbench.excursions.ExcursionRunner;
import dev.backlit.workbench.files.library.Library;
import dev.backlit.workbench.files.library.LibraryPart;
import dev.backlit.workbench.progress.Progress;
import dev.backlit.workbench.threads.Workers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;

/**
 * Chooses orderable parts for a design. The result depends on nothing but the design, the libraries and the goal. An
 * interrupt ends a search with {@link java.util.concurrent.CancellationException}.
 */
public final class Optimiser {
    /** The key of the problem that a search for the least cost has no prices. */
    public static final String OBJECTIVE = "objective";

    /** The shares of the weight that the loss has in the boards between the best for loss and for size or cost. */
    private static final List<Double> COMPROMISES = List.of(0.25, 0.5, 0.8);

    private final Designs designs;
    private final Function<Board, Map<PartKey, Integer>> components;
    private final int threads;

    /**
     * For the workbench, which is where to get one.
     *
     * @param components counts the single parts that a board has in each place
     */
    public Optimiser(Designs designs, Function<Board, Map<PartKey, Integer>> components) {
        this(designs, components, Runtime.getRuntime().availableProcessors());
    }

    private Optimiser(Designs designs, Function<Board, Map<PartKey, Integer>> components, int threads) {
        this.designs = designs;
        this.components = components;
        this.threads = threads;
    }

    /** Returns an optimiser that works on at most that many threads, in place of one for each core. */
    public Optimiser onThreads(int most) {
        return new Optimiser(designs, components, most);
    }

    private <T> List<T> map(int count, Progress progress, IntFunction<T> job) {
        return Workers.map(count, threads, progress, job);
    }

    /**
     * Searches the frequency and the power parts together, sizes what depends on them and finds parts for that too. What
     * the design gives is kept: a part with a value or figures gets a number only if a row matches or betters them.
     *
     * @throws BadInputException as sizing does, or if the cost is asked for and no part has a price
     */
    public Optimisation optimise(Design design, Library library, Goal goal, Progress progress) {
        if (goal.objective() == Objective.COST && !library.hasPrices()) {
            throw new BadInputException(
                    OBJECTIVE,
                    "cost needs prices, and the starter library has none",
                    "name a library of your own with a column price");
        }
        Board sized = designs.sizeCircuit(design).board();
        Task task = new Task(sized.chip(), design, library, goal, components);
        List<Double> frequencies = Trials.frequencies(design, sized);
        List<Design> clocked = frequencies.size() < 2
                ? List.of(design)
                : frequencies.stream()
                        .map(hertz ->
                                design.toBuilder().switchingFrequency(hertz).build())
                        .toList();
        List<Clock> clocks = map(clocked.size(), progress.part(0, 0.25), i -> new Clock(task, clocked.get(i)));
        List<Double> tried =
                clocks.stream().map(clock -> clock.board().switchingFrequency()).toList();
        Simulator simulator = new ExcursionRunner(1);
        Judge judge = new Judge(task, sized, simulator);
        Offers offers = new Offers(task, judge, simulator);

        List<String> obstacles = new ArrayList<>(lasting(task));
        List<Candidate> found =
                obstacles.isEmpty() ? search(task, judge, clocks, obstacles, progress.part(0.25, 0.85)) : List.of();
        if (found.isEmpty()) {
            Clock usual = Collections.min(
                    clocks,
                    Comparator.comparingDouble(
                            clock -> Math.abs(clock.board().switchingFrequency() - sized.switchingFrequency())));
            progress.reached(1);
            return new Optimisation(goal, List.of(), offers.unmet(usual), obstacles, tried);
        }
        List<OrderableBoard> boards = map(found.size(), progress.part(0.85, 1), i -> offers.offer(found.get(i)));
        return new Optimisation(goal, boards, offers.unmet(found.get(0)), List.of(), tried);
    }

    /** Returns what no choice of parts can mend: a fault of the drawn wiring, and a given part that is too high. */
    private static List<String> lasting(Task task) {
        List<String> obstacles = new ArrayList<>();
        task.given()
                .drawn()
                .ifPresent(drawn -> drawn.wiring().stream()
                        .filter(finding -> finding.level() == Finding.Level.FAIL)
                        .forEach(finding -> obstacles.add(finding.rule() + ": " + finding.message())));
        task.given()
                .parts()
                .forEach((key, part) -> part.label(Label.PART)
                        .flatMap(number -> task.library().find(key.kind(), number))
                        .filter(row -> row.height().orElse(0)
                                > 1.000001 * task.goal().maxHeight().orElse(Double.POSITIVE_INFINITY))
                        .ifPresent(row -> obstacles.add("The given " + key.name() + ", " + row.number() + ", is "
                                + Unit.NONE.format(1e3 * row.height().orElse(0))
                                + " mm high, which is over the limit")));
        return obstacles;
    }

    /** Returns the best board first, and the others that none betters in everything. */
    private List<Candidate> search(
            Task task, Judge judge, List<Clock> clocks, List<String> obstacles, Progress progress) {
        List<Objective> ends =
                task.library().hasPrices() ? List.of(Objective.values()) : List.of(Objective.LOSS, Objective.SIZE);
        List<Search.Outcome> outcomes = map(
                ends.size(),
                progress.part(0, 0.65),
                i -> new Search(task, judge, clocks, Weights.of(ends.get(i)), Search.Effort.THOROUGH).run());
        List<Candidate> found = new ArrayList<>();
        outcomes.forEach(outcome -> outcome.best().ifPresent(found::add));
        if (found.isEmpty()) {
            obstacles.addAll(outcomes.get(0).obstacles());
            return found;
        }
        List<Weights> between = compromises(found, task.goal().objective() == Objective.COST);
        map(
                        between.size(),
                        progress.part(0.65, 1),
                        i -> new Search(task, judge, clocks, between.get(i), Search.Effort.BRIEF).run())
                .forEach(outcome -> outcome.best().ifPresent(found::add));

        Weights order = Weights.of(task.goal().objective());
        found.sort(Comparator.comparing(candidate -> order.rank(candidate.score())));
        List<Candidate> front = new ArrayList<>();
        for (Candidate candidate : found) {
            if (front.stream().noneMatch(other -> other.score().covers(candidate.score()))) {
                front.add(candidate);
            }
        }
        return front;
    }

    /** Weighs the loss against the size or the cost, each by the span that the boards so far have. */
    private static List<Weights> compromises(List<Candidate> ends, boolean ofCost) {
        double loss = span(ends, Score::loss);
        double other = span(ends, ofCost ? Score::cost : Score::area);
        return COMPROMISES.stream()
                .filter(share -> loss > 0 && other > 0)
                .map(share ->
                        new Weights(share / loss, ofCost ? 0 : (1 - share) / other, ofCost ? (1 - share) / other : 0))
                .toList();
    }

    private static double span(List<Candidate> candidates, ToDoubleFunction<Score> measure) {
        var range =
                candidates.stream().map(Candidate::score).mapToDouble(measure).summaryStatistics();
        return range.getMax() - range.getMin();
    }

    /**
     * Returns the parts that have the value and the advised ratings of one place of a sized board, the user's own first.
     * Whether the board then passes is for a check to say.
     */
    public List<LibraryPart> fitting(Board sized, PartKey key, Library library) {
        if (!Task.isBought(sized, key)) {
            return List.of();
        }
        Design open = sized.design().toBuilder().withoutPart(key).build();
        Task task = new Task(sized.chip(), open, library, Goal.of(Objective.SIZE), components);
        double value = sized.design().part(key).orElseThrow().each().orElse(Double.NaN);
        return new SmallLines(task, sized).fitting(key, value, true, Weights.of(Objective.SIZE));
    }
}
