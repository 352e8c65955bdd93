package dev.backlit.cli.commands;

import java.util.Locale;

/** The subcommands, in the order of the help. */
public enum Commands {
    CHIPS("Lists the parts, or shows one with its pins, parameters and notes.");

    private final String summary;

    Commands(String summary) {
        this.summary = summary;
    }

    /** Returns the name as it is typed. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String summary() {
        return summary;
    }

    public Command create() {
        return switch (this) {
            case CHIPS -> new ChipsCommand();
        };
    }
}
