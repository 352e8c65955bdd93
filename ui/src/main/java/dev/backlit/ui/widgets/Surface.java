package dev.backlit.ui.widgets;

import dev.backlit.ui.model.work.Cell;
import dev.backlit.workbench.exports.drawing.Drawing;
import dev.backlit.workbench.exports.drawing.Ink;
import dev.backlit.workbench.exports.drawing.Point;
import dev.backlit.workbench.exports.drawing.Shape;
import java.util.List;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Region;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.TextAlignment;

/** A canvas that fills its room and follows the theme. However often it is asked to, it paints once for a frame. */
public abstract class Surface extends Region {
    private final Canvas canvas = new Canvas();
    private final Cell<Boolean> dark;
    private boolean outdated = true;

    @SuppressWarnings("this-escape") // the listener runs only after a later change
    protected Surface(Cell<Boolean> dark) {
        this.dark = dark;
        canvas.setManaged(false);
        getChildren().add(canvas);
        getStyleClass().add("surface");
        Cell.onChange(this::repaint, dark);
    }

    /** Paints on blank paper of the surface's size. */
    protected abstract void paint(GraphicsContext pen, Palette palette);

    public final void repaint() {
        outdated = true;
        setNeedsLayout(true);
        requestLayout();
    }

    @Override
    protected final void layoutChildren() {
        double width = Math.floor(getWidth());
        double height = Math.floor(getHeight());
        if (outdated || width != canvas.getWidth() || height != canvas.getHeight()) {
            outdated = false;
            canvas.setWidth(width);
            canvas.setHeight(height);
            GraphicsContext pen = canvas.getGraphicsContext2D();
            Palette palette = new Palette(dark.get());
            // Clearing all of it also drops any commands that have not been rendered yet.
            pen.clearRect(0, 0, width, height);
            pen.save();
            pen.setFill(palette.of(Ink.PAPER));
            pen.fillRect(0, 0, width, height);
            paint(pen, palette);
            pen.restore();
        }
    }

    /** Paints one of the workbench's drawings at the origin. */
    protected static void draw(Drawing drawing, GraphicsContext pen, Palette palette) {
        pen.setLineCap(StrokeLineCap.ROUND);
        pen.setLineJoin(StrokeLineJoin.ROUND);
        for (Shape shape : drawing.shapes()) {
            pen.setFill(palette.of(shape.ink()));
            if (shape instanceof Shape.Line line) {
                pen.setStroke(pen.getFill());
                pen.setLineWidth(line.thickness());
                pen.setLineDashes(line.dashed() ? new double[] {4, 4} : new double[0]);
                trace(line.points(), pen);
                pen.stroke();
            } else if (shape instanceof Shape.Area area) {
                trace(area.points(), pen);
                pen.fill();
            } else if (shape instanceof Shape.Dot dot) {
                pen.fillOval(
                        dot.box().left(),
                        dot.box().top(),
                        dot.box().width(),
                        dot.box().height());
            } else if (shape instanceof Shape.Text text) {
                pen.setFont(Palette.font(text.size(), text.bold()));
                pen.setTextAlign(
                        switch (text.anchor()) {
                            case START -> TextAlignment.LEFT;
                            case MIDDLE -> TextAlignment.CENTER;
                            case END -> TextAlignment.RIGHT;
                        });
                pen.fillText(
                        text.text(), text.at().x(), text.at().y(), text.box().width() * 1.05 + 1);
            }
        }
    }

    private static void trace(List<Point> points, GraphicsContext pen) {
        pen.beginPath();
        for (int i = 0; i < points.size(); i++) {
            if (i == 0) {
                pen.moveTo(points.get(i).x(), points.get(i).y());
            } else {
                pen.lineTo(points.get(i).x(), points.get(i).y());
            }
        }
    }
}
