package dev.backlit.workbench.files;

import jakarta.inject.Inject;

/** The reading and writing of design files. */
public final class DesignFiles {
    @Inject
    DesignFiles() {}
}
