package dev.backlit.cli.commands;

import dev.backlit.api.BadInputException;
import dev.backlit.cli.views.MonteCarloView;
import dev.backlit.cli.views.SampleView;
import dev.backlit.cli.views.Subject;
import dev.backlit.cli.views.View;
import dev.backlit.workbench.files.Limits;
import dev.backlit.workbench.files.OutputFile;
import dev.backlit.workbench.studies.results.MonteCarlo;
import dev.backlit.workbench.studies.results.Sample;
import dev.backlit.workbench.studies.results.Sampling;
import dev.backlit.workbench.studies.results.Sampling.Shape;
import java.util.Optional;
import picocli.CommandLine.Model.CommandSpec;

final class MonteCarloCommand implements Command {
    private static final String RUNS = "--runs";
    private static final String SEED = "--seed";
    private static final String THREADS = "--threads";
    private static final String DISTRIBUTION = "--distribution";
    private static final String SAMPLE = "--sample";
    private static final long USUAL_RUNS = 1000;
    private static final long USUAL_SEED = 1;
    private static final long MOST_THREADS = 1024;

    @Override
    public void declare(CommandSpec spec) {
        spec.addPositional(Options.designFile());
        spec.addOption(Options.single(RUNS, "N", "How many boards to draw; " + USUAL_RUNS + " by default."));
        spec.addOption(
                Options.single(SEED, "S", "The same seed gives the same boards; " + USUAL_SEED + " by default."));
        spec.addOption(Options.single(THREADS, "N", "One for each core by default. It never changes the result."));
        spec.addOption(Options.choice(
                DISTRIBUTION, Shape.values(), "normal, the default, has each limit at three standard deviations."));
        spec.addOption(Options.single(SAMPLE, "N", "Shows only that board, counted from 1."));
        spec.addOption(
                Options.output(
                        "Writes each board's figures as .csv, or histograms as .svg. With --sample, writes that board as a .yaml or .json design."));
    }

    @Override
    public View run(Request request) {
        Arguments arguments = request.arguments();
        Sampling sampling = sampling(arguments);
        Optional<Long> number = arguments.wholeNumber(SAMPLE, 1, Limits.RUNS.most());
        if (number.isPresent()) {
            return oneSample(request, sampling, number.get().intValue());
        }
        Optional<OutputFile> output = arguments.output("csv", "svg");
        Subject subject = request.sized();
        MonteCarlo study = request.watched(
                "simulating",
                progress -> request.workbench().studies().monteCarlo(subject.board(), sampling, progress));
        output.ifPresent(file -> request.workbench().exports().write(subject.board(), study, file));
        return new MonteCarloView(subject, study).saved(output);
    }

    private static View oneSample(Request request, Sampling sampling, int number) {
        Optional<OutputFile> output = request.arguments().output("yaml", "yml", "json");
        if (output.isPresent() && request.isInput(output.get())) {
            throw new BadInputException(
                    "", "the sample would replace the design that it is drawn from", "give -o another name");
        }
        Subject subject = request.sized();
        Sample sample = request.workbench().studies().sample(subject.board(), sampling, number);
        output.ifPresent(file -> request.workbench().files().of(sample.design()).writeTo(file));
        return new SampleView(subject, number, sample).saved(output);
    }

    private static Sampling sampling(Arguments arguments) {
        Sampling usual = Sampling.of(
                arguments
                        .wholeNumber(RUNS, 1, Limits.RUNS.most())
                        .orElse(USUAL_RUNS)
                        .intValue(),
                arguments.wholeNumber(SEED, Long.MIN_VALUE, Long.MAX_VALUE).orElse(USUAL_SEED));
        return usual.withShape(arguments.choice(DISTRIBUTION, Shape.values()).orElse(usual.shape()))
                .withThreads(arguments
                        .wholeNumber(THREADS, 1, MOST_THREADS)
                        .map(Long::intValue)
                        .orElse(usual.threads()));
    }
}
