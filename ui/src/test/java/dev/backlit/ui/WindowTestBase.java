package dev.backlit.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.backlit.api.Unit;
import dev.backlit.workbench.Workbench;
import dev.backlit.workbench.files.Values;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;

/** Drives the whole window with TestFX's pointer and keyboard, on a screen of 1366 x 768 that is only in memory. */
abstract class WindowTestBase {
    static final KeyCode CTRL = System.getProperty("os.name").startsWith("Mac") ? KeyCode.COMMAND : KeyCode.CONTROL;

    private static final List<Throwable> UNCAUGHT = new CopyOnWriteArrayList<>();

    final FxRobot robot = new FxRobot();

    @TempDir
    Path folder;

    Desk desk;

    @BeforeAll
    static void startToolkit() throws TimeoutException {
        Fonts.require();
        FxToolkit.registerPrimaryStage();
        Desk.ask(() -> {
            Thread.currentThread().setUncaughtExceptionHandler((thread, thrown) -> UNCAUGHT.add(thrown));
            return true;
        });
    }

    @AfterEach
    void closeWindow() {
        if (desk != null) {
            desk.close();
        }
        List<Throwable> thrown = List.copyOf(UNCAUGHT);
        UNCAUGHT.clear();
        assertThat(thrown).as("thrown on the window's thread").isEmpty();
    }

    /** Opens the window on a file with that text, and returns the file. */
    Path open(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("panel.yaml"), text);
        start(Boards.WORKBENCH, file.toString());
        return file;
    }

    void start(Workbench workbench, String... arguments) {
        desk = new Desk(workbench, folder, arguments);
        robot.targetWindow(desk.stage);
    }

    /** Clicks what a selector finds, or what shows a text. */
    void click(String query) {
        robot.clickOn(query);
        desk.settle();
    }

    /** Picks an item of a menu by the texts on the way to it. The pointer would race the submenus' timers. */
    void pick(String menus, String... path) {
        Node owner = desk.find(menus, Node.class);
        desk.act(() -> {
            List<? extends MenuItem> items = owner instanceof MenuBar bar ? bar.getMenus() : opened((MenuButton) owner);
            for (String text : path) {
                MenuItem item = items.stream()
                        .filter(each -> text.equals(each.getText()))
                        .findFirst()
                        .orElseThrow();
                if (item instanceof Menu menu) {
                    items = menu.getItems();
                } else {
                    Platform.runLater(item::fire);
                }
            }
        });
    }

    private static List<MenuItem> opened(MenuButton button) {
        button.show();
        button.hide();
        return button.getItems();
    }

    void press(KeyCode... keys) {
        robot.push(keys);
        desk.settle();
    }

    /** Types over a box, and ends with Enter. */
    void type(String selector, String text) {
        TextField field = desk.find(selector, TextField.class);
        desk.act(() -> {
            field.requestFocus();
            field.selectAll();
        });
        robot.write(text, 0);
        press(KeyCode.ENTER);
    }

    /** Presses a button of the dialog, once there is one. */
    void answer(String button) {
        Desk.await(() -> robot.lookup(".dialog-pane").tryQuery().isPresent());
        desk.act(() -> robot.lookup(".dialog-pane").lookup(button).queryButton().fire());
        Desk.await(() -> robot.lookup(".dialog-pane").tryQuery().isEmpty());
        desk.settle();
    }

    /** Returns the text of a box, or all the visible text under a node. */
    String text(String selector) {
        Node node = desk.find(selector, Node.class);
        return Desk.ask(() -> node instanceof TextField field
                ? field.getText()
                : node.lookupAll("*").stream()
                        .filter(each -> each instanceof Labeled label && label.getText() != null && isShown(each))
                        .map(each -> ((Labeled) each).getText().replace('\u00a0', ' '))
                        .collect(Collectors.joining("\n")));
    }

    double figure(String name, Unit unit) {
        return Values.parse(text("#figure-" + name), unit);
    }

    String focus() {
        return Desk.ask(() -> desk.stage.getScene().getFocusOwner().getId());
    }

    String title() {
        return Desk.ask(desk.stage::getTitle);
    }

    private static boolean isShown(Node node) {
        return node == null || (node.isVisible() && isShown(node.getParent()));
    }
}
