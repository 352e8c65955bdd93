package dev.backlit.ui;

import dev.backlit.ui.model.Launch;
import dev.backlit.ui.model.Session;
import dev.backlit.ui.model.files.Prompts;
import dev.backlit.ui.window.Dialogs;
import dev.backlit.ui.window.MainWindow;
import dev.backlit.workbench.Workbench;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.stage.Stage;
import javafx.stage.Window;

/** The real window on a running toolkit, for code on another thread. Only the system's file chooser is stood in for. */
final class Desk implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 120;

    final Stage stage;
    final Session session;

    /** What the file chooser answers. */
    volatile Path chosenFile;

    Desk(Workbench workbench, Path folder, String... arguments) {
        Launch.Start start = Launch.parse(List.of(arguments)).prepare(workbench, folder.resolve("desktop.properties"));
        stage = ask(Stage::new);
        Prompts prompts = new Dialogs(stage) {
            @Override
            public Optional<Path> fileToOpen(FileRequest request) {
                return Optional.ofNullable(chosenFile);
            }

            @Override
            public Optional<Path> fileToSave(FileRequest request) {
                return Optional.ofNullable(chosenFile);
            }
        };
        // In one turn of the window's thread, as in the application, so that no result arrives before the panes watch.
        session = ask(() -> {
            Platform.setImplicitExit(false);
            Session started = new Session(start, Platform::runLater, prompts);
            new MainWindow(stage, started).show();
            return started;
        });
        settle();
    }

    /** Returns what the window's thread answers. */
    static <T> T ask(Callable<T> question) {
        FutureTask<T> task = new FutureTask<>(question);
        Platform.runLater(task);
        try {
            return task.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException | InterruptedException | TimeoutException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Does something on the window's thread, and waits until the window has followed. */
    void act(Runnable action) {
        ask(() -> {
            action.run();
            return true;
        });
        settle();
    }

    /** Waits until all work is done, and then until the next frame has been laid out. */
    void settle() {
        await(session::isIdle);
        CompletableFuture<Boolean> laidOut = new CompletableFuture<>();
        Platform.runLater(() -> {
            Scene scene = stage.getScene();
            if (!stage.isShowing()) {
                laidOut.complete(true);
                return;
            }
            scene.addPostLayoutPulseListener(new Runnable() {
                @Override
                public void run() {
                    scene.removePostLayoutPulseListener(this);
                    laidOut.complete(true);
                }
            });
            Platform.requestNextPulse();
        });
        laidOut.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
    }

    static void await(Callable<Boolean> condition) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!ask(condition)) {
            if (System.nanoTime() > deadline) {
                throw new AssertionError("the window did not get there");
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
        }
    }

    <N extends Node> N find(String selector, Class<N> type) {
        return type.cast(ask(() -> Optional.ofNullable(stage.getScene().lookup(selector))
                .orElseThrow(() -> new AssertionError("the window has no " + selector))));
    }

    @Override
    public void close() {
        ask(() -> {
            new ArrayList<>(Window.getWindows()).forEach(Window::hide);
            session.close();
            return true;
        });
    }
}
