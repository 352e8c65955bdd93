package dev.backlit.sim;

import dev.backlit.api.chip.Board;
import dev.backlit.api.design.Figure;
import dev.backlit.api.design.PartKey;
import dev.backlit.api.design.Window;
import dev.backlit.sim.circuit.Channel;
import dev.backlit.sim.circuit.Circuit;
import dev.backlit.sim.circuit.Conduction;
import dev.backlit.sim.circuit.Load;
import dev.backlit.sim.circuit.PowerStage;
import dev.backlit.sim.linear.Probe;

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
    private final Probe switchNode = new Probe();
    private final Probe diodeCurrent = new Probe();
    private double dcr;
    private double senseResistance;
    private double cascodeResistance;
    private double baseDrop;
    private int strings;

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
        if (seconds == 0) {
            learn(live.readout.board);
            storedFirst = stored(live, live.from);
        }
        circuit.stage.switchNode(circuit.conduction(), 0, 0, switchNode);
        circuit.stage.diodeCurrent(circuit.conduction(), diodeCurrent);
        for (double from = live.from; from < live.to; ) {
            double to = Math.min(live.to, live.segment.path.system().nextLandmark(from));
            double half = (to - from) / 2;
            for (int i = 0; i < NODES.length; i++) {
                add(live, from + half * (1 + NODES[i]), half * WEIGHTS[i]);
            }
            from = to;
        }
        seconds += live.to - live.from;
        storedLast = stored(live, live.to);
    }

    private void learn(Board board) {
        dcr = board.figure(PartKey.INDUCTOR, Figure.DCR);
        senseResistance = board.datasheet().hasInternalSwitch() ? 0 : board.value(PartKey.R_SENSE);
        cascodeResistance =
                board.isFitted(PartKey.STRING_MOSFET) ? board.figure(PartKey.STRING_MOSFET, Figure.RDS_ON) : 0;
        baseDrop = board.datasheet().hasExternalTransistors() ? board.figure(PartKey.TRANSISTOR, Figure.VBE) : 0;
        strings = board.design().leds().strings();
    }

    private static double stored(LiveStretch live, double offset) {
        PowerStage stage = live.readout.circuit.stage;
        live.lookAt(offset);
        return (stage.inductance * live.current * live.current
                        + stage.capacitance * live.vout * live.vout
                        + stage.bulkCapacitance * live.bulk * live.bulk)
                / 2;
    }

    private void add(LiveStretch live, double offset, double weight) {
        Circuit circuit = live.readout.circuit;
        PowerStage stage = circuit.stage;
        live.lookAt(offset);
        double time = live.segment.start + offset;
        double vin = live.readout.supply.at(time);
        double current = live.current;
        double vout = live.vout;
        double source = live.readout.status.isDisconnected() ? 0 : vin;
        double node = switchNode.valueOf(0, current, vout, 0, 0);
        double rectified = diodeCurrent.valueOf(0, current, vout, 0, 0);
        double switched = current - rectified;
        double sensed = circuit.conduction() == Conduction.AVALANCHE ? 0 : senseResistance * switched * switched;
        supply += weight * source * current;
        disconnect += weight * current * (source - circuit.input.at(time) + (stage.inputResistance - dcr) * current);
        inductor += weight * dcr * current * current;
        senseResistor += weight * sensed;
        boostSwitch += weight * (node * switched - sensed);
        diode += weight * (node - vout) * rectified;
        bulkCapacitor += weight * stage.bulkConductance * (vout - live.bulk) * (vout - live.bulk);
        addLoad(circuit.region().load, vout, vin, weight);
    }

    private void addLoad(Load load, double vout, double vin, double weight) {
        outputResistance += weight * load.conductance() * vout * vout;
        for (int i = 0; i < load.channels().size(); i++) {
            Channel channel = load.channels().get(i);
            double top = channel.top(vout, vin);
            double current = channel.current(top, load.amplitudeOf(channel));
            double acrossLeds =
                    i < strings ? channel.model().dropAt(current) - baseDrop - cascodeResistance * current : 0;
            leds += weight * current * acrossLeds;
            sinks += weight * current * (top - acrossLeds);
            supply += channel.feed() == Channel.Feed.SUPPLY ? weight * current * vin : 0;
        }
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
                (storedLast - storedFirst) / seconds);
    }
}
