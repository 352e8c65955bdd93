package dev.backlit.workbench.optimise;

import dev.backlit.api.Unit;
import dev.backlit.api.chip.Board;
import dev.backlit.api.design.Design;
import dev.backlit.api.design.Figure;
import dev.backlit.api.design.Part;
import dev.backlit.api.design.PartKey;
import dev.backlit.calc.Calculator;
import dev.backlit.calc.port.Trials;
import dev.backlit.calc.results.SizedDesign;
import dev.backlit.calc.results.SizedPart;
import dev.backlit.calc.results.WorkingPoint;
import dev.backlit.workbench.files.library.LibraryPart;
import dev.backlit.workbench.threads.Workers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** One switching frequency: the board as sizing gives it there, and the parts that might take its power places. */
final class Clock {
    /** The power places besides the inductor, in the order in which they are filled. */
    static final List<PartKey> PLACES = List.of(
            PartKey.DISCONNECT,
            PartKey.MOSFET,
            PartKey.DIODE,
            PartKey.TRANSISTOR,
            PartKey.STRING_MOSFET,
            PartKey.C_BULK,
            PartKey.C_OUT,
            PartKey.C_IN_BULK,
            PartKey.C_IN);

    /** The inductances that are tried, as multiples of the sized one. */
    private static final double LEAST_INDUCTANCE = 0.125;

    private static final double MOST_INDUCTANCE = 5;

    /** The most capacitance that is tried, as a multiple of the sized one. */
    private static final double MOST_CAPACITANCE = 5;

    private static final int MOST_ELECTROLYTICS = 3;
    private static final int MOST_CERAMICS = 12;

    /** How many equal capacitors may make up a given value. */
    private static final int MOST_SHARING = 4;

    private final Task task;
    private final Design given;
    private final SizedDesign sized;
    private final Board board;
    private final double loss;
    private final Map<PartKey, Integer> places;
    private final List<Trials.Need> needs;
    private final Map<PartKey, List<Option>> options = new LinkedHashMap<>();

    /** Takes the design with its frequency set. */
    Clock(Task task, Design given) {
        this.task = task;
        this.given = given;
        sized = Calculator.draft(task.chip(), given);
        board = unrated(sized.board());
        loss = Trials.loss(board);
        places = task.places(board);
        needs = Trials.needs(board);
        options.put(PartKey.INDUCTOR, optionsFor(PartKey.INDUCTOR));
        PLACES.stream().filter(board::isFitted).forEach(key -> options.put(key, optionsFor(key)));
    }

    Design given() {
        return given;
    }

    SizedDesign sized() {
        return sized;
    }

    /** Returns the sized board without the ratings to buy, which would not hold with other parts. */
    Board board() {
        return board;
    }

    double loss() {
        return loss;
    }

    Map<PartKey, Integer> places() {
        return places;
    }

    /** Returns the options of the inductor and then of each other power place. One of each leaves the place as it is. */
    Map<PartKey, List<Option>> options() {
        return options;
    }

    private Board unrated(Board rated) {
        Design.Builder design = rated.design().toBuilder();
        for (SizedPart each : sized.parts()) {
            Part part = each.part();
            Map<Figure, Double> figures = new HashMap<>(part.figures());
            each.ratings().stream()
                    .filter(rating -> rating.figure() != Figure.THERMAL_RESISTANCE
                            && task.written(each.key()).figure(rating.figure()).isEmpty())
                    .forEach(rating -> figures.remove(rating.figure()));
            design.part(each.key(), part.withFigures(figures));
        }
        return Board.of(rated.chip(), design.build());
    }

    /** Returns what a power place asks of a part's value and height, whatever the other parts are. */
    Demand demand(PartKey key) {
        Demand demand = task.demand(key);
        Part written = task.written(key);
        if (written.each().isPresent()) {
            double each = written.each().getAsDouble();
            return demand.valued(0.995 * each / (isDivisible(key) ? MOST_SHARING : 1), 1.005 * each);
        }
        if (key.kind().unit().isEmpty()) {
            return demand;
        }
        double value = board.value(key);
        return key.equals(PartKey.INDUCTOR)
                ? demand.valued(LEAST_INDUCTANCE * value, MOST_INDUCTANCE * value)
                : demand.valued(toKeep(key) / mostPieces(key), MOST_CAPACITANCE * value);
    }

    private List<Option> optionsFor(PartKey key) {
        List<Option> all = new ArrayList<>();
        int often = places.getOrDefault(key, 1);
        if (!task.isNumbered(key)) {
            // Other parts may ask less of this one than the sized ones do, but not so much less.
            Demand demand = demand(key)
                    .rated(needs, need -> need.least() * (need.figure().unit() == Unit.VOLT ? 0.95 : 0.25));
            Map<Double, Inductance> inductances = new HashMap<>();
            Map<Double, Double> byCapacitance = new HashMap<>();
            for (LibraryPart row : demand.rowsIn(task.library())) {
                Workers.checkInterrupt();
                Inductance rough = key.equals(PartKey.INDUCTOR)
                        ? inductances.computeIfAbsent(rounded(row.part().each().orElseThrow()), this::inductance)
                        : null;
                if (!demand.isMetBy(row) || (rough != null && !rough.demand().isMetBy(row))) {
                    continue;
                }
                Part one = row.under(task.written(key), key.kind());
                Part single = isDivisible(key) ? one.withEach(row.part().each().orElseThrow()) : one;
                List<Option> counted = counts(key, single).stream()
                        .map(count -> Option.of(key, single.withCount(count), Collections.nCopies(count, row), often))
                        .toList();
                // More capacitors than are needed, or a larger one at the input, would save milliwatts at any size.
                double watts = counted.isEmpty() || key.equals(PartKey.C_IN) || key.equals(PartKey.C_IN_BULK)
                        ? 0
                        : key.equals(PartKey.C_OUT)
                                ? byCapacitance.computeIfAbsent(
                                        rounded(keptBy(key, counted.get(0).part())),
                                        farads -> lossOf(counted.get(0), board))
                                : lossOf(counted.get(0), rough == null ? board : rough.board());
                counted.forEach(option -> all.add(option.withLoss(watts)));
            }
        }
        all.add(task.asItIs(key, board, often));
        return all;
    }

    /** The board with an ideal inductor of one value, and the least that any real one of that value must stand. */
    private record Inductance(Board board, Demand demand) {}

    private double lossOf(Option option, Board around) {
        return Trials.loss(option.on(around)) - loss;
    }

    private static double rounded(double value) {
        return BigDecimal.valueOf(value).round(new MathContext(2)).doubleValue();
    }

    private Inductance inductance(double henries) {
        Part ideal = Part.of(henries).with(Figure.DCR, 0).with(Figure.TOLERANCE, 0);
        Board with = withSense(Option.of(PartKey.INDUCTOR, ideal, List.of(), 1).on(board));
        return new Inductance(
                with, task.demand(PartKey.INDUCTOR).rated(Trials.needs(with), need -> 0.97 * need.least()));
    }

    /** Returns a board with the sense resistor that its other parts ask for, unless the design gives one. */
    Board withSense(Board changed) {
        return changed.isFitted(PartKey.R_SENSE)
                        && task.written(PartKey.R_SENSE).value().isEmpty()
                ? Trials.withSenseResized(changed)
                : changed;
    }

    /** Returns the farads that a ceramic's place must keep under bias, or that an electrolytic's must have. */
    double toKeep(PartKey key) {
        SizedPart part = sized.part(key).orElseThrow();
        return part.outcome().map(SizedPart.Outcome::wanted).orElse(part.exact().orElse(board.value(key)));
    }

    /** Returns the highest volts across a ceramic in use. */
    double biasOf(PartKey key) {
        return sized.workingPoints().stream()
                .filter(point -> point.key().equals(key))
                .mapToDouble(WorkingPoint::worstBias)
                .findFirst()
                .orElseGet(() -> key.equals(PartKey.C_OUT)
                        ? board.regulatedOutput(1)
                        : given.supply().max());
    }

    /** Returns the farads that some capacitors keep in a place. */
    double keptBy(PartKey key, Part part) {
        return part.value().orElseThrow()
                * (Demand.isBiased(key) ? Trials.curveOf(part).shareAt(biasOf(key)) : 1);
    }

    private int mostPieces(PartKey key) {
        return Demand.isBiased(key)
                ? Math.max(
                        MOST_CERAMICS,
                        2 * board.design().part(key).orElseThrow().count())
                : MOST_ELECTROLYTICS;
    }

    /** Returns whether the design gives a capacitance and nothing else, as it does for {@code 2u2 || 2u2}. */
    private boolean isDivisible(PartKey key) {
        Part written = task.written(key);
        return key.kind().unit().equals(Optional.of(Unit.FARAD))
                && given.drawn().isEmpty()
                && written.value().isPresent()
                && written.equals(Part.of(written.value().getAsDouble()));
    }

    /** Returns the fewest capacitors that are enough, and some more for a board that the fewest do not serve. */
    private List<Integer> counts(PartKey key, Part one) {
        Part written = task.written(key);
        if (isDivisible(key)) {
            double pieces = written.value().orElseThrow() / one.each().orElseThrow();
            return Math.abs(pieces / Math.rint(pieces) - 1) < 1e-6 ? List.of((int) Math.rint(pieces)) : List.of();
        }
        if (!key.kind().unit().equals(Optional.of(Unit.FARAD)) || written.each().isPresent() || written.count() > 1) {
            boolean tooFew = written.each().isEmpty() && written.count() > 1 && keptBy(key, one) < toKeep(key);
            return tooFew ? List.of() : List.of(written.count());
        }
        int fewest = (int) Math.ceil(toKeep(key) / keptBy(key, one) - 1e-6);
        return IntStream.of(fewest, fewest + 1, fewest + 2, 2 * fewest, 3 * fewest)
                .distinct()
                .filter(count -> count >= 1 && count <= mostPieces(key))
                .filter(count ->
                        count == fewest || count * one.each().orElseThrow() <= MOST_CAPACITANCE * board.value(key))
                .boxed()
                .toList();
    }
}
