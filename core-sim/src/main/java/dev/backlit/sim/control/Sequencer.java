package dev.backlit.sim.control;

import static dev.backlit.api.Unit.VOLT;
import static dev.backlit.api.chip.Board.COMP_FLOOR;

import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.EventKind;
import dev.backlit.api.chip.Key;
import dev.backlit.api.design.PartKey;
import dev.backlit.sim.circuit.Circuit;
import dev.backlit.sim.circuit.Converter;
import dev.backlit.sim.circuit.Hardware;

/** How every chip powers up and down: EN, UVLO, the disconnect PMOS, the start-up delay and the soft start. */
final class Sequencer {
    enum Phase {
        /** EN is low or the supply is. */
        OFF,
        /** The PMOS is turning on, or the delay runs. */
        WAITING,
        /** The protections are at work, and the converter starts as soon as they let it. */
        READY,
        RUNNING,
        LATCHED
    }

    private final Converter converter;
    private final Circuit circuit;
    private final Supply supply;
    private final Supply chipSupply;
    private final EventLog journal;
    private final double uvloRising;
    private final double uvloFalling;
    private final boolean hasDisconnect;
    private final double disconnectRamp;
    private final double disconnectDrop;
    private final double delay;
    private final double softStart;

    private Hardware hardware;
    private double ceiling;
    private boolean hasClock;
    private boolean hasVcc;

    private Phase phase = Phase.OFF;
    private boolean enabled = true;
    private boolean powered = true;
    private boolean firstLook = true;
    private double wokenAt;
    private double startedAt;
    private double earliestWake;
    private double earliestStart;

    /** Whether a dimming signal on the enable pin holds the chip in its dark time. */
    private boolean dimmedOff;

    /** Whether the soft start in progress follows such a dark time, and so recurs in every period of the signal. */
    private boolean restarted;

    Sequencer(Board board, Converter converter, Supply supply, Supply chipSupply, EventLog journal) {
        this.converter = converter;
        this.supply = supply;
        this.chipSupply = chipSupply;
        this.journal = journal;
        circuit = converter.circuit;
        uvloRising = board.value(Key.UVLO_THRESHOLD);
        uvloFalling = uvloRising - board.value(Key.UVLO_HYSTERESIS);
        hasDisconnect = board.isFitted(PartKey.DISCONNECT);
        disconnectRamp = hasDisconnect ? board.value(Key.DISCONNECT_RAMP) : 0;
        disconnectDrop = hasDisconnect ? board.value(Key.DISCONNECT_DROP) : 0;
        delay = Math.max(
                disconnectRamp, board.parameter(Key.START_DELAY).isPresent() ? board.value(Key.START_DELAY) : 0);
        softStart = board.value(Key.SOFT_START);
        hardware = circuit.stage().hardware;
        refit(hardware);
    }

    Phase phase() {
        return phase;
    }

    /** Returns whether a disconnect PMOS is fitted, and not shorted. */
    boolean hasDisconnect() {
        return hasDisconnect && !hardware.isShorted(PartKey.DISCONNECT);
    }

    /** Takes other parts. */
    void refit(Hardware next) {
        hardware = next;
        ceiling = next.shortsComp() ? COMP_FLOOR : next.board().compCeiling();
        hasClock = !next.isOpen(PartKey.R_OSC);
        hasVcc = !next.isShorted(PartKey.C_VCC);
    }

    /** Returns whether the oscillator runs. */
    boolean hasClock() {
        return hasClock;
    }

    /** Returns whether the stage is cut off from the supply. */
    boolean isDisconnected() {
        return hasDisconnect() && (phase == Phase.OFF || phase == Phase.LATCHED || hardware.isOpen(PartKey.DISCONNECT));
    }

    /** Drives EN, and returns whether that reset the chip. */
    boolean enable(double time, boolean on) {
        enabled = on;
        if (on
                || phase == Phase.OFF
                || (phase == Phase.LATCHED && hardware.board().datasheet().latchOutlastsEnable())) {
            return false;
        }
        journal.add(time, EventKind.STOP, EventLog.NO_CHANNEL, "EN went low; marks and latches cleared");
        phase = Phase.OFF;
        return true;
    }

    /** Follows the supply and the passing of the delay, and returns whether UVLO reset the chip. */
    boolean update(double time) {
        boolean reset = false;
        double threshold = powered && !firstLook ? uvloFalling : uvloRising;
        firstLook = false;
        if (powered != (hasVcc && chipSupply.isAbove(time, threshold))) {
            powered = !powered;
            if (!powered) {
                String fell = (hasVcc ? "the supply" : "VCC") + (time == 0 ? " was under " : " fell under ");
                journal.add(time, EventKind.UVLO, EventLog.NO_CHANNEL, fell + VOLT.format(threshold) + "; locked out");
                phase = Phase.OFF;
                reset = true;
                // With next to no capacitance on the input, a PMOS would otherwise open and close without end in no
                // time.
                earliestWake = time == 0 ? 0 : time + converter.period();
            }
        }
        // Asked again so that the supply reports its crossing of the threshold that now holds.
        chipSupply.isAbove(time, powered ? uvloFalling : uvloRising);
        if (phase == Phase.OFF && powered && enabled && time >= earliestWake) {
            phase = Phase.WAITING;
            wokenAt = time;
            earliestStart = time;
        }
        if (phase == Phase.WAITING && time >= wokenAt + delay) {
            phase = Phase.READY;
        }
        return reset;
    }

    /** Starts or stops the converter as the protections ask, and returns whether it did either. */
    boolean permit(double time, boolean mayRun) {
        if (phase == Phase.RUNNING && !mayRun) {
            phase = Phase.READY;
            // A protection with no hysteresis could otherwise stop and start the chip without end in no time.
            earliestStart = time + converter.period();
            return true;
        }
        if (phase == Phase.READY && mayRun && time >= earliestStart) {
            phase = Phase.RUNNING;
            startedAt = time;
            restarted = false;
            circuit.comp.setVoltages(COMP_FLOOR, COMP_FLOOR);
            converter.startClock(time);
            converter.tally.clearRun();
            journal.add(
                    time,
                    EventKind.START,
                    EventLog.NO_CHANNEL,
                    "soft start began, with the supply at " + VOLT.format(supply.volts(time)));
            return true;
        }
        return false;
    }

    /** Follows a dimming signal that stops the chip. Marks and latches stay, and nothing is logged. */
    void dimOff(double time, boolean off) {
        if (dimmedOff && !off && phase == Phase.RUNNING) {
            startedAt = time;
            restarted = true;
            converter.startClock(time);
        }
        dimmedOff = off;
    }

    /** Returns whether the chip is on its way up, other than after a dark time of its dimming. */
    boolean isStarting(double time) {
        return nextChange(time) < Double.POSITIVE_INFINITY && !(restarted && phase == Phase.RUNNING);
    }

    void latch() {
        phase = Phase.LATCHED;
    }

    /** Sets the stage's input and COMP's ceiling from this time on. */
    void drive(double time) {
        double rampEnd = wokenAt + disconnectRamp;
        circuit.setCutOff(isDisconnected());
        if (isDisconnected()) {
            circuit.input.set(time, -disconnectDrop, 0);
        } else if (hasDisconnect() && time < rampEnd) {
            double now = supply.line.at(time) * (time - wokenAt) / disconnectRamp;
            circuit.input.set(time, now, (supply.forecast(rampEnd) - now) / (rampEnd - time));
        } else {
            circuit.input.set(time, supply.line.at(time), supply.line.slope());
        }
        if (phase != Phase.RUNNING || dimmedOff) {
            circuit.comp.ceiling.set(time, COMP_FLOOR, 0);
            circuit.comp.setVoltages(COMP_FLOOR, COMP_FLOOR);
        } else if (time < startedAt + softStart) {
            circuit.comp.ceiling.set(startedAt, COMP_FLOOR, (ceiling - COMP_FLOOR) / softStart);
        } else {
            circuit.comp.ceiling.set(time, ceiling, 0);
        }
    }

    /** Returns when the sequence next moves on by itself. */
    double nextChange(double time) {
        return switch (phase) {
            case WAITING -> time < wokenAt + disconnectRamp ? wokenAt + disconnectRamp : wokenAt + delay;
            case READY -> later(time, earliestStart);
            case RUNNING -> later(time, startedAt + softStart);
            case OFF -> powered && enabled ? later(time, earliestWake) : Double.POSITIVE_INFINITY;
            case LATCHED -> Double.POSITIVE_INFINITY;
        };
    }

    private static double later(double time, double due) {
        return due > time ? due : Double.POSITIVE_INFINITY;
    }
}
