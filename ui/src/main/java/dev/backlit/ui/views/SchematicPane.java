package dev.backlit.ui.views;

import dev.backlit.ui.model.work.Cell;
import dev.backlit.ui.widgets.Palette;
import dev.backlit.ui.widgets.Surface;
import dev.backlit.workbench.exports.drawing.Drawing;
import dev.backlit.workbench.exports.drawing.Ink;
import dev.backlit.workbench.exports.drawing.Point;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.text.TextAlignment;

/** The schematic, fitted to the pane until it is zoomed. A click on a part goes to its field. */
public final class SchematicPane extends Surface {
    private static final double LARGEST_FIT = 1.4;
    private static final double MOST_ZOOM = 8;
    private static final double KEY_ZOOM = 1.25;
    private static final int KEY_PIXELS = 60;

    private final Cell<Optional<Drawing>> drawing;
    private double zoom = 1;
    private Point shift = new Point(0, 0);
    private Point grabbed = new Point(0, 0);

    public SchematicPane(Cell<Optional<Drawing>> drawing, Cell<Boolean> dark, Consumer<String> reveal) {
        super(dark);
        this.drawing = drawing;
        setId("schematic");
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText("Schematic. Plus and minus zoom, the arrows pan, and Home fits it to the pane.");
        Cell.onChange(this::repaint, drawing);
        setOnMouseMoved(event -> setCursor(regionAt(event).isPresent() ? Cursor.HAND : Cursor.DEFAULT));
        setOnMousePressed(event -> {
            requestFocus();
            event.consume();
            grabbed = new Point(event.getX(), event.getY());
        });
        setOnMouseDragged(event -> {
            move(event.getX() - grabbed.x(), event.getY() - grabbed.y());
            grabbed = new Point(event.getX(), event.getY());
        });
        setOnMouseClicked(event -> {
            if (event.isStillSincePress()) {
                regionAt(event).ifPresent(region -> reveal.accept(region.path()));
            }
        });
        setOnScroll(event -> scale(
                Math.pow(KEY_ZOOM, event.getDeltaY() / 40),
                event.getX() - getWidth() / 2,
                event.getY() - getHeight() / 2));
        setOnKeyPressed(this::key);
    }

    /** Returns where a point of the drawing is in this pane. */
    public Point placeOf(Point point) {
        Drawing shown = drawing.get().orElseThrow();
        double scale = scaleOf(shown);
        double slackX = Math.max(0, shown.width() * scale - getWidth()) / 2;
        double slackY = Math.max(0, shown.height() * scale - getHeight()) / 2;
        shift = new Point(
                Math.max(-slackX, Math.min(slackX, shift.x())), Math.max(-slackY, Math.min(slackY, shift.y())));
        return shift.plus(
                getWidth() / 2 + (point.x() - shown.width() / 2) * scale,
                getHeight() / 2 + (point.y() - shown.height() / 2) * scale);
    }

    @Override
    protected void paint(GraphicsContext pen, Palette palette) {
        drawing.get().ifPresent(shown -> {
            Point origin = placeOf(new Point(0, 0));
            pen.save();
            pen.translate(origin.x(), origin.y());
            pen.scale(scaleOf(shown), scaleOf(shown));
            draw(shown, pen, palette);
            pen.restore();
            pen.setFont(Palette.font(11, false));
            pen.setFill(palette.of(Ink.NOTE));
            pen.setTextAlign(TextAlignment.RIGHT);
            pen.fillText(
                    zoom > 1 ? "" : "The wheel or + zooms. Click a part to edit it.", getWidth() - 12, getHeight() - 8);
        });
    }

    private double scaleOf(Drawing shown) {
        return zoom * Math.min(LARGEST_FIT, Math.min(getWidth() / shown.width(), getHeight() / shown.height()));
    }

    private Optional<Drawing.Region> regionAt(MouseEvent event) {
        return drawing.get().flatMap(shown -> {
            Point origin = placeOf(new Point(0, 0));
            Point at = new Point(
                    (event.getX() - origin.x()) / scaleOf(shown), (event.getY() - origin.y()) / scaleOf(shown));
            return shown.regions().stream()
                    .filter(region -> region.box().contains(at))
                    .min((a, b) -> Double.compare(a.box().width(), b.box().width()));
        });
    }

    private void key(KeyEvent event) {
        switch (event.getCode()) {
            case PLUS, EQUALS, ADD -> scale(KEY_ZOOM, 0, 0);
            case MINUS, SUBTRACT -> scale(1 / KEY_ZOOM, 0, 0);
            case HOME -> scale(0, 0, 0);
            case LEFT -> move(KEY_PIXELS, 0);
            case RIGHT -> move(-KEY_PIXELS, 0);
            case UP -> move(0, KEY_PIXELS);
            case DOWN -> move(0, -KEY_PIXELS);
            default -> {
                return;
            }
        }
        event.consume();
    }

    /** Zooms about a place that is given from the middle of the pane. */
    private void scale(double factor, double x, double y) {
        double next = Math.max(1, Math.min(MOST_ZOOM, zoom * factor));
        double growth = next / zoom - 1;
        zoom = next;
        move((shift.x() - x) * growth, (shift.y() - y) * growth);
    }

    private void move(double dx, double dy) {
        shift = shift.plus(dx, dy);
        repaint();
    }
}
