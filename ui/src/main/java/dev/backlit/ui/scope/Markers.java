package dev.backlit.ui.scope;

import dev.backlit.api.design.Event;
import dev.backlit.sim.ChipEvent;
import dev.backlit.ui.model.scope.Capture;
import dev.backlit.ui.model.scope.Viewport;
import dev.backlit.ui.widgets.Palette;
import dev.backlit.workbench.exports.drawing.Box;
import dev.backlit.workbench.exports.drawing.Ink;
import dev.backlit.workbench.exports.drawing.Point;
import dev.backlit.workbench.exports.drawing.Shape;
import dev.backlit.workbench.files.ScenarioText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.text.TextAlignment;

/** Paints what crosses all panels: what was done to the board, what the chip did, and the cursors. */
record Markers(GraphicsContext pen, Palette palette, Viewport viewport, Box area) {
    private static final int LINE = 13;

    private static final int CROWD_PIXELS = 30;
    private static final int LONGEST_LABEL = 36;

    private record Mark(double time, String label, Ink ink) {}

    /** Returns the pixels that a text takes in the small font. */
    static double widthOf(String text) {
        return new Shape.Text(new Point(0, 0), text, 11, false, Shape.Anchor.START, Ink.NOTE)
                .box()
                .width();
    }

    private static String label(ChipEvent event) {
        return event.kind().label()
                + (event.string().isPresent() ? " " + event.string().getAsInt() : "")
                + (event.count() > 1 ? " ×" + event.count() : "");
    }

    void events(Capture capture) {
        List<Mark> marks = new ArrayList<>();
        for (Event event : capture.run().scenario().events()) {
            marks.add(new Mark(event.time(), ScenarioText.print(event.action()), Ink.NET));
        }
        marks.addAll(gathered(capture.result().events()));
        marks.removeIf(mark -> !viewport.isInView(mark.time()));
        marks.sort(Comparator.comparingDouble(Mark::time));
        pen.setFont(Palette.font(11, false));
        pen.setTextAlign(TextAlignment.LEFT);
        pen.setLineWidth(1);
        pen.setLineDashes(3, 3);
        double[] taken = {0, 0};
        double lastLine = -1;
        for (Mark mark : marks) {
            double x = x(mark.time());
            pen.setFill(palette.of(mark.ink()));
            pen.setStroke(pen.getFill());
            double top = letter(mark.label(), x, taken);
            if (x != lastLine && mark.time() > 0) {
                pen.strokeLine(x, top, x, area.bottom());
            }
            lastLine = x;
        }
        pen.setLineDashes();
    }

    void cursors() {
        viewport.cursors().get().ifPresent(cursors -> {
            cursor("A", cursors.a());
            cursor("B", cursors.b());
        });
    }

    /** Returns the chip's events, where the first of those that crowd together is labelled for all of them. */
    private List<Mark> gathered(List<ChipEvent> events) {
        List<Mark> marks = new ArrayList<>();
        int first = 0;
        for (ChipEvent event : events) {
            if (!viewport.isInView(event.time())) {
                continue;
            }
            if (marks.isEmpty() || x(event.time()) - x(marks.get(first).time()) > CROWD_PIXELS) {
                first = marks.size();
                marks.add(new Mark(event.time(), label(event), Ink.WARNING));
                continue;
            }
            Mark head = marks.get(first);
            if (!head.label().endsWith("…")) {
                String more = head.label().length() > LONGEST_LABEL ? "…" : label(event);
                marks.set(first, new Mark(head.time(), head.label() + ", " + more, head.ink()));
            }
            marks.add(new Mark(event.time(), "", Ink.WARNING));
        }
        return marks;
    }

    /** Letters a mark in the first line that has room, and returns where its stem starts. */
    private double letter(String label, double x, double[] taken) {
        double left = Math.min(x + 4, area.right() + 12 - widthOf(label));
        for (int line = 0; line < taken.length && !label.isEmpty(); line++) {
            if (left > taken[line]) {
                pen.fillText(label, left, (line + 1) * LINE + 2);
                taken[line] = left + widthOf(label) + 8;
                return left < x ? area.top() : line * LINE + 5;
            }
        }
        return area.top();
    }

    private void cursor(String name, double time) {
        if (viewport.isInView(time)) {
            double x = x(time);
            pen.setFill(palette.of(Ink.TEXT));
            pen.fillRect(x - 0.5, area.top(), 1, area.height());
            pen.fillRoundRect(x - 8, area.bottom() + 2, 16, 16, 5, 5);
            pen.setFill(palette.of(Ink.PAPER));
            pen.setFont(Palette.font(11, true));
            pen.setTextAlign(TextAlignment.CENTER);
            pen.fillText(name, x, area.bottom() + 14);
        }
    }

    private double x(double time) {
        return Math.floor(area.left() + viewport.shareOf(time) * area.width()) + 0.5;
    }
}
