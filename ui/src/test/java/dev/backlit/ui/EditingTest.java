package dev.backlit.ui;

import static javafx.scene.input.KeyCode.DIGIT2;
import static javafx.scene.input.KeyCode.ENTER;
import static javafx.scene.input.KeyCode.F;
import static javafx.scene.input.KeyCode.R;
import static javafx.scene.input.KeyCode.SPACE;
import static javafx.scene.input.KeyCode.TAB;
import static javafx.scene.input.KeyCode.Y;
import static javafx.scene.input.KeyCode.Z;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.backlit.api.Unit;
import dev.backlit.sim.Signal;
import dev.backlit.ui.views.SchematicPane;
import dev.backlit.workbench.exports.drawing.Box;
import dev.backlit.workbench.exports.drawing.Drawing;
import dev.backlit.workbench.exports.drawing.Ink;
import dev.backlit.workbench.exports.drawing.Point;
import java.io.IOException;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.Test;

class EditingTest extends WindowTestBase {
    /** A divider of 25 to 1 trips near 30 V, under the strings' 31 V. */
    private static final String LOW_OVP = Boards.MONITOR + "parts: {r_ovp_high: 240k, r_ovp_low: 10k}\n";

    @Test
    void anEditChangesTheFiguresAndTheTraceAndIsUndoneInOneStep() throws IOException {
        open(Boards.MONITOR);
        type("#leds-current", "60mA");
        assertThat(figure("current", Unit.AMPERE)).isCloseTo(0.06, withinPercentage(2));
        assertThat(simulatedCurrent()).isCloseTo(0.06, withinPercentage(2));
        assertThat(title()).isEqualTo("* monitor (panel.yaml) - Backlit");

        press(CTRL, Z);
        assertThat(text("#leds-current")).isEqualTo("120 mA");
        assertThat(simulatedCurrent()).isCloseTo(0.12, withinPercentage(2));
        assertThat(title()).isEqualTo("monitor (panel.yaml) - Backlit");

        press(CTRL, Y);
        assertThat(figure("current", Unit.AMPERE)).isCloseTo(0.06, withinPercentage(2));
    }

    @Test
    void anErrorStandsBesideItsFieldWhileTheLastGoodResultStaysUp() throws IOException {
        open(Boards.MONITOR);
        type("#leds-current", "60 V");
        assertThat(text("#error-leds-current")).contains("voltage");
        assertThat(text("#leds-current")).isEqualTo("60 V");
        assertThat(text("#verdict")).isEqualTo("STALE");
        assertThat(figure("current", Unit.AMPERE)).isCloseTo(0.12, withinPercentage(2));
        assertThat(simulatedCurrent()).isCloseTo(0.12, withinPercentage(2));
        assertThat(desk.find("#screen", Node.class).getParent().getOpacity()).isLessThan(1);

        type("#leds-current", "0,06");
        assertThat(text("#error-leds-current")).isEmpty();
        assertThat(text("#verdict")).isNotEqualTo("STALE");
        assertThat(desk.find("#screen", Node.class).getParent().getOpacity()).isEqualTo(1);
    }

    @Test
    void typingOverASizedPartPinsItAndOneClickFreesIt() throws IOException {
        open(Boards.MONITOR);
        // The datasheet's law is 976 V / (R + 500 Ω).
        assertThat(desk.find("#parts-r_set", TextField.class).getPromptText()).isEqualTo("7.68 kΩ");
        assertThat(text("#note-parts-r_set")).contains("120 mA", "7.633 kΩ");

        type("#parts-r_set", "30k");
        assertThat(figure("current", Unit.AMPERE)).isCloseTo(976 / 30.5e3, withinPercentage(0.5));

        click("#free-parts-r_set");
        assertThat(text("#parts-r_set")).isEmpty();
        assertThat(figure("current", Unit.AMPERE)).isCloseTo(976 / 8.18e3, withinPercentage(0.5));
    }

    @Test
    void typingGoesOnWhenAPartMovesOntoTheBoard() throws IOException {
        open(Boards.MONITOR.replace("MP3394S", "MP3387A").replace("120 mA", "20 mA"));
        click("Parts");
        click("Parts not on this board");
        desk.act(desk.find("#parts-c_bulk", Node.class)::requestFocus);
        robot.write("22u", 0);
        desk.settle();
        robot.write("F", 0);
        desk.settle();
        assertThat(text("#parts-c_bulk")).isEqualTo("22uF");
        assertThat(text("#note-parts-c_bulk")).isNotEmpty();
    }

    @Test
    void aFindingLeadsToItsFieldAndItsFixClearsIt() throws IOException {
        open(LOW_OVP);
        assertThat(text("#verdict")).isEqualTo("FAIL");
        click("ovp-margin");
        assertThat(focus()).isEqualTo("parts-r_ovp_high");
        assertThat(Desk.ask(() ->
                        desk.stage.getScene().getFocusOwner().localToScene(0, 0).getY()))
                .isBetween(0.0, desk.stage.getScene().getHeight() - 20);

        click("Apply fix");
        assertThat(text("#verdict")).isIn("PASS", "WARN");
        assertThat(figure("ovp", Unit.VOLT)).isGreaterThan(figure("vout", Unit.VOLT));
        assertThat(text("#parts-r_ovp_high")).isNotEqualTo("240k");
    }

    @Test
    void theKeyboardAloneReachesTheFieldsAndAppliesAFix() throws IOException {
        open(LOW_OVP);
        press(CTRL, R);
        assertThat(focus()).isEqualTo("leds-current");
        press(TAB);
        assertThat(focus()).isEqualTo("leds-forward_voltage-min");
        press(CTRL, F);
        press(ENTER);
        assertThat(focus()).isEqualTo("parts-r_ovp_high");
        press(CTRL, F);
        press(SPACE);
        assertThat(text("#verdict")).isIn("PASS", "WARN");
    }

    @Test
    void theSchematicMarksAFailingPartAndAClickOnItGoesToItsField() throws IOException {
        open(LOW_OVP);
        press(CTRL, DIGIT2);
        Drawing drawing = Desk.ask(
                () -> desk.session.analyses().schematic().result().get().orElseThrow());
        Box box = drawing.regions().stream()
                .filter(region -> region.path().equals("parts.r_ovp_high"))
                .findFirst()
                .orElseThrow()
                .box();
        Point middle = new Point((box.left() + box.right()) / 2, (box.top() + box.bottom()) / 2);
        assertThat(drawing.shapes())
                .anyMatch(shape -> shape.ink() == Ink.FAILURE && shape.box().contains(middle));

        SchematicPane pane = desk.find("#schematic", SchematicPane.class);
        Point2D onScreen = Desk.ask(() -> pane.localToScreen(
                pane.placeOf(middle).x(), pane.placeOf(middle).y()));
        robot.clickOn(onScreen);
        assertThat(focus()).isEqualTo("parts-r_ovp_high");
    }

    private double simulatedCurrent() {
        return Desk.ask(() -> desk.session
                .scope()
                .picture()
                .get()
                .orElseThrow()
                .live()
                .result()
                .lastWindow()
                .of(Signal.ledCurrent(1))
                .mean());
    }
}
