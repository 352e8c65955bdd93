package dev.backlit.ui.scope;

import dev.backlit.sim.Signal;
import dev.backlit.ui.model.scope.Readout;
import dev.backlit.ui.model.scope.Scope;
import dev.backlit.ui.model.work.Cell;
import dev.backlit.ui.widgets.Controls;
import dev.backlit.ui.widgets.Facts;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** The figures of the shown signals: settled, in view, or at the cursors. */
final class ReadoutPane extends VBox {
    private final Scope scope;
    private final Label title = Controls.label("", "heading");
    private final Facts facts = Controls.named("readout", new Facts("lrrr"));

    ReadoutPane(Scope scope) {
        this.scope = scope;
        getStyleClass().add("group");
        getChildren().addAll(title, facts);
        Cell.onChange(
                this::update,
                scope.picture(),
                scope.viewport().cursors(),
                scope.channels().chosen());
        Controls.fadeWhile(scope.outdated(), this);
    }

    private void update() {
        Controls.show(this, scope.picture().get().isPresent());
        scope.picture().get().map(Scope.Picture::live).ifPresent(capture -> {
            List<Signal> signals = scope.channels().panels(capture.whole()).values().stream()
                    .flatMap(List::stream)
                    .toList();
            Readout readout = Readout.of(capture, signals, scope.viewport());
            title.setText(readout.title());
            facts.show(readout.rows());
        });
    }
}
