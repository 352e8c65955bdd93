package dev.backlit.cli.commands;

import dev.backlit.cli.views.ChipListView;
import dev.backlit.cli.views.ChipView;
import dev.backlit.cli.views.View;
import dev.backlit.workbench.catalogue.Catalogue;
import picocli.CommandLine.Model.CommandSpec;

final class ChipsCommand implements Command {
    @Override
    public void declare(CommandSpec spec) {
        spec.addPositional(Options.argument("PART", "A part number or an order code, in any case."));
    }

    @Override
    public View run(Request request) {
        request.takeNoDesign();
        Catalogue catalogue = request.workbench().catalogue();
        return request.arguments()
                .positional()
                .<View>map(part -> new ChipView(catalogue.find(part)))
                .orElseGet(() -> new ChipListView(catalogue.chips()));
    }
}
