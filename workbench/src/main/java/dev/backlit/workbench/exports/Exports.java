package dev.backlit.workbench.exports;

import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.Finding;
import dev.backlit.workbench.exports.circuit.BillOfMaterials;
import dev.backlit.workbench.exports.circuit.Circuit;
import dev.backlit.workbench.exports.drawing.Drawing;
import dev.backlit.workbench.exports.schematic.Schematic;
import dev.backlit.workbench.exports.text.Csv;
import dev.backlit.workbench.exports.text.Svg;
import jakarta.inject.Inject;
import java.util.List;

/**
 * Reports, schematics, netlists, bills of materials, waveform files and plots. Each {@link Board} must be a sized one.
 * Texts are whole files, to be saved in UTF-8; none depends on the machine's locale or fonts.
 */
public final class Exports {
    @Inject
    Exports() {}

    /**
     * Draws the circuit.
     *
     * @param findings each thing that a warning or a failure is about gets a frame; may be empty
     */
    public Drawing schematic(Board board, List<Finding> findings) {
        return Schematic.of(Circuit.of(board), findings);
    }

    /** Returns a drawing as an SVG file, which can also stand inline in a page. */
    public String svg(Drawing drawing) {
        return Svg.of(drawing);
    }

    /** Returns what to buy as CSV, with the schematic's designators. */
    public String billOfMaterials(Board board) {
        return Csv.of(BillOfMaterials.rows(Circuit.of(board)));
    }
}
