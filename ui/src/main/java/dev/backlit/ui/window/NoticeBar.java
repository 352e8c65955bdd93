package dev.backlit.ui.window;

import dev.backlit.ui.model.Notices;
import dev.backlit.ui.widgets.Controls;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;

/** Troubles with files and plug-ins, across the top of the window until they are dismissed. */
final class NoticeBar extends HBox {
    private static final int MOST_HEIGHT = 130;

    NoticeBar(Notices notices) {
        Label text = Controls.named("notice", Controls.growing(Controls.label("")));
        text.setWrapText(true);
        text.setMaxHeight(MOST_HEIGHT);
        notices.troubles().watch(troubles -> {
            text.setText(String.join("\n", troubles));
            Controls.explained(text, text.getText());
            Controls.show(this, !troubles.isEmpty());
        });
        getStyleClass().add("notice");
        setAlignment(Pos.CENTER_LEFT);
        getChildren().addAll(text, Controls.button("Dismiss", notices::dismiss));
    }
}
