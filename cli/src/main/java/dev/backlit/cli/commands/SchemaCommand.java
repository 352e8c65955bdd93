package dev.backlit.cli.commands;

import dev.backlit.cli.views.View;
import dev.backlit.workbench.files.OutputFile;
import java.util.Optional;
import picocli.CommandLine.Model.CommandSpec;

final class SchemaCommand implements Command {
    @Override
    public void declare(CommandSpec spec) {
        spec.addOption(Options.output("Writes it to a .json file, not to stdout."));
    }

    @Override
    public View run(Request request) {
        request.takeNoDesign();
        Optional<OutputFile> output = request.arguments().output("json");
        String schema = request.workbench().files().schema();
        if (output.isEmpty()) {
            return new View.Verbatim(schema);
        }
        output.get().write(schema);
        return new View.Silent(0).saved(output);
    }
}
