package dev.backlit.ui.widgets;

import static dev.backlit.ui.widgets.Controls.button;
import static dev.backlit.ui.widgets.Controls.paragraph;
import static dev.backlit.ui.widgets.Controls.row;
import static dev.backlit.ui.widgets.Controls.show;

import dev.backlit.ui.model.work.Cell;
import dev.backlit.ui.model.work.Lane;
import dev.backlit.ui.model.work.Status;
import dev.backlit.ui.model.work.Status.Phase;
import javafx.animation.PauseTransition;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;

/** Shows a lane's result, faded while it is out of date, under a card with its progress or its failure. */
public final class LanePane extends StackPane {
    /** Work that ends sooner than this shows no progress, which would only flicker. */
    private static final Duration GRACE = Duration.millis(250);

    private static final int CARD_WIDTH = 620;

    private final Lane<?, ?> lane;
    private final Cell<Boolean> stale;
    private final Node content;
    private final String doing;
    private final Label words = paragraph("");
    private final ProgressBar bar = new ProgressBar(0);
    private final Button cancel;
    private final Button again;
    private final HBox card;
    private final PauseTransition grace = new PauseTransition(GRACE);
    private boolean running;
    private boolean slow;

    /** Takes the lane, whether the design has an error, the work in a few words, and what shows the result. */
    public LanePane(Lane<?, ?> lane, Cell<Boolean> stale, String doing, Node content) {
        this.lane = lane;
        this.stale = stale;
        this.doing = doing;
        this.content = content;
        cancel = button("Cancel", lane::cancel, "cancel-work");
        again = button("Start again", lane::restart, "restart-work");
        card = row("status-card", words, Controls.rigid(bar), cancel, again);
        card.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        words.setMaxWidth(CARD_WIDTH);
        setAlignment(card, Pos.CENTER);
        setMinSize(0, 0);
        getChildren().addAll(content, card);
        grace.setOnFinished(event -> {
            slow = true;
            update();
        });
        Cell.onChange(this::update, lane.status(), lane.result(), stale);
        update();
    }

    private void update() {
        Status status = lane.status().get();
        if (running != lane.isRunning()) {
            running = !running;
            slow = false;
            grace.stop();
            if (running) {
                grace.playFromStart();
            }
        }
        boolean empty = lane.result().get().isEmpty();
        boolean stopped = status.isStopped();
        boolean noBoard = empty && stale.get() && !running;
        words.setText(
                switch (status.phase()) {
                    case RUNNING -> doing + "…";
                    case CANCELLED -> "Cancelled.";
                    case FAILED -> status.failure();
                    default -> "There is nothing to show until the design's errors are corrected.";
                });
        bar.setProgress(status.progress());
        show(bar, running);
        show(cancel, running);
        show(again, status.phase() == Phase.CANCELLED);
        card.setVisible(slow || stopped || noBoard);
        content.setOpacity(slow || stopped || stale.get() ? Controls.FADED : 1);
    }
}
