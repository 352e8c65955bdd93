package dev.backlit.sim.control;

import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.LedString;
import dev.backlit.api.design.Action;

/** The panel's strings, each with its faults, in the present air. They count from 1, and {@link Action#ALL} is all. */
final class LedStrings {
    private final boolean[] open;
    private final int[] shortedLeds;
    private final double[] ageing;
    private double ambient;

    LedStrings(Board board) {
        int strings = board.design().leds().strings();
        open = new boolean[strings];
        shortedLeds = new int[strings];
        ageing = new double[strings];
        ambient = board.design().ambient();
    }

    void setOpen(int string, boolean broken) {
        for (int i = first(string); i < end(string); i++) {
            open[i] = broken;
        }
    }

    void setShortedLeds(int string, int count) {
        for (int i = first(string); i < end(string); i++) {
            shortedLeds[i] = count;
        }
    }

    void setAgeing(int string, double volts) {
        for (int i = first(string); i < end(string); i++) {
            ageing[i] = volts;
        }
    }

    void repair(int string) {
        setOpen(string, false);
        setShortedLeds(string, 0);
        setAgeing(string, 0);
    }

    void setAmbient(double celsius) {
        ambient = celsius;
    }

    private static int first(int string) {
        return string == Action.ALL ? 0 : string - 1;
    }

    private int end(int string) {
        return string == Action.ALL ? open.length : string;
    }

    boolean isOpen(int string) {
        return open[string - 1];
    }

    /** Returns the lines of one string, less that many volts of its knee. Ageing is shared evenly among its LEDs. */
    LedString model(Board board, int string, double bridgedVolts) {
        int shorted = shortedLeds[string - 1];
        LedString fresh = board.string(string, shorted, ambient);
        double aged = ageing[string - 1]
                * (1 - (double) shorted / board.design().leds().series());
        return new LedString(
                Math.max(0, fresh.knee() + aged - bridgedVolts),
                fresh.resistance(),
                fresh.sinkResistance(),
                fresh.current());
    }
}
