package dev.backlit.ui.model;

import static dev.backlit.ui.Boards.MONITOR;
import static org.assertj.core.api.Assertions.assertThat;

import dev.backlit.ui.model.files.Export;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExportingTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "REPORT, panel.html, <html",
        "SCHEMATIC, panel-schematic.svg, MP3394S",
        "BILL_OF_MATERIALS, panel-bom.csv, 7.68",
        "NETLIST, panel.cir, .tran",
        "WAVEFORMS, panel-waveforms.csv, iled4",
        "SIZED_DESIGN, panel-sized.yaml, r_ovp_high",
        "STEADY_STATE, panel-steady.csv, vsw",
        "LOOP, panel-loop.csv, phase",
        "EFFICIENCY, panel-efficiency.csv, efficiency",
        "DIMMING, panel-dimming.csv, dimming.level",
        "MONTE_CARLO, panel-montecarlo.csv, led_current",
        "FAULTS, panel-faults.csv, open-diode"
    })
    void eachExportLandsBesideTheDesign(Export export, String name, String content) throws Exception {
        try (Rig rig = new Rig(folder, MONITOR)) {
            rig.session.analyses().setRuns("10");
            rig.session.exporting().start(export);
            rig.settle();
            assertThat(rig.session.notices().news().get()).as(rig.troubles()).isEqualTo("Wrote " + name);
            assertThat(Files.readString(folder.resolve(name))).contains(content);
        }
    }

    @Test
    void aStaleResultOrAnUnknownFormatIsNotExported() throws Exception {
        try (Rig rig = new Rig(folder, MONITOR)) {
            rig.chosenFile = folder.resolve("schematic.png");
            rig.session.exporting().start(Export.SCHEMATIC);
            rig.settle();
            assertThat(rig.troubles()).startsWith("Not exported").contains("svg");
            assertThat(rig.chosenFile).doesNotExist();

            rig.chosenFile = folder.resolve("schematic.svg");
            rig.set("supply", "twelve");
            rig.session.exporting().start(Export.SCHEMATIC);
            rig.settle();
            assertThat(rig.troubles()).contains("the design has an error");
            assertThat(rig.chosenFile).doesNotExist();
        }
    }

    @Test
    void aCancelledExportLeavesTheOldFile() throws Exception {
        try (Rig rig = new Rig(folder, MONITOR)) {
            rig.chosenFile = Files.writeString(folder.resolve("old.csv"), "old");
            rig.session.analyses().setRuns("900000");
            rig.session.exporting().start(Export.MONTE_CARLO);
            rig.session.exporting().lane().cancel();
            rig.settle();
            assertThat(rig.session.notices().news().get()).contains("cancelled");
            assertThat(rig.chosenFile).hasContent("old");
        }
    }
}
