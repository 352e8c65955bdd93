package dev.backlit.cli.commands;

import dev.backlit.api.BadInputException;
import dev.backlit.cli.views.ExportView;
import dev.backlit.cli.views.Subject;
import dev.backlit.cli.views.View;
import dev.backlit.workbench.exports.Exports;
import dev.backlit.workbench.exports.Netlist;
import dev.backlit.workbench.files.OutputFile;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Model.CommandSpec;

final class ExportCommand implements Command {
    private static final String TO = "--to";

    private enum Format {
        SPICE("cir", "sp", "spi", "spice", "net", "ckt"),
        BOM("csv"),
        SCHEMATIC("svg");

        private final String extensions;

        Format(String... extensions) {
            this.extensions = String.join(" ", extensions);
        }
    }

    @Override
    public void declare(CommandSpec spec) {
        spec.addPositional(Options.designFile());
        spec.addOption(Options.choice(
                TO, Format.values(), "A netlist for ngspice (.cir), what to buy (.csv) or a drawing (.svg)."));
        spec.addOption(Options.output("The file to write. Without it, the export goes to stdout."));
        ScenarioOptions.declare(spec);
    }

    @Override
    public View run(Request request) {
        Arguments arguments = request.arguments();
        Format format = arguments
                .choice(TO, Format.values())
                .orElseThrow(() -> Arguments.missing(TO, "spice, bom or schematic"));
        for (String option : ScenarioOptions.ALL) {
            if (format != Format.SPICE && arguments.has(option)) {
                throw new BadInputException("", option + " is only for --to spice", "leave it out");
            }
        }
        Optional<OutputFile> output = arguments.output(format.extensions.split(" ", -1));
        if (output.isEmpty() && request.wantsJson()) {
            throw new BadInputException("", "the export and --json cannot share stdout", "name a file with -o");
        }
        Subject subject = request.sized();
        Exports exports = request.workbench().exports();
        List<String> leftOut = List.of();
        String content;
        if (format == Format.SPICE) {
            Netlist netlist = exports.netlist(ScenarioOptions.prepare(request, subject));
            leftOut = netlist.leftOut();
            content = netlist.text();
        } else {
            content = format == Format.BOM
                    ? exports.billOfMaterials(subject.board())
                    : exports.svg(exports.schematic(subject.board(), List.of()));
        }
        leftOut.forEach(item -> request.terminal().tell("the netlist leaves out " + item));
        if (output.isEmpty()) {
            return new View.Verbatim(content);
        }
        output.get().write(content);
        return new ExportView(subject, leftOut).saved(output);
    }
}
