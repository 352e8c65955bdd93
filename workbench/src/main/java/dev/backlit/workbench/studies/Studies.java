package dev.backlit.workbench.studies;

import jakarta.inject.Inject;

/** Steady state, loop gain, sweeps, Monte Carlo and the fault table. */
public final class Studies {
    @Inject
    Studies() {}
}
