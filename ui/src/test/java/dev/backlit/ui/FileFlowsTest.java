package dev.backlit.ui;

import static javafx.scene.input.KeyCode.N;
import static javafx.scene.input.KeyCode.O;
import static javafx.scene.input.KeyCode.Q;
import static javafx.scene.input.KeyCode.S;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.backlit.api.Unit;
import dev.backlit.workbench.Workbench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.application.Platform;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.Test;

class FileFlowsTest extends WindowTestBase {
    @Test
    void savingKeepsCommentsAndScenariosAndTheFileReopens() throws IOException {
        Path file = open(Boards.MONITOR);
        type("#leds-current", "90 mA");
        press(CTRL, S);
        assertThat(file).hasContent(Boards.MONITOR.replace("120 mA", "90 mA"));
        assertThat(title()).isEqualTo("monitor (panel.yaml) - Backlit");

        press(CTRL, N);
        assertThat(title()).isEqualTo("new design - Backlit");
        assertThat(text("#verdict")).isIn("PASS", "WARN");

        pick(".menu-bar", "_File", "Open _recent", file.toString());
        assertThat(text("#leds-current")).isEqualTo("90 mA");
        assertThat(figure("current", Unit.AMPERE)).isCloseTo(0.09, withinPercentage(2));
    }

    @Test
    void closingWithChangesAsksFirst() throws IOException {
        Path file = open(Boards.MONITOR);
        type("#leds-series", "9");
        press(CTRL, Q);
        answer("Cancel");
        assertThat(Desk.ask(desk.stage::isShowing)).isTrue();
        assertThat(file).hasContent(Boards.MONITOR);

        desk.act(() -> Platform.runLater(
                () -> desk.stage.fireEvent(new WindowEvent(desk.stage, WindowEvent.WINDOW_CLOSE_REQUEST))));
        answer("Save");
        assertThat(Desk.ask(desk.stage::isShowing)).isFalse();
        assertThat(file).content().contains("series: 9");
    }

    @Test
    void aBadFileOrPlugInGivesAMessageOverTheWorkingExample() throws IOException {
        Path plugins = Files.createDirectory(folder.resolve("plugins"));
        Files.writeString(plugins.resolve("torn.jar"), "PK");
        Path file = Files.writeString(folder.resolve("bad.yaml"), "supply: {min: 9\nleds: 4\n");
        start(Workbench.open(List.of(plugins)), file.toString());
        assertThat(text("#notice")).contains("torn.jar", "bad.yaml:").doesNotContain("Exception");
        assertThat(title()).isEqualTo("24-inch monitor - Backlit");
        assertThat(text("#verdict")).isIn("PASS", "WARN");
        click("Dismiss");
        assertThat(text("#notice")).isEmpty();

        desk.chosenFile = Files.writeString(folder.resolve("typo.yaml"), Boards.MONITOR + "ambiant: 40\n");
        press(CTRL, O);
        assertThat(text("#verdict")).isEqualTo("ERROR");
        assertThat(text("#figure-vout")).as("nothing of the example is left").isEqualTo("–");
        assertThat(text("#findings")).contains("ambient", "typo.yaml:14");
        click("Remove key");
        assertThat(figure("current", Unit.AMPERE)).isCloseTo(0.12, withinPercentage(2));
    }
}
