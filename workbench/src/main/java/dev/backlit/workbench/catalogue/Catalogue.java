package dev.backlit.workbench.catalogue;

import java.nio.file.Path;
import java.util.List;

/** The installed chips. */
public final class Catalogue {
    private Catalogue() {}

    /** Finds the built-in chips and those in the plug-in folders. */
    public static Catalogue load(List<Path> pluginFolders) {
        return new Catalogue();
    }
}
