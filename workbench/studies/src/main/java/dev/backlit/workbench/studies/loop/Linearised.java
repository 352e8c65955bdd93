package dev.backlit.workbench.studies.loop;

import dev.backlit.api.chip.StringState;
import dev.backlit.sim.Observer;
import dev.backlit.sim.PeriodMap;
import dev.backlit.sim.Signal;
import dev.backlit.sim.Stretch;
import dev.backlit.workbench.studies.measure.SettledWindow;
import dev.backlit.workbench.studies.results.Metric;
import dev.backlit.workbench.studies.steady.Orbit;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.complex.ComplexField;
import org.hipparchus.linear.FieldLUDecomposition;
import org.hipparchus.linear.FieldMatrix;
import org.hipparchus.linear.MatrixUtils;

/**
 * The closed loop around an orbit, linearised. A period is cut into slices. The inputs are the state at its start and a
 * voltage added at the amplifier in each slice; the outputs are the state at its end and the lowest pin in each slice.
 * Nothing is averaged, so the sampling of the comparator and the ripple at the amplifier are all in it.
 */
final class Linearised {
    private static final int FEWEST_SLICES = 56;
    private static final int MOST_SLICES = 72;

    private final Orbit orbit;
    private final PeriodMap map;
    private final Signal pin;
    private final int states;
    private final int slices;
    private final double period;

    /** For each input, the derivatives of all outputs. States come first, then slices. */
    private final double[][] derivatives;

    Linearised(Orbit orbit) {
        this.orbit = orbit;
        pin = lowestPin(orbit.reading());
        map = orbit.newMap();
        states = map.size();
        period = map.period();
        slices = slicesAround(orbit.reading().metrics().getOrDefault(Metric.DUTY, 0.0));
        derivatives = new double[states + slices][];
        for (int input = 0; input < derivatives.length; input++) {
            double[] up = outputs(input, Orbit.STEP);
            double[] down = outputs(input, -Orbit.STEP);
            Arrays.setAll(up, i -> (up[i] - down[i]) / (2 * Orbit.STEP));
            derivatives[input] = up;
        }
    }

    /**
     * Returns the count that puts the turn-off nearest to the middle of a slice. At the edge of one, a nudge would move it into
     * the next, and the differences would miscount what the resistor on COMP passes on.
     */
    private static int slicesAround(double duty) {
        return IntStream.rangeClosed(FEWEST_SLICES, MOST_SLICES)
                .boxed()
                .min(Comparator.comparingDouble(count -> Math.abs(duty * count % 1 - 0.5)))
                .orElseThrow();
    }

    private static Signal lowestPin(SettledWindow reading) {
        Signal lowest = Signal.pinVoltage(reading.strings().indexOf(StringState.ON) + 1);
        for (int string = 1; string <= reading.strings().size(); string++) {
            Signal other = Signal.pinVoltage(string);
            if (reading.strings().get(string - 1) == StringState.ON
                    && reading.of(other).mean() < reading.of(lowest).mean()) {
                lowest = other;
            }
        }
        return lowest;
    }

    private double[] outputs(int input, double by) {
        double[] injection = new double[slices];
        if (input >= states) {
            injection[input - states] = by;
        }
        double[] outputs = new double[states + slices];
        double[] start = input < states ? orbit.moved(input, by) : orbit.state();
        System.arraycopy(map.next(start, injection, new PinSampler(outputs)), 0, outputs, 0, states);
        return outputs;
    }

    private double middleOf(int slice) {
        return period * (slice + 0.5) / slices;
    }

    /** Returns what comes back round the loop over what enters the amplifier, both at that frequency in hertz. */
    Complex gainAt(double hertz) {
        double omega = 2 * Math.PI * hertz;
        Complex[] sine = new Complex[slices];
        Arrays.setAll(sine, slice -> turn(omega * middleOf(slice)));
        double[] real = new double[states + slices];
        double[] imaginary = new double[states + slices];
        for (int slice = 0; slice < slices; slice++) {
            add(states + slice, sine[slice], real, imaginary);
        }
        // Once settled, the state comes back turned by one period of the sine: (z - A) x = B u.
        FieldMatrix<Complex> system = MatrixUtils.createFieldMatrix(ComplexField.getInstance(), states, states);
        Complex[] forced = new Complex[states];
        for (int row = 0; row < states; row++) {
            forced[row] = new Complex(real[row], imaginary[row]);
            for (int column = 0; column < states; column++) {
                Complex z = row == column ? turn(omega * period) : Complex.ZERO;
                system.setEntry(row, column, z.subtract(derivatives[column][row]));
            }
        }
        Complex[] state = new FieldLUDecomposition<>(system)
                .getSolver()
                .solve(MatrixUtils.createFieldVector(forced))
                .toArray();
        for (int place = 0; place < states; place++) {
            add(place, state[place], real, imaginary);
        }
        Complex returned = Complex.ZERO;
        for (int slice = 0; slice < slices; slice++) {
            Complex atPin = new Complex(real[states + slice], imaginary[states + slice]);
            returned = returned.add(atPin.multiply(sine[slice].conjugate()).divide(slices));
        }
        return returned.negate().divide(returned.add(1));
    }

    private void add(int input, Complex value, double[] real, double[] imaginary) {
        for (int output = 0; output < real.length; output++) {
            real[output] += derivatives[input][output] * value.getReal();
            imaginary[output] += derivatives[input][output] * value.getImaginary();
        }
    }

    private static Complex turn(double radians) {
        return new Complex(Math.cos(radians), Math.sin(radians));
    }

    /** Notes the lowest pin in the middle of each slice. */
    private final class PinSampler implements Observer {
        private final double[] outputs;
        private int slice;

        PinSampler(double[] outputs) {
            this.outputs = outputs;
        }

        @Override
        public void accept(Stretch stretch) {
            for (; slice < slices && middleOf(slice) <= stretch.end(); slice++) {
                outputs[states + slice] = stretch.value(pin, middleOf(slice));
            }
        }
    }
}
