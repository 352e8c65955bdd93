package dev.backlit.calc.sizing;

import static dev.backlit.api.Unit.FRACTION;
import static dev.backlit.api.Unit.OHM;
import static dev.backlit.api.Unit.VOLT;

import dev.backlit.api.Spread;
import dev.backlit.api.chip.Advice;
import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.Key;
import dev.backlit.api.chip.SizingGuide;
import dev.backlit.api.design.Figure;
import dev.backlit.api.design.Leds;
import dev.backlit.api.design.Part;
import dev.backlit.api.design.PartKey;
import dev.backlit.api.design.PartKind;
import dev.backlit.calc.circuit.CornerBoards;
import dev.backlit.calc.circuit.Envelope;
import dev.backlit.calc.circuit.Pins;
import dev.backlit.calc.circuit.SlewResponse;
import dev.backlit.calc.circuit.SpreadEnd;
import dev.backlit.calc.values.Bounds;
import dev.backlit.calc.values.Margins;
import dev.backlit.calc.values.Phrases;
import dev.backlit.calc.values.Series;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Places the OVP point between the highest output and the pins' rating, and shields the pins where there is no room. */
final class OvpDivider {
    static final double LOW_LEG = 10e3;

    /** How far the lowest OVP point is kept over the crest of the highest output. */
    private static final double CLEARANCE = 1.01;

    /** The same where the short threshold leaves no more room; as much is kept under that. */
    private static final double LEAST_CLEARANCE = 1.002;

    /** Under this multiple of the typical output, OVP would keep even a typical board from lighting. */
    private static final double WORKING_FACTOR = 1.03;

    /** One step of E96, which rounding down may take off. */
    private static final double ROUNDING = 1.025;

    /** The other values of the lower leg that are tried where the window is narrower than one step of E96. */
    private static final int OTHER_LOW_LEGS = 30;

    /** The tolerances that the legs are bought with where the usual one leaves no room, the cheaper first. */
    private static final List<Double> FINER_TOLERANCES = List.of(0.005, 0.001);

    private final Worksheet sheet;
    private final Spread threshold;
    private final double output;

    /** The ratios of the upper leg to the lower one that the rules allow. */
    private record Room(double least, double most, String ceiling) {}

    private record Legs(double high, double low) {}

    private OvpDivider(Worksheet sheet) {
        this.sheet = sheet;
        Envelope envelope = Envelope.stated(sheet.board());
        threshold = envelope.chip(Key.OVP_THRESHOLD);
        output = envelope.output(SpreadEnd.TYPICAL, SpreadEnd.TYPICAL);
    }

    static boolean isFree(Worksheet sheet) {
        return sheet.board().datasheet().hasOvpDivider()
                && (sheet.isFree(PartKey.R_OVP_HIGH) || sheet.isFree(PartKey.R_OVP_LOW));
    }

    static String stringMosfetSource(Worksheet sheet) {
        String source = sheet.guide().stringMosfets();
        return source.isEmpty() ? Advice.OWN : source;
    }

    /** Fits string MOSFETs where the pins need them, and refuses an output that nothing can make safe. */
    static void shieldPins(Worksheet sheet) {
        Board board = sheet.board();
        Envelope stated = Envelope.stated(board);
        OvpDivider divider = new OvpDivider(sheet);
        double rating = Bounds.highest(board, Key.LED_PIN_RATING);
        double reached = stated.highestOutput();
        if (isFree(sheet)) {
            reached = divider.makeRoom() ? reached : Math.nextUp(rating);
        }
        boolean biased = GateBias.isAskedFor(sheet);
        if (biased
                || (reached > rating
                        && !Pins.areGuarded(board)
                        && !sheet.guide().stringMosfets().isEmpty())) {
            sheet.fit(PartKey.STRING_MOSFET);
        }
        if (sheet.board().isFitted(PartKey.STRING_MOSFET)) {
            sheet.explain(
                    PartKey.STRING_MOSFET,
                    "an N-channel MOSFET in each string, which keeps the output from the LED pins and their "
                            + VOLT.format(rating) + " rating",
                    stringMosfetSource(sheet));
        }
        double most = Math.min(
                Bounds.highest(board, Key.OUTPUT_RANGE),
                Pins.exposure(sheet.board()).map(Pins.Exposure::output).orElse(Double.POSITIVE_INFINITY));
        if (isFree(sheet) && sheet.isAbsent(PartKey.STRING_MOSFET) && divider.output > most) {
            Leds leds = board.design().leds();
            int series = leds.series()
                    - (int) Math.ceil((divider.output - most / Margins.LEAST_OVP_FACTOR)
                            / leds.forwardVoltage().nominal());
            sheet.impossible(
                    "leds.series",
                    Phrases.count(leds.series(), "LED") + " need " + VOLT.format(divider.output) + ", and "
                            + sheet.chipName() + " allows " + VOLT.format(most),
                    "use " + Math.max(1, series) + " or fewer in series, or let `backlit select` find a part");
        }
    }

    /** Returns whether any legs fit under the pins' rating, and buys finer ones if only they do. */
    private boolean makeRoom() {
        if (!statesCold()) {
            return makeRoom(Envelope::stated);
        }
        return makeRoom(Envelope::assumed) || (sheet.guide().stringMosfets().isEmpty() && makeRoom(Envelope::stated));
    }

    /** A range of air is a requirement, so the LEDs' typical drift over it is worth finer parts. */
    private boolean statesCold() {
        Spread air = sheet.given().ambientRange();
        return air.min() < air.nominal();
    }

    private boolean makeRoom(Function<Board, Envelope> spread) {
        if (hasRoom(spread.apply(sheet.board()))) {
            return true;
        }
        Runnable takeBack = sheet.checkpoint();
        for (double tolerance : FINER_TOLERANCES) {
            refine(tolerance);
            if (hasRoom(spread.apply(sheet.board()))) {
                return true;
            }
        }
        takeBack.run();
        return false;
    }

    /** Buys the legs with that tolerance or a finer one, where the design leaves it open. */
    private void refine(double tolerance) {
        for (PartKey key : List.of(PartKey.R_OVP_HIGH, PartKey.R_OVP_LOW)) {
            if (sheet.isFree(key)
                    && sheet.given()
                            .part(key)
                            .orElse(Part.NONE)
                            .figure(Figure.TOLERANCE)
                            .isEmpty()) {
                sheet.put(
                        key,
                        sheet.part(key)
                                .with(
                                        Figure.TOLERANCE,
                                        Math.min(tolerance, sheet.board().figure(key, Figure.TOLERANCE))));
            }
        }
    }

    private boolean hasRoom(Envelope envelope) {
        Room room = room(envelope, false);
        return fit(room, room.least()).isPresent();
    }

    /** Sizes the divider for the datasheet's multiple of the output. */
    static void size(Worksheet sheet) {
        OvpDivider divider = new OvpDivider(sheet);
        divider.place(divider.advised(), "the next E96 value down");
    }

    /**
     * Lowers the OVP point, so that healthy strings' pins are under the short threshold while the output stands there.
     *
     * @param amplitude of the sinks at that time, as a share of their set current
     * @param throughout false where they need be so only at the foot of each swing, which starts their timers anew
     * @param atAnyCost true where the board would otherwise not start, which outweighs the least advised multiple
     * @return false where nothing has changed
     */
    static boolean lowerForShortDetection(Worksheet sheet, double amplitude, boolean throughout, boolean atAnyCost) {
        Board board = sheet.board();
        OvpDivider divider = new OvpDivider(sheet);
        Envelope envelope = Envelope.stated(board);
        double drop = envelope.lowestDrop(amplitude);
        double swing = throughout ? 0 : board.value(Key.OVP_HYSTERESIS) / divider.threshold.nominal();
        double volts = Math.max(
                (drop + Pins.shortThreshold(board).min()) / (1 - swing),
                atAnyCost ? 0 : ROUNDING * Margins.LEAST_OVP_FACTOR * divider.output);
        if (!isFree(sheet) || volts >= envelope.ovp().nominal()) {
            return false;
        }
        divider.place(volts, "lowered so that healthy strings are not marked short while the output stands at OVP");
        return sheet.board().ovpRatio() != board.ovpRatio();
    }

    /**
     * Does the same for the board with the lowest LEDs, the highest OVP point and the least short threshold, where an open
     * string would cost it its healthy ones. It buys finer legs if it must, and gives up no other margin.
     *
     * @return false where nothing has changed
     */
    static boolean lowerForHighestPins(Worksheet sheet) {
        Board board = sheet.board();
        if (!isFree(sheet) || board.parameter(Key.SHORT_THRESHOLD).isEmpty()) {
            return false;
        }
        OvpDivider divider = new OvpDivider(sheet);
        Envelope envelope = Envelope.stated(board);
        double pinsOver = envelope.lowestDrop(1)
                + envelope.binShift(SpreadEnd.LOW)
                + Pins.shortThreshold(board).min();
        double ratio = pinsOver / (LEAST_CLEARANCE * (divider.threshold.max() - board.value(Key.OVP_HYSTERESIS)));
        if (envelope.ovpRatio().max() <= ratio) {
            return false;
        }
        Room room = divider.room(Envelope.assumed(board), true);
        Runnable takeBack = sheet.checkpoint();
        Optional<Legs> legs = divider.under(ratio - 1);
        for (int finer = 0; finer < FINER_TOLERANCES.size() && legs.isEmpty(); finer++) {
            divider.refine(FINER_TOLERANCES.get(finer));
            legs = divider.under(ratio - 1);
        }
        if (legs.isEmpty()
                || SlewResponse.ridesThroughOpenString(
                        CornerBoards.highestPins(envelope).envelope())) {
            takeBack.run();
            return false;
        }
        String ceiling = divider.ratio(divider.advised()) > room.most() ? room.ceiling() + ", and further " : "";
        divider.buy(
                legs.get(), "lowered " + ceiling + "so that on no board an open string gets healthy ones marked short");
        return true;
    }

    /** Returns legs whose ratio stays under that one with their tolerances, and that every rule of the divider passes. */
    private Optional<Legs> under(double ratio) {
        Envelope envelope = Envelope.assumed(sheet.board());
        Room room = room(envelope, true);
        double most = Math.min(
                room.most(),
                ratio * (1 - envelope.tolerance(PartKey.R_OVP_LOW)) / (1 + envelope.tolerance(PartKey.R_OVP_HIGH)));
        double least = Math.max(
                (1 + room.least()) * LEAST_CLEARANCE / CLEARANCE - 1, ratio(Margins.LEAST_OVP_FACTOR * output));
        return least > most ? Optional.empty() : fit(new Room(least, most, ""), (least + most) / 2);
    }

    private double advised() {
        return sheet.guide().overVoltage().factor().nominal() * output;
    }

    private double ratio(double volts) {
        return Math.max(1e-3, volts / threshold.nominal() - 1);
    }

    private void place(double volts, String reason) {
        double aim = ratio(volts);
        Room room = room(Envelope.assumed(sheet.board()), true);
        Optional<Legs> legs = fit(room, aim);
        if (legs.isEmpty()) {
            room = room(Envelope.stated(sheet.board()), true);
            legs = fit(room, statesCold() ? room.most() : (room.least() + room.most()) / 2);
            if (statesCold() && legs.isPresent() && isFree(sheet)) {
                sheet.warn(
                        "The OVP point cannot be kept clear of the output in the coldest air; use fewer LEDs in series.");
            }
        }
        // The rating may be named only where typical tolerances on given legs keep to it as well.
        double highest = room(Envelope.assumed(sheet.board()), true).most();
        String lowered =
                room.most() <= highest ? "lowered " + room.ceiling() : "lowered as far as the highest output allows";
        String choice = aim > room.most()
                ? lowered
                : aim < room.least() ? "raised to stay over the highest output at the worst corner" : reason;
        if (legs.isEmpty()) {
            boolean works = room.most() >= ratio(WORKING_FACTOR * output);
            legs = Optional.of(round(works ? room.most() : room.least(), firstLowLeg(), !works));
            choice = works ? lowered : "the least that stays over the highest output";
            if (isFree(sheet)) {
                sheet.warn("No OVP point is both over the highest output and low enough " + room.ceiling() + ".");
            }
        }
        buy(legs.get(), choice);
    }

    private void buy(Legs legs, String choice) {
        sheet.offer(PartKey.R_OVP_LOW, legs.low());
        sheet.offer(PartKey.R_OVP_HIGH, legs.high());
        double tolerance = sheet.board().figure(PartKey.R_OVP_HIGH, Figure.TOLERANCE);
        boolean finer = tolerance < PartKind.RESISTOR.typical(Figure.TOLERANCE).orElseThrow();
        explain(choice + (finer ? ", with " + FRACTION.format(tolerance) + " resistors" : ""));
    }

    private void explain(String choice) {
        Board board = sheet.board();
        SizingGuide.OverVoltage guide = sheet.guide().overVoltage();
        double low = board.value(PartKey.R_OVP_LOW);
        double exact = low * ratio(advised());
        sheet.explain(PartKey.R_OVP_LOW, "R = " + OHM.format(LOW_LEG) + ", a free choice", "assumed: a usual value")
                .exact(LOW_LEG)
                .choice(low == LOW_LEG ? "" : "chosen with the upper leg to give their ratio");
        sheet.explain(
                        PartKey.R_OVP_HIGH,
                        "R = " + OHM.format(low) + " x ("
                                + Phrases.number(guide.factor().nominal()) + " x " + VOLT.format(output) + " / "
                                + VOLT.format(threshold.nominal()) + " - 1) = " + OHM.format(exact, 4),
                        guide.source())
                .exact(exact)
                .choice(choice)
                .outcome("OVP point", advised(), board.ovpRatio() * threshold.nominal(), VOLT);
    }

    private Room room(Envelope envelope, boolean mindStart) {
        Board board = envelope.board();
        double high = envelope.tolerance(PartKey.R_OVP_HIGH);
        double low = envelope.tolerance(PartKey.R_OVP_LOW);
        double least = Math.max(1e-3, CLEARANCE * envelope.crest() / threshold.min() - 1) * (1 + low) / (1 - high);
        double most = Double.POSITIVE_INFINITY;
        String ceiling = "";
        Optional<Pins.Exposure> exposure = Pins.exposure(board);
        if (exposure.isPresent()) {
            most = exposure.get().output() / threshold.max() - 1;
            ceiling = "to keep " + exposure.get().pins() + " inside the "
                    + VOLT.format(exposure.get().rating().spread().max()) + " rating at the worst corner";
        }
        double lowThreshold = board.parameter(Key.OVP_LOW_THRESHOLD).isPresent()
                ? envelope.chip(Key.OVP_LOW_THRESHOLD).max()
                : 0;
        double start = envelope.outputBeforeStart() / lowThreshold - 1;
        if (mindStart && start < most) {
            most = start;
            ceiling = "for the OVP pin to pass its low threshold from the lowest supply";
        }
        return new Room(least, most * (1 - low) / (1 + high), ceiling);
    }

    /** Returns standard legs inside the room, as near under the aim as it allows. */
    private Optional<Legs> fit(Room room, double aim) {
        double target = Math.max(room.least(), Math.min(aim, room.most()));
        boolean bothFree = sheet.isFree(PartKey.R_OVP_LOW) && sheet.isFree(PartKey.R_OVP_HIGH);
        for (int other = 0; other <= (bothFree ? OTHER_LOW_LEGS : 0); other++) {
            double low = other == 0 ? firstLowLeg() : Series.E96.step(LOW_LEG, other);
            for (Legs legs : List.of(round(target, low, false), round(target, low, true))) {
                double ratio = legs.high() / legs.low();
                if (ratio >= room.least() && ratio <= room.most()) {
                    return Optional.of(legs);
                }
            }
        }
        return Optional.empty();
    }

    private double firstLowLeg() {
        return sheet.isFree(PartKey.R_OVP_LOW) ? LOW_LEG : sheet.board().value(PartKey.R_OVP_LOW);
    }

    private Legs round(double ratio, double low, boolean upward) {
        if (sheet.isFree(PartKey.R_OVP_HIGH)) {
            return new Legs(upward ? Series.E96.atLeast(ratio * low) : Series.E96.atMost(ratio * low), low);
        }
        double high = sheet.board().value(PartKey.R_OVP_HIGH);
        return new Legs(high, upward ? Series.E96.atMost(high / ratio) : Series.E96.atLeast(high / ratio));
    }
}
