package dev.backlit.workbench.studies.faults;

import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.Key;
import dev.backlit.api.design.Action;
import dev.backlit.api.design.Event;
import dev.backlit.api.design.PartKey;
import dev.backlit.api.design.Scenario;
import dev.backlit.api.design.Window;
import dev.backlit.sim.ChipEvent;
import dev.backlit.sim.ChipState;
import dev.backlit.sim.Measurement;
import dev.backlit.sim.Meter;
import dev.backlit.sim.Signal;
import dev.backlit.sim.Simulation;
import dev.backlit.workbench.studies.measure.Reading;
import dev.backlit.workbench.studies.measure.Settler;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The run of one fault to its end: until the circuit has settled, the die has shut the chip down if it is going to, and
 * the output of a stopped chip has leaked away.
 */
final class Aftermath {
    /** The output is followed for this many time constants of the OVP divider, but no more seconds than the limit. */
    private static final double LEAK_CONSTANTS = 8;

    private static final double LONGEST_LEAK = 600;
    private static final double FIRST_LEAK_STEP = 1e-3;
    private static final double LEAK_STEP_GROWTH = 1.3;

    /** The die is put this many °C over its shutdown, for this many seconds, in place of the wait for it. */
    private static final double OVER_SHUTDOWN = 0.01;

    private static final double NUDGE = 1e-6;

    private final Board board;
    private final Simulation simulation;
    private final double struck;
    private final List<Event> events = new ArrayList<>();
    private final List<double[]> leak = new ArrayList<>();
    private final Measurement whole;
    private final Reading rest;
    private final double end;
    private final List<ChipEvent> log;
    private double heatedAt = Double.POSITIVE_INFINITY;
    private double heatingTime;
    private boolean returns;

    /**
     * Runs a fault.
     *
     * @param struck when, in seconds; 0 for a fault that is there before power is applied
     * @param die the temperature in °C from which the die starts to heat
     */
    Aftermath(Board board, Action fault, double struck, double die) {
        this.board = board;
        this.struck = struck;
        simulation = Simulation.of(board);
        Meter meter = new Meter(new Window(struck, Double.POSITIVE_INFINITY));
        schedule(struck, fault);
        simulation.observe(meter);
        simulation.runUntil(struck);
        Reading reading = new Settler(board, simulation).settle().reading();
        if (reading.state() == ChipState.RUNNING && reading.overheats()) {
            heatedAt = simulation.time();
            heatingTime = reading.timeToShutdown(die);
            schedule(heatedAt, new Action.HoldDie(board.value(Key.THERMAL_SHUTDOWN) + OVER_SHUTDOWN));
            schedule(heatedAt + NUDGE, new Action.FreeDie());
            simulation.runUntil(heatedAt + NUDGE);
            reading = new Settler(board, simulation).settle().reading();
        }
        rest = reading;
        whole = meter.measurement();
        end = simulation.time();
        log = simulation.log().stream().filter(event -> event.time() >= struck).toList();
        if (rest.state() != ChipState.RUNNING) {
            letLeak();
        }
    }

    private void schedule(double time, Action action) {
        events.add(new Event(time, action));
        simulation.schedule(new Event(time, action));
    }

    private void letLeak() {
        double farads = board.value(PartKey.C_OUT) + (board.isFitted(PartKey.C_BULK) ? board.value(PartKey.C_BULK) : 0);
        double constant = farads * (board.value(PartKey.R_OVP_HIGH) + board.value(PartKey.R_OVP_LOW));
        double last = Math.min(LONGEST_LEAK, Math.max(LEAK_CONSTANTS * constant, 3 * board.value(Key.THERMAL_LAG)));
        for (double since = FIRST_LEAK_STEP; since < last * LEAK_STEP_GROWTH && !returns; since *= LEAK_STEP_GROWTH) {
            simulation.runUntil(end + since);
            returns = simulation.state() == ChipState.RUNNING;
            leak.add(new double[] {since, simulation.value(Signal.VOUT)});
            // Once the diode conducts, the supply holds the output where it is.
            if (rest.state() == ChipState.LATCHED && simulation.value(Signal.IL) > 0) {
                break;
            }
        }
    }

    /** Returns every signal from the fault until the circuit has settled. */
    Measurement whole() {
        return whole;
    }

    /** Returns the settled circuit. */
    Reading rest() {
        return rest;
    }

    /** Returns what the chip did from the fault on. */
    List<ChipEvent> log() {
        return log;
    }

    /** Returns the seconds from the fault to the chip's first act, with the time that the die takes to heat. */
    OptionalDouble reaction() {
        return log.stream()
                .mapToDouble(event -> event.time() < heatedAt ? event.time() - struck : heatingTime())
                .findFirst();
    }

    /** Returns the seconds for which the board ran on before its heat stopped it; 0 if it did not. */
    double heatingTime() {
        return Double.isFinite(heatedAt) ? Math.max(heatingTime, heatedAt - struck) : 0;
    }

    /** Returns whether a chip that had stopped started again by itself. */
    boolean returns() {
        return returns;
    }

    /** Returns where the output ends, in volts. */
    double finalOutput() {
        return leak.isEmpty() || returns ? rest.of(Signal.VOUT).mean() : leak.get(leak.size() - 1)[1];
    }

    /** Returns the seconds in which the output of a stopped chip covers nine tenths of the way to its end; else 0. */
    double leakTime() {
        double near = Math.abs(rest.of(Signal.VOUT).mean() - finalOutput()) / 10;
        return leak.stream()
                .filter(point -> Math.abs(point[1] - finalOutput()) <= near)
                .mapToDouble(point -> point[0])
                .findFirst()
                .orElse(0);
    }

    /** Returns a run that shows all this but the slow leak. */
    Scenario scenario() {
        return Scenario.START_UP
                .lasting(end)
                .withEvents(events)
                .withWindows(List.of(new Window(struck, end), rest.signals().window()));
    }
}
