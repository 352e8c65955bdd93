package dev.backlit.cli.commands;

import dev.backlit.cli.views.SteadyView;
import dev.backlit.cli.views.Subject;
import dev.backlit.cli.views.View;
import dev.backlit.workbench.studies.results.SteadyState;
import picocli.CommandLine.Model.CommandSpec;

final class SteadyCommand implements Command {
    @Override
    public void declare(CommandSpec spec) {
        spec.addPositional(Options.designFile());
    }

    @Override
    public View run(Request request) {
        Subject subject = request.sized();
        SteadyState steady = request.workbench().studies().steady(subject.board());
        return new SteadyView(subject, steady);
    }
}
