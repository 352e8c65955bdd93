package dev.backlit.calc.checking;

import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.Finding;
import dev.backlit.api.chip.Finding.Level;
import dev.backlit.api.design.Design;
import dev.backlit.calc.circuit.LossTable;
import dev.backlit.calc.circuit.RememberedRuns;
import dev.backlit.calc.port.Simulator;
import dev.backlit.calc.results.Review;
import dev.backlit.calc.results.Sensitivity;
import dev.backlit.calc.results.SizedDesign;
import dev.backlit.calc.rules.Sensitivities;
import dev.backlit.calc.rules.Topic;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Writes the review of a design: every breach with its remedy, and one pass for each other rule. */
public final class Inspector {
    private Inspector() {}

    /** Reviews a board, which was sized from that design. */
    public static Review review(Design given, SizedDesign sized, Simulator simulator) {
        Board board = sized.board();
        Verdicts verdicts = Verdicts.of(given, board, RememberedRuns.of(simulator));
        Map<String, Level> levels = verdicts.levels();
        Fixer fixer = new Fixer(verdicts);
        List<Finding> findings = new ArrayList<>();
        List<Sensitivity> sensitivities = new ArrayList<>();
        for (Topic topic : shown(verdicts.stock().topics(), levels)) {
            Finding finding = topic.level() == Level.PASS ? topic.finding() : fixer.fixed(topic);
            Optional<Sensitivity> sensitivity = Sensitivities.of(board, topic);
            sensitivity.ifPresent(sensitivities::add);
            findings.add(
                    sensitivity.map(trials -> ending(finding, trials.summary())).orElse(finding));
        }
        for (Finding own : verdicts.own()) {
            boolean said = findings.stream().anyMatch(finding -> finding.rule().equals(own.rule()));
            if (own.level() != Level.PASS || (levels.get(own.rule()) == Level.PASS && !said)) {
                findings.add(own);
            }
        }
        findings.sort(Comparator.comparing(Finding::level).reversed());
        List<Review.Skipped> skipped = new ArrayList<>(verdicts.stock().skipped());
        skipped.removeIf(rule -> levels.containsKey(rule.rule()));
        return new Review(sized, findings, sensitivities, skipped, LossTable.losses(board));
    }

    /** Returns every breach, and of each rule that has none its tightest pass. */
    private static List<Topic> shown(List<Topic> topics, Map<String, Level> levels) {
        List<Topic> shown = new ArrayList<>();
        Map<String, Topic> passes = new LinkedHashMap<>();
        for (Topic topic : topics) {
            if (topic.level() != Level.PASS) {
                shown.add(topic);
            } else if (levels.get(topic.rule()) == Level.PASS) {
                passes.merge(topic.rule(), topic, (first, next) -> next.isTighterThan(first) ? next : first);
            }
        }
        shown.addAll(passes.values());
        return shown;
    }

    private static Finding ending(Finding finding, String words) {
        return Finding.of(finding.rule(), finding.level(), finding.subject(), finding.message() + "; " + words)
                .comparing(finding.value(), finding.limit(), finding.unit(), finding.source())
                .at(finding.corner())
                .fixedBy(finding.fix(), finding.edits());
    }
}
