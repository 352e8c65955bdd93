package dev.backlit.workbench.excursions;

import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.EventKind;
import dev.backlit.api.chip.StringState;
import dev.backlit.api.design.Action;
import dev.backlit.api.design.Event;
import dev.backlit.api.physics.CompSlew;
import dev.backlit.api.physics.OvpLevels;
import dev.backlit.calc.port.Simulator;
import dev.backlit.sim.ChipEvent;
import dev.backlit.sim.ChipState;
import dev.backlit.sim.Measurement;
import dev.backlit.sim.SettlingDetector;
import dev.backlit.sim.Signal;
import dev.backlit.sim.Simulation;
import dev.backlit.sim.solver.SolverException;
import dev.backlit.workbench.progress.Progress;
import dev.backlit.workbench.threads.Memo;
import dev.backlit.workbench.threads.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/** Lends the calculator the switching simulator. */
public final class ExcursionRunner implements Simulator {
    /** The clock periods of light between two questions whether the board is at rest. */
    private static final int PERIODS_PER_STEP = 200;

    /** Once COMP has had the time to cross its range, an excursion is over by this many steps, even on a board that never repeats itself closely. */
    private static final int MOST_STEPS = 250;

    /** The share by which the output may move in a step, for a board to be ready for the next excursion. */
    private static final double SLOWEST_CREEP = 1e-5;

    /** An output that ends over this share of OVP's release level is watched for so many more steps, for another burst. */
    private static final double NEAR_RELEASE = 0.95;

    private static final int STEPS_FOR_A_BURST = 10;

    /** Over its first periods the JVM is compiling the kernel, and runs side by side only slow each other. */
    private static final long WARM_UP_PERIODS = 100_000;

    /** The runs that are remembered, since a design that has just been sized is usually checked next. */
    private static final int KEPT = 16;

    private final int threads;
    private final Memo<List<Object>, List<Response>> recent = new Memo<>(KEPT);
    private final AtomicLong periods = new AtomicLong();

    /** Makes the runs that are asked for together on every core. */
    public ExcursionRunner() {
        this(Runtime.getRuntime().availableProcessors());
    }

    /** Makes them on at most that many threads. */
    public ExcursionRunner(int threads) {
        this.threads = threads;
    }

    @Override
    public List<Response> run(Board board, List<Action> steps) {
        return recent.of(List.of(board.chip(), board.design(), steps), () -> simulate(board, steps));
    }

    private List<Response> simulate(Board board, List<Action> steps) {
        try {
            Simulation simulation = Simulation.of(board);
            ExcursionMeter meter = new ExcursionMeter(board, steps);
            simulation.observe(meter);
            List<Event> events = new ArrayList<>();
            List<Response> responses = new ArrayList<>(List.of(untilRest(board, simulation, events, meter)));
            for (Action step : steps) {
                waitOutCreep(board, simulation, meter);
                events.add(new Event(simulation.time(), step));
                simulation.apply(step);
                responses.add(untilRest(board, simulation, events, meter));
            }
            periods.addAndGet(simulation.periods());
            return List.copyOf(responses);
        } catch (SolverException unsolvable) {
            return List.of();
        }
    }

    @Override
    public List<List<Response>> runAll(List<Run> runs) {
        return Workers.map(
                runs.size(),
                periods.get() < WARM_UP_PERIODS ? 1 : threads,
                Progress.NONE,
                index -> run(runs.get(index).board(), runs.get(index).steps()));
    }

    private static Response untilRest(Board board, Simulation simulation, List<Event> events, ExcursionMeter meter) {
        SettlingDetector detector = new SettlingDetector(board, simulation, events);
        double step = PERIODS_PER_STEP / board.switchingFrequency();
        if (detector.isChopped()) {
            double hertz = detector.light().frequency();
            step = Math.ceil(step / detector.light().duty() * hertz) / hertz;
        }
        double from = simulation.time();
        double lagEnds = from + board.dimmingMode().lag(board);
        double lit = detector.isChopped() ? detector.light().duty() : 1;
        double until = lagEnds + CompSlew.climb(board) / lit + MOST_STEPS * step;
        long ovpBefore = count(simulation, EventKind.OVP, false);
        long marksBefore = count(simulation, EventKind.STRING_SHORT, true);
        meter.restart();
        Lull lull = new Lull();
        boolean over = false;
        while (!over) {
            simulation.runUntil(simulation.time() + step);
            Measurement means = meter.takeMeans();
            // A chip that has stopped may yet take its strings back, and costs next to nothing to wait for.
            boolean runs = simulation.state() == ChipState.RUNNING;
            until += runs ? 0 : step;
            over = detector.isSettled(means)
                    || detector.isGivenUp()
                    || simulation.time() >= until
                    || (runs
                            && detector.isChopped()
                            && simulation.time() > lagEnds
                            && lull.lasts(means, meter, simulation));
        }
        long pauses = count(simulation, EventKind.OVP, false);
        if (pauses > ovpBefore && simulation.value(Signal.VOUT) > NEAR_RELEASE * OvpLevels.release(board)) {
            simulation.runUntil(simulation.time() + STEPS_FOR_A_BURST * step);
            meter.takeMeans();
        }
        return new Response(
                meter.highestCurrent(),
                meter.deepestSag(),
                meter.timeOverShort(),
                pauses > ovpBefore,
                count(simulation, EventKind.OVP, false) > pauses,
                count(simulation, EventKind.STRING_SHORT, true) > marksBefore,
                simulation.strings().contains(StringState.SHORT),
                Math.round((simulation.time() - from) * board.switchingFrequency()));
    }

    /**
     * Behind a large {@code r_comp}, COMP stands still long before {@code c_comp} has its charge, from which the next surge
     * starts. Only the output's creep shows that.
     */
    private static void waitOutCreep(Board board, Simulation simulation, ExcursionMeter meter) {
        double step = PERIODS_PER_STEP / board.switchingFrequency();
        double output = Double.NaN;
        double lastCreep = 0;
        for (int steps = 0; steps < MOST_STEPS; steps++) {
            simulation.runUntil(simulation.time() + step);
            double now = meter.takeMeans().of(Signal.VOUT).mean();
            double creep = now - output;
            if (Math.abs(creep) < SLOWEST_CREEP * now || creep * lastCreep < 0) {
                return;
            }
            output = now;
            lastCreep = creep;
        }
    }

    /** Short bursts meet the clock at any phase, so their means never stand still. Such a run ends once it has long shown nothing new. */
    private static final class Lull {
        private static final int STEPS = 30;
        private static final double SAME_PEAK = 1.01;
        private static final double SAME_OUTPUT = 1e-3;

        private double current;
        private double over;
        private double output;
        private long pauses;
        private int steps;

        boolean lasts(Measurement means, ExcursionMeter meter, Simulation simulation) {
            double now = means.of(Signal.VOUT).mean();
            long pausesNow = count(simulation, EventKind.OVP, false);
            if (meter.highestCurrent() > SAME_PEAK * current
                    || meter.timeOverShort() > over
                    || Math.abs(now - output) > SAME_OUTPUT * now
                    || pausesNow > pauses) {
                current = meter.highestCurrent();
                over = meter.timeOverShort();
                output = now;
                pauses = pausesNow;
                steps = 0;
            }
            return ++steps > STEPS;
        }
    }

    private static long count(Simulation simulation, EventKind kind, boolean ofStrings) {
        long count = 0;
        for (ChipEvent event : simulation.log()) {
            count += event.kind() == kind && (!ofStrings || event.string().isPresent()) ? event.count() : 0;
        }
        return count;
    }
}
