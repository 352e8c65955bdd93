package dev.backlit.workbench.studies.measure;

import dev.backlit.api.design.Window;
import dev.backlit.sim.Observer;
import dev.backlit.sim.Signal;
import dev.backlit.sim.Stretch;

/** Watches the switch over a window of whole periods, which it takes to repeat: its pulses, and what heats it. */
final class PulseMeter implements Observer {

    /** The amperes under which the inductor is empty. */
    private static final double EMPTY = 1e-7;

    private final Window window;

    private boolean begun;
    private boolean firstOn;
    private boolean on;
    private double turnedOn = Double.NaN;
    private double lastWidth = Double.NaN;
    private double lastStep;
    private double lastTurn;
    private double lastCurrent;

    int pulses;
    int pulsesFromEmpty;
    double onTime;
    /** The coulombs through the switch, closed or in avalanche. */
    double charge;
    /** The joules that it takes in avalanche. */
    double avalanche;
    /** The integral of the switch's squared current, in A²s. */
    double squaredCurrent;
    /** The same for the inductor and for the diode. */
    double squaredInductorCurrent;

    double squaredDiodeCurrent;

    /** The most amperes in the diode. */
    double diodePeak;
    /** The sum over the pulses of the output times the mean of the currents at their two edges, in watts. */
    double edgePower;

    double narrowest = Double.POSITIVE_INFINITY;
    double widest;
    /** The most by which a pulse differs from the one before, in seconds. */
    double greatestStep;

    /** The most by which the width has gone to and fro three times in a row, in seconds. */
    double greatestZigzag;

    double firstOutput;
    double lastOutput;

    PulseMeter(Window window) {
        this.window = window;
    }

    @Override
    public Window window() {
        return window;
    }

    @Override
    public void accept(Stretch stretch) {
        double span = stretch.end() - stretch.start();
        double middle = stretch.start() + span / 2;
        boolean closed = stretch.isSwitchClosed();
        double node = stretch.value(Signal.VSW, middle);
        double current = stretch.value(Signal.IL, middle);
        double switched = stretch.switchCurrent(middle);
        double first = stretch.value(Signal.IL, stretch.start());
        double firstSwitched = stretch.switchCurrent(stretch.start());
        double output = stretch.value(Signal.VOUT, stretch.start());
        if (!begun) {
            begun = true;
            firstOn = closed;
            on = closed;
            firstOutput = output;
        } else if (closed != on) {
            edge(stretch.start(), first, output);
        }
        lastCurrent = stretch.value(Signal.IL, stretch.end());
        lastOutput = stretch.value(Signal.VOUT, stretch.end());
        double lastSwitched = stretch.switchCurrent(stretch.end());
        double moved = span * (firstSwitched + 4 * switched + lastSwitched) / 6;
        charge += moved;
        squaredInductorCurrent += span * meanSquare(first, current, lastCurrent);
        squaredDiodeCurrent += span * meanSquare(first - firstSwitched, current - switched, lastCurrent - lastSwitched);
        diodePeak = Math.max(diodePeak, Math.max(first - firstSwitched, lastCurrent - lastSwitched));
        if (closed) {
            onTime += span;
            squaredCurrent += span * meanSquare(firstSwitched, switched, lastSwitched);
        } else {
            avalanche += node * moved;
        }
    }

    /** By Simpson's rule. */
    private static double meanSquare(double first, double middle, double last) {
        return (first * first + 4 * middle * middle + last * last) / 6;
    }

    /** Counts the edge between the end of the window and its start, if there is one. */
    void close() {
        if (on != firstOn) {
            turnedOn = Double.NaN;
            edge(Double.NaN, lastCurrent, lastOutput);
        }
    }

    private void edge(double time, double current, double output) {
        on = !on;
        edgePower += output * current / 2;
        if (on) {
            pulses++;
            pulsesFromEmpty += current < EMPTY ? 1 : 0;
            turnedOn = time;
        } else if (!Double.isNaN(turnedOn)) {
            double width = time - turnedOn;
            narrowest = Math.min(narrowest, width);
            widest = Math.max(widest, width);
            double step = Double.isNaN(lastWidth) ? 0 : width - lastWidth;
            greatestStep = Math.max(greatestStep, Math.abs(step));
            double turn = step * lastStep < 0 ? Math.min(Math.abs(step), Math.abs(lastStep)) : 0;
            greatestZigzag = Math.max(greatestZigzag, Math.min(turn, lastTurn));
            lastStep = step;
            lastTurn = turn;
            lastWidth = width;
        }
    }
}
