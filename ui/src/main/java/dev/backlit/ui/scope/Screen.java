package dev.backlit.ui.scope;

import dev.backlit.api.Unit;
import dev.backlit.api.design.Window;
import dev.backlit.sim.Signal;
import dev.backlit.ui.model.scope.Scope;
import dev.backlit.ui.model.scope.Viewport;
import dev.backlit.ui.model.work.Cell;
import dev.backlit.ui.widgets.Palette;
import dev.backlit.ui.widgets.Surface;
import dev.backlit.workbench.exports.drawing.Box;
import dev.backlit.workbench.exports.drawing.Ink;
import dev.backlit.workbench.exports.plot.Axis;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.text.TextAlignment;

/** The scope's picture: stacked panels on one time axis, with the markers and the cursors across them. */
final class Screen extends Surface {
    private static final int LEFT = 48;
    private static final int RIGHT = 16;
    private static final int TOP = 30;
    private static final int BOTTOM = 22;
    private static final int HEADING = 21;
    private static final int PIXELS_PER_TICK = 85;

    private final Scope scope;
    private final Viewport viewport;
    private Optional<Window> dragged = Optional.empty();

    Screen(Scope scope, Cell<Boolean> dark) {
        super(dark);
        this.scope = scope;
        viewport = scope.viewport();
        setId("screen");
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText("Waveforms. Plus and minus zoom, the arrows pan, and with Shift or Ctrl they move a cursor.");
        Cell.onChange(
                this::repaint,
                scope.picture(),
                viewport.cursors(),
                scope.channels().chosen());
        Cell.onChange(
                () -> {
                    if (scope.isPictureCurrent()) {
                        repaint();
                    }
                },
                viewport.zoom());
        focusVisibleProperty().addListener((property, was, now) -> repaint());
    }

    double xOf(double time) {
        return LEFT + viewport.shareOf(time) * plotWidth();
    }

    double timeAt(double x) {
        return viewport.timeAt((x - LEFT) / plotWidth());
    }

    double plotWidth() {
        return Math.max(1, getWidth() - LEFT - RIGHT);
    }

    /** Shades the stretch that the pointer is choosing. */
    void shade(Optional<Window> stretch) {
        dragged = stretch;
        repaint();
    }

    @Override
    protected void paint(GraphicsContext pen, Palette palette) {
        scope.picture().get().ifPresent(picture -> paint(picture, pen, palette));
        if (isFocusVisible()) {
            pen.setStroke(palette.of(Ink.NET));
            pen.strokeRect(1.5, 1.5, getWidth() - 3, getHeight() - 3);
        }
    }

    private void paint(Scope.Picture picture, GraphicsContext pen, Palette palette) {
        Window window = viewport.window();
        Axis time = Axis.linear(
                window.from(), window.to(), Unit.SECOND, Math.max(2, (int) plotWidth() / PIXELS_PER_TICK), false);
        Box area = new Box(LEFT, TOP, LEFT + plotWidth(), getHeight() - BOTTOM);
        Map<String, List<Signal>> panels =
                scope.channels().panels(picture.live().whole());
        Markers markers = new Markers(pen, palette, viewport, area);
        markers.events(picture.live());
        double top = area.top();
        for (Map.Entry<String, List<Signal>> panel : panels.entrySet()) {
            double bottom = top + area.height() / panels.size();
            Box frame = new Box(area.left(), Math.rint(top + HEADING), area.right(), Math.rint(bottom));
            new Panel(pen, palette, viewport, frame).paint(panel.getKey(), panel.getValue(), picture, time);
            top = bottom;
        }
        pen.setFont(Palette.font(11, false));
        pen.setFill(palette.of(Ink.NOTE));
        pen.setTextAlign(TextAlignment.CENTER);
        String unit = time.caption("").replaceAll("[ ()]", "");
        for (Axis.Tick tick : time.ticks()) {
            String text = tick.label() + " " + unit;
            double x = Math.min(xOf(tick.value()), getWidth() - 2 - Markers.widthOf(text) / 2);
            pen.fillText(text, x, area.bottom() + 15);
        }
        markers.cursors();
        dragged.ifPresent(stretch -> {
            pen.setFill(palette.of(Ink.NET).deriveColor(0, 1, 1, 0.18));
            pen.fillRect(xOf(stretch.from()), area.top(), xOf(stretch.to()) - xOf(stretch.from()), area.height());
        });
    }
}
