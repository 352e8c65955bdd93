package dev.backlit.ui.model.files;

import dev.backlit.api.BadInputException;
import dev.backlit.ui.model.work.Cell;
import dev.backlit.ui.model.work.Workers;
import dev.backlit.workbench.files.OutputFile;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Stream;

/** What is remembered between starts. A settings file that cannot be read or written costs only that memory. */
public final class Settings {
    private static final int MOST_RECENT = 8;

    private final Path file;
    private final Cell<Boolean> dark = new Cell<>(false);
    private final Cell<List<Path>> recent = new Cell<>(List.of());

    /** Reads that file. */
    public Settings(Path file) {
        this.file = file;
        read();
    }

    /** Writes the file after each change from now on. */
    public void keepSaved(Workers workers) {
        Cell.onChange(
                () -> {
                    Properties properties = properties();
                    workers.errand(() -> write(properties), written -> {}, failure -> {});
                },
                dark,
                recent);
    }

    /** Returns the place that this system has for a user's settings. */
    public static Path usualFile() {
        String base = Stream.of("XDG_CONFIG_HOME", "APPDATA")
                .map(System::getenv)
                .filter(folder -> folder != null && !folder.isBlank())
                .findFirst()
                .orElse(System.getenv().getOrDefault("HOME", System.getProperty("user.home")) + "/.config");
        return Path.of(base, "backlit", "desktop.properties");
    }

    public Cell<Boolean> dark() {
        return dark;
    }

    /** Returns the files that were last opened or saved, the newest first. */
    public Cell<List<Path>> recent() {
        return recent;
    }

    Path folder() {
        return Objects.requireNonNull(file.toAbsolutePath().getParent());
    }

    void remember(Path design) {
        recent.set(Stream.concat(Stream.of(design), recent.get().stream())
                .distinct()
                .limit(MOST_RECENT)
                .toList());
    }

    private void read() {
        try (Reader in = Files.newBufferedReader(file)) {
            Properties properties = new Properties();
            properties.load(in);
            dark.set("dark".equals(properties.getProperty("theme")));
            List<Path> files = new ArrayList<>();
            for (int i = 1; i <= MOST_RECENT && properties.containsKey("recent." + i); i++) {
                files.add(Path.of(properties.getProperty("recent." + i)));
            }
            recent.set(List.copyOf(files));
        } catch (IOException | IllegalArgumentException e) {
            // A first start, or a damaged file: the defaults serve.
        }
    }

    private Properties properties() {
        Properties properties = new Properties();
        properties.setProperty("theme", dark.get() ? "dark" : "light");
        for (int i = 0; i < recent.get().size(); i++) {
            properties.setProperty("recent." + (i + 1), recent.get().get(i).toString());
        }
        return properties;
    }

    private boolean write(Properties properties) {
        try {
            Files.createDirectories(folder());
            return OutputFile.at(file).stream(sink -> {
                properties.store(sink.writer(), "Backlit's desktop application");
                return true;
            });
        } catch (IOException | BadInputException e) {
            return false;
        }
    }
}
