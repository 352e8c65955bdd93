package dev.backlit.cli.commands;

import dev.backlit.api.BadInputException;
import dev.backlit.cli.views.View;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import picocli.CommandLine.Model.CommandSpec;

/** Hands over to the desktop application, a service whose jars the launcher adds for this command alone. */
final class GuiCommand implements Command {
    @Override
    public void declare(CommandSpec spec) {
        spec.addPositional(Options.argument("FILE", "The design to open. With none, it opens on an example."));
    }

    @Override
    public View run(Request request) {
        Arguments arguments = request.arguments();
        List<String> words = new ArrayList<>();
        arguments.positional().ifPresent(words::add);
        for (Path folder : arguments.plugins()) {
            words.addAll(List.of(Options.PLUGINS, folder.toString()));
        }
        for (String setting : arguments.texts(Options.SET)) {
            words.addAll(List.of(Options.SET, setting));
        }
        ToolProvider desktop = ToolProvider.findFirst("backlit-gui")
                .orElseThrow(() -> new BadInputException(
                        "", "the desktop application is not installed", "unpack the whole distribution, with lib/gui"));
        PrintWriter messages = request.terminal().messages();
        return new View.Silent(desktop.run(messages, messages, words.toArray(new String[0])));
    }
}
