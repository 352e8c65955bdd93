package dev.backlit.calc.circuit;

import static dev.backlit.api.Unit.CELSIUS;
import static dev.backlit.api.Unit.FRACTION;
import static dev.backlit.api.Unit.VOLT;

import dev.backlit.api.Spread;
import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.Key;
import dev.backlit.api.chip.LedString;
import dev.backlit.api.design.Action;
import dev.backlit.api.design.Design;
import dev.backlit.api.design.PartKey;
import dev.backlit.api.physics.OvpLevels;
import dev.backlit.api.physics.ShortTimer;
import dev.backlit.calc.port.Simulator;
import dev.backlit.calc.port.Simulator.Response;
import dev.backlit.calc.port.Simulator.Run;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The large excursions of a board at the ends of its supply range. The simulator, where there is one, gives their figures.
 * The averaged model stands in where there is none, and spares it the dimmed runs that cannot reach the short threshold. Not thread-safe.
 */
public final class Excursions {
    /** What a figure is raised by, to lie on the safe side: a simulated one, and one of the averaged model. */
    private static final double SIMULATED_MARGIN = 1.05;

    private static final double AVERAGED_MARGIN = 1.1;

    /** The same for a peak among the bursts of OVP, which depends on the instant at which they begin, and for a sag that rings. */
    private static final double BURSTS_MARGIN = 1.12;

    /** The averaged model's overshoot is taken to be at least this share of the true one. */
    private static final double OVERSHOOT_SCREEN = 0.5;

    /** The inductor empties into the output after OVP has acted, and lifts it by up to this factor. */
    private static final double OVP_OVERRUN = 1.02;

    /** A dimming filter is cut to a lag of this many clock periods, which the loop still finds slow. */
    private static final double LONGEST_LAG = 2e5;

    /** What sets an excursion off. */
    public enum Cause {
        START("at a start"),
        DIMMED_START("at a dimmed start"),
        OPEN_STRING("after a string opens"),
        DIMMING_DOWN("after a step down from full light");

        private final String words;

        Cause(String words) {
            this.words = words;
        }

        public String words() {
            return words;
        }

        boolean isDimmed() {
            return this == DIMMED_START || this == DIMMING_DOWN;
        }
    }

    /**
     * One excursion.
     *
     * @param supply in volts
     * @param response with the safety margin on its current and its time
     * @param simulated false where it rests on the averaged model
     */
    public record Excursion(Cause cause, double supply, Response response, boolean simulated) {}

    private record Estimate(Cause cause, double supply, SlewResponse averaged) {}

    private final Board board;
    private final String boardInWords;
    private final Envelope envelope;
    private final Simulator simulator;
    private final List<Estimate> estimates = new ArrayList<>();

    /** Prepares the excursions of a typical board. */
    public Excursions(Envelope envelope, Simulator simulator) {
        this(envelope, simulator, "a typical board");
    }

    /** Prepares those of a board at a corner. */
    public Excursions(CornerBoards.CornerBoard corner, Simulator simulator) {
        this(corner.envelope(), simulator, corner.words());
    }

    private Excursions(Envelope envelope, Simulator simulator, String boardInWords) {
        this.boardInWords = boardInWords;
        this.envelope = envelope;
        this.simulator = RememberedRuns.of(simulator);
        board = envelope.board();
        Spread range = board.design().supply();
        for (double supply : range.max() > range.min() ? List.of(range.min(), range.max()) : List.of(range.min())) {
            estimates.add(new Estimate(Cause.START, supply, AveragedLoop.start(envelope, supply)));
            // Leads ring at each edge of the dimming, which a design need not mention to suffer from.
            if (Dimmed.isEverDimmed(board) || board.design().source().inductance() > 0) {
                estimates.add(new Estimate(Cause.DIMMED_START, supply, AveragedLoop.dimmedStart(envelope, supply)));
            }
            if (board.design().leds().strings() > 1 || board.datasheet().hasSinks()) {
                estimates.add(new Estimate(Cause.OPEN_STRING, supply, AveragedLoop.openString(envelope, supply)));
            }
            if (SlewResponse.risksDimming(board)) {
                estimates.add(new Estimate(Cause.DIMMING_DOWN, supply, AveragedLoop.dimmedDown(envelope, supply)));
            }
        }
    }

    /** Leaves out every excursion but the starts at full light, which spares their runs the string that opens. */
    public Excursions startsAlone() {
        estimates.removeIf(estimate -> estimate.cause() != Cause.START);
        return this;
    }

    /** Returns the excursion with the highest inductor current. */
    public Excursion highestSurge() {
        return highest(refined(estimate -> estimate.cause() != Cause.DIMMING_DOWN), Response::highestCurrent);
    }

    /** Returns the excursion from the lowest supply in which a figure is highest. */
    public Excursion highestAtLowSupply(ToDoubleFunction<Response> figure) {
        double lowest = estimates.get(0).supply();
        return highest(
                refined(estimate ->
                        estimate.supply() == lowest && estimate.cause() != Cause.DIMMING_DOWN && staysLit(estimate)),
                figure);
    }

    /** Once its only string has opened, a board has no light to lose. */
    private boolean staysLit(Estimate estimate) {
        return estimate.cause() != Cause.OPEN_STRING || board.design().leds().strings() > 1;
    }

    private static Excursion highest(List<Excursion> excursions, ToDoubleFunction<Response> figure) {
        return Collections.max(excursions, Comparator.comparingDouble(one -> figure.applyAsDouble(one.response())));
    }

    /** Returns a start at full light, from a supply under OVP, whose response is as asked. */
    public Optional<Excursion> startThat(Predicate<Response> asked) {
        return refined(estimate -> estimate.cause() == Cause.START && estimate.supply() < OvpLevels.trip(board))
                .stream()
                .filter(start -> asked.test(start.response()))
                .findFirst();
    }

    /**
     * Returns the excursion that keeps healthy pins over the short threshold longest, or the first that loses a string. Where
     * none comes near the timer, its time is 0.
     */
    public Excursion longestOverShort() {
        Excursion worst = new Excursion(
                Cause.START, estimates.get(0).supply(), new Response(0, 0, 0, false, false, false, false, 0), false);
        for (Excursion next : refined(this::mayPassShortThreshold)) {
            if (next.response().losesHealthy()) {
                return next;
            }
            worst = isGraver(next, worst) && isTimed(next) ? next : worst;
        }
        return worst;
    }

    private boolean mayPassShortThreshold(Estimate estimate) {
        boolean dimmed = estimate.cause().isDimmed();
        double level = envelope.lowestDrop(dimmed ? Dimmed.lowest(board).amplitude() : 1)
                + Pins.shortThreshold(board).nominal();
        return staysLit(estimate)
                && Pins.canSeeShort(board, estimate.supply())
                && level < OVP_OVERRUN * OvpLevels.trip(board)
                && (!dimmed || estimate.averaged().reachesOvp() || comesNear(estimate, level));
    }

    private static boolean isGraver(Excursion one, Excursion other) {
        Response first = one.response();
        Response second = other.response();
        return first.marksHealthy() != second.marksHealthy()
                ? first.marksHealthy()
                : first.timeOverShort() > second.timeOverShort();
    }

    /** A chip may hold its timer while its pins are high, so a time that would warn is tried with a timer that short. */
    private boolean isTimed(Excursion excursion) {
        double seconds = excursion.response().timeOverShort();
        if (!excursion.simulated() || excursion.response().marksHealthy() || seconds <= SlewResponse.safeTime(board)) {
            return true;
        }
        Key timer = ShortTimer.clocks(board) > 0 ? Key.SHORT_CLOCKS : Key.SHORT_TIME;
        double share = SlewResponse.safeTime(board) / ShortTimer.seconds(board) / SIMULATED_MARGIN;
        Design hasty = at(excursion.cause(), excursion.supply()).design().toBuilder()
                .model(timer.parameterName(), share * board.value(timer))
                .build();
        return simulator.run(Board.of(board.chip(), hasty), stepsOf(excursion.cause())).stream()
                .anyMatch(Response::marksHealthy);
    }

    /** Returns the conditions of an excursion in words. */
    public String corner(Excursion excursion) {
        boolean dimmed = excursion.cause().isDimmed();
        return boardInWords + " at " + VOLT.format(excursion.supply())
                + (isTriedHot(excursion.cause())
                        ? " and " + CELSIUS.format(board.design().ambientRange().max())
                        : "")
                + (dimmed ? " and " + FRACTION.format(lowestBrightness()) + " of full light" : "")
                + (excursion.simulated() ? ", simulated" : ", by the averaged model") + " with the assumed loop gains";
    }

    private static boolean comesNear(Estimate estimate, double output) {
        SlewResponse averaged = estimate.averaged();
        return averaged.highestOutput() - averaged.restingOutput()
                >= OVERSHOOT_SCREEN * (output - averaged.restingOutput());
    }

    private double lowestBrightness() {
        return Dimmed.lowestBrightness(board).orElse(Dimmed.USUAL_LOWEST);
    }

    /** Asks for all their runs at once, so that they can be made side by side. */
    private List<Excursion> refined(Predicate<Estimate> wanted) {
        List<Estimate> chosen = estimates.stream().filter(wanted).toList();
        if (simulator.equals(Simulator.NONE)) {
            return chosen.stream().map(this::averaged).toList();
        }
        List<List<Response>> runs = simulator.runAll(chosen.stream()
                .map(estimate -> new Run(at(estimate.cause(), estimate.supply()), stepsOf(estimate.cause())))
                .toList());
        return IntStream.range(0, chosen.size())
                .mapToObj(i -> refined(chosen.get(i), runs.get(i)))
                .toList();
    }

    private Excursion refined(Estimate estimate, List<Response> responses) {
        if (responses.isEmpty()) {
            return averaged(estimate);
        }
        Response seen = responses.get(estimate.cause() == Cause.START ? 0 : responses.size() - 1);
        Response safe = new Response(
                (seen.reachesOvp() ? BURSTS_MARGIN : SIMULATED_MARGIN) * seen.highestCurrent(),
                BURSTS_MARGIN * seen.deepestSag(),
                SIMULATED_MARGIN * seen.timeOverShort(),
                seen.reachesOvp(),
                seen.staysAtOvp(),
                seen.marksHealthy(),
                seen.losesHealthy(),
                seen.periods());
        return new Excursion(estimate.cause(), estimate.supply(), safe, true);
    }

    /** A start is the first half of the run in which a string then opens. */
    private List<Action> stepsOf(Cause cause) {
        return switch (cause) {
            case DIMMED_START -> List.of();
            case DIMMING_DOWN -> List.of(new Action.Dim(lowestLevel()));
            case START, OPEN_STRING ->
                estimates.stream().anyMatch(any -> any.cause() == Cause.OPEN_STRING)
                        ? List.of(new Action.OpenString(neediestString()))
                        : List.of();
        };
    }

    private double lowestLevel() {
        return Dimmed.brightness(board, lowestBrightness());
    }

    private Board at(Cause cause, double supply) {
        double level = cause == Cause.DIMMED_START
                ? lowestLevel()
                : board.dimmingMode().fullLevel();
        Design.Builder design = runningAt(board, supply, level);
        if (isTriedHot(cause)) {
            design.ambient(board.design().ambientRange().max());
        }
        double lag = board.dimmingMode().lag(board) * board.switchingFrequency();
        if (lag > LONGEST_LAG && board.isFitted(PartKey.C_FILTER)) {
            design.part(PartKey.C_FILTER, board.value(PartKey.C_FILTER) * LONGEST_LAG / lag);
        }
        return Board.of(board.chip(), design.build());
    }

    /** Returns a board's design at one supply in volts and one dimming level. */
    public static Design.Builder runningAt(Board board, double supply, double level) {
        Design design = board.design();
        return design.toBuilder()
                .supply(Spread.of(supply))
                .dimming(design.dimming().withLevel(level));
    }

    /** Hot LEDs drop least, so a return that has lost one of its strings may not read as open, and OVP's bursts never end. */
    private boolean isTriedHot(Cause cause) {
        Design design = board.design();
        return cause == Cause.OPEN_STRING
                && design.leds().returnCount() < design.leds().strings()
                && design.ambientRange().max() > design.ambient();
    }

    /** The string of the highest drop is opened, which leaves those whose pins stand highest. */
    private int neediestString() {
        List<LedString> strings = envelope.strings();
        int neediest = 0;
        for (int index = 1; index < strings.size(); index++) {
            neediest = strings.get(index).knee() > strings.get(neediest).knee() ? index : neediest;
        }
        return neediest + 1;
    }

    private Excursion averaged(Estimate estimate) {
        SlewResponse averaged = estimate.averaged();
        boolean marks = averaged.timeOverShort() >= ShortTimer.seconds(board);
        Response response = new Response(
                AVERAGED_MARGIN * averaged.highestCurrent(),
                0,
                averaged.timeOverShort(),
                averaged.reachesOvp(),
                false,
                marks,
                false,
                0);
        return new Excursion(estimate.cause(), estimate.supply(), response, false);
    }
}
