package dev.backlit.ui.model.files;

import dev.backlit.workbench.files.DesignDocument;
import dev.backlit.workbench.files.DesignFiles;
import java.nio.file.Path;
import java.util.Optional;

/** A document as it was last read or written, with its file and what that file then held. */
public record Stored(Optional<Path> file, Fingerprint fingerprint, DesignDocument document) {
    public static Stored unfiled(DesignDocument document) {
        return new Stored(Optional.empty(), Fingerprint.ABSENT, document);
    }

    /** Reads a file, or throws {@link dev.backlit.api.BadInputException}. */
    public static Stored read(DesignFiles files, Path file) {
        Fingerprint before = Fingerprint.of(file);
        return new Stored(Optional.of(file.toAbsolutePath().normalize()), before, files.read(file));
    }
}
