package dev.backlit.cli.commands;

import dev.backlit.cli.views.FaultsView;
import dev.backlit.cli.views.Subject;
import dev.backlit.cli.views.View;
import dev.backlit.workbench.studies.results.FaultTable;
import picocli.CommandLine.Model.CommandSpec;

final class FaultsCommand implements Command {
    @Override
    public void declare(CommandSpec spec) {
        spec.addPositional(Options.designFile());
    }

    @Override
    public View run(Request request) {
        Subject subject = request.sized();
        FaultTable table = request.watched(
                "simulating", progress -> request.workbench().studies().faults(subject.board(), progress));
        return new FaultsView(subject, table);
    }
}
