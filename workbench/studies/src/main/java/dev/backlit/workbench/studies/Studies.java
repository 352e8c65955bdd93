package dev.backlit.workbench.studies;

import dev.backlit.api.BadInputException;
import dev.backlit.api.Spread;
import dev.backlit.api.chip.Board;
import dev.backlit.api.design.Design;
import dev.backlit.api.physics.NeededParts;
import dev.backlit.workbench.designs.Designs;
import dev.backlit.workbench.files.DesignDocument;
import dev.backlit.workbench.files.DesignFiles;
import dev.backlit.workbench.files.DesignKey;
import dev.backlit.workbench.progress.Progress;
import dev.backlit.workbench.studies.diagnosis.PlausibleBoards;
import dev.backlit.workbench.studies.faults.FaultStudy;
import dev.backlit.workbench.studies.loop.LoopStudy;
import dev.backlit.workbench.studies.montecarlo.MonteCarloStudy;
import dev.backlit.workbench.studies.results.FaultTable;
import dev.backlit.workbench.studies.results.LoopGain;
import dev.backlit.workbench.studies.results.MonteCarlo;
import dev.backlit.workbench.studies.results.Sample;
import dev.backlit.workbench.studies.results.Sampling;
import dev.backlit.workbench.studies.results.SteadyState;
import dev.backlit.workbench.studies.results.Sweep;
import dev.backlit.workbench.studies.results.SweepAxis;
import dev.backlit.workbench.studies.steady.Solutions;
import dev.backlit.workbench.studies.steady.SteadyStudy;
import dev.backlit.workbench.studies.sweep.AxisText;
import dev.backlit.workbench.studies.sweep.StockAxes;
import dev.backlit.workbench.studies.sweep.SweepStudy;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * Steady state, loop gain, sweeps, Monte Carlo and the fault table, all on the switching circuit. A board must be
 * complete, as sizing gives it. Bad input throws {@link BadInputException} before any run starts; an interrupt ends a
 * study with {@link java.util.concurrent.CancellationException}, and leaves no thread behind. The studies of one
 * instance share the steady states that they find.
 */
public final class Studies {
    private final DesignFiles files;
    private final Designs designs;
    private final Solutions solutions = new Solutions();

    /** For the workbench, which is where to get one. */
    @Inject
    @SuppressWarnings("exports") // a caller needs no injector
    public Studies(DesignFiles files, Designs designs) {
        this.files = files;
        this.designs = designs;
    }

    /** Returns where a board comes to rest, at its nominal supply and its own dimming level. */
    public SteadyState steady(Board board) {
        NeededParts.require(board, "has no steady switching to show");
        return SteadyStudy.run(solutions.of(board));
    }

    /**
     * Returns the loop gain at the nominal supply.
     *
     * @param frequencies in hertz, up to half the clock, at which exact points are wanted; may be empty
     */
    public LoopGain loop(Board board, List<Double> frequencies) {
        NeededParts.require(board, "has no loop gain");
        return LoopStudy.run(solutions, board, frequencies);
    }

    /** Returns the {@link #loop} at the lowest, the nominal and the highest supply, each once and in that order. */
    public List<LoopGain> loopAtCorners(Board board, List<Double> frequencies) {
        Spread supply = board.design().supply();
        return DoubleStream.of(supply.min(), supply.nominal(), supply.max())
                .distinct()
                .mapToObj(volts ->
                        board.design().toBuilder().supply(Spread.of(volts)).build())
                .map(design -> loop(Board.of(board.chip(), design), frequencies))
                .toList();
    }

    /**
     * Reads one key of a sweep with its values: {@code key=A..B:N} for N even steps, {@code key=A..B:N:log} for even
     * ratios, or a list {@code key=A,B,C}, which takes semicolons where the values have decimal commas.
     */
    public SweepAxis axis(Design design, String text) {
        return AxisText.parse(text, path -> files.key(design, path));
    }

    /**
     * Returns the steady state at every combination of the axes' values. A point that fails is a row that says why.
     *
     * @param design as the user gave it; its open parts are sized here
     * @param resize true to size them again at each point, false to size them once and hold them
     */
    public Sweep sweep(Design design, List<SweepAxis> axes, boolean resize, Progress progress) {
        return SweepStudy.of(solutions, designs, design, axes, resize).run(progress);
    }

    /** Returns a sweep of the supply: over the design's range, or around it where that is one value. */
    public Sweep efficiency(Board board, Progress progress) {
        NeededParts.require(board, "has no efficiency");
        SweepAxis supply = StockAxes.supply(board, files.key(board.design(), "supply"));
        return SweepStudy.holding(solutions, board, List.of(supply)).run(progress);
    }

    /** Returns a sweep of the dimming level, from all of the light down to 0.1 % of it, and to 0.01 % if that is still linear. */
    public Sweep dimming(Board board, Progress progress) {
        NeededParts.require(board, "has no dimming range");
        DesignKey level = files.key(board.design(), StockAxes.LEVEL);
        // The loop runs only in the light, so each tenth of the level takes ten times as long to settle.
        Sweep usual = SweepStudy.holding(solutions, board, List.of(StockAxes.level(board, level, 1e-3)))
                .run(progress.part(0, 0.5));
        Sweep sweep = usual.dimming().stream()
                        .allMatch(range -> range.firstNonlinearLevel().isPresent())
                ? usual
                : SweepStudy.holding(solutions, board, List.of(StockAxes.level(board, level, 1e-4)))
                        .run(progress.part(0.5, 1));
        progress.reached(1);
        return sweep;
    }

    /** Draws boards from the tolerances of this one, and starts each up at the nominal supply. */
    public MonteCarlo monteCarlo(Board board, Sampling sampling, Progress progress) {
        NeededParts.require(board, "has no yield");
        return new MonteCarloStudy(board, sampling).run(progress);
    }

    /**
     * Draws and runs one board of a Monte Carlo study again. Only the seed and the shape of the sampling count.
     *
     * @param number of the sample, from 1
     */
    public Sample sample(Board board, Sampling sampling, int number) {
        NeededParts.require(board, "has no yield");
        return new MonteCarloStudy(board, sampling).sample(number);
    }

    /** Simulates every single fault, on the settled board and from power-up. */
    public FaultTable faults(Board board, Progress progress) {
        NeededParts.require(board, "has no healthy state for a fault to strike");
        return FaultStudy.run(solutions, board, progress);
    }

    /** Returns the diagnosis of a board from meter readings. */
    public Diagnoser diagnoser(Board board) {
        NeededParts.require(board, "has no healthy state to compare readings with");
        return new Diagnoser(PlausibleBoards.known(board));
    }

    /**
     * Returns the diagnosis of a board whose panel is not fully known, which then ranges over plausible ones. The document needs
     * only a chip and a supply. Empty where it does give its panel, and so is to be sized as any other.
     */
    public Optional<Diagnoser> diagnoserOfUnknownPanel(DesignDocument document) {
        return PlausibleBoards.lacksPanel(document)
                ? Optional.of(new Diagnoser(PlausibleBoards.guess(document, designs)))
                : Optional.empty();
    }
}
