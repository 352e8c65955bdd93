package dev.backlit.ui;

import dev.backlit.ui.model.Launch;
import dev.backlit.ui.model.Session;
import dev.backlit.ui.model.files.Settings;
import dev.backlit.ui.model.work.Failures;
import dev.backlit.ui.window.Dialogs;
import dev.backlit.ui.window.MainWindow;
import dev.backlit.workbench.Workbench;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.spi.ToolProvider;
import javafx.application.Platform;
import javafx.scene.text.Font;
import javafx.stage.Stage;

/**
 * The way in, for a caller that must not load JavaFX itself. The arguments are {@code [FILE] [--plugins DIR]... [--set
 * key=value]...}. It runs once in a JVM, and returns the exit code when the window has closed.
 */
public final class DesktopTool implements ToolProvider {
    private static final int BAD_USE = 2;
    private static final int FAULT = 3;
    private static final int INTERRUPTED = 130;

    /** For the service loader. */
    public DesktopTool() {}

    @Override
    public String name() {
        return "backlit-gui";
    }

    @Override
    public int run(PrintWriter out, PrintWriter err, String... arguments) {
        Launch launch = Launch.parse(List.of(arguments));
        if (System.getProperty("os.name").startsWith("Linux")
                && System.getenv().getOrDefault("DISPLAY", "").isBlank()) {
            return refuse(err, "there is no display (DISPLAY is not set); start it from a desktop, or over ssh -X");
        }
        CompletableFuture<Launch.Start> start = CompletableFuture.supplyAsync(
                () -> launch.prepare(Workbench.open(launch.pluginFolders()), Settings.usualFile()));
        try {
            Platform.startup(() -> {});
        } catch (RuntimeException | LinkageError e) {
            return refuse(err, whyNoWindow(e));
        }
        if (!hasFont()) {
            Platform.exit();
            return refuse(err, "no TrueType font is installed; install one, such as Debian's fonts-liberation");
        }
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        CompletableFuture<Session> session = new CompletableFuture<>();
        try {
            start.thenAcceptAsync(ready -> show(ready, session, closed), Platform::runLater)
                    .thenCompose(shown -> closed)
                    .get();
            Platform.exit();
            return 0;
        } catch (ExecutionException e) {
            Platform.exit();
            err.println("backlit: " + Failures.describe(e.getCause() == null ? e : e.getCause()));
            return FAULT;
        } catch (InterruptedException e) {
            // The process is on its way out, and there is no time to ask.
            if (session.isDone() && !closed.isDone()) {
                session.join().filing().rescue().ifPresent(words -> err.println("backlit: " + words));
            }
            Thread.currentThread().interrupt();
            return INTERRUPTED;
        } finally {
            err.flush();
        }
    }

    /** The session is handed over before its window shows, since a signal may come from then on. */
    private static void show(Launch.Start start, CompletableFuture<Session> made, CompletableFuture<Boolean> closed) {
        Platform.setImplicitExit(false);
        Stage stage = new Stage();
        Session session = new Session(start, Platform::runLater, new Dialogs(stage));
        Thread.currentThread()
                .setUncaughtExceptionHandler((thread, e) -> session.notices().trouble(Failures.describe(e)));
        stage.setOnHidden(event -> {
            session.close();
            closed.complete(true);
        });
        made.complete(session);
        new MainWindow(stage, session).show();
    }

    /** With no font, JavaFX starts and then throws at the first text. */
    private static boolean hasFont() {
        try {
            return Font.getDefault() != null;
        } catch (RuntimeException | LinkageError e) {
            return false;
        }
    }

    private static String whyNoWindow(Throwable thrown) {
        String cause = String.valueOf(thrown.getMessage());
        if (cause.contains("DISPLAY")) {
            return "there is no display at " + System.getenv("DISPLAY") + "; start it from a desktop, or over ssh -X";
        }
        return "no window can be opened (" + cause + "); on Linux it needs GTK 3 (libgtk-3-0), and everywhere a"
                + " distribution that was built for this system";
    }

    private static int refuse(PrintWriter err, String why) {
        err.println("backlit: " + why);
        err.flush();
        return BAD_USE;
    }
}
