package dev.backlit.workbench.designs;

import dev.backlit.api.Spread;
import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.DimmingMode;
import dev.backlit.api.chip.EventKind;
import dev.backlit.api.chip.Key;
import dev.backlit.api.chip.StringState;
import dev.backlit.api.design.Action;
import dev.backlit.api.design.Design;
import dev.backlit.api.design.Event;
import dev.backlit.api.design.Figure;
import dev.backlit.api.design.Leds;
import dev.backlit.api.design.Part;
import dev.backlit.api.design.PartKey;
import dev.backlit.api.design.Scenario;
import dev.backlit.api.design.Window;
import dev.backlit.sim.ChipEvent;
import dev.backlit.sim.Measurement;
import dev.backlit.sim.Observer;
import dev.backlit.sim.Signal;
import dev.backlit.sim.Transient;
import dev.backlit.sim.TransientResult;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** Plain, long transients of a board, which know nothing of how the calculator screens or stops its own. */
final class Referee {
    /** What a board did from a disturbance on, and over the last whole dimming periods of the run. */
    record Seen(
            double peakCurrent,
            boolean reachedOvp,
            boolean lockedOut,
            boolean markedHealthy,
            int lost,
            double leastLight,
            Measurement end) {}

    /** The kelvins over the air at which a hot corner takes its parts, and copper's rise for each. */
    private static final double HOT = 40;

    private static final double COPPER = 0.0039;

    private Referee() {}

    static Board with(Board board, UnaryOperator<Design.Builder> change) {
        return Board.of(board.chip(), change.apply(board.design().toBuilder()).build());
    }

    /** Returns the board at one supply and one brightness. */
    static Board at(Board board, double supply, double brightness) {
        return with(
                board,
                design -> design.supply(Spread.of(supply))
                        .dimming(board.design().dimming().withLevel(level(board, brightness))));
    }

    static double level(Board board, double brightness) {
        return board.dimmingMode().fullLevel() == 0 ? 1 - brightness : brightness;
    }

    /** Returns the board with a parameter of its chip at one end of the table's range. */
    static Board chip(Board board, Key key, boolean high) {
        return board.parameter(key)
                .map(row -> with(
                        board,
                        design -> design.model(
                                key.parameterName(),
                                high ? row.spread().max() : row.spread().min())))
                .orElse(board);
    }

    /** Returns the board with a part at one end of its tolerance. */
    static Board part(Board board, PartKey key, boolean high) {
        if (!board.isFitted(key)) {
            return board;
        }
        Part part = board.design().part(key).orElseThrow();
        double value = board.value(key) * (1 + (high ? 1 : -1) * board.figure(key, Figure.TOLERANCE));
        return with(board, design -> design.part(key, part.withValue(value)));
    }

    /** Returns the board with the LEDs of the highest drop at their highest current, the slowest clock and the weakest switch. */
    static Board loaded(Board board) {
        Board corner = chip(
                chip(chip(board, Key.CURRENT_SCALE, true), Key.FREQUENCY_SCALE, false), Key.SWITCH_RESISTANCE, true);
        corner = chip(part(part(corner, PartKey.R_SET, false), PartKey.R_OSC, true), Key.REGULATION_VOLTAGE, true);
        Leds leds = board.design().leds();
        return with(
                corner,
                design -> design.leds(
                        leds.withForwardVoltage(Spread.of(leds.forwardVoltage().max()))));
    }

    /** Returns the board with the switch that a corner's words name, and with its winding as hot as that one. */
    static Board hot(Board board, double switchOhms) {
        double celsius = board.design().ambientRange().max() + HOT;
        double winding = board.figure(PartKey.INDUCTOR, Figure.DCR) * (1 + COPPER * (celsius - 25));
        Part inductor = board.design().part(PartKey.INDUCTOR).orElseThrow().with(Figure.DCR, winding);
        Board wound = with(board, design -> design.part(PartKey.INDUCTOR, inductor));
        if (board.datasheet().hasInternalSwitch()) {
            double ohms = board.value(Key.SWITCH_RESISTANCE) * switchOhms / board.switchResistance();
            return with(wound, design -> design.model(Key.SWITCH_RESISTANCE.parameterName(), ohms));
        }
        Part mosfet = board.design()
                .part(PartKey.MOSFET)
                .orElseThrow()
                .with(Figure.RDS_ON, switchOhms - board.value(PartKey.R_SENSE));
        return with(wound, design -> design.part(PartKey.MOSFET, mosfet));
    }

    /** Returns the board with its LEDs as they are in the coldest air. */
    static Board cold(Board board) {
        Leds leds = board.design().leds();
        double drift = leds.driftAt(board.design().ambientRange().min())
                - leds.driftAt(board.design().ambient());
        return with(
                board,
                design -> design.leds(
                        leds.withForwardVoltage(Spread.of(leds.forwardVoltage().nominal() + drift))));
    }

    static Seen start(Board board) {
        return run(board, List.of(), 0, board.dimmingLevel());
    }

    static Seen after(Board board, Action action) {
        return after(board, action, 1.2);
    }

    /** Takes the action at that multiple of the time that a start-up takes. */
    static Seen after(Board board, Action action, double when) {
        double time = when * Transient.of(board, Scenario.START_UP).duration();
        return run(
                board,
                List.of(new Event(time, action)),
                time,
                action instanceof Action.Dim dim ? dim.level() : board.dimmingLevel());
    }

    private static Seen run(Board board, List<Event> events, double from, double level) {
        DimmingMode.Light light = board.dimmingMode().light(board, level);
        double window = light.frequency() > 0 && light.duty() < 1
                ? Math.max(13, Math.ceil(1e-3 * light.frequency())) / light.frequency()
                : 200 / board.switchingFrequency();
        Scenario scenario = Scenario.START_UP.withEvents(events);
        double end = from + 1.3 * (Transient.of(board, scenario).duration() - from) + window;
        double[] peak = {0};
        Observer peaks = stretch ->
                peak[0] = stretch.end() < from ? 0 : Math.max(peak[0], stretch.value(Signal.IL, stretch.end()));
        TransientResult result =
                Transient.run(board, scenario.lasting(end).withWindows(List.of(new Window(end - window, end))), peaks);
        List<ChipEvent> log =
                result.events().stream().filter(event -> event.time() >= from).toList();
        // Joined strings share their sinks' current by their own drops, so each return counts as a whole.
        double[] lit = new double[board.design().leds().returnCount()];
        for (int string = 1; string <= board.design().leds().strings(); string++) {
            lit[board.returnOf(string) - 1] +=
                    result.lastWindow().of(Signal.ledCurrent(string)).mean() / (light.mean() * board.returnCurrent());
        }
        double least = Arrays.stream(lit).min().orElseThrow();
        return new Seen(
                peak[0],
                log.stream().anyMatch(event -> event.kind() == EventKind.OVP),
                log.stream().anyMatch(event -> event.kind() == EventKind.UVLO),
                log.stream()
                        .anyMatch(event -> event.kind() == EventKind.STRING_SHORT
                                && event.string().isPresent()),
                (int) result.strings().stream()
                        .filter(state -> state == StringState.SHORT)
                        .count(),
                least,
                result.lastWindow());
    }
}
