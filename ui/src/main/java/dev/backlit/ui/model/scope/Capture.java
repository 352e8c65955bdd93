package dev.backlit.ui.model.scope;

import dev.backlit.api.design.Window;
import dev.backlit.sim.Transient;
import dev.backlit.sim.TransientResult;
import dev.backlit.workbench.runs.Waveforms;

/**
 * One run as the scope holds it. Its size does not depend on the run's length.
 *
 * @param run what to run again for a closer look
 * @param result what the chip did
 * @param whole the run from start to end
 * @param detail the stretch that was last zoomed to, or else the whole
 */
public record Capture(Transient run, TransientResult result, Waveforms whole, Waveforms detail) {
    Capture with(Waveforms closer) {
        return new Capture(run, result, whole, closer);
    }

    /** Returns the best that is at hand for a window: the detail where it covers most of it. */
    public Waveforms within(Window window) {
        Window have = detail.window();
        double overlap = Math.min(have.to(), window.to()) - Math.max(have.from(), window.from());
        return overlap > 0.4 * (window.to() - window.from()) ? detail : whole;
    }
}
