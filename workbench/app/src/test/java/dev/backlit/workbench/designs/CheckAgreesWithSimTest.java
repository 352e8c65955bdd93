package dev.backlit.workbench.designs;

import static dev.backlit.workbench.designs.Panels.DESIGNS;
import static dev.backlit.workbench.designs.Panels.WORKBENCH;

import dev.backlit.api.Spread;
import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.Finding;
import dev.backlit.api.chip.Finding.Level;
import dev.backlit.api.chip.Key;
import dev.backlit.api.design.Action;
import dev.backlit.api.design.Design;
import dev.backlit.api.design.Dimming;
import dev.backlit.api.design.Figure;
import dev.backlit.api.design.Leds;
import dev.backlit.api.design.PartKey;
import dev.backlit.calc.results.Review;
import dev.backlit.calc.results.SizedPart;
import dev.backlit.sim.Measurement;
import dev.backlit.sim.Signal;
import dev.backlit.testkit.requirements.Feature;
import dev.backlit.testkit.requirements.RandomRequirements;
import dev.backlit.testkit.requirements.Requirement;
import dev.backlit.workbench.designs.Referee.Seen;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What {@code design} and {@code check} say of random requirements, held against plain transients. For a long run, set
 * {@code backlit.cases} to the number for each chip, and {@code backlit.seed}.
 */
@Tag("slow")
class CheckAgreesWithSimTest {
    /** An estimate lies on the safe side of the simulator, and within this factor of it. */
    private static final double WITHIN = 1.3;

    /** Light that is linear, as the dimming sweep has it. */
    private static final double LIT = 0.95;

    /** A dimming floor under this takes seconds to replay, which {@code backlit.deep=true} asks for. */
    private static final double DEEP = 0.005;

    /** The same for a start at the lowest light. */
    private static final double DEEP_START = Boolean.getBoolean("backlit.deep") ? 0 : 0.01;

    private static final double GOLDEN = 0.618;

    /** Boards of the series that the averaged model misjudges, or that a chip's own logic decides. */
    private static final List<Map.Entry<String, Integer>> HARD = List.of(
            Map.entry("MP3393", 6), // its inductor saturates in an excursion that looks mild
            Map.entry("MPQ3386", 8), // so light a load keeps the output at OVP for long
            Map.entry("MP3389", 19), // the inrush through the PMOS is the highest peak
            Map.entry("MP3389", 163), // the instant at which its string opens decides whether the timer runs out
            Map.entry("MP3389", 177), // OVP lets go just where the pins fall under the short threshold
            Map.entry("MP3398E", 637), // c_comp is still charging when COMP stands still
            Map.entry("MP3387A", 923), // its COMP takes over 100,000 periods to rise
            Map.entry("MP3387A", 929), // it takes its strings back after a long stop
            Map.entry("MP3398E", 602), // its leads ring within the shortest pulse of light
            Map.entry("MP3394S", 12), // the peak is higher at the higher supply
            Map.entry("MP3398E", 45), // it holds its short timer while all pins are high
            Map.entry("MP3398E", 318)); // each pulse of light rings its input under UVLO

    private static final Pattern PEAK = Pattern.compile("the peak (.+) at ([\\d.]+) V");

    private static final Pattern SWITCH = Pattern.compile("switch ([\\d.]+) (m?)Ω");

    private final SoftAssertions softly = new SoftAssertions();
    private Review review;
    private Board board;

    static Stream<Requirement> requirements() {
        RandomRequirements series = RandomRequirements.seeded(13).among(Feature.all());
        Stream<Requirement> drawn = series.forEach(WORKBENCH.catalogue().chips(), 2);
        return RandomRequirements.isLongSearch()
                ? drawn
                : Stream.concat(
                        drawn,
                        HARD.stream()
                                .map(hard -> series.draw(WORKBENCH.catalogue().find(hard.getKey()), hard.getValue())));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("requirements")
    void everyClaimHolds(Requirement requirement) {
        Design design =
                WORKBENCH.files().parse(requirement.text(), requirement.name()).design();
        review = DESIGNS.check(design);
        board = review.sized().board();
        softly.assertThat(review.finding("fault-survival").map(Finding::level).orElse(Level.PASS))
                .as("fault-survival")
                .isNotEqualTo(Level.FAIL);
        thePeakIsSafeAndClose();
        for (double supply : Stream.of(design.supply().min(), design.supply().max())
                .distinct()
                .toList()) {
            startsAndOpensAsSaid(supply);
        }
        falseShortsHappenAsSaid();
        theDimmingFloorIsSafeAndClose();
        aPassHoldsAtTheHeaviestCorner();
        theBoughtPartsSurviveShorts();
        softly.assertAll();
    }

    private boolean passes(String... rules) {
        return Stream.of(rules)
                .allMatch(rule -> review.finding(rule).map(Finding::level).orElse(Level.PASS) == Level.PASS);
    }

    private Optional<Finding> saying(String rule, String words) {
        return review.findings().stream()
                .filter(found -> found.rule().equals(rule) && found.message().contains(words))
                .findFirst();
    }

    private SizedPart.Rating saturation() {
        return review.sized().part(PartKey.INDUCTOR).orElseThrow().ratings().stream()
                .filter(rating -> rating.figure() == Figure.SATURATION_CURRENT)
                .findFirst()
                .orElseThrow();
    }

    /** Runs what the words of a finding name. */
    private Seen replay(String words, double supply) {
        Dimming dimming = board.design().dimming();
        double atStart = Referee.level(board, board.dimmingLevel());
        double lowest = atStart > 0 && atStart < dimming.minLevel().orElse(1)
                ? atStart
                : dimming.minLevel().orElse(0.1);
        if (words.contains("at a dimmed start")) {
            return Referee.start(Referee.at(board, supply, lowest));
        }
        Board bright = Referee.at(board, supply, 1);
        if (words.contains("after a step down")) {
            return Referee.after(bright, new Action.Dim(Referee.level(board, lowest)));
        }
        return words.contains("after a string opens")
                ? Referee.after(hotIfJoined(bright), new Action.OpenString(neediest()))
                : Referee.start(bright);
    }

    private Board hotIfJoined(Board bright) {
        Design design = board.design();
        return design.leds().returnCount() < design.leds().strings()
                ? Board.of(
                        bright.chip(),
                        bright.design().toBuilder()
                                .ambient(design.ambientRange().max())
                                .build())
                : bright;
    }

    private int neediest() {
        int neediest = 1;
        for (int string = 2; string <= board.design().leds().strings(); string++) {
            neediest =
                    board.string(string, 0).knee() > board.string(neediest, 0).knee() ? string : neediest;
        }
        return neediest;
    }

    /** Returns the end of the supply range that a rounded figure stands for. */
    private double supplyNear(String volts) {
        Spread supply = board.design().supply();
        double said = Double.parseDouble(volts);
        return Math.abs(said - supply.min()) <= Math.abs(said - supply.max()) ? supply.min() : supply.max();
    }

    private void thePeakIsSafeAndClose() {
        Matcher peak = PEAK.matcher(saturation().reason());
        if (peak.find()) {
            double simulated = replay(peak.group(1), supplyNear(peak.group(2))).peakCurrent();
            softly.assertThat(saturation().needed()).as(saturation().reason()).isBetween(simulated, WITHIN * simulated);
        }
    }

    private void startsAndOpensAsSaid(double supply) {
        Seen start = replay("at a start", supply);
        List<Seen> runs = new ArrayList<>(List.of(start));
        if (board.design().leds().strings() > 1) {
            runs.add(replay("after a string opens", supply));
        }
        if (board.design().dimming().minLevel().orElse(1) >= DEEP_START
                && Referee.level(board, board.dimmingLevel()) >= DEEP_START
                && (!board.design().dimming().equals(Dimming.DEFAULT)
                        || board.design().source().inductance() > 0)) {
            runs.add(replay("at a dimmed start", supply));
        }
        for (Seen run : runs) {
            softly.assertThat(run.peakCurrent())
                    .as("peak at %s V", supply)
                    .isLessThanOrEqualTo(saturation().needed());
            softly.assertThat(run.markedHealthy() && passes("false-short"))
                    .as("a false short at %s V", supply)
                    .isFalse();
            softly.assertThat(run.lockedOut() && passes("supply-range", "input-ripple") && !warnsOfLockout())
                    .as("UVLO at %s V", supply)
                    .isFalse();
        }
        softly.assertThat(start.reachedOvp() && passes("ovp-margin", "unused-channels"))
                .as("a start to OVP at %s V", supply)
                .isFalse();
    }

    private boolean warnsOfLockout() {
        return review.findings().stream()
                .anyMatch(found -> found.rule().equals("brown-out")
                        && found.level() != Level.PASS
                        && !found.message().contains("operating minimum"));
    }

    /** Close to the timer, the instant at which a string opens decides whether others are marked. */
    private Seen replayMarking(Finding found) {
        Seen seen = replay(found.message(), supplyOf(found));
        boolean promised = found.message().contains("after a string opens")
                && found.message().contains("the chip marks");
        for (int tenths = 11; promised && !seen.markedHealthy() && tenths >= 5; tenths--) {
            seen = Referee.after(
                    hotIfJoined(Referee.at(board, supplyOf(found), 1)),
                    new Action.OpenString(neediest()),
                    tenths / 10.0);
        }
        return seen;
    }

    private double supplyOf(Finding finding) {
        return supplyNear(finding.corner().replaceFirst(".* at ([\\d.]+) V.*", "$1"));
    }

    private void falseShortsHappenAsSaid() {
        saying("ovp-margin", "overshoots")
                .ifPresent(found -> softly.assertThat(
                                replay("at a start", supplyOf(found)).reachedOvp())
                        .as(found.message())
                        .isTrue());
        saying("false-short", "the time for which").ifPresent(found -> {
            Board sized = board;
            board = found.corner().startsWith("a typical") ? sized : withHighestPins();
            Seen seen = replayMarking(found);
            if (found.message().contains("the chip marks")) {
                softly.assertThat(seen.markedHealthy()).as(found.message()).isTrue();
            } else if (found.level() == Level.PASS) {
                softly.assertThat(seen.markedHealthy()).as(found.message()).isFalse();
            }
            if (found.message().contains(" dark")) {
                softly.assertThat(seen.lost()).as(found.message()).isPositive();
            } else if (!seen.markedHealthy()) {
                // A timer as long as the estimate must not run out, and one that much shorter must.
                softly.assertThat(marksWithTimer(found, found.value()))
                        .as("safe side: " + found.message())
                        .isFalse();
                softly.assertThat(marksWithTimer(found, found.value() / WITHIN))
                        .as("close: " + found.message())
                        .isTrue();
            }
            board = sized;
        });
        if (passes("false-short") && board.design().leds().returnCount() > 1) {
            Board corner = Referee.at(withHighestPins(), board.design().supply().min(), 1);
            softly.assertThat(Referee.after(corner, new Action.OpenString(neediest()))
                            .markedHealthy())
                    .as("a false short at the corner of the highest pins")
                    .isFalse();
        }
    }

    private Board withHighestPins() {
        Leds leds = board.design().leds();
        Board corner = Referee.chip(Referee.chip(board, Key.OVP_THRESHOLD, true), Key.SHORT_THRESHOLD, false);
        corner = Referee.part(Referee.part(corner, PartKey.R_OVP_HIGH, true), PartKey.R_OVP_LOW, false);
        return Referee.with(
                corner,
                design -> design.leds(
                        leds.withForwardVoltage(Spread.of(leds.forwardVoltage().min()))));
    }

    private boolean marksWithTimer(Finding found, double seconds) {
        Board sized = board;
        boolean clocked = board.parameter(Key.SHORT_CLOCKS).isPresent();
        Key key = clocked ? Key.SHORT_CLOCKS : Key.SHORT_TIME;
        board = Referee.with(
                sized,
                design -> design.model(key.parameterName(), clocked ? seconds * sized.switchingFrequency() : seconds));
        boolean marks = replay(found.message(), supplyOf(found)).markedHealthy();
        board = sized;
        return marks;
    }

    private void theDimmingFloorIsSafeAndClose() {
        Optional<Finding> floor = saying("dimming-range", "least linear level");
        if (floor.isEmpty()
                || warnsOfLockout()
                || !passes("false-short", "ovp-margin", "max-duty", "current-limit", "cascade")) {
            return;
        }
        Finding found = floor.get();
        if (found.limit() < DEEP && !Boolean.getBoolean("backlit.deep")) {
            return;
        }
        Board corner = found.corner().contains("inductor")
                ? Referee.part(Referee.cold(Referee.loaded(board)), PartKey.INDUCTOR, true)
                : board;
        Matcher hot = SWITCH.matcher(found.corner());
        if (hot.find()) {
            corner = Referee.hot(
                    corner, Double.parseDouble(hot.group(1)) * (hot.group(2).isEmpty() ? 1 : 1e-3));
        }
        // A clock that is no multiple of the dimming frequency meets the pulses at every phase, as a real one does.
        double chopping = board.dimmingMode()
                .light(board, Referee.level(board, found.limit()))
                .frequency();
        double clocks = corner.switchingFrequency() / chopping;
        double scale = corner.value(Key.FREQUENCY_SCALE) * (Math.floor(clocks) + GOLDEN) / clocks;
        Board drifting = Referee.with(corner, design -> design.model(Key.FREQUENCY_SCALE.parameterName(), scale));
        Board bright = Referee.at(drifting, board.design().supply().min(), 1);
        softly.assertThat(Referee.after(bright, new Action.Dim(Referee.level(board, found.limit())))
                        .leastLight())
                .as("safe side: " + found.message())
                .isGreaterThan(LIT);
        softly.assertThat(Referee.after(bright, new Action.Dim(Referee.level(board, found.limit() / WITHIN)))
                        .leastLight())
                .as("close: " + found.message())
                .isLessThan(LIT);
    }

    private void aPassHoldsAtTheHeaviestCorner() {
        if (!passes(
                "supply-range",
                "max-duty",
                "current-limit",
                "ovp-margin",
                "output-ripple",
                "startup-threshold",
                "false-short",
                "cascade",
                "unused-channels")) {
            return;
        }
        Board corner = Referee.loaded(Referee.at(board, board.design().supply().min(), 1));
        for (Key key : List.of(Key.SENSE_LIMIT, Key.SWITCH_LIMIT, Key.MAX_DUTY, Key.OVP_THRESHOLD)) {
            corner = Referee.chip(corner, key, false);
        }
        for (PartKey key : List.of(PartKey.INDUCTOR, PartKey.C_OUT, PartKey.C_BULK, PartKey.R_OVP_HIGH)) {
            corner = Referee.part(corner, key, false);
        }
        Seen seen = Referee.start(Referee.part(Referee.part(corner, PartKey.R_SENSE, true), PartKey.R_OVP_LOW, true));
        softly.assertThat(seen.leastLight()).as("light at the heaviest corner").isGreaterThan(LIT);
        softly.assertThat(seen.end().of(Signal.IL).max())
                .as("peak at the heaviest corner")
                .isLessThanOrEqualTo(saturation().value());
    }

    private void theBoughtPartsSurviveShorts() {
        PartKey key = board.isFitted(PartKey.TRANSISTOR) ? PartKey.TRANSISTOR : PartKey.STRING_MOSFET;
        if (!board.isFitted(key)) {
            return;
        }
        Leds leds = board.design().leds();
        Board corner = Referee.chip(
                Referee.loaded(Referee.at(board, board.design().supply().min(), 1)), Key.SHORT_THRESHOLD, true);
        for (int count : new int[] {1, 2, leds.series()}) {
            Measurement end =
                    Referee.after(corner, new Action.ShortLeds(1, count)).end();
            double current = end.of(Signal.ledCurrent(1)).mean();
            double pin = end.of(Signal.pinVoltage(1)).mean();
            double watts = key.equals(PartKey.TRANSISTOR)
                    ? current / leds.channelsPerString() * (pin + board.figure(key, Figure.VBE))
                    : current
                            * (end.of(Signal.VOUT).mean()
                                    - corner.string(1, count).dropAt(current)
                                    - pin);
            softly.assertThat(watts)
                    .as("%s with %d LEDs shorted", key.name(), count)
                    .isLessThan(board.figure(key, Figure.POWER_RATING));
        }
    }
}
