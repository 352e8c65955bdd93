package dev.backlit.sim.control;

import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.ChipControl;
import dev.backlit.api.chip.EventKind;
import dev.backlit.api.chip.Protection;
import dev.backlit.api.chip.StringState;
import dev.backlit.api.design.PartKey;
import dev.backlit.api.physics.OvpLevels;
import dev.backlit.sim.circuit.Channel;
import dev.backlit.sim.circuit.Circuit;
import dev.backlit.sim.circuit.Converter;
import java.util.Arrays;

/**
 * Runs the chip's protections. Each question that they ask narrows the range of output, supply and time within which
 * no answer changes, and the converter runs without them until it leaves that range.
 */
final class Supervisor implements ChipControl {
    private final Converter converter;
    private final Circuit circuit;
    private final Supply supply;
    private final Supply chipSupply;
    private final Panel panel;
    private final Die die;
    private final Sequencer sequencer;
    private final EventLog journal;

    private Board board;
    private double ovpRatio;

    private Protection.Monitor[] monitors = {};
    private Hold[] holds = {};
    private boolean armed;
    private int reviewing;
    private boolean acted;

    private double time;
    private double sinkTime;
    private boolean sinksOn;
    private double amplitude;

    private double outputLow;
    private double outputHigh;
    private double dieLow;
    private double dieHigh;
    private double timeAlarm;
    private double sinkAlarm;
    private double lastTimeAlarm;
    private double lastSinkAlarm;

    // The first and the last sink alarm of the latest review with the sinks on: a paused timer need not ask for its
    // end.
    private double firstLitAlarm = Double.POSITIVE_INFINITY;
    private double lastLitAlarm = Double.NEGATIVE_INFINITY;
    private long sinkTimersCutShort;

    Supervisor(
            Board board,
            Converter converter,
            Supply supply,
            Supply chipSupply,
            Panel panel,
            Die die,
            Sequencer sequencer,
            EventLog journal) {
        this.board = board;
        this.converter = converter;
        this.supply = supply;
        this.chipSupply = chipSupply;
        this.panel = panel;
        this.die = die;
        this.sequencer = sequencer;
        this.journal = journal;
        circuit = converter.circuit;
        ovpRatio = board.ovpRatio();
    }

    /** Takes other parts. Monitors that are at work keep their timers, and the figures that they have read. */
    void refit(Board next) {
        board = next;
        ovpRatio = next.ovpRatio();
    }

    /** Drops the monitors with their holds, and clears every mark. */
    void reset() {
        armed = false;
        Arrays.fill(holds, Hold.NONE);
        for (int channel = 0; channel < panel.size(); channel++) {
            panel.setMark(channel, StringState.ON);
        }
    }

    void advanceTo(double now) {
        sinkTime += sinksOn ? now - time : 0;
        time = now;
    }

    /** Moves on over a leap, in which the sinks were on for that many seconds. */
    void leapTo(double now, double litSeconds) {
        sinkTime += litSeconds;
        time = now;
    }

    /** Forgets the temperatures that the monitors have asked about. */
    void clearDieWatch() {
        dieLow = Double.NEGATIVE_INFINITY;
        dieHigh = Double.POSITIVE_INFINITY;
    }

    /** Returns the highest of those temperatures that the die was above. */
    double dieLow() {
        return dieLow;
    }

    /** Returns the lowest that it was not above. */
    double dieHigh() {
        return dieHigh;
    }

    /** Has every monitor look once, with the sinks in that state, and returns whether any of them acted. */
    boolean review(boolean on, double litAmplitude) {
        sinksOn = on;
        amplitude = litAmplitude;
        outputLow = Double.NEGATIVE_INFINITY;
        outputHigh = Double.POSITIVE_INFINITY;
        timeAlarm = Double.POSITIVE_INFINITY;
        sinkAlarm = Double.POSITIVE_INFINITY;
        lastTimeAlarm = Double.NEGATIVE_INFINITY;
        lastSinkAlarm = Double.NEGATIVE_INFINITY;
        converter.tally.clearWatch();
        acted = false;
        if (isAtWork() && !armed) {
            arm();
        }
        for (reviewing = 0; isAtWork() && reviewing < monitors.length; reviewing++) {
            monitors[reviewing].review();
        }
        if (on
                && ((sinkAlarm > firstLitAlarm && !isDue(firstLitAlarm))
                        || (lastSinkAlarm < lastLitAlarm && !isDue(lastLitAlarm)))) {
            sinkTimersCutShort++;
        }
        if (on || sequencer.phase() != Sequencer.Phase.RUNNING) {
            firstLitAlarm = on ? sinkAlarm : Double.POSITIVE_INFINITY;
            lastLitAlarm = on ? lastSinkAlarm : Double.NEGATIVE_INFINITY;
        }
        circuit.watchOutput(outputLow, outputHigh);
        return acted;
    }

    private boolean isAtWork() {
        return sequencer.phase() == Sequencer.Phase.READY || sequencer.phase() == Sequencer.Phase.RUNNING;
    }

    private void arm() {
        armed = true;
        monitors = new Protection.Monitor[board.chip().protections().size()];
        holds = new Hold[monitors.length];
        Arrays.fill(holds, Hold.NONE);
        for (reviewing = 0; reviewing < monitors.length; reviewing++) {
            monitors[reviewing] = board.chip().protections().get(reviewing).monitor(board, this);
        }
    }

    Hold strongestHold() {
        Hold strongest = Hold.NONE;
        for (Hold hold : holds) {
            strongest = hold.compareTo(strongest) > 0 ? hold : strongest;
        }
        return strongest;
    }

    double nextAlarm() {
        return Math.min(timeAlarm, sinksOn ? time + (sinkAlarm - sinkTime) : Double.POSITIVE_INFINITY);
    }

    /** Returns the sink-on time at which a running timer ends; infinite if none runs. */
    double sinkAlarm() {
        return sinkAlarm;
    }

    PendingTimers clockTimers() {
        return new PendingTimers(timeAlarm, lastTimeAlarm);
    }

    PendingTimers sinkTimers() {
        return new PendingTimers(firstLitAlarm, lastLitAlarm);
    }

    long sinkTimersCutShort() {
        return sinkTimersCutShort;
    }

    /** The alarm is set in time from power-up, whose rounding is coarser. */
    private boolean isDue(double sinkSeconds) {
        return sinkTime >= sinkSeconds - 4 * Math.ulp(time);
    }

    @Override
    public double time() {
        return time;
    }

    @Override
    public double sinkTime() {
        return sinkTime;
    }

    @Override
    public boolean hasTimeReached(double seconds) {
        if (time < seconds) {
            timeAlarm = Math.min(timeAlarm, seconds);
            lastTimeAlarm = seconds < Double.POSITIVE_INFINITY ? Math.max(lastTimeAlarm, seconds) : lastTimeAlarm;
        }
        return time >= seconds;
    }

    @Override
    public boolean hasSinkTimeReached(double seconds) {
        boolean reached = isDue(seconds);
        if (!reached) {
            sinkAlarm = Math.min(sinkAlarm, seconds);
            lastSinkAlarm = seconds < Double.POSITIVE_INFINITY ? Math.max(lastSinkAlarm, seconds) : lastSinkAlarm;
        }
        return reached;
    }

    @Override
    public boolean hasLimitedFor(int periods) {
        return converter.tally.hasLimitedFor(periods);
    }

    @Override
    public boolean areSinksOn() {
        return sinksOn;
    }

    @Override
    public int channels() {
        return panel.size();
    }

    @Override
    public String channelName(int channel) {
        return panel.name(channel);
    }

    @Override
    public StringState state(int channel) {
        return panel.mark(channel);
    }

    @Override
    public boolean isPinAbove(int index, double volts) {
        if (volts < 0) {
            return true;
        }
        Channel channel = panel.wiring().channels().get(index);
        if (channel.sink().shielded() && !supply.isAbove(time, panel.supplyForPin(volts))) {
            return false;
        }
        double top = channel.topAtPin(volts, amplitudeOf(channel));
        return switch (channel.feed()) {
            case OUTPUT -> isOutputAbove(top);
            case SUPPLY -> chipSupply.isAbove(time, top);
            case NOTHING -> false;
        };
    }

    @Override
    public double pinVoltage(int index) {
        Channel channel = panel.wiring().channels().get(index);
        double pin = channel.pin(channel.top(circuit.vout(), chipSupply.volts(time)), amplitudeOf(channel));
        return Math.min(pin, panel.wiring().pinCeiling(channel, supply.volts(time)));
    }

    private double amplitudeOf(Channel channel) {
        return sinksOn || !channel.active() ? amplitude : 0;
    }

    @Override
    public boolean isOvpPinAbove(double volts) {
        return seesFlyback() || isOutputAbove(volts * ovpRatio);
    }

    /** With no diode, each pulse takes the switch node past any threshold, which a chip that senses OVP there sees. */
    boolean seesFlyback() {
        return !board.datasheet().hasOvpDivider()
                && converter.isSwitching()
                && circuit.stage().hardware.isOpen(PartKey.DIODE)
                && OvpLevels.isSensedAtSwitch(board);
    }

    private boolean isOutputAbove(double volts) {
        if (circuit.vout() > volts) {
            outputLow = Math.max(outputLow, volts);
            return true;
        }
        outputHigh = Math.min(outputHigh, volts);
        return false;
    }

    @Override
    public double outputVoltage() {
        return circuit.vout();
    }

    @Override
    public boolean isDieAbove(double celsius) {
        // Every update of the die is followed by a review, so this needs no alarm.
        boolean above = die.temperature() > celsius;
        dieLow = above && celsius > dieLow ? celsius : dieLow;
        dieHigh = !above && celsius < dieHigh ? celsius : dieHigh;
        return above;
    }

    @Override
    public double dieTemperature() {
        return die.temperature();
    }

    @Override
    public void mark(int channel, StringState state, String reason) {
        if (panel.mark(channel) != state) {
            panel.setMark(channel, state);
            EventKind kind = switch (state) {
                case ON -> EventKind.STRING_RESTORED;
                case OPEN -> EventKind.STRING_OPEN;
                case SHORT -> EventKind.STRING_SHORT;
            };
            journal.add(time, kind, channel, reason);
            acted = true;
        }
    }

    @Override
    public void hold(Hold hold) {
        acted |= holds[reviewing] != hold;
        holds[reviewing] = hold;
    }

    @Override
    public void latch(String reason) {
        if (isAtWork()) {
            sequencer.latch();
            log(
                    EventKind.LATCHED,
                    reason + "; latched off until " + (board.datasheet().latchOutlastsEnable() ? "" : "EN or ")
                            + "the supply is cycled");
            acted = true;
        }
    }

    @Override
    public void log(EventKind kind, String reason) {
        journal.add(time, kind, EventLog.NO_CHANNEL, reason);
    }
}
