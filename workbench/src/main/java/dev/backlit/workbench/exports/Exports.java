package dev.backlit.workbench.exports;

import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.Finding;
import dev.backlit.sim.Transient;
import dev.backlit.sim.TransientResult;
import dev.backlit.workbench.exports.charts.WaveformChart;
import dev.backlit.workbench.exports.circuit.BillOfMaterials;
import dev.backlit.workbench.exports.circuit.Circuit;
import dev.backlit.workbench.exports.drawing.Drawing;
import dev.backlit.workbench.exports.plot.Figures;
import dev.backlit.workbench.exports.schematic.Schematic;
import dev.backlit.workbench.exports.spice.SpiceNetlist;
import dev.backlit.workbench.exports.text.Csv;
import dev.backlit.workbench.exports.text.PlainText;
import dev.backlit.workbench.exports.text.Svg;
import dev.backlit.workbench.exports.waves.Detail;
import dev.backlit.workbench.exports.waves.WaveformFile;
import dev.backlit.workbench.files.OutputFile;
import dev.backlit.workbench.progress.Progress;
import dev.backlit.workbench.runs.Recording;
import dev.backlit.workbench.runs.Runs;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;

/**
 * Reports, schematics, netlists, bills of materials, waveform files and plots. Each {@link Board} must be a sized one.
 * Texts are whole files, to be saved in UTF-8; none depends on the machine's locale or fonts.
 */
public final class Exports {
    private final Runs runs;

    @Inject
    Exports(Runs runs) {
        this.runs = runs;
    }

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

    /** Returns a run as a netlist that ngspice runs as it is, and that prints the figures of the last window. */
    public Netlist netlist(Transient run) {

        SpiceNetlist netlist = new SpiceNetlist(
                Circuit.of(run.board()),
                run.scenario().events(),
                run.duration(),
                run.scenario().windows());
        return new Netlist(netlist.text(), netlist.leftOut());
    }

    /**
     * Makes a run and writes its waveforms, in memory that does not grow with its length. The samples of a long run are
     * thinned, as {@link #thinning} tells.
     *
     * @param file with the extension {@code csv}, {@code raw} or {@code svg}, which chooses the format
     */
    public TransientResult waveforms(Transient run, OutputFile file, Progress progress) {
        return waveforms(run, Detail.bounded(run), file, progress);
    }

    /** Writes as {@link #waveforms} does, but every edge of a run of any length: about a kilobyte for each period. */
    public TransientResult waveformsInFull(Transient run, OutputFile file, Progress progress) {
        return waveforms(run, Detail.full(), file, progress);
    }

    /** Returns a sentence on what {@link #waveforms} leaves out of that file; empty for a short run and for a plot. */
    public Optional<String> thinning(Transient run, OutputFile file) {
        return file.extension().equals("svg")
                ? Optional.empty()
                : Detail.bounded(run).note();
    }

    private TransientResult waveforms(Transient run, Detail detail, OutputFile file, Progress progress) {
        WaveformFile samples = new WaveformFile(run, detail, progress);
        return switch (format(file, "csv", "raw", "svg")) {
            case "csv" -> samples.csv(file);
            case "raw" -> samples.raw(file);
            default -> {
                Recording recording = runs.record(run, WaveformChart.SLICES, progress);
                Drawing chart = WaveformChart.ofRun(
                        "Transient", recording.waveforms(), recording.result().events());
                plot(run.board(), chart, WaveformChart.remark(run), file);
                yield recording.result();
            }
        };
    }

    private static void plot(Board board, Drawing chart, String remark, OutputFile file) {
        file.write(Svg.of(Figures.headed(PlainText.title(board), chart, remark)));
    }

    /** Returns the file's extension, and refuses any but these. */
    private static String format(OutputFile file, String... extensions) {
        return OutputFile.at(file.path(), extensions).extension();
    }
}
