package dev.backlit.workbench.studies.montecarlo;

import dev.backlit.api.BadInputException;
import dev.backlit.api.Spread;
import dev.backlit.api.Unit;
import dev.backlit.api.chip.Board;
import dev.backlit.api.design.Design;
import dev.backlit.api.design.Scenario;
import dev.backlit.workbench.files.Limits;
import dev.backlit.workbench.progress.Progress;
import dev.backlit.workbench.studies.measure.Rule;
import dev.backlit.workbench.studies.results.MonteCarlo;
import dev.backlit.workbench.studies.results.Sample;
import dev.backlit.workbench.studies.results.Sampling;
import dev.backlit.workbench.threads.Workers;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.stat.interval.BinomialProportion;
import org.hipparchus.stat.interval.ConfidenceInterval;

/** Draws boards from one design, starts each up, and sums up how they fared. */
public final class MonteCarloStudy {
    private static final int MOST_THREADS = 1024;
    private static final double CONFIDENCE = 0.95;

    private final Board board;
    private final Sampling sampling;
    private final Population population;

    public MonteCarloStudy(Board board, Sampling sampling) {
        this.board = board;
        this.sampling = sampling;
        population = new Population(board, sampling);
    }

    public MonteCarlo run(Progress progress) {
        checkCount(sampling.runs(), "runs", "a study needs at least one run");
        if (sampling.threads() < 1 || sampling.threads() > MOST_THREADS) {
            throw new BadInputException(
                    "threads",
                    sampling.threads() + " is not a usable number of threads",
                    "use 1 to " + MOST_THREADS + "; more than the machine has cores gains nothing");
        }
        SampleTable table = new SampleTable(sampling.runs());
        Workers.run(
                sampling.runs(), sampling.threads(), progress, index -> table.enter(index, trial(design(index + 1))));
        table.correlate(population);
        int passed = table.passed();
        return new MonteCarlo(
                sampling,
                passed,
                yieldOf(passed),
                table.takeDistributions(),
                table.rules(),
                population.inputs(),
                notes());
    }

    /** Returns one board, counted from 1, with the scenario that repeats its run. */
    public Sample sample(int number) {
        checkCount(number, "sample", "samples count from 1");
        Design drawn = design(number);
        Trial trial = trial(drawn);
        Scenario run = trial.window()
                .map(window -> Scenario.START_UP.lasting(window.to()).withWindows(List.of(window)))
                .orElse(Scenario.START_UP);
        String title = (drawn.name().isEmpty() ? "" : drawn.name() + ", ") + "sample " + number + " of seed "
                + sampling.seed();
        return new Sample(
                drawn.toBuilder().name(title).scenario(Sample.SCENARIO, run).build(),
                trial.metrics(),
                trial.broken().stream().map(Rule::label).toList());
    }

    private static void checkCount(int count, String key, String cause) {
        if (count < 1) {
            throw new BadInputException(key, cause, "give 1 or more");
        }
        Limits.RUNS.check(count, key);
    }

    private Design design(int number) {
        return population.design(population.draw(number));
    }

    private Trial trial(Design design) {
        return Trial.of(Board.of(board.chip(), design), board);
    }

    private Spread yieldOf(int passed) {
        double share = (double) passed / sampling.runs();
        ConfidenceInterval interval = BinomialProportion.getWilsonScoreInterval(sampling.runs(), share, CONFIDENCE);
        return new Spread(
                passed == 0 ? 0 : interval.getLowerBound(),
                share,
                passed == sampling.runs() ? 1 : interval.getUpperBound());
    }

    private List<String> notes() {
        Design design = board.design();
        List<String> notes = new ArrayList<>();
        notes.add("Each input is drawn on its own, " + sampling.shape().description()
                + ". Datasheets give limits and no distributions, so this shape is assumed.");
        Spread volts = design.leds().forwardVoltage();
        notes.add(
                volts.min() < volts.max()
                        ? "The LEDs of one string share a forward voltage, and each string draws its own."
                        : "The LEDs' forward voltage is one value, so it does not vary; give its min and max.");
        notes.add("The supply is held at " + Unit.VOLT.format(design.supply().nominal()) + " and the air at "
                + Unit.CELSIUS.format(design.ambient())
                + ", and parameters with no limits stay typical. The worst-case check covers their ranges.");
        if (board.dimmingLevel() != board.dimmingMode().fullLevel()) {
            notes.add("The boards run at the design's dimming level of " + Unit.FRACTION.format(board.dimmingLevel())
                    + ".");
        }
        if (design.leds().isJoined()) {
            notes.add("Joined strings are judged by the current of their return, and each by the LEDs' rating if"
                    + " leds.max_current is given.");
        }
        if (board.chipCount() > 1) {
            notes.add("The chips of a cascade share one draw of their parameters.");
        }
        return notes;
    }
}
