package dev.backlit.workbench.studies.faults;

import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.EventKind;
import dev.backlit.api.chip.Key;
import dev.backlit.api.design.Action;
import dev.backlit.api.design.Event;
import dev.backlit.api.design.Figure;
import dev.backlit.api.design.PartKey;
import dev.backlit.api.design.Scenario;
import dev.backlit.api.design.Window;
import dev.backlit.api.physics.OvpLevels;
import dev.backlit.sim.ChipEvent;
import dev.backlit.sim.ChipState;
import dev.backlit.sim.Measurement;
import dev.backlit.sim.Meter;
import dev.backlit.sim.PartFaults;
import dev.backlit.sim.Signal;
import dev.backlit.sim.Simulation;
import dev.backlit.workbench.studies.measure.Output;
import dev.backlit.workbench.studies.measure.RatingCheck;
import dev.backlit.workbench.studies.measure.SettledWindow;
import dev.backlit.workbench.studies.measure.Settler;
import dev.backlit.workbench.studies.results.Overstress;
import dev.backlit.workbench.studies.results.Symptom;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * The run of a board with some faults, to its end: until the circuit has settled, the die has shut the chip down if it
 * is going to, and the output of a stopped chip has discharged. Any events will do as the faults, or none.
 */
public final class FaultRun {
    /** The die is put this many °C over its shutdown, for this many seconds, in place of the wait for it. */
    private static final double OVER_SHUTDOWN = 0.01;

    private static final double NUDGE = 1e-6;

    /** A pause of OVP is waited out for this multiple of its calculated length, if that is under so many seconds. */
    private static final double PAST_RELEASE = 1.2;

    private static final double LONGEST_PAUSE = 20;

    private final Board board;
    private final Board standing;
    private final Simulation simulation;
    private final double struck;
    private final List<Event> events = new ArrayList<>();
    private final List<Action> faults;
    private final Measurement whole;
    private final Settler.Result settled;
    private final double end;
    private final List<ChipEvent> log;
    private final boolean cutOff;
    private final OutputDischarge discharge;
    private double heatedAt = Double.POSITIVE_INFINITY;
    private double heatingTime;

    /** Whether any string gave light while the die heated, so that its shutdown can be seen. */
    private boolean litWhileHeating;

    private FaultRun(Board board, List<Action> faults, double struck, double die) {
        this.board = board;
        this.struck = struck;
        this.faults = List.copyOf(faults);
        simulation = Simulation.of(board);

        Meter meter = new Meter(new Window(struck, Double.POSITIVE_INFINITY));
        faults.forEach(fault -> schedule(struck, fault));
        simulation.observe(meter);
        simulation.runUntil(struck);
        standing = PartFaults.asItStands(simulation);
        DischargeWatch watch = new DischargeWatch(standing, simulation);
        boolean idle = faults.stream().anyMatch(this::idlesTheChip);
        Settler.Result result = settle(watch, idle);
        if (!idle && waitsOutOvp(result, watch)) {
            double release = OvpLevels.release(standing);
            simulation.runUntil(simulation.time()
                    + PAST_RELEASE * Output.dischargeTime(standing, simulation.value(Signal.VOUT), release));
            result = settle(watch, false);
        }
        if (result.window().state() == ChipState.RUNNING && result.window().overheats()) {
            heatedAt = simulation.time();
            litWhileHeating = !litIn(result.window()).isEmpty();
            heatingTime = result.window().timeToShutdown(die);
            schedule(heatedAt, new Action.HoldDie(board.value(Key.THERMAL_SHUTDOWN) + OVER_SHUTDOWN));
            schedule(heatedAt + NUDGE, new Action.FreeDie());
            simulation.runUntil(heatedAt + NUDGE);
            result = new Settler(board, simulation, events).withoutPeaks().settle();
        }
        settled = result;
        whole = meter.measurement();
        end = simulation.time();
        log = simulation.log().stream().filter(event -> event.time() >= struck).toList();
        boolean coasts = !watch.isCutOff() && isCoasting();
        boolean starved = (idle || (!settled.settled() && watch.isLeaking())) && lit().isEmpty();
        cutOff = (watch.isCutOff() || coasts || starved) && rest().state() == ChipState.RUNNING;
        double output = rest().of(Signal.VOUT).mean();
        double regulated = standing.regulatedOutput(rest().lighting().amplitude());
        boolean diodeFitted = faults.stream().noneMatch(FaultList::opensTheDiode);
        if (hasStopped()) {
            discharge = OutputDischarge.follow(standing, simulation, litWhileHeating, diodeFitted);
        } else if (!cutOff
                && !standing.datasheet().hasSinks()
                && rest().of(Signal.IL).max() == 0) {
            // The feedback pin stands over its reference, and the chip waits for the output to leak down to it.
            discharge = OutputDischarge.calculated(standing, output, regulated);
        } else {
            double floor = rest().of(Signal.VSW).mean() - standing.figure(PartKey.DIODE, Figure.FORWARD_VOLTAGE);
            if (coasts && !idle && (output > regulated || watch.willResume())) {
                // The loop or OVP takes the output up again on its way down.
                floor = Math.max(floor, regulated);
            }
            discharge = cutOff
                    ? OutputDischarge.calculated(standing, output, diodeFitted ? Math.max(0, floor) : 0)
                    : OutputDischarge.none(output);
        }
    }

    private Settler.Result settle(DischargeWatch watch, boolean idle) {
        return new Settler(board, simulation, events).withoutPeaks().settleUnless(() -> watch.lookForCutOff(idle));
    }

    /** With the strings dark, a pause of OVP lasts for seconds, and the chip may mark them only when it ends. */
    private boolean waitsOutOvp(Settler.Result result, DischargeWatch watch) {
        return result.window().state() == ChipState.RUNNING
                && result.hiccupPeriod().isEmpty()
                && result.window().of(Signal.IL).max() <= 0
                && watch.isLeaking()
                && watch.willResume()
                && Output.dischargeTime(standing, simulation.value(Signal.VOUT), OvpLevels.release(standing))
                        < LONGEST_PAUSE;
    }

    /** Runs a board that is switched on with the faults already there. */
    public static FaultRun atPowerUp(Board board, List<Action> faults) {
        return new FaultRun(board, faults, 0, board.design().ambient());
    }

    /**
     * Runs a board whose faults come once it is running.
     *
     * @param struck when, in seconds from power-up
     * @param die the temperature in °C from which the die then starts to heat
     */
    public static FaultRun whileRunning(Board board, List<Action> faults, double struck, double die) {
        return new FaultRun(board, faults, struck, die);
    }

    /** Returns whether a fault leaves the chip running, but with no call for a pulse. */
    private boolean idlesTheChip(Action fault) {
        return fault instanceof Action.Dim dim
                ? board.dimmingMode().light(board, dim.level()).mean() <= 0
                : fault.equals(new Action.ShortPart(PartKey.C_COMP.name()))
                        || fault.equals(new Action.ShortPart(PartKey.C_COMP_PARALLEL.name()));
    }

    /** With no load, an output that has overshot takes seconds to come down to where the loop holds it. */
    private boolean isCoasting() {
        return !settled.settled()
                && settled.hiccupPeriod().isEmpty()
                && rest().of(Signal.IL).max() <= 0
                && lit().isEmpty();
    }

    private boolean hasStopped() {
        return rest().state() != ChipState.RUNNING && settled.hiccupPeriod().isEmpty();
    }

    private void schedule(double time, Action action) {
        events.add(new Event(time, action));
        simulation.schedule(new Event(time, action));
    }

    /** Returns the board with the values that the faults have left its parts. */
    public Board standing() {
        return standing;
    }

    /** Returns the run in words, as for one that began at power-up. */
    public Symptom symptom() {
        return Symptoms.atPowerUp(this);
    }

    List<Action> faults() {
        return faults;
    }

    /** Returns what the model cannot tell about these faults, a clause each. */
    public List<String> doubts() {
        return log.stream()
                .filter(event -> event.kind() == EventKind.UNCERTAIN)
                .map(ChipEvent::reason)
                .toList();
    }

    /** Returns the seconds at full current that the charge through the brightest string amounts to. */
    double flashTime() {
        double seconds = rest().signals().window().to() - whole.window().from();
        double most = 0;
        for (int string = 1; string <= rest().strings().size(); string++) {
            boolean hasLeds = shortedLeds(string) < board.design().leds().series();
            most = Math.max(most, hasLeds ? whole.of(Signal.ledCurrent(string)).mean() : 0);
        }
        double asked = board.stringCurrent()
                * rest().lighting().amplitude()
                * rest().lighting().duty();
        return asked > 0 ? most * seconds / asked : 0;
    }

    /** Returns how many LEDs of a string, counted from 1, are bridged. */
    public int shortedLeds(int string) {
        return faults.stream()
                .mapToInt(fault ->
                        FaultList.shortedLeds(fault, string, board.design().leds()))
                .max()
                .orElse(0);
    }

    /** Returns every signal from the faults until the circuit has settled. */
    public Measurement whole() {
        return whole;
    }

    /** Returns the settled circuit, before the output of a stopped chip has discharged. */
    public SettledWindow rest() {
        return settled.window();
    }

    /** Returns what a DC meter shows of a signal in the end, once the output of a stopped chip has discharged. */
    public double meterReading(Signal signal) {
        boolean stopped = hasStopped() && !discharge.restarts();
        double value = stopped ? simulation.value(signal) : rest().of(signal).mean();
        if (!stopped && !cutOff) {
            return value;
        }
        if (signal.kind() != Signal.Kind.VPIN) {
            return signal.equals(Signal.VOUT) ? discharge.end() : value;
        }
        // A pin falls with the output, but behind a string MOSFET only once that no longer holds it down.
        double output = simulation.value(Signal.VOUT);
        double headroom = board.isFitted(PartKey.STRING_MOSFET)
                ? output
                        - board.string(signal.string(), shortedLeds(signal.string()))
                                .knee()
                : value;
        return Math.max(0, Math.min(value, headroom - (output - discharge.end())));
    }

    /** Returns the strings that give light in the end, counted from 1. */
    public List<Integer> lit() {
        return litIn(rest());
    }

    private List<Integer> litIn(SettledWindow window) {
        return IntStream.rangeClosed(1, window.strings().size())
                .filter(string -> window.isCarrying(string)
                        && shortedLeds(string) < board.design().leds().series())
                .boxed()
                .toList();
    }

    /** Returns the ratings that are reached on the way, or for good. A part that is open or shorted has none left. */
    public List<Overstress> overstress() {
        return RatingCheck.of(whole, rest(), this::shortedLeds).stream()
                .map(RatingCheck.Breach::overstress)
                .filter(stress -> !faults.contains(new Action.OpenPart(stress.part()))
                        && !faults.contains(new Action.ShortPart(stress.part())))
                .toList();
    }

    /** Returns the seconds after which the chip turns off and on again, if it keeps doing so with no help from heat. */
    public OptionalDouble hiccupPeriod() {
        return settled.hiccupPeriod();
    }

    /** Returns what the chip did from the faults on. */
    public List<ChipEvent> log() {
        return log;
    }

    /** Returns the seconds from the fault to the chip's first act, with the time that the die takes to heat. */
    OptionalDouble reaction() {
        return log.stream()
                .filter(event -> event.kind() != EventKind.UNCERTAIN)
                .mapToDouble(event -> event.time() < heatedAt ? event.time() - struck : heatingTime())
                .findFirst();
    }

    /** Returns the seconds for which the panel stayed lit before heat stopped the chip; 0 if it was dark, or nothing did. */
    double litTime() {
        return litWhileHeating ? heatingTime() : 0;
    }

    private double heatingTime() {
        return Double.isFinite(heatedAt) ? Math.max(heatingTime, heatedAt - struck) : 0;
    }

    /** Returns what the output does after the circuit has settled. */
    OutputDischarge discharge() {
        return discharge;
    }

    /** Returns a run that shows all this but the slow discharge. */
    Scenario scenario() {
        return Scenario.START_UP
                .lasting(end)
                .withEvents(events)
                .withWindows(List.of(new Window(struck, end), rest().signals().window()));
    }
}
