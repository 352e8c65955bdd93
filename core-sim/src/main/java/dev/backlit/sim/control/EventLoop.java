package dev.backlit.sim.control;

import dev.backlit.api.Spread;
import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.ChipControl.Hold;
import dev.backlit.api.chip.Dimmer;
import dev.backlit.api.chip.EventKind;
import dev.backlit.api.design.Action;
import dev.backlit.api.design.Event;
import dev.backlit.api.design.PartKey;
import dev.backlit.api.physics.NeededParts;
import dev.backlit.sim.circuit.Circuit;
import dev.backlit.sim.circuit.Converter;
import dev.backlit.sim.circuit.Hardware;
import dev.backlit.sim.circuit.LeapLog;
import dev.backlit.sim.circuit.Load;
import dev.backlit.sim.circuit.Method;
import dev.backlit.sim.circuit.PowerStage;
import dev.backlit.sim.control.Sequencer.Phase;
import dev.backlit.sim.solver.SolverException;
import java.util.Optional;

/**
 * The outer loop. At each instant at which something happens, it applies what is due, lets the sequencer, the dimmer and
 * the protections come to rest, and hands the converter the stretch up to the next such instant.
 */
public final class EventLoop {
    /** The protections must come to rest within this many looks at one instant. */
    private static final int MAX_REVIEWS = 1000;

    // The die is updated on a clock edge, so that it splits no segment, after between these many periods.
    private static final int FEWEST_PERIODS = 8;
    private static final int MOST_PERIODS = 1024;

    public final Converter converter;
    public final Panel panel;
    public final EventLog journal = new EventLog();

    private final Circuit circuit;
    private final Supply supply;

    /** What the chip's VIN pin is on: the supply, or a rail of its own. */
    private final Supply chipSupply;

    private final EventQueue agenda = new EventQueue();
    private final Die die;
    private final Sequencer sequencer;
    private final Supervisor supervisor;
    private final DimmingOrbit orbit;

    private final boolean restartsWithDimming;
    private Dimmer dimmer;
    private double dimmingLevel;
    private int periodsPerUpdate;
    private Load load;
    private Load litLoad;
    private double time;
    private boolean poweredUp;

    public EventLoop(Board asBuilt, Method method) {
        PowerStage stage = new PowerStage(Hardware.of(asBuilt));
        Board board = stage.hardware.board();
        double volts = board.design().supply().nominal();
        Optional<Spread> rail = board.design().chipSupply();
        panel = new Panel(stage);
        load = panel.load(0, volts, rail.isPresent() ? rail.get().nominal() : volts);
        litLoad = load;
        circuit = new Circuit(load);
        converter = new Converter(circuit, method);
        supply = new Supply(volts, circuit);
        chipSupply = rail.isPresent() ? new Supply(rail.get().nominal(), null) : supply;
        die = new Die(board);
        sequencer = new Sequencer(board, converter, supply, chipSupply, journal);
        supervisor = new Supervisor(board, converter, supply, chipSupply, panel, die, sequencer, journal);
        orbit = new DimmingOrbit(converter, supervisor, die, journal);
        dimmer = board.dimmingMode().dimmer(board);
        restartsWithDimming = board.dimmingMode().restartsChip();
        dimmingLevel = board.dimmingLevel();
        dimmer.command(0, dimmingLevel);
        periodsPerUpdate = periodsPerUpdate();
        for (PartKey lost : NeededParts.lostBy(asBuilt)) {
            doubt(Doubts.ofFailure(asBuilt, lost, Hardware.Failure.OPEN));
        }
    }

    private int periodsPerUpdate() {
        return (int) Math.max(FEWEST_PERIODS, Math.min(MOST_PERIODS, die.interval() / converter.period()));
    }

    /** Returns the seconds since power-up. */
    public double time() {
        return time;
    }

    /** Adds an event that is not in the past. */
    public void schedule(Event event) {
        agenda.add(event);
    }

    /** Runs to the next instant at which something happens, but not past {@code until}; {@link #settle} must follow. */
    public void advance(double until) {
        double next = Math.min(
                Math.min(until, agenda.nextTime()),
                Math.min(supply.nextChange(), Math.min(sequencer.nextChange(time), supervisor.nextAlarm())));
        if (sequencer.phase() == Phase.RUNNING) {
            next = Math.min(next, dimmer.nextChange());
        }
        if (!converter.isSwitching()) {
            next = Math.min(next, nextDieUpdate());
        }
        converter.checkInAfter(supervisor.seesFlyback() ? 1 : periodsPerUpdate);
        double reached = Math.max(time, converter.advanceTo(next));
        double sag = supply.line.at(reached) - supply.volts(reached);
        double vin = supply.line.at((time + reached) / 2) - sag;
        double chipVin = chipSupply == supply ? vin : chipSupply.volts(reached);
        if (sequencer.phase() != Phase.OFF) {
            die.addQuiescent(reached - time, chipVin);
        }
        die.collect(load, panel.returns(), converter.tally, vin, chipVin);
        time = reached;
        if (converter.isSwitching() || time >= nextDieUpdate()) {
            die.update(time);
        }
        supervisor.advanceTo(time);
        LeapLog leaps = converter.leaps;
        if (leaps != null && isEndOfDarkTime() && !isInTransit()) {
            time = orbit.look(time, Math.min(until, agenda.nextTime()), dimmer, dimmingLevel, leaps);
        }
    }

    private boolean isEndOfDarkTime() {
        return sequencer.phase() == Phase.RUNNING && !dimmer.isLit() && time == dimmer.nextChange();
    }

    private double nextDieUpdate() {
        return die.nextUpdate(FEWEST_PERIODS * converter.period());
    }

    /** Applies everything that is due at the present time. It may be called again at the same time. */
    public void settle() {
        if (supply.update(time)) {
            panel.refresh();
        }
        while (agenda.nextTime() <= time) {
            Actions.apply(this, agenda.take());
            orbit.forget();
            journal.breakRun();
        }
        if (!poweredUp) {
            powerUp();
        }
        if (sequencer.update(time)) {
            supervisor.reset();
        }
        boolean lit = bringToRest();
        if (restartsWithDimming) {
            sequencer.dimOff(time, !lit && sequencer.phase() == Phase.RUNNING);
        }
        sequencer.drive(time);
        load = panel.load(lit ? dimmer.amplitude() : 0, supply.volts(time), chipSupply.volts(time));
        if (lit && load != litLoad) {
            litLoad = load;
            orbit.forget();
        }
        converter.resume(time, load, lit && sequencer.hasClock() && supervisor.strongestHold() == Hold.NONE);
    }

    /** The supply has been there for long, so the capacitors stand where it leaves them. */
    private void powerUp() {
        poweredUp = true;
        Hardware parts = hardware();
        boolean charged = !sequencer.hasDisconnect()
                && !parts.isOpen(PartKey.DIODE)
                && !parts.isOpen(PartKey.INDUCTOR)
                && !parts.isShorted(PartKey.MOSFET)
                && !panel.isOutputShorted();
        circuit.setOutput(charged ? Math.max(0, supply.line.at(0) - circuit.stage().diodeDrop) : 0);
        circuit.restInput();
    }

    /** Lets the protections and the sequencer answer each other until neither acts; returns whether the sinks are on. */
    private boolean bringToRest() {
        for (int reviews = 0; reviews < MAX_REVIEWS; reviews++) {
            boolean running = sequencer.phase() == Phase.RUNNING;
            if (running) {
                catchUpDimmer();
            }
            boolean lit = running && dimmer.isLit() && dimmer.amplitude() > 0;
            if (!supervisor.review(lit, dimmer.amplitude())
                    && !sequencer.permit(time, supervisor.strongestHold() != Hold.SHUT_DOWN)) {
                return lit;
            }
        }
        throw new SolverException(time, "the chip's protections keep undoing one another");
    }

    /** The dimmer is left behind while the chip is off, so that its edges cost nothing then. */
    private void catchUpDimmer() {
        double last = Double.NaN;
        int repeats = 0;
        for (double next = dimmer.nextChange(); !(next > time); next = dimmer.nextChange()) {
            repeats = next > last ? 0 : repeats + 1;
            if (repeats > MAX_REVIEWS) {
                throw new SolverException(time, "the chip's dimmer keeps changing without time passing");
            }
            last = next;
            dimmer.change();
        }
    }

    void moveSupply(double volts, double over) {
        supply.moveTo(time, volts, over);
        panel.refresh();
        if (chipSupply == supply && hardware().board().datasheet().switchFollowsSupply()) {
            // Through a ramp, the switch already has the resistance of its end.
            refit(hardware().suppliedWith(volts));
        }
    }

    void enable(boolean on) {
        if (sequencer.enable(time, on)) {
            supervisor.reset();
        }
    }

    void dim(double level) {
        catchUpDimmer();
        dimmingLevel = level;
        dimmer.command(time, level);
    }

    void dimByVoltage(double volts) {
        Board board = hardware().board();
        dim(board.dimmingMode().levelAt(board, volts).orElseThrow());
    }

    void setAmbient(double celsius) {
        die.setAmbient(time, celsius);
        panel.change(Action.ALL).setAmbient(celsius);
    }

    /** Holds the die at a temperature, or with NaN lets it go. */
    void holdDie(double celsius) {
        die.hold(time, celsius);
    }

    /** Returns the parts as they stand. */
    public Hardware hardware() {
        return circuit.stage().hardware;
    }

    void fail(PartKey key, Hardware.Failure failure) {
        Board before = hardware().board();
        refit(hardware().with(key, failure));
        doubt(Doubts.ofFailure(before, key, failure));
    }

    void doubt(Optional<String> doubt) {
        if (doubt.isPresent()) {
            journal.addOnce(time, EventKind.UNCERTAIN, doubt.get());
        }
    }

    /** Carries the run on with other parts. */
    void refit(Hardware parts) {
        Board before = hardware().board();
        Board board = parts.board();
        PowerStage stage = new PowerStage(parts);
        converter.refit(time, stage);
        panel.refit(stage);
        die.refit(board);
        sequencer.refit(parts);
        supervisor.refit(board);
        supply.setShorted(time, parts.shortsInput());
        periodsPerUpdate = periodsPerUpdate();
        boolean retimed = board.dimmingMode().fixtures(board.design()).stream()
                .anyMatch(part ->
                        !board.design().part(part.key()).equals(before.design().part(part.key())));
        if (retimed) {
            dimmer = board.dimmingMode().dimmer(board);
            dimmer.command(time, dimmingLevel);
        }
    }

    /** Returns the temperature of the hottest die in °C. */
    public double dieTemperature() {
        return die.temperature();
    }

    /** Returns whether the converter is at work, which includes the pauses of dimming and of OVP. */
    public boolean isRunning() {
        return sequencer.phase() == Phase.RUNNING && supervisor.strongestHold().compareTo(Hold.STOP) < 0;
    }

    /** Returns whether only EN or the supply can start the chip again. */
    public boolean isLatched() {
        return sequencer.phase() == Phase.LATCHED;
    }

    /** Returns whether the chip is powered and sees no fault, which is when a fault flag stands high. */
    public boolean isHealthy() {
        return sequencer.phase() != Phase.OFF
                && !isLatched()
                && !panel.hasMarks()
                && supervisor.strongestHold() != Hold.SHUT_DOWN;
    }

    /** Returns whether the chip is still on its way up, or the supply is still moving. */
    public boolean isInTransit() {
        return sequencer.isStarting(time) || supply.nextChange() < Double.POSITIVE_INFINITY;
    }

    /** Returns the sink-on time at which a protection's running timer ends; infinite if none runs. */
    public double sinkAlarm() {
        return supervisor.sinkAlarm();
    }

    /** Returns the protections' timers that run on the time since power-up. */
    public PendingTimers clockTimers() {
        return supervisor.clockTimers();
    }

    /** Returns the protections' timers that run while the sinks are on, whether or not dimming has paused them. */
    public PendingTimers sinkTimers() {
        return supervisor.sinkTimers();
    }

    /** Returns how often such a timer has been reset before it ran out. */
    public long sinkTimersCutShort() {
        return supervisor.sinkTimersCutShort();
    }
}
