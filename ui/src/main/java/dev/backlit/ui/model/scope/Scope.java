package dev.backlit.ui.model.scope;

import dev.backlit.api.chip.Board;
import dev.backlit.api.design.Action;
import dev.backlit.api.design.Scenario;
import dev.backlit.api.design.Window;
import dev.backlit.sim.Transient;
import dev.backlit.ui.model.design.Editor;
import dev.backlit.ui.model.design.Sizing;
import dev.backlit.ui.model.work.Cell;
import dev.backlit.ui.model.work.Lane;
import dev.backlit.ui.model.work.Workers;
import dev.backlit.workbench.Workbench;
import dev.backlit.workbench.progress.Progress;
import dev.backlit.workbench.runs.Recording;
import java.util.Optional;

/** The oscilloscope: runs the chosen scenario on each new board, and runs it again for each closer look. */
public final class Scope {
    /** About one for each pixel. Every slice has its extremes, so no peak is lost. */
    private static final int SLICES = 900;

    private static final int SLICES_TO_SHOW_A_PERIOD = 8;

    /** What is on the screen: the run, and an earlier one that was kept for comparison. */
    public record Picture(Capture live, Optional<Capture> kept) {}

    private record Setup(Board board, Scenario scenario) {}

    private record Look(Picture picture, Window window) {}

    private final Workbench workbench;
    private final Scenarios scenarios;
    private final Viewport viewport = new Viewport();
    private final Channels channels = new Channels();
    private final Lane<Setup, Capture> run;
    private final Lane<Look, Picture> closer;
    private final Cell<Optional<Capture>> kept = new Cell<>(Optional.empty());
    private final Cell<Optional<Picture>> picture = new Cell<>(Optional.empty());
    private final Cell<Boolean> outdated = new Cell<>(false);
    private int opening;

    public Scope(Workbench workbench, Workers workers, Editor editor, Sizing sizing) {
        this.workbench = workbench;
        scenarios = new Scenarios(editor);
        run = workers.lane("scope", this::capture);
        closer = workers.lane("zoom", (look, progress) -> zoom(look));
        sizing.feed(
                run,
                sized -> new Setup(sized.board(), scenarios.toRun(sized.board().design())),
                scenarios.choice(),
                scenarios.sliders());
        Cell.onChange(viewport::showAll, scenarios.choice());
        Cell.onChange(this::refresh, run.result(), viewport.zoom(), kept);
        Cell.onChange(
                () -> outdated.set(sizing.stale().get() || run.status().get().isStopped()),
                sizing.stale(),
                run.status());
        closer.result().watch(result -> result.ifPresent(zoomed -> picture.set(result)));
        editor.revision().watch(revision -> {
            if (revision.opening() != opening) {
                opening = revision.opening();
                reset();
            }
        });
    }

    public Scenarios scenarios() {
        return scenarios;
    }

    public Viewport viewport() {
        return viewport;
    }

    public Channels channels() {
        return channels;
    }

    public Lane<?, Capture> run() {
        return run;
    }

    /** Returns the lane that runs the board again for a zoom. */
    public Lane<?, ?> closer() {
        return closer;
    }

    /** Returns whether the picture stays that of an earlier design or scenario: after an error, a failure or Cancel. */
    public Cell<Boolean> outdated() {
        return outdated;
    }

    public Cell<Optional<Picture>> picture() {
        return picture;
    }

    public Cell<Optional<Capture>> kept() {
        return kept;
    }

    /** Keeps the present trace behind all later ones, or lets it go. */
    public void keep(boolean wanted) {
        kept.set(wanted ? run.result().get() : Optional.empty());
    }

    /**
     * Does something to the board: at cursor A, or else once it has settled.
     *
     * @throws dev.backlit.api.BadInputException if the design has an error
     */
    public void add(Action action) {
        double end = run.result().get().map(capture -> capture.run().duration()).orElse(0.0);
        scenarios.add(action, viewport.cursors().get().map(Viewport.Cursors::a), end);
        channels.showStringOf(action);
        viewport.showAll();
    }

    /** Turns the dimming's knob. A dimmed start-up lasts for many bursts of light, so the view goes to its end. */
    public void dim(double level) {
        Sliders before = scenarios.sliders().get();
        scenarios.sliders().set(before.withLevel(level));
        if (before.level().isEmpty()
                && viewport.zoom().get().isEmpty()
                && scenarios.choice().get().name().isEmpty()) {
            viewport.showEnd();
        }
    }

    /** Returns whether the picture is of the newest run; it is not while a closer look at that one is being taken. */
    public boolean isPictureCurrent() {
        return picture.get()
                .map(shown -> shown.live().run())
                .equals(run.result().get().map(Capture::run));
    }

    /** Shows a run that is no part of the design, such as a row of the fault table. */
    public void tryOut(String name, Scenario scenario) {
        scenario.events().forEach(event -> channels.showStringOf(event.action()));
        scenarios.tryOut(name, scenario);
    }

    private void reset() {
        scenarios.choose(Scenarios.START_UP);
        viewport.showAll();
        viewport.showCursors(false);
        keep(false);
    }

    private Capture capture(Setup setup, Progress progress) {
        Transient prepared = workbench.runs().prepare(setup.board(), setup.scenario());
        Recording recording = workbench.runs().record(prepared, slices(prepared, prepared.duration()), progress);
        return new Capture(prepared, recording.result(), recording.waveforms(), recording.waveforms());
    }

    private Picture zoom(Look look) {
        Picture whole = look.picture();
        return new Picture(zoom(whole.live(), look.window()), whole.kept().map(old -> zoom(old, look.window())));
    }

    private Capture zoom(Capture capture, Window window) {
        Window inRun =
                new Window(window.from(), Math.min(window.to(), capture.run().duration()));
        return inRun.to() > inRun.from()
                ? capture.with(
                        workbench.runs().zoom(capture.run(), inRun, slices(capture.run(), inRun.to() - inRun.from())))
                : capture;
    }

    /** Makes each slice a whole number of switching periods, lest the ripple alias, unless there are many to a period. */
    private static int slices(Transient run, double seconds) {
        double periods = seconds * run.board().switchingFrequency();
        return periods * SLICES_TO_SHOW_A_PERIOD <= SLICES
                ? SLICES
                : (int) Math.round(periods / Math.ceil(periods / SLICES));
    }

    private void refresh() {
        Optional<Picture> whole = run.result().get().map(live -> new Picture(live, kept.get()));
        whole.map(shown -> shown.live().run())
                .ifPresent(
                        live -> viewport.fit(live.duration(), 1 / live.board().switchingFrequency()));
        Optional<Window> window = viewport.zoom().get();
        if (whole.isPresent() && window.isPresent()) {
            closer.request(new Look(whole.get(), window.get()));
        } else {
            closer.clear();
            picture.set(whole);
        }
    }
}
