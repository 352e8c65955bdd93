package dev.backlit.ui.model.files;

import java.util.List;

/** Everything that the window can write besides the design itself. */
public enum Export {
    REPORT("Report", "", "html"),
    SCHEMATIC("Schematic", "-schematic", "svg"),
    BILL_OF_MATERIALS("Bill of materials", "-bom", "csv"),
    NETLIST("SPICE netlist of the scope's run", "", "cir sp spice net"),
    WAVEFORMS("Waveforms of the scope's run", "-waveforms", "csv raw svg"),
    SIZED_DESIGN("Design with every part pinned", "-sized", "yaml yml json"),
    STEADY_STATE("Steady state", "-steady", "csv svg"),
    LOOP("Loop gain", "-loop", "csv svg"),
    EFFICIENCY("Efficiency against supply", "-efficiency", "csv svg"),
    DIMMING("Dimming curve", "-dimming", "csv svg"),
    MONTE_CARLO("Monte Carlo", "-montecarlo", "csv svg"),
    FAULTS("Fault table", "-faults", "csv svg");

    private final String label;
    private final String ending;
    private final String extensions;

    Export(String label, String ending, String extensions) {
        this.label = label;
        this.ending = ending;
        this.extensions = extensions;
    }

    public String label() {
        return label;
    }

    /** Returns what follows the design's name in the name that is offered. */
    String ending() {
        return ending;
    }

    /** Returns the formats, the usual one first. */
    List<String> extensions() {
        return List.of(extensions.split(" ", -1));
    }
}
