package dev.backlit.workbench.optimise;

import dev.backlit.api.Unit;
import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.Finding;
import dev.backlit.api.design.Figure;
import dev.backlit.api.design.PartKey;
import dev.backlit.api.design.PartKind;
import dev.backlit.calc.port.Trials;
import dev.backlit.workbench.threads.Workers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Completes the power stage around one inductor at one frequency. With those two set, the other places hardly depend on
 * each other, so each takes its best part that breaks no rule.
 */
final class PowerStage {
    /** The rules that the parts which are sized afterwards will mend, and so say nothing of a power part. */
    private static final Set<String> SIZED_AFTER = Set.of("phase-margin", "ovp-margin", "false-short");

    /** The rules that the inductor breaks. Other parts move their figures, but by less than this share. */
    private static final Set<String> OF_INDUCTOR = Set.of("inductor-saturation", "subharmonic", "current-limit");

    private static final double BEYOND_HELP = 0.1;

    /** After so many refused parts of one place, ever more are passed over between two that are tried. */
    private static final int PATIENCE = 24;

    /** How many parts are tried for one that mends a rule which the board breaks already. */
    private static final int TRIED_TO_MEND = 8;

    /** How many of a place's best parts have their loss worked out again beside this inductor. */
    private static final int RANKED_AGAIN = 4;

    /**
     * The power parts of a board.
     *
     * @param board with those parts, and the small parts of the board as it was sized
     */
    record Chosen(Board board, Map<PartKey, Option> parts, List<Finding> objections) {}

    private final Task task;
    private final Clock clock;
    private final Weights weights;
    private final Judge judge;
    private final Map<PartKey, List<Option>> sorted = new LinkedHashMap<>();

    PowerStage(Task task, Clock clock, Weights weights, Judge judge) {
        this.task = task;
        this.clock = clock;
        this.weights = weights;
        this.judge = judge;
        clock.options().forEach((key, options) -> sorted.put(key, weights.sorted(options)));
    }

    Clock clock() {
        return clock;
    }

    List<Option> inductors() {
        return optionsOf(PartKey.INDUCTOR);
    }

    private List<Option> optionsOf(PartKey key) {
        return Objects.requireNonNull(sorted.get(key));
    }

    /** Returns the score of the best part of each other place, which no stage can better. */
    Score bound() {
        return sorted.entrySet().stream()
                .filter(place -> !place.getKey().equals(PartKey.INDUCTOR))
                .map(place -> place.getValue().get(0).score())
                .reduce(Score.NOTHING.withLoss(clock.loss()), Score::plus);
    }

    /**
     * Fills each place. It stops at the inductor where that alone is hopeless.
     *
     * @param allowed whether an option may be taken
     */
    Chosen around(Option inductor, Predicate<Option> allowed) {
        Board board = clock.withSense(inductor.on(clock.board()));
        Chosen stage = new Chosen(board, Map.of(PartKey.INDUCTOR, inductor), objections(board));
        List<Finding> all = task.goal().margins() ? judge.objections(board) : stage.objections();
        if (all.stream().anyMatch(PowerStage::isHopeless)) {
            return new Chosen(board, stage.parts(), all);
        }
        List<Trials.Need> needs = Trials.needs(board);
        for (PartKey key : sorted.keySet()) {
            if (!key.equals(PartKey.INDUCTOR)) {
                Demand demand = task.demand(key).rated(needs, this::leastOf);
                stage = fill(
                        key,
                        stage,
                        option -> option.rows().isEmpty()
                                || task.isNumbered(key)
                                || (allowed.test(option)
                                        && demand.isMetBy(option.rows().get(0))));
            }
        }
        Board sensed = clock.withSense(stage.board());
        return sensed.design().equals(stage.board().design())
                ? stage
                : new Chosen(sensed, stage.parts(), objections(sensed));
    }

    /** A part's own figures move its loss and its share of the ripple a lot, its current a little, its voltage hardly. */
    private double leastOf(Trials.Need need) {
        double level = task.goal().margins() ? need.advised() : need.least();
        boolean own = need.figure() == Figure.POWER_RATING || need.key().kind() == PartKind.ELECTROLYTIC_CAPACITOR;
        return level * (need.figure().unit() == Unit.VOLT ? 0.98 : own ? 0.25 : 0.9);
    }

    private static boolean isHopeless(Finding finding) {
        return isOfInductor(finding) && !(Math.abs(finding.value() / finding.limit() - 1) < BEYOND_HELP);
    }

    private static boolean isOfInductor(Finding finding) {
        return OF_INDUCTOR.contains(finding.rule()) || finding.subject().startsWith(PartKey.INDUCTOR.path());
    }

    /** The losses of the switch and the diode move the inductor's current; a capacitor's are too small for that. */
    private static boolean mayMend(PartKey key, Finding finding) {
        return key.equals(PartKey.MOSFET) || key.equals(PartKey.DIODE) || !isOfInductor(finding);
    }

    private Chosen fill(PartKey key, Chosen before, Predicate<Option> eligible) {
        List<Option> options =
                rankedAgain(optionsOf(key).stream().filter(eligible).toList(), before.board());
        return firstFitting(options, before, board -> isSmooth(key, board))
                .or(() -> Demand.isBiased(key) ? firstFitting(options, before, board -> true) : Optional.empty())
                .orElseGet(() -> with(
                        before,
                        task.asItIs(key, clock.board(), clock.places().getOrDefault(key, 1)),
                        before.board(),
                        before.objections()));
    }

    private Optional<Chosen> firstFitting(List<Option> options, Chosen before, Predicate<Board> wanted) {
        Set<String> broken = names(before.objections());
        Chosen best = null;
        int refused = 0;
        int taken = 0;
        for (int index = 0; index < options.size(); index += 1 + refused * refused / (PATIENCE * PATIENCE)) {
            Workers.checkInterrupt();
            Option option = options.get(index);
            if (option.rows().isEmpty()) {
                break;
            }
            Board board = option.on(before.board());
            List<Finding> objections = wanted.test(board) ? objections(board) : null;
            if (objections == null || !broken.containsAll(names(objections))) {
                refused++;
                continue;
            }
            if (best == null || objections.size() < best.objections().size()) {
                best = with(before, option, board, objections);
            }
            if (objections.stream().noneMatch(finding -> mayMend(option.key(), finding)) || ++taken >= TRIED_TO_MEND) {
                break;
            }
        }
        return Optional.ofNullable(best);
    }

    private static Chosen with(Chosen before, Option option, Board board, List<Finding> objections) {
        Map<PartKey, Option> parts = new LinkedHashMap<>(before.parts());
        parts.put(option.key(), option);
        return new Chosen(board, parts, objections);
    }

    private List<Option> rankedAgain(List<Option> options, Board board) {
        PartKey key = options.get(0).key();
        if (weights.loss() == 0 || options.size() < 3 || !(key.equals(PartKey.MOSFET) || key.equals(PartKey.DIODE))) {
            return options;
        }
        int few = Math.min(RANKED_AGAIN, options.size() - 1);
        List<Option> ranked = new ArrayList<>(weights.sorted(options.subList(0, few).stream()
                .map(option -> option.withLoss(Trials.loss(option.on(board))))
                .toList()));
        ranked.addAll(options.subList(few, options.size()));
        return ranked;
    }

    /** A ceramic whose value is chosen here is to smooth as well as sizing's would, where the rules only warn. */
    private boolean isSmooth(PartKey key, Board board) {
        if (!Demand.isBiased(key) || task.written(key).value().isPresent()) {
            return true;
        }
        return key.equals(PartKey.C_IN) ? Trials.isInputSmooth(board) : Trials.isOutputSmooth(board);
    }

    private List<Finding> objections(Board board) {
        return judge.quickObjections(board).stream()
                .filter(finding -> !SIZED_AFTER.contains(finding.rule()))
                .toList();
    }

    private static Set<String> names(List<Finding> findings) {
        return findings.stream()
                .map(finding -> finding.rule() + " " + finding.subject())
                .collect(Collectors.toSet());
    }
}
