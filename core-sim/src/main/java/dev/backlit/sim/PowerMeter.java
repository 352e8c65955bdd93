package dev.backlit.sim;

import dev.backlit.api.chip.Board;
import dev.backlit.api.design.Figure;
import dev.backlit.api.design.PartKey;
import dev.backlit.api.design.Window;
import dev.backlit.sim.circuit.Channel;
import dev.backlit.sim.circuit.Circuit;
import dev.backlit.sim.circuit.Conduction;
import dev.backlit.sim.circuit.InputNetwork;
import dev.backlit.sim.circuit.Load;
import dev.backlit.sim.circuit.PowerStage;
import dev.backlit.sim.circuit.States;
import dev.backlit.sim.linear.Sample;
import org.jspecify.annotations.Nullable;

/**
 * Measures each part's power over a window of one run, by Gauss's rule on the exact waveforms. Inside its window it
 * costs some ten times what the run itself does.
 */
public final class PowerMeter implements Observer {
    private static final double[] NODES = {
        -0.8611363115940526, -0.3399810435848563, 0.3399810435848563, 0.8611363115940526
    };
    private static final double[] WEIGHTS = {
        0.3478548451374538, 0.6521451548625461, 0.6521451548625461, 0.3478548451374538
    };

    private final Window window;
    private @Nullable PowerStage stage;
    private double dcr;
    private double senseResistance;
    private double cascodeResistance;
    private double baseDrop;

    private double seconds;
    private double supply;
    private double leds;
    private double sinks;
    private double inductor;
    private double boostSwitch;
    private double senseResistor;
    private double diode;
    private double bulkCapacitor;
    private double disconnect;
    private double outputResistance;
    private double source;
    private double inputBulkCapacitor;
    private double storedFirst;
    private double storedLast;

    /** Measures that window. */
    public PowerMeter(Window window) {
        this.window = window;
    }

    @Override
    public Window window() {
        return window;
    }

    @Override
    public void accept(Stretch stretch) {
        LiveStretch live = (LiveStretch) stretch;
        Circuit circuit = live.readout.circuit;
        if (circuit.stage() != stage) {
            stage = circuit.stage();
            learn(stage.hardware.board());
            // The energy that a part takes with it when it fails has not flowed anywhere.
            storedFirst += stored(live, live.from) - storedLast;
        }
        for (double from = live.from; from < live.to; ) {
            double to = Math.min(live.to, live.segment.path.system().nextSampleTime(from));
            double half = (to - from) / 2;
            for (int i = 0; i < NODES.length; i++) {
                add(live, from + half * (1 + NODES[i]), live.repeats * half * WEIGHTS[i]);
            }
            from = to;
        }
        seconds += live.repeats * (live.to - live.from);
        storedLast = stored(live, live.to);
    }

    private void learn(Board board) {
        dcr = board.figure(PartKey.INDUCTOR, Figure.DCR);
        senseResistance = board.datasheet().hasInternalSwitch() ? 0 : board.value(PartKey.R_SENSE);
        cascodeResistance =
                board.isFitted(PartKey.STRING_MOSFET) ? board.figure(PartKey.STRING_MOSFET, Figure.RDS_ON) : 0;
        baseDrop = board.datasheet().hasExternalTransistors() ? board.figure(PartKey.TRANSISTOR, Figure.VBE) : 0;
    }

    private static double stored(LiveStretch live, double offset) {
        Circuit circuit = live.readout.circuit;
        return circuit.stage().energy(live.at(offset).values, circuit.supply.at(live.segment.start + offset));
    }

    private void add(LiveStretch live, double offset, double weight) {
        Circuit circuit = live.readout.circuit;
        PowerStage parts = circuit.stage();
        PowerStage.Branches branches = circuit.branches();
        Sample at = live.at(offset);
        double time = live.segment.start + offset;
        double input = circuit.input.at(time);
        double vin = circuit.supply.at(time);
        double current = at.values[States.CURRENT];
        double vout = at.values[States.OUTPUT];
        double delivered = branches.supplyCurrent().valueAt(at, input);
        double node = branches.switchNode().valueAt(at, input);
        double rectified = branches.diodeCurrent().valueAt(at, input);
        double switched = current - rectified;
        double sensed = circuit.conduction() == Conduction.AVALANCHE ? 0 : senseResistance * switched * switched;
        supply += weight * vin * delivered;
        InputNetwork network = parts.source;
        if (network != null) {
            double acrossEsr = at.values[States.BULK_SAG] - at.values[States.SAG];
            source += weight * network.resistance() * delivered * delivered;
            inputBulkCapacitor += weight * network.capacitors().conductance() * acrossEsr * acrossEsr;
            vin -= at.values[States.SAG];
        }
        double acrossPmos = (circuit.isCutOff() ? 0 : vin) - branches.feed().valueAt(at, input);
        disconnect += weight * current * (acrossPmos + (parts.inputResistance - dcr) * current);
        inductor += weight * dcr * current * current;
        senseResistor += weight * sensed;
        boostSwitch += weight * (node * switched - sensed);
        diode += weight * (node - vout) * rectified;
        double acrossEsr = vout - at.values[States.BULK];
        bulkCapacitor += weight * parts.output.conductance() * acrossEsr * acrossEsr;
        addLoad(live.readout, vout, live.readout.chipSupply(vin), weight);
    }

    private void addLoad(Readout readout, double vout, double chipSupply, double weight) {
        Load load = readout.circuit.region().load;
        outputResistance += weight * load.conductance() * vout * vout;
        for (int i = 0; i < load.channels().size(); i++) {
            Channel channel = load.channels().get(i);
            double top = channel.top(vout, chipSupply);
            double current = channel.current(top, load.amplitudeOf(channel));
            double notLeds = (channel.sink().isRegulated() ? baseDrop : 0) + cascodeResistance * current;
            double acrossLeds = i < readout.panel.returns() ? channel.dropAt(current) - notLeds : 0;
            leds += weight * current * acrossLeds;
            if (channel.feed() != Channel.Feed.SUPPLY || load.sideLoad() == 0) {
                sinks += weight * current * (top - acrossLeds);
                supply += channel.feed() == Channel.Feed.SUPPLY ? weight * current * chipSupply : 0;
            }
        }
        // What comes through the source has been counted there.
        sinks += weight * load.sideLoad() * chipSupply;
    }

    /**
     * Returns the means over as much of the window as has been run.
     *
     * @throws IllegalStateException if none of it has
     */
    public PowerFlow flow() {
        if (seconds == 0) {
            throw new IllegalStateException("the run has not reached the window " + window);
        }
        return new PowerFlow(
                supply / seconds,
                leds / seconds,
                sinks / seconds,
                inductor / seconds,
                boostSwitch / seconds,
                senseResistor / seconds,
                diode / seconds,
                bulkCapacitor / seconds,
                disconnect / seconds,
                outputResistance / seconds,
                (storedLast - storedFirst) / seconds,
                source / seconds,
                inputBulkCapacitor / seconds);
    }
}
