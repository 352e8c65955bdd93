package dev.backlit.ui.scope;

import static dev.backlit.ui.widgets.Controls.column;
import static dev.backlit.ui.widgets.Controls.styled;

import dev.backlit.ui.model.Session;
import dev.backlit.ui.model.scope.Scope;
import dev.backlit.ui.model.work.Cell;
import dev.backlit.ui.widgets.Controls;
import dev.backlit.ui.widgets.LanePane;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;

/** The scope: its tools above, the traces, and the bench beside them. */
public final class ScopePane extends BorderPane {
    public ScopePane(Session session) {
        Scope scope = session.scope();
        Screen screen = new Screen(scope, session.settings().dark());
        Gestures.attach(screen, scope.viewport());
        setTop(new ScopeTools(session));
        LanePane zoomed = new LanePane(scope.closer(), new Cell<>(false), "Zooming", screen);
        setCenter(new LanePane(scope.run(), session.sizing().stale(), "Simulating", zoomed));
        ScrollPane bench = Controls.scrolling(column(
                "bench",
                new SliderPane(session),
                new ReadoutPane(scope),
                new ScenarioPane(session),
                new LogPane(scope)));
        bench.setFocusTraversable(true);
        setRight(styled(bench, "side"));
        session.sizing().board().watch(board -> {
            getTop().setDisable(board.isEmpty());
            bench.setDisable(board.isEmpty());
        });
    }
}
