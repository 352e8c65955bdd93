package dev.backlit.workbench.studies.diagnosis;

import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.EventKind;
import dev.backlit.api.chip.Key;
import dev.backlit.api.chip.StringState;
import dev.backlit.api.design.Action;
import dev.backlit.api.design.Design;
import dev.backlit.api.design.PartKey;
import dev.backlit.api.physics.OvpLevels;
import dev.backlit.sim.Signal;
import dev.backlit.workbench.files.ScenarioText;
import dev.backlit.workbench.progress.Progress;
import dev.backlit.workbench.studies.diagnosis.Signature.Twist;
import dev.backlit.workbench.studies.faults.FaultList;
import dev.backlit.workbench.studies.faults.FaultRun;
import dev.backlit.workbench.studies.faults.Multimeter;
import dev.backlit.workbench.studies.faults.TestPoints;
import dev.backlit.workbench.studies.faults.Twins;
import dev.backlit.workbench.studies.results.Readings;
import dev.backlit.workbench.studies.results.TestPoint;
import dev.backlit.workbench.threads.Workers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Simulates every suspect of one board. */
final class Hypotheses {
    /** A chip's decision on a short is tried the other way where it lies within this many standard deviations. */
    private static final double CLOSE_CALL = 2.5;

    /** The weight of each other way in which a fault may show, against the run of the typical board. */
    private static final double OTHER_WAY = 0.3;

    /** A real supply may give way under this many times the healthy current. */
    private static final double OVERLOAD = 2.5;

    /** A real output may stay at the OVP point this many times as long as the simulated one. */
    private static final double LONGER_AT_OVP = 8;

    /** An event that changes nothing. */
    private static final Action NO_FAULT = new Action.FreeDie();

    private record Way(Signature signature, double weight) {}

    private final PlausibleBoard guess;
    private final Board board;
    private final Scatter scatter;
    private final double[][] draws;
    private final FaultRun sound;
    private final Readings healthy;
    private final List<Scale> scales;

    Hypotheses(PlausibleBoard guess) {
        this.guess = guess;
        board = guess.board();
        scatter = Scatter.of(guess);
        draws = Signature.draws(board);
        sound = FaultRun.atPowerUp(board, List.of());
        List<TestPoint> points = TestPoints.of(board);
        healthy = Multimeter.read(sound, points);
        scales = points.stream()
                .map(point -> new Scale(board, point, healthy.at(point.name())))
                .toList();
    }

    List<Scale> scales() {
        return scales;
    }

    Signature healthy() {
        return way(sound, NO_FAULT, Twist.NONE, 1).signature();
    }

    List<Hypothesis> all(Progress progress) {
        Map<Action, Action> suspects = Suspects.of(guess);
        suspects.replaceAll((fault, same) -> Twins.first(same, board));
        List<Action> distinct = suspects.values().stream().distinct().toList();
        FaultRun unpowered = FaultRun.atPowerUp(board, List.of(new Action.Supply(0, 0)));
        Way collapsed = way(unpowered, NO_FAULT, Twist.COLLAPSED, 1);
        List<List<Way>> ways = Workers.map(distinct.size(), progress, i -> {
            Action fault = distinct.get(i);
            return ways(FaultRun.atPowerUp(board, List.of(fault)), fault, collapsed);
        });
        Map<Action, FaultKind> kinds = new HashMap<>();
        Map<String, Integer> sizes = new HashMap<>();
        for (Action fault : suspects.keySet()) {
            FaultKind kind = FaultKind.of(guess, fault);
            kinds.put(fault, kind);
            sizes.merge(kind.words(), 1, Integer::sum);
        }
        List<Hypothesis> all = new ArrayList<>();
        add(
                all,
                Optional.empty(),
                FaultKind.HEALTHY,
                ways(sound, NO_FAULT, collapsed),
                FaultKind.HEALTHY.weight(),
                0,
                0);
        suspects.forEach((fault, run) -> {
            FaultKind kind = kinds.getOrDefault(fault, FaultKind.HEALTHY);
            List<Integer> strings = stringsOf(fault);
            double prior = kind.weight() / sizes.getOrDefault(kind.words(), 1) / strings.size();
            for (int string : strings) {
                add(
                        all,
                        Optional.of(fault),
                        kind,
                        ways.get(distinct.indexOf(run)),
                        prior,
                        stringsOf(run).get(0),
                        string);
            }
        });
        return all;
    }

    /** An event can name only the first return's transistor, but any may have failed. */
    private List<Integer> stringsOf(Action fault) {
        boolean onEachReturn = fault instanceof Action.OnPart failed
                && (failed.part().equals(PartKey.TRANSISTOR.name())
                        || failed.part().equals(PartKey.STRING_MOSFET.name()));
        if (!onEachReturn || board.design().leds().isJoined()) {
            return List.of(FaultList.stringOf(fault));
        }
        return scales.stream()
                .map(scale -> scale.point().string())
                .filter(string -> string > 0)
                .toList();
    }

    private void add(
            List<Hypothesis> all,
            Optional<Action> fault,
            FaultKind kind,
            List<Way> ways,
            double prior,
            int simulated,
            int meant) {
        double total = ways.stream().mapToDouble(Way::weight).sum();
        // Guessed boards have other values, so there the degree of a fault makes no other fault of it.
        boolean byDegree = guess.isGuess()
                && fault.filter(action -> action instanceof Action.Drift || action instanceof Action.AgeString)
                        .isPresent();
        String identity =
                byDegree ? kind.words() + meant : fault.map(ScenarioText::print).orElse("");
        int lastPoint = scales.size() - 1;
        int strings = board.design().leds().strings();
        for (Way way : ways) {
            all.add(new Hypothesis(
                    fault,
                    kind,
                    identity,
                    way.signature(),
                    prior * way.weight() / total,
                    lastPoint - strings + simulated,
                    lastPoint - strings + meant));
        }
    }

    private List<Way> ways(FaultRun run, Action fault, Way collapsed) {
        List<Way> ways = new ArrayList<>(List.of(way(run, fault, Twist.NONE, 1)));
        Readings read = ways.get(0).signature().readings;
        String current = TestPoint.Kind.INPUT_CURRENT.label();
        boolean shortsSupply = read.at(Signal.VIN.name()) == 0 || read.at(current) > OVERLOAD * healthy.at(current);
        if (shortsSupply && run.lit().isEmpty() && !(fault instanceof Action.Supply)) {
            ways.add(collapsed);
        }
        if (!guess.knowsLoad() && !run.lit().isEmpty() && board.datasheet().channels() > 1) {
            ways.add(way(run, fault, Twist.SPARE_PINS, OTHER_WAY));
        }
        if (board.parameter(Key.SHORT_THRESHOLD).isPresent()) {
            addCloseCalls(run, fault, ways);
        }
        return ways;
    }

    /** Tolerances change more than a reading's size where they decide whether the chip takes a string for shorted. */
    private void addCloseCalls(FaultRun run, Action fault, List<Way> ways) {
        double threshold = board.value(Key.SHORT_THRESHOLD);
        double reach = CLOSE_CALL * scatter.shortMargin(board);
        boolean nearlyMarked = false;
        boolean barelyMarked = false;
        for (int string = 1; string <= board.design().leds().strings(); string++) {
            double highest = run.whole().of(Signal.pinVoltage(string)).max();
            double bridged = run.shortedLeds(string)
                    * board.design().leds().forwardVoltage().nominal();
            StringState mark = run.rest().strings().get(string - 1);
            nearlyMarked |= mark == StringState.ON && highest > Math.max(threshold - reach, threshold / 2);
            barelyMarked |= mark == StringState.SHORT && bridged < threshold + reach;
        }
        String key = Key.SHORT_THRESHOLD.parameterName();
        if (nearlyMarked) {
            Design.Builder keener = board.design().toBuilder().model(key, Math.max(threshold - reach, threshold / 2));
            // How long the output stays at the OVP point rests on the loop, whose figures are assumed.
            if (run.log().stream().anyMatch(event -> event.kind() == EventKind.STRING_OPEN)) {
                for (Key timer : List.of(Key.SHORT_CLOCKS, Key.SHORT_TIME)) {
                    board.parameter(timer)
                            .ifPresent(row -> keener.model(timer.parameterName(), row.nominal() / LONGER_AT_OVP));
                }
            }
            addRunOf(keener.build(), run, fault, ways);
        }
        if (barelyMarked) {
            addRunOf(board.design().toBuilder().model(key, threshold + reach).build(), run, fault, ways);
        }
    }

    private void addRunOf(Design other, FaultRun typical, Action fault, List<Way> ways) {
        FaultRun run = FaultRun.atPowerUp(Board.of(board.chip(), other), List.of(fault));
        int gained = run.lit().size() - typical.lit().size();
        if (!run.rest().strings().equals(typical.rest().strings())) {
            ways.add(way(run, fault, Twist.NONE, OTHER_WAY));
        }
        if (Math.abs(gained) > 1) {
            ways.add(way(gained > 0 ? run : typical, fault, Twist.SOME_MARKED, OTHER_WAY));
        }
    }

    private Way way(FaultRun run, Action fault, Twist twist, double weight) {
        return new Way(new Signature(run, fault, scales, scatter.with(board, fault), twist, draws), weight);
    }

    /** Returns the volts that the output of a real board like this one can reach. */
    double highestOutput() {
        double panel = scatter.ovpFollowsPanel() ? guess.dropDoubt() : 0;
        return Math.max(
                board.design().supply().max(), OvpLevels.trip(board) * (1 + 2 * Math.hypot(scatter.ovp(), panel)));
    }
}
