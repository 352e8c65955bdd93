package dev.backlit.workbench.excursions;

import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.Key;
import dev.backlit.api.design.Action;
import dev.backlit.api.design.Window;
import dev.backlit.sim.Measurement;
import dev.backlit.sim.Observer;
import dev.backlit.sim.Signal;
import dev.backlit.sim.Statistics;
import dev.backlit.sim.Stretch;
import java.util.List;
import java.util.Map;

/**
 * Follows the inductor's peak, the input's sag and the highest healthy pin through a run. It samples the end of each stretch, where the
 * switch turns, which costs far less than a {@link dev.backlit.sim.Meter}.
 */
final class ExcursionMeter implements Observer {
    private final Signal pin;
    private final Signal current;
    private final double threshold;

    /** Under this output in volts, the pin cannot be over the threshold. */
    private final double quietOutput;

    /** In volts; NaN where it is ideal, and so cannot sag. */
    private final double supply;

    private double highestCurrent;
    private double deepestSag;
    private double over;
    private double longestOver;
    private double from;
    private double to;
    private double outputArea;
    private double compArea;

    /** Watches the string of the lowest drop among those that the steps leave whole. */
    ExcursionMeter(Board board, List<Action> steps) {
        int lowest = 1;
        double knee = Double.POSITIVE_INFINITY;
        for (int string = 1; string <= board.design().leds().strings(); string++) {
            if (!opens(steps, string) && board.string(string, 0).knee() < knee) {
                lowest = string;
                knee = board.string(string, 0).knee();
            }
        }
        pin = Signal.pinVoltage(lowest);
        current = Signal.ledCurrent(lowest);
        threshold = board.parameter(Key.SHORT_THRESHOLD).isPresent()
                ? board.value(Key.SHORT_THRESHOLD)
                : Double.POSITIVE_INFINITY;
        quietOutput = knee + threshold;
        supply = board.design().source().isIdeal()
                ? Double.NaN
                : board.design().supply().nominal();
    }

    private static boolean opens(List<Action> steps, int string) {
        for (Action step : steps) {
            if (step instanceof Action.OpenString open && open.string() == string) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void accept(Stretch stretch) {
        to = stretch.end();
        double span = to - stretch.start();
        double output = stretch.value(Signal.VOUT, to);
        highestCurrent = Math.max(highestCurrent, stretch.value(Signal.IL, to));
        if (!Double.isNaN(supply)) {
            deepestSag = Math.max(deepestSag, supply - stretch.value(Signal.VIN, to));
        }
        outputArea += span * output;
        compArea += span * stretch.value(Signal.COMP, to);
        if (output <= quietOutput) {
            over = 0;
        } else if (stretch.value(current, to) > 0) {
            // The short timer pauses while the sinks are off.
            over = stretch.value(pin, to) > threshold ? over + span : 0;
            longestOver = Math.max(longestOver, over);
        }
    }

    /** Forgets the peaks so far. */
    void restart() {
        highestCurrent = 0;
        deepestSag = 0;
        longestOver = 0;
    }

    double highestCurrent() {
        return highestCurrent;
    }

    double deepestSag() {
        return deepestSag;
    }

    double timeOverShort() {
        return longestOver;
    }

    /** Returns the means of the output and of COMP since they were last taken. */
    Measurement takeMeans() {
        double output = outputArea / (to - from);
        double comp = compArea / (to - from);
        Window window = new Window(from, to);
        from = to;
        outputArea = 0;
        compArea = 0;
        return new Measurement(
                window,
                Map.of(
                        Signal.VOUT,
                        new Statistics(output, output, output),
                        Signal.COMP,
                        new Statistics(comp, comp, comp)));
    }
}
