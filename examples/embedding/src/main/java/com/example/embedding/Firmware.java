package com.example.embedding;

import dev.backlit.api.design.Action;
import dev.backlit.api.design.Window;
import dev.backlit.sim.Meter;
import dev.backlit.sim.Signal;
import dev.backlit.sim.Simulation;
import java.util.Locale;

/** Tests a brightness controller against the board: each tick it reads the mean current and sets the PWM's duty. */
public final class Firmware {
    private static final double TICK = 10e-3;
    private static final double WANTED = 30e-3;

    /** The code under test: an integrator, in duty for each ampere of error. */
    private static double nextDuty(double duty, double measured) {
        return Math.max(0.01, Math.min(1, duty + 5 * (WANTED - measured)));
    }

    public static void main(String[] arguments) {
        Simulation board = Simulation.of(StartUp.board());
        board.runUntil(20e-3);
        double duty = 1;
        for (int tick = 0; tick < 10; tick++) {
            board.apply(new Action.Dim(duty));
            Meter sensor = new Meter(new Window(board.time(), board.time() + TICK));
            board.observe(sensor);
            board.runUntil(board.time() + TICK);
            double current = sensor.measurement().of(Signal.ledCurrent(1)).mean();
            System.out.printf(
                    Locale.ROOT, "%3.0f ms  %5.1f %%  %5.1f mA%n", board.time() * 1e3, duty * 100, current * 1e3);
            duty = nextDuty(duty, current);
        }
    }

    private Firmware() {}
}
