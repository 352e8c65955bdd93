package dev.backlit.ui.model.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The questions that the model puts to the user. */
public interface Prompts {
    /** An answer, and what follows from it. */
    record Choice(String label, Runnable action) {}

    /**
     * A file to be asked for.
     *
     * @param title of the dialog
     * @param suggestion the folder to start in, with a name to offer
     * @param extensions without dots, the usual one first
     */
    record FileRequest(String title, Path suggestion, List<String> extensions) {}

    /** Offers the choices, the safest first, and Cancel, which does nothing. */
    void ask(String question, String explanation, List<Choice> choices);

    Optional<Path> fileToOpen(FileRequest request);

    /** Returns a new file, or one that the user agreed to replace. */
    Optional<Path> fileToSave(FileRequest request);
}
