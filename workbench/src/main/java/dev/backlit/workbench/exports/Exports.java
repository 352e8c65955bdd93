package dev.backlit.workbench.exports;

import jakarta.inject.Inject;

/** Reports, schematics, netlists, bills of materials, waveform files and plots. */
public final class Exports {
    @Inject
    Exports() {}
}
