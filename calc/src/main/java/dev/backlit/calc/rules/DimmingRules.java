package dev.backlit.calc.rules;

import static dev.backlit.api.Unit.FRACTION;
import static dev.backlit.api.Unit.HERTZ;

import dev.backlit.api.Unit;
import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.DimmingInput;
import dev.backlit.api.chip.DimmingMode.Light;
import dev.backlit.api.chip.Finding.Level;
import dev.backlit.api.chip.Key;
import dev.backlit.api.design.PartKey;
import dev.backlit.api.physics.CompSlew;
import dev.backlit.calc.circuit.Corner;
import dev.backlit.calc.circuit.Dimmed;
import dev.backlit.calc.circuit.DimmingFloor;
import dev.backlit.calc.circuit.SpreadEnd;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** The rules of dimming. */
final class DimmingRules {
    /** Light that is chopped on and off is a low risk above this many hertz. */
    private static final double FLICKER_FREE = 1250;

    /** Light is linear up to this multiple of its duty. */
    private static final double LINEAR = 1.05;

    private static final double HEARING = 20e3;

    private static final String FREQUENCY = "dimming.frequency";

    private DimmingRules() {}

    static void frequency(BoardUnderCheck on) {
        Board board = on.board;
        DimmingInput input = board.dimmingMode().input();
        boolean burst = Dimmed.takesVoltage(board);
        double hertz = burst ? Dimmed.lowest(board).frequency() : board.dimmingFrequency();
        if (hertz == 0) {
            on.skip("the mode " + board.dimmingMode().name() + " has no frequency");
            return;
        }
        String name = burst ? "the burst's frequency" : "the frequency of the signal on " + input.pin();
        WorstValue reading = new WorstValue(name, hertz, HERTZ, "the nominal figure");
        on.topic("high", FREQUENCY)
                .warn(reading, Limit.atMost(input.maxFrequency(), "the recommended maximum", input.source()), "")
                .fixBy(burst ? on.dimming.chopping(false) : on.dimming.signal(false));
        if (input.minFrequency() > 0) {
            on.topic("low", FREQUENCY)
                    .warn(reading, Limit.atLeast(input.minFrequency(), "the recommended minimum", input.source()), "")
                    .fixBy(burst ? on.dimming.chopping(true) : on.dimming.signal(true));
        }
    }

    static void range(BoardUnderCheck on) {
        Board board = on.board;
        OptionalDouble named = Dimmed.lowestBrightness(board);
        Light light = Dimmed.lowest(board);
        String subject = "dimming.min_level";
        if (light.frequency() == 0) {
            double brightness = named.orElse(Dimmed.USUAL_LOWEST);
            on.topic("duty", subject)
                    .warn(new WorstValue("the duty", 1, FRACTION, ""), Limit.atLeast(0, "none", Limit.DESIGN), "")
                    .saying("at " + FRACTION.format(brightness)
                            + " the current is scaled, so no pulse can be too short");
            return;
        }
        DimmingInput input = board.dimmingMode().input();
        String chopped =
                "chopped at " + HERTZ.format(light.frequency()) + (named.isPresent() ? "" : "; no min_level is given");
        String lowest = named.isPresent() ? "the lowest dimming " : "a usual lowest dimming ";
        Topic topic = on.topic("duty", subject).fixBy(on.dimming.chopping(false), on.dimming.lowestBrightness());
        if (!input.minDuty().isEmpty()) {
            topic.add(
                    named.isPresent() ? Level.FAIL : Level.WARN,
                    new WorstValue(lowest + "duty", light.duty(), FRACTION, chopped),
                    Limit.atLeast(tabledDuty(input, light.frequency()), "the least usable duty", input.source()),
                    "at " + HERTZ.format(light.frequency()) + " shorter pulses give steps or flashes");
        }
        if (board.dimmingMode().restartsChip()) {
            double start = board.value(Key.SOFT_START) + CompSlew.climb(board);
            topic.warn(
                    new WorstValue(lowest + "pulse", light.duty() / light.frequency(), Unit.SECOND, chopped),
                    Limit.atLeast(
                            2 * start, "two starts", "assumed: twice the time in which COMP rises to its ceiling"),
                    "the chip starts anew in each pulse, so the light falls short of the duty");
        }
        double afterglow = Dimmed.afterglow(on.stated, light);
        if (named.isPresent() && afterglow > 0) {
            topic.warn(
                            new WorstValue(
                                    "the light at the lowest dimming level",
                                    light.duty() * (1 + afterglow),
                                    FRACTION,
                                    "a typical board, " + chopped),
                            Limit.atMost(LINEAR * light.duty(), "the linear bound", "assumed: 1.05 x the duty"),
                            "no sink cuts the LEDs off, so c_out keeps them lit into each pause")
                    .fixBy(on.dimming.modes());
            double mostFarads = board.value(PartKey.C_OUT) * (LINEAR - 1) / afterglow;
            if (mostFarads >= board.chip().sizingGuide().output().ceramic()) {
                topic.fixBy(on.parts.value(PartKey.C_OUT, false));
            }
        }
        double supply = board.design().supply().min();
        // A large inductor is the slower to take up its current.
        Corner slowest = new Corner(
                supply,
                SpreadEnd.HIGH,
                SpreadEnd.HIGH,
                SpreadEnd.LOW,
                SpreadEnd.HIGH,
                SpreadEnd.TYPICAL,
                SpreadEnd.HIGH);
        for (Corner corner : on.wantsAdvice ? List.of(Corner.typical(supply), slowest) : List.<Corner>of()) {
            DimmingFloor.at(on.stated, corner)
                    .ifPresent(floor -> topic.warn(
                            new WorstValue(
                                    lowest + "level",
                                    named.orElse(Dimmed.USUAL_LOWEST),
                                    FRACTION,
                                    on.stated.describe(corner) + ", " + chopped),
                            Limit.atLeast(
                                    floor,
                                    "the least linear level",
                                    "assumed: the inductor starts each pulse of light empty, with COMP at its ceiling"),
                            "so short a pulse cannot charge the inductor, and the LEDs fall short of their current"));
        }
    }

    /** Past the table's end, the pulse stays as long as in its last row. */
    private static double tabledDuty(DimmingInput input, double hertz) {
        Map.Entry<Double, Double> row = input.minDuty().ceilingEntry(hertz * (1 - 1e-9));
        Map.Entry<Double, Double> last = input.minDuty().lastEntry();
        return row != null ? row.getValue() : Math.min(1, last.getValue() * hertz / last.getKey());
    }

    static void flicker(BoardUnderCheck on) {
        Limit limit = Limit.atLeast(
                FLICKER_FREE * (1 + 1e-6), "the low-risk bound", "IEEE 1789-2015, as secondary sources give it");
        chopping(on, limit, "light that goes fully on and off that slowly can be seen or felt");
    }

    static void noise(BoardUnderCheck on) {
        Limit limit = Limit.atLeast(HEARING, "the top of hearing", "assumed: people hear up to 20 kHz");
        chopping(on, limit, "the ceramic capacitors and the inductor can whine below full brightness");
    }

    private static void chopping(BoardUnderCheck on, Limit limit, String consequence) {
        Topic topic = on.topic("chopping", FREQUENCY);
        Light light = Dimmed.lowest(on.board);
        if (!Dimmed.isEverDimmed(on.board) || light.frequency() == 0 || light.duty() >= 1) {
            topic.warn(new WorstValue("the modulation", 0, FRACTION, ""), Limit.atMost(1, "", limit.source()), "")
                    .saying(
                            Dimmed.isEverDimmed(on.board)
                                    ? "the current is scaled and never chopped"
                                    : "the design does not dim, so the current is never chopped");
            return;
        }
        double slowest = Dimmed.slowestChopping(on.assumed, light);
        String corner = slowest < light.frequency() ? "the slowest internal oscillator" : "below full brightness";
        topic.warn(new WorstValue("the chopping frequency", slowest, HERTZ, corner), limit, consequence)
                .fixBy(on.dimming.chopping(true))
                .fixBy(on.dimming.modes());
    }
}
