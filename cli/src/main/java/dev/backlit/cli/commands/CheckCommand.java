package dev.backlit.cli.commands;

import dev.backlit.calc.results.Review;
import dev.backlit.cli.views.CheckView;
import dev.backlit.cli.views.View;
import picocli.CommandLine.Model.CommandSpec;

final class CheckCommand implements Command {
    @Override
    public void declare(CommandSpec spec) {
        spec.addPositional(Options.designFile());
    }

    @Override
    public View run(Request request) {
        Review review = request.workbench().designs().check(request.design());
        return new CheckView(request.subject(review.sized()), review);
    }
}
