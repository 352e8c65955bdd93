package dev.backlit.cli.commands;

import dev.backlit.cli.output.Terminal;
import dev.backlit.cli.views.View;
import dev.backlit.workbench.Workbench;
import dev.backlit.workbench.catalogue.Catalogue;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParseResult;

/** What the user asked of one command, and the workbench that is to do it. */
public final class Request {
    private final ParseResult parsed;
    private final Terminal terminal;
    private @Nullable Workbench workbench;

    public Request(ParseResult parsed, Terminal terminal) {
        this.parsed = parsed;
        this.terminal = terminal;
    }

    public View answer(Command command) {
        return command.run(this);
    }

    public boolean wantsJson() {
        return has(Options.JSON);
    }

    Terminal terminal() {
        return terminal;
    }

    Workbench workbench() {
        if (workbench == null) {
            List<Path> folders = new ArrayList<>(Catalogue.defaultFolders());
            folders.addAll(parsed.matchedOptionValue(Options.PLUGINS, List.<Path>of()));
            workbench = Workbench.open(folders);
            for (String warning : workbench.catalogue().warnings()) {
                terminal.warn(warning);
            }
        }
        return workbench;
    }

    Optional<String> argument() {
        return parsed.hasMatchedPositional(0) ? Optional.of(parsed.matchedPositionalValue(0, "")) : Optional.empty();
    }

    boolean has(String option) {
        return parsed.hasMatchedOption(option);
    }
}
