package dev.backlit.ui.form;

import dev.backlit.ui.model.design.Editor;
import dev.backlit.ui.model.form.Form.Entry;
import java.util.ArrayList;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.TextField;

/** The control of one entry: a text box that edits as one types, or a list of choices. */
final class EntryBox {
    /** A narrow box shows this many characters, and is widened for more, such as a ceramic with its count and case. */
    private static final int NARROW = 11;

    private static final PseudoClass LONG = PseudoClass.getPseudoClass("long");

    private final Control control;
    private final Editor editor;
    private Entry entry;
    private boolean updating;

    EntryBox(Entry entry, Editor editor) {
        this.entry = entry;
        this.editor = editor;
        control = entry.choices().isEmpty() ? textField() : comboBox();
        control.setId(entry.path().replace('.', '-'));
        control.setAccessibleText(entry.path());
        control.setUserData(entry.path());
        control.getStyleClass().add("entry");
        update(entry, false);
    }

    /** Returns the control, whose user data is its path. */
    Control control() {
        return control;
    }

    /** Returns whether this control can show that entry. */
    boolean suits(Entry other) {
        return other.path().equals(entry.path())
                && other.choices().isEmpty() == entry.choices().isEmpty();
    }

    /** Shows the document's text; with {@code keepText}, the box stays as the user has typed it. */
    void update(Entry next, boolean keepText) {
        entry = next;
        updating = true;
        if (control instanceof TextField field) {
            field.setPromptText(next.standIn());
            field.pseudoClassStateChanged(
                    LONG, (next.text().isEmpty() ? next.standIn() : next.text()).length() > NARROW);
            if (!keepText && !field.getText().strip().equals(next.text())) {
                field.setText(next.text());
                field.positionCaret(field.isFocused() ? next.text().length() : 0);
            }
        } else if (control instanceof Choices choices) {
            List<String> items = items();
            if (!items.equals(choices.getItems())) {
                choices.getItems().setAll(items);
            }
            choices.setValue(next.text().isEmpty() ? automatic() : spelled(next.text()));
        }
        updating = false;
    }

    private TextField textField() {
        TextField field = new TextField();
        field.textProperty().addListener((property, old, text) -> {
            if (!updating) {
                editor.type(entry.path(), text);
            }
        });
        field.setOnAction(event -> {
            field.selectAll();
            editor.finishTyping();
        });
        field.focusedProperty().addListener((property, was, focused) -> {
            if (!focused) {
                editor.finishTyping();
            }
        });
        return field;
    }

    private Choices comboBox() {
        Choices choices = new Choices();
        choices.valueProperty().addListener((property, old, value) -> {
            if (!updating && value != null) {
                editor.set(entry.path(), value.equals(automatic()) ? "" : value);
            }
        });
        return choices;
    }

    private List<String> items() {
        List<String> items = new ArrayList<>();
        if (!entry.required() || entry.text().isEmpty()) {
            items.add(automatic());
        }
        items.addAll(entry.choices());
        if (!entry.text().isEmpty() && !items.contains(spelled(entry.text()))) {
            items.add(entry.text());
        }
        return items;
    }

    private String spelled(String text) {
        return entry.choices().stream()
                .filter(text::equalsIgnoreCase)
                .findFirst()
                .orElse(text);
    }

    /** Returns the choice that leaves the key out. */
    private String automatic() {
        return entry.required() ? "choose…" : "(" + (entry.standIn().isEmpty() ? "automatic" : entry.standIn()) + ")";
    }

    private static final class Choices extends ComboBox<String> {}
}
