package dev.backlit.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.EventKind;
import dev.backlit.api.chip.StringState;
import dev.backlit.api.design.Action;
import dev.backlit.api.design.Window;
import dev.backlit.sim.ChipEvent;
import dev.backlit.sim.ChipState;
import dev.backlit.sim.Measurement;
import dev.backlit.sim.Meter;
import dev.backlit.sim.Settling;
import dev.backlit.sim.Signal;
import dev.backlit.sim.Simulation;
import java.util.List;

/** A simulated board that a test does things to, and looks at. Times are in seconds. It serves one thread. */
public final class Bench {
    /** Long enough for a mean over many switching periods. */
    static final double MOMENT = 1e-3;

    private final Board board;
    private final Simulation simulation;
    private final double settlingTime;

    private Bench(Board board) {
        this.board = board;
        simulation = Simulation.of(board);
        settlingTime = Settling.of(board, List.of()).duration();
        simulation.runUntil(settlingTime);
    }

    /** Powers a board up, and runs it until it has settled. */
    public static Bench settled(Board board) {
        return new Bench(board);
    }

    /** Returns the board. */
    public Board board() {
        return board;
    }

    /** Returns the run itself, for its time, its signals and observers. */
    public Simulation simulation() {
        return simulation;
    }

    /** Does these things to the board now. */
    public Bench apply(Action... actions) {
        for (Action action : actions) {
            simulation.apply(action);
        }
        return this;
    }

    /** Lets that much time pass. */
    public Bench run(double seconds) {
        simulation.runUntil(simulation.time() + seconds);
        return this;
    }

    /** Lets twice the time pass that the board took to settle from power-up. */
    public Bench settle() {
        return run(2 * settlingTime);
    }

    /** Lets that much time pass, and returns every signal over it. */
    public Measurement measure(double seconds) {
        Meter meter = new Meter(new Window(simulation.time(), simulation.time() + seconds));
        simulation.observe(meter);
        run(seconds);
        return meter.measurement();
    }

    /** Returns the first entry of that kind in the chip's log, and fails the test if there is none. */
    public ChipEvent first(EventKind kind) {
        return log().stream()
                .filter(event -> event.kind() == kind)
                .findFirst()
                .orElseThrow(() -> new AssertionError("the chip logs no " + kind.label() + history()));
    }

    /** Fails the test unless the chip is in that state. */
    public Bench assertState(ChipState expected) {
        assertEquals(expected, simulation.state(), () -> "the chip's state" + history());
        return this;
    }

    /** Fails the test unless the chip has marked a string, counted from 1, in that way. */
    public Bench assertString(int string, StringState expected) {
        assertEquals(expected, simulation.strings().get(string - 1), () -> "string " + string + history());
        return this;
    }

    /** Lets a millisecond pass, and fails the test unless every string carries its set current in it, within 2 %. */
    public Bench assertRegulates() {
        Measurement figures = measure(MOMENT);
        assertState(ChipState.RUNNING);
        for (int string = 1; string <= board.design().leds().strings(); string++) {
            assertString(string, StringState.ON);
            double set = board.string(string, 0).current();
            double mean = figures.of(Signal.ledCurrent(string)).mean();
            assertEquals(set, mean, 0.02 * set, "the current of string " + string + history());
        }
        return this;
    }

    List<ChipEvent> log() {
        return simulation.log();
    }

    private String history() {
        return ", after " + log().stream().map(ChipEvent::reason).toList();
    }
}
