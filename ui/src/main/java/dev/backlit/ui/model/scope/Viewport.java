package dev.backlit.ui.model.scope;

import dev.backlit.api.design.Window;
import dev.backlit.ui.model.work.Cell;
import java.util.Optional;

/** The stretch of time in view, and the cursors. Times are in seconds from power-up. */
public final class Viewport {
    /** The narrowest view, as a share of a switching period. */
    private static final double NARROWEST = 0.05;

    /** Two moments to compare. */
    public record Cursors(double a, double b) {}

    private final Cell<Optional<Window>> zoom = new Cell<>(Optional.empty());
    private final Cell<Optional<Cursors>> cursors = new Cell<>(Optional.empty());
    private double duration = 1;
    private double period = 1;
    private boolean onTheEnd;

    /** Returns the stretch that is zoomed to; empty while the whole run is in view. */
    public Cell<Optional<Window>> zoom() {
        return zoom;
    }

    public Cell<Optional<Cursors>> cursors() {
        return cursors;
    }

    public Window window() {
        return zoom.get().orElse(new Window(0, duration));
    }

    /** Shows a stretch, moved and trimmed to lie within the run. */
    public void show(double from, double to) {
        onTheEnd = false;
        double span = Math.max(to - from, NARROWEST * period);
        double start = Math.max(0, Math.min((from + to - span) / 2, duration - span));
        zoom.set(span >= duration * (1 - 1e-9) ? Optional.empty() : Optional.of(new Window(start, start + span)));
    }

    public void showAll() {
        onTheEnd = false;
        zoom.set(Optional.empty());
    }

    /** Shows the last tenth of the run, and of each later run whatever its length, until the view is moved. */
    public void showEnd() {
        onTheEnd = true;
        zoom.set(Optional.of(new Window(duration - duration / 10, duration)));
    }

    /** Shows one switching period with a little to spare: at cursor A, in the middle of a zoom, or at the end. */
    public void showPeriod() {
        double at = zoom.get().isEmpty() && cursors.get().isEmpty() ? duration - period : focus();
        double edge = Math.floor(at / period) * period;
        show(edge - 0.25 * period, edge + 1.25 * period);
    }

    /** Widens the view by a factor, or narrows it for one below 1, and keeps that moment in its place. */
    public void scale(double factor, double about) {
        Window now = window();
        double held = Math.max(factor, NARROWEST * period / span());
        show(about - (about - now.from()) * held, about + (now.to() - about) * held);
    }

    /** Scales about cursor A if that is in view, and else about the middle. */
    public void scale(double factor) {
        scale(factor, focus());
    }

    /** Moves the view by a share of its width. */
    public void pan(double share) {
        Window now = window();
        show(now.from() + share * span(), now.to() + share * span());
    }

    public void showCursors(boolean shown) {
        cursors.set(shown ? Optional.of(new Cursors(timeAt(1 / 3.0), timeAt(2 / 3.0))) : Optional.empty());
    }

    /** Puts cursor A or B at a moment, and brings up both if they were off. */
    public void place(boolean first, double time) {
        if (cursors.get().isEmpty()) {
            showCursors(true);
        }
        double held = Math.max(window().from(), Math.min(window().to(), time));
        cursors.set(cursors.get().map(now -> first ? new Cursors(held, now.b()) : new Cursors(now.a(), held)));
    }

    /** Brings one cursor to a moment, if they are on: one that is out of view, or else the nearer. */
    public void bringCursor(double time) {
        cursors.get()
                .ifPresent(now -> place(
                        !isInView(now.a())
                                || (isInView(now.b()) && Math.abs(now.a() - time) <= Math.abs(now.b() - time)),
                        time));
    }

    public boolean isInView(double time) {
        return shareOf(time) >= 0 && shareOf(time) <= 1;
    }

    /** Moves cursor A or B by a share of the view. */
    public void nudge(boolean first, double share) {
        cursors.get()
                .ifPresentOrElse(
                        now -> place(first, (first ? now.a() : now.b()) + share * span()), () -> showCursors(true));
    }

    /** Returns the moment that lies a share of the way across the view. */
    public double timeAt(double share) {
        return window().from() + share * span();
    }

    /** Returns how far across the view a moment lies: from 0 to 1 if it is in view. */
    public double shareOf(double time) {
        return (time - window().from()) / span();
    }

    void fit(double runSeconds, double switchingPeriod) {
        duration = runSeconds;
        period = switchingPeriod;
        if (onTheEnd) {
            showEnd();
        }
        zoom.get().filter(now -> now.to() > duration).ifPresent(now -> show(now.from(), now.to()));
    }

    private double span() {
        return window().to() - window().from();
    }

    private double focus() {
        return cursors.get().map(Cursors::a).filter(this::isInView).orElse(timeAt(0.5));
    }
}
