package dev.backlit.ui.model.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.backlit.workbench.files.DesignDocument;
import dev.backlit.workbench.files.DesignFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** The designs that have no file. */
public final class Templates {
    private Templates() {}

    /** Returns the working example that the window opens on. */
    public static DesignDocument example(DesignFiles files) {
        try (InputStream in = Objects.requireNonNull(Templates.class.getResourceAsStream("monitor.yaml"))) {
            return files.parse(new String(in.readAllBytes(), UTF_8), "example");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the least that a design needs, with the example's figures to type over. */
    static DesignDocument fresh(DesignFiles files) {
        DesignDocument example = example(files);
        DesignDocument fresh = files.blank().with("format", "1").with("name", "new design");
        for (String path : new String[] {
            "chip", "supply.nominal", "leds.strings", "leds.series", "leds.current", "leds.forward_voltage.nominal"
        }) {
            fresh = fresh.with(path, example.textAt(path).orElse(""));
        }
        return fresh;
    }
}
