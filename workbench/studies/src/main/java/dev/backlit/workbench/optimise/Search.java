package dev.backlit.workbench.optimise;

import dev.backlit.api.chip.Finding;
import dev.backlit.api.design.Label;
import dev.backlit.api.design.PartKey;
import dev.backlit.calc.port.Trials;
import dev.backlit.workbench.threads.Workers;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best board for one order of scores, best first. Each pair of a frequency and an inductor waits in a queue with
 * a score that it cannot better. The pair at the head is taken one step further, to its power parts, then to a whole board,
 * then into the simulator, and goes back with its truer score. So the dear steps are spent on few pairs.
 */
final class Search {
    /** An estimate is lowered by this factor, since the places' losses and small parts do not add up exactly. */
    private static final double BENEFIT_OF_DOUBT = 0.995;

    /** The rules that a tighter tolerance of the resistors may mend. */
    private static final Set<String> OF_RESISTORS =
            Set.of("ovp-rating", "ovp-margin", "led-rating", "led-current", "startup-threshold");

    /** How often a pair goes on with other parts after its board is refused. */
    private static final int MOST_RETRIES = 3;

    /** By how much the output's ceramics grow after a board that does not work for no part's fault. */
    private static final double MORE_CAPACITANCE = 1.4;

    /** A search gives up when the starts that have failed add up to this many periods. */
    private static final long MOST_WASTED_PERIODS = 400_000;

    /** With no board after this many times its effort, a search gives up. */
    private static final int DOGGEDNESS = 4;

    /**
     * How many pairs may take each step before the best so far goes ahead of all others.
     *
     * @param stages to their power parts
     * @param boards to a whole board
     */
    record Effort(int stages, int boards) {
        static final Effort THOROUGH = new Effort(24, 4);
        static final Effort BRIEF = new Effort(6, 1);
    }

    /**
     * How a search ended.
     *
     * @param obstacles why the board that came nearest is refused
     */
    record Outcome(Optional<Candidate> best, List<String> obstacles) {}

    private enum Step {
        PAIRED,
        POWERED,
        WHOLE
    }

    /** One frequency and inductor on its way. */
    private static final class Pair {
        final PowerStage stage;
        final Option inductor;
        final Score small;
        final int order;
        final Set<String> refused = new HashSet<>();
        Weights.Rank rank;
        PowerStage.@Nullable Chosen power;

        @Nullable
        Candidate whole;

        double leastKept;
        int retries;

        Pair(PowerStage stage, Option inductor, Score small, int order, Weights.Rank rank) {
            this.stage = stage;
            this.inductor = inductor;
            this.small = small;
            this.order = order;
            this.rank = rank;
        }
    }

    private static final Comparator<Pair> BEST_FIRST =
            Comparator.<Pair, Weights.Rank>comparing(pair -> pair.rank).thenComparingInt(pair -> pair.order);

    private final Task task;
    private final Judge judge;
    private final Weights weights;
    private final Effort effort;
    private final Map<Step, PriorityQueue<Pair>> queues = new EnumMap<>(Step.class);
    private long wastedPeriods;
    private int hopeless;
    private int stages;
    private int boards;
    private List<String> obstacles = List.of();

    Search(Task task, Judge judge, List<Clock> clocks, Weights weights, Effort effort) {
        this.task = task;
        this.judge = judge;
        this.weights = weights;
        this.effort = effort;
        for (Clock clock : clocks) {
            PowerStage stage = new PowerStage(task, clock, weights, judge);
            SmallLines lines = new SmallLines(task, clock.board());
            Score small = clock.board().design().parts().keySet().stream()
                    .filter(key -> Task.isBought(clock.board(), key)
                            && !clock.options().containsKey(key))
                    .map(key -> lines.choose(key, clock.places().getOrDefault(key, 1), weights)
                            .score())
                    .reduce(Score.NOTHING, Score::plus);
            Score bound = stage.bound().plus(small);
            for (Option inductor : stage.inductors()) {
                Pair pair = new Pair(
                        stage, inductor, small, queue(Step.PAIRED).size(), estimate(bound.plus(inductor.score())));
                queue(Step.PAIRED).add(pair);
            }
        }
    }

    private PriorityQueue<Pair> queue(Step step) {
        return queues.computeIfAbsent(step, first -> new PriorityQueue<>(BEST_FIRST));
    }

    private Weights.Rank estimate(Score score) {
        return weights.rank(score).times(BENEFIT_OF_DOUBT);
    }

    Outcome run() {
        for (Optional<Step> step = next(); step.isPresent() && wastedPeriods < MOST_WASTED_PERIODS; step = next()) {
            Workers.checkInterrupt();
            Pair pair = queue(step.get()).remove();
            switch (step.get()) {
                case PAIRED -> power(pair);
                case POWERED -> complete(pair);
                case WHOLE -> {
                    Candidate whole = Objects.requireNonNull(pair.whole);
                    Judge.Starts starts = judge.start(whole.board());
                    Optional<String> failure = starts.failure();
                    if (failure.isEmpty()) {
                        return new Outcome(Optional.of(whole), List.of());
                    }
                    obstacles = List.of(failure.get());
                    wastedPeriods += starts.periods();
                    if (pair.retries == 0) {
                        retry(pair, List.of());
                    }
                }
            }
        }
        return new Outcome(Optional.empty(), obstacles);
    }

    /** Returns the step whose queue has the best head, among those that still have effort left. */
    private Optional<Step> next() {
        boolean whole = !queue(Step.WHOLE).isEmpty();
        boolean powered = whole || !queue(Step.POWERED).isEmpty();
        if (!powered
                && (stages >= DOGGEDNESS * effort.stages() || hopeless >= DOGGEDNESS * DOGGEDNESS * effort.stages())) {
            // The libraries' inductors have had their chance; what is left is the one that sizing would buy.
            queue(Step.PAIRED).removeIf(pair -> !pair.inductor.rows().isEmpty());
        }
        Map<Step, Boolean> open = Map.of(
                Step.PAIRED, !powered || (stages < effort.stages() && hopeless < DOGGEDNESS * effort.stages()),
                Step.POWERED, !whole || boards < effort.boards(),
                Step.WHOLE, true);
        return Stream.of(Step.WHOLE, Step.POWERED, Step.PAIRED)
                .filter(step -> open.getOrDefault(step, false) && !queue(step).isEmpty())
                .min(Comparator.comparing(step -> queue(step).element(), BEST_FIRST))
                .filter(step -> whole || boards < DOGGEDNESS * Effort.THOROUGH.boards() + effort.boards());
    }

    private void power(Pair pair) {
        Clock clock = pair.stage.clock();
        PowerStage.Chosen power = pair.stage.around(
                pair.inductor,
                option -> (pair.refused.isEmpty() || !pair.refused.contains(nameOf(option)))
                        && (pair.leastKept == 0
                                || !option.key().equals(PartKey.C_OUT)
                                || clock.keptBy(option.key(), option.part()) >= pair.leastKept));
        if (power.parts().size() == 1) {
            hopeless++;
        } else {
            stages++;
        }
        if (!power.objections().isEmpty()) {
            note(power.objections());
            return;
        }
        Score score = power.parts().values().stream().map(Option::score).reduce(pair.small, Score::plus);
        pair.power = power;
        pair.rank = estimate(score.withLoss(Trials.loss(power.board())));
        queue(Step.POWERED).add(pair);
    }

    private void complete(Pair pair) {
        boards++;
        PowerStage.Chosen power = Objects.requireNonNull(pair.power);
        Candidate whole = Candidate.around(task, pair.stage.clock(), power, weights, false);
        List<Finding> objections = judge.finalObjections(whole.board());
        if (objections.stream().anyMatch(finding -> OF_RESISTORS.contains(finding.rule()))) {
            whole = Candidate.around(task, pair.stage.clock(), power, weights, true);
            objections = judge.finalObjections(whole.board());
        }
        if (objections.isEmpty()) {
            pair.whole = whole;
            pair.rank = weights.rank(whole.score());
            queue(Step.WHOLE).add(pair);
        } else {
            note(objections);
            retry(pair, objections);
        }
    }

    /** Tries the pair again without the parts that the findings blame; where they blame none, with more capacitance. */
    private void retry(Pair pair, List<Finding> objections) {
        Map<PartKey, Option> parts = Objects.requireNonNull(pair.power).parts();
        List<Option> blamed = parts.values().stream()
                .filter(option -> objections.stream()
                        .anyMatch(finding -> (finding.subject() + ".")
                                .startsWith(option.key().path() + ".")))
                .toList();
        Option ceramic = Objects.requireNonNull(parts.get(PartKey.C_OUT));
        boolean helpless = blamed.isEmpty() && (ceramic.rows().isEmpty() || task.isNumbered(PartKey.C_OUT));
        if (pair.retries++ >= MOST_RETRIES || helpless || blamed.contains(pair.inductor)) {
            return;
        }
        blamed.forEach(option -> pair.refused.add(nameOf(option)));
        if (blamed.isEmpty()) {
            pair.leastKept = MORE_CAPACITANCE * pair.stage.clock().keptBy(PartKey.C_OUT, ceramic.part());
        }
        power(pair);
    }

    private static String nameOf(Option option) {
        return option.key().name() + " " + option.part().count() + " "
                + option.part().label(Label.PART).orElse("");
    }

    private void note(List<Finding> objections) {
        if (wastedPeriods == 0 && (obstacles.isEmpty() || objections.size() <= obstacles.size())) {
            obstacles = objections.stream()
                    .map(finding -> finding.rule() + ": " + finding.message())
                    .toList();
        }
    }
}
