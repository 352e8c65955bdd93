package dev.backlit.ui.scope;

import static dev.backlit.ui.widgets.Controls.button;
import static dev.backlit.ui.widgets.Controls.explained;
import static dev.backlit.ui.widgets.Controls.item;
import static dev.backlit.ui.widgets.Controls.named;
import static dev.backlit.ui.widgets.Controls.rigid;

import dev.backlit.api.BadInputException;
import dev.backlit.api.chip.Board;
import dev.backlit.api.design.Action;
import dev.backlit.calc.results.SizedDesign;
import dev.backlit.sim.Signal;
import dev.backlit.ui.model.Session;
import dev.backlit.ui.model.scope.Channels;
import dev.backlit.ui.model.scope.EventMenu;
import dev.backlit.ui.model.scope.Scenarios;
import dev.backlit.ui.model.scope.Scope;
import dev.backlit.ui.model.scope.Viewport;
import dev.backlit.ui.model.work.Cell;
import dev.backlit.ui.widgets.Controls;
import dev.backlit.workbench.files.ScenarioText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.geometry.Pos;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;

/** The row of tools above the scope. Its menus are filled as they open, from the board of that moment. */
final class ScopeTools extends HBox {
    private static final String START_UP = "Start-up";

    private final Session session;
    private final Scope scope;

    ScopeTools(Session session) {
        this.session = session;
        scope = session.scope();
        Viewport viewport = scope.viewport();
        MenuButton scenario = named("scenario", menu(START_UP, this::scenarios));
        scenario.setMinWidth(0);
        Cell.onChange(
                () -> scenario.setText(chosenName()),
                scope.scenarios().choice(),
                session.sizing().board());
        getStyleClass().add("tools");
        setAlignment(Pos.CENTER_LEFT);
        getChildren()
                .addAll(
                        explained(scenario, "The scenario to run"),
                        explained(
                                named("add-event", menu("Add event", this::events)),
                                "Do something to the board: at cursor A, or once it has settled"),
                        named("signals", menu("Signals", this::signals)),
                        Controls.spacer(),
                        toggle("Keep", "Keep this trace behind later ones", scope.kept(), scope::keep),
                        toggle(
                                "Cursors",
                                "Drag them, or use the arrow keys with Shift and Ctrl",
                                viewport.cursors(),
                                viewport::showCursors),
                        Controls.row(
                                "joined",
                                explained(button("−", () -> viewport.scale(2), "left-pill"), "Zoom out"),
                                explained(
                                        button("+", () -> viewport.scale(0.5), "center-pill"),
                                        "Zoom in; or drag across the traces, or turn the wheel"),
                                explained(
                                        button("One period", viewport::showPeriod, "center-pill"),
                                        "One switching period at full detail"),
                                explained(
                                        button("Settled", viewport::showEnd, "center-pill"),
                                        "The last tenth of the run"),
                                explained(button("All", viewport::showAll, "right-pill"), "The whole run")));
    }

    private MenuButton menu(String text, Function<Board, List<MenuItem>> items) {
        MenuButton button = new MenuButton(text);
        button.setMnemonicParsing(false);
        button.setOnShowing(event -> button.getItems().setAll(board().map(items).orElse(List.of())));
        return rigid(button);
    }

    private static ToggleButton toggle(
            String text, String help, Cell<? extends Optional<?>> state, Consumer<Boolean> switcher) {
        ToggleButton toggle = new ToggleButton(text);
        toggle.setOnAction(event -> {
            switcher.accept(toggle.isSelected());
            toggle.setSelected(state.get().isPresent());
        });
        state.watch(now -> toggle.setSelected(now.isPresent()));
        return rigid(explained(toggle, help));
    }

    private Optional<Board> board() {
        return session.sizing().board().get().map(SizedDesign::board);
    }

    private String chosenName() {
        Scenarios.Choice choice = scope.scenarios().choice().get();
        boolean saved = board().filter(board -> scope.scenarios().isSaved(board.design()))
                .isPresent();
        return saved || choice.trial().isPresent() ? choice.name() : START_UP;
    }

    private List<MenuItem> scenarios(Board board) {
        List<MenuItem> items = new ArrayList<>();
        items.add(item(START_UP, () -> scope.scenarios().choose(Scenarios.START_UP)));
        for (String name : board.design().scenarios().keySet()) {
            items.add(item(name, () -> scope.scenarios().choose(name)));
        }
        return items;
    }

    private List<MenuItem> events(Board board) {
        List<MenuItem> groups = new ArrayList<>();
        EventMenu.of(board).forEach((heading, actions) -> {
            Menu group = new Menu(heading);
            actions.forEach(action -> group.getItems().add(item(ScenarioText.print(action), () -> add(action))));
            groups.add(group);
        });
        return groups;
    }

    private void add(Action action) {
        try {
            scope.add(action);
        } catch (BadInputException e) {
            session.notices().trouble("The event was not added: " + e.getMessage());
        }
    }

    private List<MenuItem> signals(Board board) {
        Channels channels = scope.channels();
        List<MenuItem> items = new ArrayList<>();
        Map<String, Menu> groups = new LinkedHashMap<>();
        for (Signal signal : Signal.of(board)) {
            String what = Channels.describe(signal);
            CheckMenuItem item =
                    new CheckMenuItem(signal.string() > 0 ? signal.name() : what + " (" + signal.name() + ")");
            item.setSelected(channels.chosen().get().contains(signal));
            item.setOnAction(event -> channels.show(signal, item.isSelected()));
            if (signal.string() == 1) {
                Menu group = new Menu(what);
                groups.put(what, group);
                items.add(group);
            }
            Optional.ofNullable(groups.get(what))
                    .<List<MenuItem>>map(Menu::getItems)
                    .orElse(items)
                    .add(item);
        }
        return items;
    }
}
