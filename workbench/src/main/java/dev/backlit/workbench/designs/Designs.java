package dev.backlit.workbench.designs;

import jakarta.inject.Inject;

/** Sizing, checking, selecting and retuning. */
public final class Designs {
    @Inject
    Designs() {}
}
