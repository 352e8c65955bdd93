package dev.backlit.ui.window;

import dev.backlit.ui.model.files.Prompts;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.stage.FileChooser;
import javafx.stage.Stage;

/** Asks the model's questions in dialogs over the window. */
public class Dialogs implements Prompts {
    private final Stage owner;

    public Dialogs(Stage owner) {
        this.owner = owner;
    }

    @Override
    public void ask(String question, String explanation, List<Choice> choices) {
        Map<ButtonType, Runnable> actions = new LinkedHashMap<>();
        for (Choice choice : choices) {
            ButtonBar.ButtonData role = actions.isEmpty() ? ButtonBar.ButtonData.OK_DONE : ButtonBar.ButtonData.LEFT;
            actions.put(new ButtonType(choice.label(), role), choice.action());
        }
        actions.put(new ButtonType("Cancel", ButtonBar.ButtonData.CANCEL_CLOSE), () -> {});
        Alert alert =
                new Alert(Alert.AlertType.NONE, explanation, actions.keySet().toArray(ButtonType[]::new));
        alert.initOwner(owner);
        alert.setTitle("Backlit");
        alert.setHeaderText(question);
        Theme.dress(alert.getDialogPane());
        alert.showAndWait().map(actions::get).ifPresent(Runnable::run);
    }

    @Override
    public Optional<Path> fileToOpen(FileRequest request) {
        FileChooser chooser = chooser(request);
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("All files", "*"));
        return Optional.ofNullable(chooser.showOpenDialog(owner)).map(File::toPath);
    }

    @Override
    public Optional<Path> fileToSave(FileRequest request) {
        FileChooser chooser = chooser(request);
        chooser.setInitialFileName(String.valueOf(request.suggestion().getFileName()));
        return Optional.ofNullable(chooser.showSaveDialog(owner)).map(File::toPath);
    }

    private static FileChooser chooser(FileRequest request) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(request.title());
        List<String> patterns =
                request.extensions().stream().map(ending -> "*." + ending).toList();
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter(String.join(", ", patterns), patterns));
        Optional.ofNullable(request.suggestion().getParent())
                .filter(Files::isDirectory)
                .ifPresent(folder -> chooser.setInitialDirectory(folder.toFile()));
        return chooser;
    }
}
