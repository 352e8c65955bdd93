package dev.backlit.cli.commands;

import java.util.Locale;

/** The subcommands, in the order of the help. */
public enum Commands {
    CHIPS("Lists the parts, or shows one with its pins, parameters and notes."),
    DESIGN("Sizes the missing parts, and shows each with its equation."),
    SIM("Simulates the board from power-up, period by period."),
    EXPORT("Writes a netlist for ngspice, a bill of materials or a schematic."),
    GUI("Opens the desktop application."),
    SCHEMA("Prints the JSON Schema of a design file, for editors.");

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
            case DESIGN -> new DesignCommand();
            case SIM -> new SimCommand();
            case EXPORT -> new ExportCommand();
            case GUI -> new GuiCommand();
            case SCHEMA -> new SchemaCommand();
        };
    }
}
