package dev.backlit.workbench.studies.measure;

import dev.backlit.api.Spread;
import dev.backlit.api.chip.Board;
import dev.backlit.api.design.Figure;
import dev.backlit.api.design.PartKey;
import dev.backlit.api.physics.DieHeat;
import dev.backlit.api.physics.SparePins;
import dev.backlit.calc.Calculator;
import dev.backlit.calc.results.Losses;
import dev.backlit.sim.Measurement;
import dev.backlit.sim.Signal;
import dev.backlit.sim.Statistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Where the power of a settled window goes, in watts. The switching circuit has ideal edges and does not feed the chip,
 * so those losses are added from the pulses that it made. The input is what enters the board, past the source.
 */
public final class PowerBalance {
    private final Board board;
    private final DieHeat die;
    private final Lighting lighting;
    private final Measurement signals;
    private final double[] chips;
    private final double switchCurrent;
    private final double squaredSwitchCurrent;
    private final double squaredInductorCurrent;
    private final double squaredDiodeCurrent;
    private final double diodePeak;
    private double switching;
    private double input;
    private double leds;
    private double transistor;

    PowerBalance(
            Board board, Lighting lighting, Measurement signals, PulseMeter pulses, double litOutput, boolean running) {
        this.board = board;
        die = DieHeat.of(board);
        this.lighting = lighting;
        this.signals = signals;
        chips = new double[board.chipCount()];
        double seconds = signals.window().to() - signals.window().from();
        double supply = signals.of(Signal.VIN).mean();
        double rail = board.design().chipSupply().map(Spread::nominal).orElse(supply);
        switchCurrent = pulses.charge / seconds;
        squaredSwitchCurrent = pulses.squaredCurrent / seconds;
        squaredInductorCurrent = pulses.squaredInductorCurrent / seconds;
        squaredDiodeCurrent = pulses.squaredDiodeCurrent / seconds;
        diodePeak = pulses.diodePeak;
        double edges = Calculator.edgeTime(board, rail) * pulses.edgePower / seconds;
        switching = edges + pulses.avalanche / seconds;
        input = supply * signals.of(Signal.IL).mean() + edges - stored(pulses) / seconds;
        for (int chip = 0; chip < chips.length; chip++) {
            feedChip(chip, die.quiescent(rail));
        }
        // A switch that is closed with no pulse has failed short, and has lost its resistance.
        double squaredPulseCurrent = pulses.pulses > 0 ? squaredSwitchCurrent : 0;
        chips[0] += die.switchConduction(squaredPulseCurrent) + die.switchEdges(pulses.edgePower / seconds);
        feedChip(0, die.gateDrive(pulses.pulses / seconds, rail));
        if (running && SparePins.keepSinking(board, rail)) {
            double current = board.spareChannels() * SparePins.current(board) * lighting.amplitude() * lighting.duty();
            feedChip(chips.length - 1, rail * current);
        }
        for (int wire = 1; wire <= board.design().leds().returnCount(); wire++) {
            addReturn(wire, litOutput);
        }
        if (pulses.pulses > 0) {
            addSecondary(supply, rail, litOutput, pulses.pulses / seconds);
        }
    }

    /** These are lost only while the light is on, since the switch rests in the dark. */
    private void addSecondary(double supply, double rail, double litOutput, double pulseRate) {
        double load = 0;
        for (int string = 1; string <= board.design().leds().strings(); string++) {
            load += signals.of(Signal.ledCurrent(string)).mean();
        }
        if (load > 0 && lighting.duty() > 0) {
            for (Losses.Loss loss : Calculator.secondaryLosses(board, supply, litOutput, load / lighting.duty())) {
                boolean inSwitch = loss.kind() == Losses.Kind.SWITCH_NODE || loss.kind() == Losses.Kind.SWITCH_RISE;
                input += lighting.duty() * loss.watts();
                switching += inSwitch ? lighting.duty() * loss.watts() : 0;
            }
        }
        double others = chips[0] + die.switchNode(pulseRate * litOutput * litOutput);
        DoubleUnaryOperator watts = celsius -> others + die.switchRise(squaredSwitchCurrent, celsius, rail);
        chips[0] = watts.applyAsDouble(die.junction(board.design().ambient(), watts));
    }

    /** Returns the mean of the diode's squared current, in A². */
    double squaredDiodeCurrent() {
        return squaredDiodeCurrent;
    }

    /** Returns the most amperes in the diode. */
    double diodePeak() {
        return diodePeak;
    }

    private double stored(PulseMeter pulses) {
        return Output.energy(board, pulses.firstOutput, pulses.lastOutput);
    }

    private void feedChip(int chip, double watts) {
        chips[chip] += watts;
        input += watts;
    }

    /** Adds the LEDs, the sinks and the pass transistors of the strings that share a pin. */
    private void addReturn(int wire, double litOutput) {
        List<Integer> joined = board.stringsOn(wire);
        boolean bipolar = board.datasheet().hasExternalTransistors();
        double vbe = bipolar ? board.figure(PartKey.TRANSISTOR, Figure.VBE) : 0;
        double shield = board.isFitted(PartKey.STRING_MOSFET) ? board.figure(PartKey.STRING_MOSFET, Figure.RDS_ON) : 0;
        double mean = 0;
        double lit = 0;
        for (int string : joined) {
            Statistics current = signals.of(Signal.ledCurrent(string));
            if (current.mean() > 0) {
                double flowing = Math.min(current.max(), current.mean() / lighting.duty());
                leds += current.mean()
                        * (board.string(string, 0).dropAt(flowing) - flowing * joined.size() * shield - vbe);
                mean += current.mean();
                lit += flowing;
            }
        }
        double pin = litPin(joined.get(0), litOutput);
        double inChip = die.sink(mean, pin);
        chips[board.chipOf(wire) - 1] += inChip;
        if (bipolar) {
            double feedback = lit * board.value(PartKey.R_SET) / tied();
            transistor = Math.max(transistor, (mean * (pin + vbe - feedback) - inChip) / tied());
        }
    }

    /** A chopped pin is at its least while it is lit, and follows the output from there. */
    private double litPin(int string, double litOutput) {
        Statistics pin = signals.of(Signal.pinVoltage(string));
        return lighting.isChopped()
                ? Math.min(
                        pin.max(),
                        pin.min() + litOutput - signals.of(Signal.VOUT).min())
                : pin.mean();
    }

    private int tied() {
        return board.design().leds().channelsPerString();
    }

    /** Returns the LEDs' share of the supply's power; 0 on a dark board. */
    public double efficiency() {
        return leds > 0 && input > 0 ? leds / input : 0;
    }

    /** Returns the °C at which the hottest die comes to rest. */
    public double junctionTemperature() {
        double hottest = 0;
        for (double watts : chips) {
            hottest = Math.max(hottest, watts);
        }
        return die.junction(board.design().ambient(), hottest);
    }

    /** Returns the mean of the switch's current, in amperes. */
    double switchCurrent() {
        return switchCurrent;
    }

    /** Returns the mean of the square of the switch's current, in A². */
    double squaredSwitchCurrent() {
        return squaredSwitchCurrent;
    }

    /** Returns the same for the inductor. */
    double squaredInductorCurrent() {
        return squaredInductorCurrent;
    }

    /** Returns the switch's loss in its edges, its node and avalanche, and what heat adds to its conduction. */
    double switching() {
        return switching;
    }

    /** Returns the loss of the hottest pass transistor. */
    double transistor() {
        return transistor;
    }
}
