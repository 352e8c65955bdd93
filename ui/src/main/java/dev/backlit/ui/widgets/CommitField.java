package dev.backlit.ui.widgets;

import dev.backlit.api.BadInputException;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** A box whose text counts on Enter or on leaving it. A text that is refused stays in it, marked, to be corrected. */
public final class CommitField extends TextField {
    private static final PseudoClass DANGER = PseudoClass.getPseudoClass("danger");

    private final Consumer<String> taker;
    private final Consumer<String> complaint;
    private String known = "";

    /** Takes what takes the text, which may throw {@link BadInputException}, and what shows the error or its end. */
    public CommitField(String name, Consumer<String> taker, Consumer<String> complaint) {
        this.taker = taker;
        this.complaint = complaint;
        setAccessibleText(name);
        setOnAction(event -> commit());
        addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            // Saving and quitting take no focus away, and must not miss what was typed.
            if (event.isShortcutDown() && (event.getCode() == KeyCode.S || event.getCode() == KeyCode.Q)) {
                commit();
            }
        });
        focusedProperty().addListener((property, was, focused) -> {
            if (!focused) {
                commit();
            }
        });
    }

    /** Shows the model's text, unless the user is at work on a change of the same one. */
    public void display(String text) {
        if (!text.equals(known) || !isFocused()) {
            known = text;
            setText(text);
            pseudoClassStateChanged(DANGER, false);
        }
    }

    private void commit() {
        String before = known;
        try {
            if (!getText().equals(known)) {
                known = getText();
                taker.accept(known);
            }
            pseudoClassStateChanged(DANGER, false);
            complaint.accept("");
        } catch (BadInputException e) {
            known = before;
            pseudoClassStateChanged(DANGER, true);
            complaint.accept(String.valueOf(e.getMessage()));
        }
    }
}
