package dev.backlit.ui.model;

import static dev.backlit.ui.Boards.MONITOR;
import static org.assertj.core.api.Assertions.assertThat;

import dev.backlit.ui.model.files.Filing;
import dev.backlit.ui.model.files.Settings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilingTest {
    private static final String MINE = MONITOR.replace("series: 10", "series: 9");
    private static final String THEIRS = MONITOR.replace("strings: 4", "strings: 3");

    @TempDir
    Path folder;

    private Rig rig;
    private Filing filing;

    @BeforeEach
    void openAndEdit() throws Exception {
        rig = new Rig(folder, MONITOR);
        filing = rig.session.filing();
        rig.set("leds.series", "9");
    }

    @AfterEach
    void close() {
        rig.close();
    }

    @Test
    void aFileChangedOnDiskIsNotOverwrittenUnaskedEvenWithItsOldSizeAndDate() throws Exception {
        FileTime date = Files.getLastModifiedTime(rig.file);
        Files.setLastModifiedTime(Files.writeString(rig.file, THEIRS), date);
        filing.save();
        rig.settle();
        assertThat(rig.question).contains("changed on disk");
        assertThat(rig.file).hasContent(THEIRS);
        assertThat(filing.isChanged()).isTrue();

        rig.answer("Overwrite");
        assertThat(rig.file).hasContent(MINE);
        assertThat(filing.isChanged()).isFalse();
    }

    @Test
    void aConflictCanEndWithBothVersionsKept() throws Exception {
        Files.writeString(rig.file, THEIRS);
        filing.save();
        rig.settle();
        rig.chosenFile = folder.resolve("mine.yaml");
        rig.answer("Save as…");
        assertThat(rig.file).hasContent(THEIRS);
        assertThat(rig.chosenFile).hasContent(MINE);
        assertThat(filing.title().get()).isEqualTo("monitor (mine.yaml)");
    }

    @Test
    void aConflictCanEndWithTheVersionOnDisk() throws Exception {
        Files.writeString(rig.file, THEIRS);
        filing.save();
        rig.settle();
        rig.answer("Reload");
        assertThat(rig.session.editor().document().text()).isEqualTo(THEIRS);
    }

    @Test
    void twoSavesInARowAreNoConflict() throws Exception {
        filing.save();
        rig.session.editor().set("leds.series", "8");
        filing.save();
        rig.settle();
        assertThat(rig.question).isEmpty();
        assertThat(rig.file).content().contains("series: 8");
    }

    @Test
    void aSaveThatFailsKeepsTheWindowOpenAndTheChanges() throws Exception {
        Files.delete(rig.file);
        Files.createDirectory(rig.file);
        AtomicBoolean left = new AtomicBoolean();
        filing.leave(() -> left.set(true));
        rig.answer("Save");
        assertThat(left).isFalse();
        assertThat(rig.troubles()).startsWith("Not saved").contains("panel.yaml");
        assertThat(filing.isChanged()).isTrue();
    }

    @Test
    void aFileThatCannotBeReadLeavesTheOpenDesign() throws Exception {
        filing.open(folder.resolve("missing.yaml"));
        rig.answer("Don't save");
        assertThat(rig.troubles()).contains("missing.yaml");
        assertThat(rig.session.editor().document().text()).isEqualTo(MINE);
    }

    @Test
    void aProcessThatIsStoppedLeavesItsUnsavedChangesInAFileOfTheirOwn() {
        String words = filing.rescue().orElseThrow();
        assertThat(Path.of(words.substring(words.indexOf(folder.toString())))).hasContent(MINE);
        assertThat(rig.file).hasContent(MONITOR);
        rig.session.editor().undo();
        assertThat(filing.rescue()).isEmpty();
    }

    @Test
    void theThemeAndTheRecentFilesOutlastTheWindow() throws Exception {
        rig.chosenFile = folder.resolve("two words=1.yaml");
        filing.saveAs();
        rig.session.settings().dark().set(true);
        rig.settle();
        Settings next = new Settings(folder.resolve("config/desktop.properties"));
        assertThat(next.dark().get()).isTrue();
        assertThat(next.recent().get()).containsExactly(rig.chosenFile, rig.file);
    }
}
