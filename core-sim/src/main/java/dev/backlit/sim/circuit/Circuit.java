package dev.backlit.sim.circuit;

import static dev.backlit.sim.circuit.States.BULK;
import static dev.backlit.sim.circuit.States.BULK_SAG;
import static dev.backlit.sim.circuit.States.CURRENT;
import static dev.backlit.sim.circuit.States.FILTERED_OUTPUT;
import static dev.backlit.sim.circuit.States.OUTPUT;
import static dev.backlit.sim.circuit.States.SAG;

import dev.backlit.sim.circuit.PowerStage.Branches;
import dev.backlit.sim.circuit.PowerStage.Link;
import dev.backlit.sim.linear.Probe;
import org.jspecify.annotations.Nullable;

/** The state of the converter at one instant, with the events that can change how it conducts. */
public final class Circuit {
    /**
     * The volts or amperes by which a threshold must be passed to count. After an event the state is then clear of it, so
     * no two events can undo each other in no time. It is tiny because the wrong equations hold inside it: a stiff string
     * would feed the output there, and an idle inductor would ring from the kick.
     */
    static final double MARGIN = 1e-9;

    public final CompNode comp = new CompNode();

    /** The supply, at the far end of the source's impedance. */
    public final Ramp supply = new Ramp();

    /** What the inductor's near end stands at, before any sag: the supply, or what the disconnect PMOS lets through. */
    public final Ramp input = new Ramp();

    /** The {@link States}. The converter must be told of any change to them, or to anything else here. */
    public final double[] state;

    final CurrentSense sense = new CurrentSense();

    PowerStage stage;

    Conduction conduction = Conduction.NONE;
    Link link = Link.CONNECTED;
    Region region;
    int inductorStep;

    // The output, the inductor's current and the board's input may each move between two bounds without an event.
    double bandLow;
    double bandHigh;
    double currentLow;
    double currentHigh;
    double inputLow = Double.NEGATIVE_INFINITY;
    double inputHigh = Double.POSITIVE_INFINITY;

    double watchLow = Double.NEGATIVE_INFINITY;
    double watchHigh = Double.POSITIVE_INFINITY;

    public Circuit(Load load) {
        stage = load.stage;
        state = new double[stage.order];
        region = load.regionAt(0);
        refit(stage);
    }

    /** Takes other parts. Each capacitor keeps its voltage, and one that had no state starts at that of its node. */
    public void refit(PowerStage next) {
        if (!stage.output.isApart()) {
            state[BULK] = state[OUTPUT];
        }
        if (stage.source != null && !stage.source.capacitors().isApart()) {
            state[BULK_SAG] = state[SAG];
        }
        stage = next;
        comp.refit(next.comp);
        sense.refit(next);
    }

    /** Returns the parts and their equations. */
    public PowerStage stage() {
        return stage;
    }

    /** Returns the inductor's current in amperes. */
    public double current() {
        return state[CURRENT];
    }

    /** Returns the output in volts. */
    public double vout() {
        return state[OUTPUT];
    }

    /** Returns the volts on the board's side of the source, at the present time. */
    public double vin(double time) {
        return stage.source == null ? supply.at(time) : supply.at(time) - state[SAG];
    }

    /** Returns which way the inductor's current goes. */
    public Conduction conduction() {
        return conduction;
    }

    /** Returns the nodes and branches under that conduction. */
    public Branches branches() {
        return stage.branches(conduction, link);
    }

    /** Returns the part of the load that the output is in. */
    public Region region() {
        return region;
    }

    /** Returns whether the disconnect PMOS is open. */
    public boolean isCutOff() {
        return link == Link.CUT_OFF;
    }

    /** Returns whether the inductor's current can go below 0, which takes a shorted diode. */
    public boolean isReversible() {
        return stage.diodeShorted && link != Link.CUT_OFF;
    }

    /** Sets a probe to the voltage on COMP over a segment that starts now, at that time. */
    public Probe compProbe(double time, Probe probe) {
        return comp.probe(1, region, time, probe);
    }

    /** Sets a probe to the board's side of the source over a segment that starts at that time. */
    public Probe vinProbe(double sign, double time, Probe probe) {
        probe.set(0, 0, sign * supply.at(time), sign * supply.slope());
        return stage.source == null ? probe : probe.plus(-sign, SAG);
    }

    /** Puts that many volts on both output capacitors. */
    public void setOutput(double volts) {
        state[OUTPUT] = volts;
        state[BULK] = volts;
        if (state.length > FILTERED_OUTPUT) {
            state[FILTERED_OUTPUT] = volts;
        }
    }

    /** Keeps the input capacitors' voltages where they were, after the supply has jumped by that many volts. */
    public void supplyJumped(double volts) {
        if (stage.source != null) {
            state[SAG] += volts;
            state[BULK_SAG] += volts;
        }
    }

    /** Puts the input capacitors at the supply, with no current in the leads. */
    public void restInput() {
        if (stage.source != null) {
            state[SAG] = 0;
            state[BULK_SAG] = 0;
            state[States.LEAD_CURRENT] = 0;
        }
    }

    /** Opens or closes the disconnect PMOS. */
    public void setCutOff(boolean open) {
        link = open ? Link.CUT_OFF : Link.CONNECTED;
    }

    /** Asks for attention when the output leaves a range. */
    public void watchOutput(double low, double high) {
        watchLow = low;
        watchHigh = high;
    }

    /** Asks for attention when the board's side of a source leaves a range. */
    public void watchInput(double low, double high) {
        inputLow = low - MARGIN;
        inputHigh = high + MARGIN;
    }

    void resume(Load load, boolean gateOn, double time) {
        if (stage.isInductorOpen() || (state[CURRENT] < 0 && !isReversible())) {
            state[CURRENT] = 0;
        }
        if (comp.hasPole) {
            comp.state.filteredOutput = state[FILTERED_OUTPUT];
        }
        enterInductorStep(stage.inductance.stepAt(state[CURRENT]));
        enter(region.load == load ? region.next(vout()) : load.regionAt(vout()));
        comp.classify(region, vout(), time);
        conduct(gateOn, time);
    }

    /** Returns whether the states lie inside the bounds for which the present equations and watches were set. */
    boolean isWithinBounds(double time) {
        return vout() >= bandLow
                && vout() <= bandHigh
                && current() >= currentLow
                && current() <= currentHigh
                && (current() >= 0 || isReversible())
                && vin(time) >= inputLow
                && vin(time) <= inputHigh;
    }

    /** Moves on to the region that the output has entered, and returns whether it has also left the watched range. */
    boolean leaveBand() {
        double vout = vout();
        enter(region.next(vout));
        return vout > watchHigh || vout < watchLow;
    }

    /** Returns the region just past an edge of the band, if the same equations hold there and no one watches for it. */
    @Nullable
    Region regionPastCorner(double edge) {
        if (edge > watchHigh || edge < watchLow) {
            return null;
        }
        Region next = region.next(edge);
        return next.modes == region.modes && next.current == region.current ? next : null;
    }

    void enter(Region next) {
        region = next;
        bandLow = (region.low > watchLow ? region.low : watchLow) - MARGIN;
        bandHigh = (region.high < watchHigh ? region.high : watchHigh) + MARGIN;
    }

    void enterInductorStep(int step) {
        inductorStep = step;
        currentLow = stage.inductance.low(inductorStep) - MARGIN;
        currentHigh = stage.inductance.high(inductorStep) + MARGIN;
        sense.enterStep(stage.inductance.smoothing(step));
    }

    Mode mode() {
        return region.modes.mode(conduction, link, inductorStep);
    }

    /** Finds the way that the current takes with the switch's gate on or off. */
    void conduct(boolean gateOn, double time) {
        PowerStage s = stage;
        double current = state[CURRENT];
        if (gateOn ? !s.switchOpen : s.switchShorted) {
            boolean both = s.diodeShorted || (!s.diodeOpen && s.switchResistance * current > vout() + s.diodeDrop);
            conduction = both ? Conduction.BOTH : Conduction.SWITCH;
        } else if (current > 0
                || isReversible()
                || s.branches(Conduction.NONE, link).diodeTurn().value(state, input.at(time)) > MARGIN) {
            conduction = outlet();
        } else {
            conduction = Conduction.NONE;
        }
    }

    private Conduction outlet() {
        return stage.diodeOpen ? Conduction.AVALANCHE : Conduction.DIODE;
    }

    /** Returns whether the current can come down to 0 and stop there. */
    boolean canEmpty() {
        return !conduction.isIdle()
                && !isReversible()
                && (conduction == outlet() || stage.source != null || link == Link.CUT_OFF);
    }

    void empty() {
        conduction = conduction == outlet() ? Conduction.NONE : Conduction.BLOCKED;
    }

    /** Returns whether {@link Branches#diodeTurn} can end the present conduction. */
    boolean canTurn() {
        return switch (conduction) {
            case NONE, BLOCKED -> true;
            case SWITCH -> !stage.diodeOpen;
            case BOTH -> !stage.diodeShorted;
            case DIODE, AVALANCHE -> false;
        };
    }

    void turn() {
        conduction = switch (conduction) {
            case NONE -> outlet();
            case SWITCH -> Conduction.BOTH;
            default -> stage.diodeShorted ? Conduction.BOTH : Conduction.SWITCH;
        };
    }

    /** Sets a probe to one of the events that recur, over a segment that starts at that time and clock phase. */
    Probe event(int cause, double time, double phase, Probe probe) {
        return switch (cause) {
            case SegmentEnd.COMPARATOR -> sense.plusSignal(this, phase, comp.probe(-1, region, time, probe));
            case SegmentEnd.CURRENT_LIMIT -> sense.limitEvent(this, probe);
            case SegmentEnd.INDUCTOR_EMPTY -> probe.set(-1, 0, 0, 0);
            case SegmentEnd.CURRENT_ABOVE -> probe.set(1, 0, -currentHigh, 0);
            case SegmentEnd.CURRENT_BELOW -> probe.set(-1, 0, currentLow, 0);
            case SegmentEnd.OUTPUT_ABOVE -> probe.set(0, 1, -bandHigh, 0);
            default -> probe.set(0, -1, bandLow, 0);
        };
    }

    /** Returns the current at which a segment ends for one of the causes that {@link SegmentEnd#isOfCurrent}. */
    double currentAt(int cause) {
        return cause == SegmentEnd.INDUCTOR_EMPTY ? 0 : cause == SegmentEnd.CURRENT_ABOVE ? currentHigh : currentLow;
    }
}
