package dev.backlit.workbench.studies.faults;

import dev.backlit.api.Unit;
import dev.backlit.api.chip.Board;
import dev.backlit.api.design.Action;
import dev.backlit.api.design.Window;
import dev.backlit.api.physics.OvpLevels;
import dev.backlit.sim.ChipState;
import dev.backlit.sim.Measurement;
import dev.backlit.sim.Meter;
import dev.backlit.sim.Simulation;
import dev.backlit.workbench.progress.Progress;
import dev.backlit.workbench.studies.measure.Lighting;
import dev.backlit.workbench.studies.measure.Output;
import dev.backlit.workbench.studies.measure.RatingCheck;
import dev.backlit.workbench.studies.measure.SettledWindow;
import dev.backlit.workbench.studies.measure.Settler;
import dev.backlit.workbench.studies.results.Fault;
import dev.backlit.workbench.studies.results.FaultTable;
import dev.backlit.workbench.studies.results.Overstress;
import dev.backlit.workbench.studies.results.Readings;
import dev.backlit.workbench.studies.results.TestPoint;
import dev.backlit.workbench.studies.steady.Solution;
import dev.backlit.workbench.studies.steady.Solutions;
import dev.backlit.workbench.studies.steady.SteadyWarnings;
import dev.backlit.workbench.threads.Workers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Strikes a settled board with each single fault in turn. */
public final class FaultStudy {
    /** Faults strike at a whole number of these seconds, so that their scenarios read well. */
    private static final double GRAIN = 1e-3;

    /** Peaks that differ by less than this share are the same one. */
    private static final double SAME_PEAK = 0.005;

    private final Board board;
    private final SettledWindow healthy;
    private final Measurement healthyStart;
    private final double struck;
    private final List<TestPoint> points;

    private FaultStudy(Board board) {
        this.board = board;
        points = TestPoints.of(board);
        Simulation simulation = Simulation.of(board);
        Meter start = new Meter(new Window(0, Double.POSITIVE_INFINITY));
        simulation.observe(start);
        healthy = new Settler(board, simulation).withoutPeaks().settle().window();
        healthyStart = start.measurement();
        Lighting lighting = healthy.lighting();
        struck = lighting.isChopped()
                ? lighting.wholeCycles(simulation.time())
                : Math.ceil(simulation.time() / GRAIN) / (1 / GRAIN);
    }

    public static FaultTable run(Solutions solutions, Board board, Progress progress) {
        FaultStudy study = new FaultStudy(board);
        List<Action> actions = FaultList.of(board);
        List<Action> distinct = actions.stream()
                .map(fault -> Twins.first(fault, board))
                .distinct()
                .toList();
        List<Fault> simulated = Workers.map(distinct.size(), progress, i -> study.strike(distinct.get(i)));
        List<Fault> faults = actions.stream()
                .map(fault -> Twins.rowOf(fault, simulated.get(distinct.indexOf(Twins.first(fault, board))), board))
                .toList();
        List<FaultTable.Group> rows = RowMerger.of(faults);
        Readings sound = Multimeter.read(FaultRun.atPowerUp(board, List.of()), study.points);
        return new FaultTable(
                faults, rows, study.notes(faults, solutions.of(board)), SymptomGrouper.of(rows), study.points, sound);
    }

    private Fault strike(Action fault) {
        FaultRun running = FaultRun.whileRunning(
                board, List.of(fault), struck, healthy.power().junctionTemperature());
        FaultRun cold = FaultRun.atPowerUp(board, List.of(fault));
        return new Fault(
                fault,
                running.rest().state(),
                running.rest().strings(),
                running.lit(),
                running.reaction(),
                worstOf(running.overstress(), cold.overstress()),
                Symptoms.whileRunning(running, healthy),
                Symptoms.atPowerUp(cold),
                running.log(),
                running.scenario(),
                Multimeter.read(cold, points),
                cold.doubts());
    }

    /** Returns each rating that either run reaches, with the higher of the two peaks. */
    private static List<Overstress> worstOf(List<Overstress> running, List<Overstress> cold) {
        Map<List<String>, Overstress> worst = new LinkedHashMap<>();
        running.forEach(stress -> worst.put(List.of(stress.part(), stress.quantity()), stress));
        for (Overstress stress : cold) {
            worst.merge(
                    List.of(stress.part(), stress.quantity()),
                    new Overstress(
                            stress.part(), stress.quantity(), stress.peak(), stress.rating(), stress.unit(), true),
                    (warm, start) -> start.peak() > warm.peak() * (1 + SAME_PEAK) ? start : warm);
        }
        return List.copyOf(worst.values());
    }

    private List<String> notes(List<Fault> faults, Solution sound) {
        List<String> notes = new ArrayList<>();
        notes.add("Each fault strikes the typical board " + Unit.SECOND.format(struck) + " after power-up, at "
                + Unit.VOLT.format(board.design().supply().nominal())
                + (board.design().source().isIdeal()
                        ? ". The supply is ideal: it has no fuse and no current limit."
                        : ". Only the source's impedance limits the current: there is no fuse.")
                + " No part is destroyed in the simulation, however far it is overstressed.");
        RatingCheck.of(healthyStart, healthy, string -> 0).stream()
                .map(breach -> breach.overstress().message())
                .reduce((first, second) -> first + "; " + second)
                .ifPresent(ratings -> notes.add("A start with no fault already reaches a rating: " + ratings + "."));
        SteadyWarnings.of(sound).forEach(problem -> notes.add("Even with no fault, " + problem + "."));
        for (Fault fault : faults) {
            if (FaultList.opensTheDiode(fault.action())
                    && fault.state() == ChipState.RUNNING
                    && fault.symptom().finalOutput() < OvpLevels.faultyBelow(board)) {
                double seconds =
                        Output.dischargeTime(board, fault.symptom().peakOutput(), OvpLevels.faultyBelow(board));
                notes.add("After " + fault.name()
                        + " the chip goes on switching. It would see a fault only when the output has leaked to "
                        + Unit.VOLT.format(OvpLevels.faultyBelow(board), 2) + ", about "
                        + Unit.SECOND.format(seconds, 1)
                        + " later, which an overstressed switch is unlikely to outlive.");
            }
        }
        return notes;
    }
}
