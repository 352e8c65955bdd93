package dev.backlit.workbench.runs;

import jakarta.inject.Inject;

/** Transient simulation. */
public final class Runs {
    @Inject
    Runs() {}
}
