package dev.backlit.sim.control;

import dev.backlit.api.Problem;
import dev.backlit.api.Unit;
import dev.backlit.api.chip.Board;
import dev.backlit.api.design.Action;
import dev.backlit.api.design.Event;
import dev.backlit.api.design.Figure;
import dev.backlit.api.design.Part;
import dev.backlit.api.design.PartKey;
import dev.backlit.sim.circuit.Hardware.Failure;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

/** What each action asks of a board, and what it does to a run. A new action is one entry here. */
public final class Actions {
    private static final double ABSOLUTE_ZERO = -273.15;

    private static final Map<Class<?>, Handler<?>> HANDLERS = new HashMap<>();

    static {
        on(
                Action.Supply.class,
                (loop, a) -> loop.moveSupply(a.volts(), a.over()),
                (check, a) -> check.require(
                        isWithin(a.volts(), 0, Double.MAX_VALUE) && isWithin(a.over(), 0, Double.MAX_VALUE),
                        "has a negative supply or time",
                        "give 0 or more"));
        on(Action.Enable.class, (loop, a) -> loop.enable(a.on()));
        on(
                Action.Dim.class,
                (loop, a) -> loop.dim(a.level()),
                (check, a) -> check.require(isWithin(a.level(), 0, 1), "dims out of range", "give 0 to 100 %"));
        on(Action.DimVoltage.class, (loop, a) -> loop.dimByVoltage(a.volts()), Check::dimmingVoltage);
        on(
                Action.Ambient.class,
                (loop, a) -> loop.setAmbient(a.celsius()),
                (check, a) -> check.temperature(a.celsius()));
        on(Action.HoldDie.class, (loop, a) -> loop.holdDie(a.celsius()), (check, a) -> check.temperature(a.celsius()));
        on(Action.FreeDie.class, (loop, a) -> loop.holdDie(Double.NaN));

        on(
                Action.OpenString.class,
                (loop, a) -> loop.panel.change(a.string()).setOpen(a.string(), true),
                Check::string);
        on(Action.ShortString.class, Actions::shortString, Check::string);
        on(
                Action.ShortLeds.class,
                (loop, a) -> loop.panel.change(a.string()).setShortedLeds(a.string(), a.count()),
                Check::leds);
        on(
                Action.AgeString.class,
                (loop, a) -> loop.panel.change(a.string()).setAgeing(a.string(), a.volts()),
                Check::ageing);
        on(Action.RepairString.class, (loop, a) -> loop.panel.change(a.string()).repair(a.string()), Check::string);
        on(Action.ShortOutput.class, (loop, a) -> loop.panel.setOutputShorted(true));
        on(Action.RepairOutput.class, (loop, a) -> loop.panel.setOutputShorted(false));

        on(Action.OpenDiode.class, (loop, a) -> loop.fail(PartKey.DIODE, Failure.OPEN));
        on(Action.RepairDiode.class, (loop, a) -> loop.refit(loop.hardware().repaired(PartKey.DIODE)));
        on(Action.OpenPart.class, (loop, a) -> loop.fail(keyOf(loop, a), Failure.OPEN), Check::part);
        on(Action.ShortPart.class, (loop, a) -> loop.fail(keyOf(loop, a), Failure.SHORTED), Check::part);
        on(Action.Drift.class, Actions::drift, Check::drift);
        on(Action.RepairPart.class, (loop, a) -> loop.refit(loop.hardware().repaired(keyOf(loop, a))), Check::part);
    }

    private record Handler<A extends Action>(
            Class<A> type, BiConsumer<EventLoop, A> effect, BiConsumer<Check, A> demands) {
        void apply(EventLoop loop, Action action) {
            effect.accept(loop, type.cast(action));
        }

        void check(Check check, Action action) {
            demands.accept(check, type.cast(action));
        }
    }

    private Actions() {}

    private static <A extends Action> void on(Class<A> type, BiConsumer<EventLoop, A> effect) {
        on(type, effect, (check, action) -> {});
    }

    private static <A extends Action> void on(
            Class<A> type, BiConsumer<EventLoop, A> effect, BiConsumer<Check, A> demands) {
        HANDLERS.put(type, new Handler<>(type, effect, demands));
    }

    private static Handler<?> handlerOf(Action action) {
        Handler<?> handler = HANDLERS.get(action.getClass());
        if (handler == null) {
            throw new IllegalArgumentException("the simulator does not know the action " + action);
        }
        return handler;
    }

    /** Returns what makes an event impossible on a board. */
    public static Optional<Problem> problem(Board board, Event event) {
        Check check = new Check(board, event.time());
        check.require(isWithin(event.time(), 0, Double.MAX_VALUE), "lies before power-up", "count time from 0");
        handlerOf(event.action()).check(check, event.action());
        return check.first;
    }

    static void apply(EventLoop loop, Action action) {
        handlerOf(action).apply(loop, action);
    }

    private static void shortString(EventLoop loop, Action.ShortString action) {
        // A bridge across the whole string also bridges a break in it.
        LedStrings strings = loop.panel.change(action.string());
        strings.setOpen(action.string(), false);
        strings.setShortedLeds(
                action.string(), loop.hardware().board().design().leds().series());
    }

    private static void drift(EventLoop loop, Action.Drift action) {
        PartKey key = keyOf(loop, action);
        Part part = loop.hardware().part(key);
        Part drifted = action.figure().isPresent()
                ? part.with(action.figure().get(), action.value())
                : part.withValue(action.value());
        loop.refit(loop.hardware().with(key, drifted));
        loop.doubt(Doubts.ofDrift(loop.hardware().asBuilt(), key, action.figure()));
    }

    private static PartKey keyOf(EventLoop loop, Action.OnPart action) {
        return FailingParts.named(loop.hardware().asBuilt(), action.part()).orElseThrow();
    }

    private static boolean isWithin(double value, double least, double most) {
        return value >= least && value <= most;
    }

    /** Keeps the first demand of an event that a board does not meet. */
    private static final class Check {
        private final Board board;
        private final double time;
        private Optional<Problem> first = Optional.empty();

        Check(Board board, double time) {
            this.board = board;
            this.time = time;
        }

        void require(boolean met, String cause, String fix) {
            if (!met && first.isEmpty()) {
                String event = "the event at " + Unit.SECOND.format(time, 6);
                first = Optional.of(new Problem("", "events", event + " " + cause, fix));
            }
        }

        void dimmingVoltage(Action.DimVoltage dim) {
            require(
                    Double.isFinite(dim.volts())
                            && board.dimmingMode().levelAt(board, dim.volts()).isPresent(),
                    "dims by a voltage, but the mode " + board.dimmingMode().name() + " takes a duty",
                    "write it as in dim 40%, or choose a DC mode");
        }

        void temperature(double celsius) {
            require(
                    isWithin(celsius, ABSOLUTE_ZERO, Double.MAX_VALUE),
                    "has an impossible temperature",
                    "give it in °C");
        }

        void string(Action.OnString action) {
            int strings = board.design().leds().strings();
            require(
                    isWithin(action.string(), Action.ALL, strings),
                    "names string " + action.string() + ", which does not exist",
                    "use 1 to " + strings + ", or all");
        }

        void leds(Action.ShortLeds action) {
            int series = board.design().leds().series();
            require(
                    isWithin(action.count(), 0, series),
                    "shorts " + action.count() + " LEDs of " + series,
                    "short 1 to " + series);
            string(action);
        }

        void ageing(Action.AgeString action) {
            require(Double.isFinite(action.volts()), "ages a string by no number", "give the volts that it gains");
            string(action);
        }

        void part(Action.OnPart action) {
            List<String> names =
                    FailingParts.of(board).stream().map(PartKey::name).toList();
            require(
                    names.contains(action.part()),
                    "names the part " + action.part() + ", which this board does not have",
                    "use one of " + String.join(", ", names));
        }

        void drift(Action.Drift action) {
            part(action);
            if (first.isPresent()) {
                return;
            }
            PartKey key = FailingParts.named(board, action.part()).orElseThrow();
            require(
                    !(key.equals(PartKey.MOSFET) && board.datasheet().hasInternalSwitch()),
                    "drifts the switch, which is inside the chip",
                    "set switch_resistance under model");
            List<String> figures =
                    key.kind().figures().stream().map(Figure::key).toList();
            require(
                    action.figure().isPresent()
                            ? key.kind().figures().contains(action.figure().get())
                            : key.kind().unit().isPresent(),
                    "drifts " + (action.figure().isPresent() ? action.target() : "the value of " + action.part())
                            + ", which that part does not have",
                    figures.isEmpty()
                            ? "open or short it"
                            : "write " + action.part() + ". and one of " + String.join(", ", figures));
            boolean mayBeZero =
                    action.figure().isPresent() ? action.figure().get() != Figure.HFE : key.equals(PartKey.R_COMP);
            require(
                    isWithin(action.value(), mayBeZero ? 0 : Double.MIN_NORMAL, Double.MAX_VALUE),
                    "drifts " + action.target() + " to a value that no part has",
                    "give more than 0, or open or short the part");
        }
    }
}
