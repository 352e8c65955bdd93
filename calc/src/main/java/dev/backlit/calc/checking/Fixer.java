package dev.backlit.calc.checking;

import dev.backlit.api.BadInputException;
import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.Finding;
import dev.backlit.api.chip.Finding.Level;
import dev.backlit.api.chip.LedDriverChip;
import dev.backlit.api.design.Design;
import dev.backlit.calc.circuit.RememberedRuns;
import dev.backlit.calc.knobs.Change;
import dev.backlit.calc.knobs.Knob;
import dev.backlit.calc.port.Simulator;
import dev.backlit.calc.rules.Rulebook;
import dev.backlit.calc.rules.Topic;
import dev.backlit.calc.sizing.Sizer;
import dev.backlit.calc.values.Phrases;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/**
 * Finds the remedy of a finding by trying it: each change is applied to the user's design, which is then sized and judged
 * again. So a remedy that is named is known to work, and what else it upsets is known too. Not thread-safe.
 */
public final class Fixer {
    /** What counts against a remedy; each outweighs all those below it. */
    private static final int BREAKS_ANOTHER_RULE = 8;

    private static final int GIVES_UP_A_REQUIREMENT = 4;
    private static final int LEAVES_A_WARNING = 2;
    private static final int RAISES_A_WARNING = 1;

    /** Once a check has simulated this many periods, the equations alone tell the side effects of a remedy that they have found. */
    private static final long MOST_PERIODS = 500_000;

    private final LedDriverChip chip;
    private final Simulator simulator;
    private final Map<String, Level> before;
    private final Map<Map<String, String>, Optional<Board>> boards = new HashMap<>();

    /** Several findings may share a remedy, and each aim of one finding tries the same steps. */
    private final Map<List<Object>, List<Topic>> judged = new HashMap<>();

    private final Map<List<Object>, Map<String, Level>> weighed = new HashMap<>();

    private record Remedy(Change change, boolean leavesWarning, List<String> failing, List<String> warning, int cost) {}

    /** Prepares for the findings of one design. */
    public Fixer(Verdicts verdicts) {
        chip = verdicts.stock().board().chip();
        simulator = RememberedRuns.of(verdicts.stock().simulator());
        before = verdicts.levels();
    }

    /** Returns a topic's finding with its best remedy. */
    Finding fixed(Topic topic) {
        Optional<Remedy> best = Optional.empty();
        for (Knob knob : topic.knobs()) {
            int base = knob.isRequirement() ? GIVES_UP_A_REQUIREMENT : 0;
            for (Level aim : topic.level() == Level.FAIL ? List.of(Level.PASS, Level.WARN) : List.of(Level.PASS)) {
                int cost = base + (aim == Level.WARN ? LEAVES_A_WARNING : 0);
                if (cost < costOf(best)) {
                    Optional<Remedy> remedy =
                            least(knob, topic, aim).map(change -> weigh(change, topic, cost, Simulator.NONE));
                    best = costOf(remedy) < costOf(best) ? remedy : best;
                }
            }
        }
        Simulator referee = Rulebook.simulates(topic.rule()) || RememberedRuns.periodsOf(simulator) < MOST_PERIODS
                ? simulator
                : Simulator.NONE;
        return best.map(remedy -> weigh(remedy.change(), topic, 0, referee))
                .map(remedy ->
                        topic.finding().fixedBy(words(remedy), remedy.change().edits()))
                .orElseGet(() -> topic.finding().fixedBy("no one change clears this: " + topic.demand(), Map.of()));
    }

    private static int costOf(Optional<Remedy> remedy) {
        return remedy.map(Remedy::cost).orElse(Integer.MAX_VALUE);
    }

    /** Returns the least turn of a knob that brings a topic to that level or better. */
    public Optional<Change> least(Knob knob, Topic topic, Level aim) {
        return knob.least(change -> serves(change, topic, aim));
    }

    /** The equations alone turn most changes down, so that the simulator is asked only about those that may serve. */
    private boolean serves(Change change, Topic topic, Level aim) {
        return levelAfter(change, topic, Simulator.NONE).compareTo(aim) <= 0
                && (!Rulebook.simulates(topic.rule())
                        || levelAfter(change, topic, simulator).compareTo(aim) <= 0);
    }

    private Level levelAfter(Change change, Topic topic, Simulator referee) {
        Optional<Board> board = boardAfter(change);
        if (board.isEmpty()) {
            return Level.FAIL;
        }
        List<Topic> topics = judged.computeIfAbsent(
                List.of(change.edits(), topic.rule(), referee),
                unused -> Rulebook.judge(change.design(), board.get(), topic.rule(), referee)
                        .topics());
        for (Topic again : topics) {
            if (again.name().equals(topic.name())) {
                return again.level();
            }
        }
        return Level.PASS;
    }

    /** Returns the changed design, sized; empty where the chip refuses it. */
    public Optional<Board> boardAfter(Change change) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the check was interrupted");
        }
        return boards.computeIfAbsent(change.edits(), edits -> sized(change.design()));
    }

    private Optional<Board> sized(Design design) {
        try {
            return Optional.of(new Sizer(chip, design).ratedBoard());
        } catch (BadInputException refused) {
            return Optional.empty();
        }
    }

    private Remedy weigh(Change change, Topic topic, int cost, Simulator referee) {
        List<String> failing = new ArrayList<>();
        List<String> warning = new ArrayList<>();
        weighed.computeIfAbsent(List.of(change.edits(), referee), unused -> levelsAfter(change, referee))
                .forEach((rule, level) -> {
                    if (level.compareTo(before.getOrDefault(rule, Level.PASS)) > 0) {
                        (level == Level.FAIL ? failing : warning).add(rule);
                    }
                });
        int total = cost + (failing.isEmpty() ? 0 : BREAKS_ANOTHER_RULE) + (warning.isEmpty() ? 0 : RAISES_A_WARNING);
        return new Remedy(change, levelAfter(change, topic, referee) == Level.WARN, failing, warning, total);
    }

    /** A rule that warns already can only get worse by failing, so its costly warnings are not worked out again. */
    private Map<String, Level> levelsAfter(Change change, Simulator referee) {
        return Verdicts.of(
                        change.design(),
                        boardAfter(change).orElseThrow(),
                        referee,
                        rule -> before.getOrDefault(rule, Level.PASS) == Level.PASS)
                .levels();
    }

    private static String words(Remedy remedy) {
        List<String> costs = new ArrayList<>();
        if (remedy.leavesWarning()) {
            costs.add("a warning remains");
        }
        if (!remedy.failing().isEmpty()) {
            costs.add(Phrases.list(remedy.failing()) + (remedy.failing().size() == 1 ? " then fails" : " then fail"));
        }
        if (!remedy.warning().isEmpty()) {
            costs.add(Phrases.list(remedy.warning()) + (remedy.warning().size() == 1 ? " then warns" : " then warn"));
        }
        return remedy.change().words() + (costs.isEmpty() ? "" : " (" + String.join("; ", costs) + ")");
    }
}
