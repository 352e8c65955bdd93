package dev.backlit.cli.commands;

import dev.backlit.cli.views.FaultsView;
import dev.backlit.cli.views.Subject;
import dev.backlit.cli.views.View;
import dev.backlit.workbench.files.OutputFile;
import dev.backlit.workbench.studies.results.FaultTable;
import java.util.Optional;
import picocli.CommandLine.Model.CommandSpec;

final class FaultsCommand implements Command {
    @Override
    public void declare(CommandSpec spec) {
        spec.addPositional(Options.designFile());
        spec.addOption(Options.output("Writes the table as .csv, or a plot as .svg."));
    }

    @Override
    public View run(Request request) {
        Optional<OutputFile> output = request.arguments().output("csv", "svg");
        Subject subject = request.sized();
        FaultTable table = request.watched(
                "simulating", progress -> request.workbench().studies().faults(subject.board(), progress));
        output.ifPresent(file -> request.workbench().exports().write(subject.board(), table, file));
        return new FaultsView(subject, table).saved(output);
    }
}
