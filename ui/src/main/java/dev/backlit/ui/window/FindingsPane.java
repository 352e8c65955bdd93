package dev.backlit.ui.window;

import static dev.backlit.ui.widgets.Controls.label;
import static dev.backlit.ui.widgets.Controls.paragraph;
import static dev.backlit.ui.widgets.Controls.say;

import dev.backlit.calc.results.Review;
import dev.backlit.ui.model.Session;
import dev.backlit.ui.model.design.Remark;
import dev.backlit.ui.model.work.Cell;
import dev.backlit.ui.model.work.Lane;
import dev.backlit.ui.model.work.Status;
import dev.backlit.ui.widgets.Controls;
import dev.backlit.ui.widgets.Listing;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;

/** The errors or the findings, worst first. A click or Enter goes to the field; the button or Space applies the fix. */
final class FindingsPane extends StackPane {
    private final Session session;
    private final Lane<?, Review> review;
    private final Listing<Remark> list;

    FindingsPane(Session session, Consumer<String> reveal) {
        this.session = session;
        review = session.analyses().review();
        list = Controls.named("findings", new Listing<>(Row::new, remark -> reveal.accept(remark.subject())));
        list.setAccessibleText("Findings. Enter goes to the field, and Space applies the fix.");
        list.onEnter(remark -> reveal.accept(remark.subject()));
        list.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.SPACE) {
                list.chosen().ifPresent(this::apply);
            }
        });
        getStyleClass().add("findings");
        getChildren().add(list);
        Cell.onChange(this::update, session.sizing().reading(), review.result(), review.status());
    }

    void takeFocus() {
        list.requestFocus();
        list.getSelectionModel().selectFirst();
        list.scrollTo(0);
    }

    private void update() {
        session.sizing().reading().get().ifPresent(reading -> {
            List<Remark> remarks = Remark.list(
                    reading, review.result().get(), review.status().get().failure());
            if (!remarks.equals(list.getItems())) {
                boolean otherHead = !head(remarks).equals(head(list.getItems()));
                list.getItems().setAll(remarks);
                if (list.isFocused()) {
                    takeFocus();
                } else if (otherHead) {
                    list.scrollTo(0);
                }
            }
        });
    }

    private static Optional<String> head(List<Remark> remarks) {
        return remarks.stream().findFirst().map(Remark::title);
    }

    private void apply(Remark remark) {
        // A fix is worked out for one revision, and is no good for the next.
        boolean fresh = session.sizing()
                        .reading()
                        .get()
                        .filter(session.sizing()::isCurrent)
                        .isPresent()
                && (remark.kind() == Remark.Kind.ERROR || review.status().get().phase() == Status.Phase.DONE);
        if (fresh && !remark.edits().isEmpty()) {
            session.editor().setAll(remark.edits());
        }
    }

    private final class Row implements Listing.Line<Remark> {
        private final Label badge = Controls.badge();
        private final Label title = label("", "rule");
        private final Label message = paragraph("", "message");
        private final Label fix = paragraph("", "fix");
        private final Label grounds = paragraph("", "grounds");
        private final Button apply = Controls.button("", () -> {}, "apply", "accent");
        private final HBox line = Controls.row(
                "finding", badge, title, Controls.growing(Controls.column("words", message, fix, grounds)), apply);

        Row() {
            line.setAlignment(Pos.TOP_LEFT);
            apply.setFocusTraversable(false);
        }

        @Override
        public Region node() {
            return line;
        }

        @Override
        public String show(Remark remark) {
            Remark.Kind kind = remark.kind();
            Controls.mark(badge, kind);
            title.setText(remark.title());
            say(message, remark.message());
            say(fix, remark.fix());
            say(grounds, kind == Remark.Kind.PASS ? "" : remark.grounds());
            apply.setText(kind == Remark.Kind.ERROR ? "Remove key" : "Apply fix");
            apply.setOnAction(event -> apply(remark));
            Controls.show(apply, !remark.edits().isEmpty());
            return badge.getText() + " " + remark.message() + " " + remark.fix();
        }
    }
}
