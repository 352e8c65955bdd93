package dev.backlit.sim;

import static dev.backlit.sim.circuit.States.BULK;
import static dev.backlit.sim.circuit.States.BULK_SAG;
import static dev.backlit.sim.circuit.States.CURRENT;
import static dev.backlit.sim.circuit.States.OUTPUT;
import static dev.backlit.sim.circuit.States.SAG;

import dev.backlit.sim.circuit.CapacitorBank;
import dev.backlit.sim.circuit.Channel;
import dev.backlit.sim.circuit.Circuit;
import dev.backlit.sim.circuit.Form;
import dev.backlit.sim.circuit.Load;
import dev.backlit.sim.circuit.PowerStage;
import dev.backlit.sim.linear.Probe;
import dev.backlit.sim.linear.ProbeSpan;
import dev.backlit.sim.linear.Sample;
import java.util.Arrays;

/**
 * Keeps the books of a run's energy, of the charge on its output and its input, and of its inductor's flux. An imbalance
 * is a share of the turnover. What a part takes with it when it fails is left out.
 */
final class Ledger implements Observer {
    private final PowerMeter power = new PowerMeter(window());
    private final Probe probe = new Probe();
    private final Account outputCharge = new Account(1e-9);
    private final Account inputCharge = new Account(1e-9);
    private final Account flux = new Account(1e-9);
    private PowerStage stage;
    private double mostEnergy;
    private double seconds;

    /** What has flowed in and out, against the change in what is held. */
    private static final class Account {
        double held;
        double missing;
        double turnover;

        Account(double floor) {
            turnover = floor;
        }

        void open(double amount) {
            held = amount;
            turnover += Math.abs(amount);
        }

        void book(double in, double out, double nowHeld) {
            missing += in - out - (nowHeld - held);
            turnover += Math.abs(in) + Math.abs(out);
            held = nowHeld;
        }

        double imbalance() {
            return Math.abs(missing) / turnover;
        }
    }

    @Override
    public void accept(Stretch stretch) {
        power.accept(stretch);
        LiveStretch live = (LiveStretch) stretch;
        Circuit circuit = live.readout.circuit;
        Sample from = new Sample(circuit.state.length);
        live.read(live.from, from);
        Sample to = live.at(live.to);
        if (stage != circuit.stage()) {
            stage = circuit.stage();
            outputCharge.open(outputCharge(from));
            inputCharge.open(inputCharge(from, circuit.supply.at(live.start())));
            flux.open(stage.inductance.integral(from.values[CURRENT]));
        }
        double span = live.to - live.from;
        double area = to.integrals[OUTPUT] - from.integrals[OUTPUT];
        double passed = to.integrals[CURRENT] - from.integrals[CURRENT];
        // The load is a straight line over a stretch, so its mean is its value at the mean output.
        Load load = circuit.region().load;
        double taken = load.conductance() * area;
        for (Channel channel : load.channels()) {
            if (channel.feed() == Channel.Feed.OUTPUT) {
                taken += span * channel.current(area / span, load.amplitudeOf(channel));
            }
        }
        PowerStage.Branches branches = circuit.branches();
        outputCharge.book(integral(branches.diodeCurrent(), live, from, to), taken, outputCharge(to));
        inputCharge.book(
                integral(branches.supplyCurrent(), live, from, to),
                (circuit.isCutOff() ? 0 : passed) + span * load.sideLoad(),
                inputCharge(to, circuit.supply.at(live.end())));
        boolean flowing = !circuit.conduction().isIdle() && !stage.isInductorOpen();
        flux.book(
                flowing ? integral(branches.feed(), live, from, to) : 0,
                flowing ? integral(branches.switchNode(), live, from, to) + stage.inputResistance * passed : 0,
                stage.inductance.integral(to.values[CURRENT]));
        mostEnergy = Math.max(
                mostEnergy,
                Math.abs(outputCharge.held) * Math.max(1, to.values[OUTPUT])
                        + Math.abs(inputCharge.held * circuit.supply.at(live.end())));
        seconds += span;
    }

    private double integral(Form form, LiveStretch live, Sample from, Sample to) {
        ProbeSpan span = new ProbeSpan();
        span.read(form.probe(live.readout.circuit.input, live.segment.start, probe), from, to);
        return span.integral;
    }

    private double outputCharge(Sample at) {
        return stage.capacitance.integral(at.values[OUTPUT])
                + stage.output.bulk() * at.values[stage.output.isApart() ? BULK : OUTPUT];
    }

    private double inputCharge(Sample at, double supply) {
        if (stage.source == null) {
            return 0;
        }
        CapacitorBank bank = stage.source.capacitors();
        return bank.ceramic() * (supply - at.values[SAG])
                + bank.bulk() * (supply - at.values[bank.isApart() ? BULK_SAG : SAG]);
    }

    double chargeImbalance() {
        return Math.max(outputCharge.imbalance(), inputCharge.imbalance());
    }

    double fluxImbalance() {
        return flux.imbalance();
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
            flow.stored(),
            flow.source(),
            flow.inputBulkCapacitor()
        };
        double turnover = Arrays.stream(terms).map(Math::abs).sum() + (mostEnergy + 1e-9) / seconds;
        return Math.abs(Arrays.stream(terms).sum()) / turnover;
    }
}
