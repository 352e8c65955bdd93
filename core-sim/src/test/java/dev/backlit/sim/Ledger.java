package dev.backlit.sim;

import dev.backlit.sim.circuit.Channel;
import dev.backlit.sim.circuit.Circuit;
import dev.backlit.sim.circuit.Load;
import dev.backlit.sim.circuit.PowerStage;
import dev.backlit.sim.linear.Probe;
import java.util.Arrays;

/** Keeps the books of a run's energy and of the charge on its output. An imbalance is a share of the turnover. */
final class Ledger implements Observer {
    private final PowerMeter power = new PowerMeter(window());
    private final Probe diode = new Probe();
    private double chargeIn;
    private double chargeOut;
    private double firstCharge = Double.NaN;
    private double lastCharge;
    private double mostEnergy;
    private double seconds;

    @Override
    public void accept(Stretch stretch) {
        power.accept(stretch);
        LiveStretch live = (LiveStretch) stretch;
        Circuit circuit = live.readout.circuit;
        PowerStage stage = circuit.stage;
        if (Double.isNaN(firstCharge)) {
            firstCharge = stage.capacitance * circuit.vout() + stage.bulkCapacitance * circuit.bulk();
        }
        live.lookAt(live.from);
        double area = -live.area;
        double currentArea = -live.segment.path.area0(live.from);
        live.lookAt(live.to);
        area += live.area;
        currentArea += live.segment.path.area0(live.to);
        double span = live.to - live.from;
        chargeIn += stage.diodeCurrent(circuit.conduction(), diode).integralOf(span, currentArea, area, 0);
        // The load is a straight line over a stretch, so its mean is its value at the mean output.
        Load load = circuit.region().load;
        chargeOut += load.conductance() * area;
        for (Channel channel : load.channels()) {
            if (channel.feed() == Channel.Feed.OUTPUT) {
                chargeOut += span * channel.current(area / span, load.amplitudeOf(channel));
            }
        }
        lastCharge = stage.capacitance * live.vout + stage.bulkCapacitance * live.bulk;
        mostEnergy = Math.max(mostEnergy, Math.max(Math.abs(firstCharge), lastCharge) * Math.max(1, live.vout));
        seconds += span;
    }

    double chargeImbalance() {
        double turnover = Math.abs(chargeIn) + Math.abs(chargeOut) + Math.abs(firstCharge) + 1e-9;
        return Math.abs(chargeIn - chargeOut - (lastCharge - firstCharge)) / turnover;
    }

    double energyImbalance() {
        PowerFlow flow = power.flow();
        double[] terms = {
            -flow.supply(),
            flow.leds(),
            flow.sinks(),
            flow.inductor(),
            flow.boostSwitch(),
            flow.senseResistor(),
            flow.diode(),
            flow.bulkCapacitor(),
            flow.disconnect(),
            flow.outputResistance(),
            flow.stored()
        };
        double turnover = Arrays.stream(terms).map(Math::abs).sum() + (mostEnergy + 1e-9) / seconds;
        return Math.abs(Arrays.stream(terms).sum()) / turnover;
    }
}
