package dev.backlit.ui.window;

import dev.backlit.ui.model.Session;
import dev.backlit.ui.model.work.Lane;
import dev.backlit.ui.widgets.Controls;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;

/** Beside the menus: what was last saved or written, and the progress of an export. */
final class ActivityBar extends HBox {
    ActivityBar(Session session) {
        Lane<?, ?> lane = session.exporting().lane();
        Label news = Controls.named("news", Controls.label("", "muted"));
        ProgressBar bar = new ProgressBar(0);
        Button cancel = Controls.button("Cancel", lane::cancel, "link");
        session.notices().news().watch(news::setText);
        lane.status().watch(status -> {
            bar.setProgress(status.progress());
            Controls.show(bar, lane.isRunning());
            Controls.show(cancel, lane.isRunning());
        });
        getStyleClass().add("activity");
        setAlignment(Pos.CENTER_RIGHT);
        getChildren().addAll(news, bar, cancel);
    }
}
