package dev.backlit.ui.widgets;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** A list whose lines are as wide as it is, and as tall as their wrapped text needs. */
public final class Listing<T> extends ListView<T> {
    /** The scroll bar and the padding. */
    private static final int NOT_FOR_LINES = 28;

    private static final int EMPTY_HEIGHT = 24;

    /** The nodes of one line, which are used for one item after another. */
    public interface Line<T> {
        Region node();

        /** Shows an item, and returns the same as words for a screen reader. */
        String show(T item);
    }

    /** Takes what makes a line, and what a click on an item does. */
    public Listing(Supplier<Line<T>> lines, Consumer<T> clicked) {
        getStyleClass().add("listing");
        setCellFactory(list -> new Holder(lines.get(), clicked));
    }

    public Optional<T> chosen() {
        return Optional.ofNullable(getSelectionModel().getSelectedItem());
    }

    /** Says what Enter does to the chosen item. */
    public void onEnter(Consumer<T> action) {
        setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                chosen().ifPresent(action);
            }
        });
    }

    private final class Holder extends ListCell<T> {
        private final Line<T> line;

        Holder(Line<T> line, Consumer<T> clicked) {
            this.line = line;
            setPrefWidth(0);
            line.node().prefWidthProperty().bind(Listing.this.widthProperty().subtract(NOT_FOR_LINES));
            setOnMouseClicked(event -> Optional.ofNullable(getItem()).ifPresent(clicked));
        }

        @Override
        protected double computePrefHeight(double width) {
            Region node = line.node();
            return isEmpty()
                    ? EMPTY_HEIGHT
                    : node.prefHeight(node.getPrefWidth()) + snappedTopInset() + snappedBottomInset();
        }

        @Override
        protected void updateItem(@Nullable T item, boolean empty) {
            super.updateItem(item, empty);
            setGraphic(empty ? null : line.node());
            setAccessibleText(item == null || empty ? "" : line.show(item));
        }
    }
}
