package dev.backlit.ui.scope;

import dev.backlit.sim.Signal;
import dev.backlit.ui.model.scope.Scope;
import dev.backlit.ui.model.scope.Viewport;
import dev.backlit.ui.widgets.Palette;
import dev.backlit.workbench.exports.drawing.Box;
import dev.backlit.workbench.exports.drawing.Ink;
import dev.backlit.workbench.exports.drawing.Point;
import dev.backlit.workbench.exports.drawing.Shape;
import dev.backlit.workbench.exports.plot.Axis;
import dev.backlit.workbench.runs.Waveforms;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;

/** Paints the signals that share one vertical axis, scaled to what is in view. */
record Panel(GraphicsContext pen, Palette palette, Viewport viewport, Box frame) {
    private static final int PIXELS_PER_TICK = 24;

    void paint(String name, List<Signal> signals, Scope.Picture picture, Axis time) {
        Waveforms live = picture.live().within(viewport.window());
        Optional<Waveforms> old = picture.kept().map(capture -> capture.within(viewport.window()));
        List<Trace> traces = new ArrayList<>();
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        for (int i = 0; i < signals.size(); i++) {
            Signal signal = signals.get(i);
            Color colour = palette.trace(i);
            old.filter(waveforms ->
                            waveforms.all().anySatisfy(each -> each.signal().equals(signal)))
                    .ifPresent(waveforms -> traces.add(0, Trace.of(waveforms, signal, viewport, colour, 0, true)));
            traces.add(Trace.of(live, signal, viewport, colour, i, false));
        }
        traces.forEach(trace -> trace.widen(range));
        int steps = Math.max(2, (int) frame.height() / PIXELS_PER_TICK);
        Axis values = range.getCount() == 0
                ? Axis.linear(0, 1, signals.get(0).unit(), steps, true)
                : Axis.linear(range.getMin(), range.getMax(), signals.get(0).unit(), steps, true);
        grid(time, values);
        traces.forEach(trace -> trace.paintBand(pen, frame, values));
        traces.forEach(trace -> trace.paintMean(pen, frame, values));
        legend(values.caption(name), signals, old.isPresent());
    }

    private void grid(Axis time, Axis values) {
        pen.setFill(palette.of(Ink.GRID));
        for (Axis.Tick tick : time.ticks()) {
            double x = Math.floor(frame.left() + viewport.shareOf(tick.value()) * frame.width());
            pen.fillRect(x, frame.top(), 1, frame.height());
        }
        pen.setFont(Palette.font(11, false));
        pen.setTextAlign(TextAlignment.RIGHT);
        for (Axis.Tick tick : values.ticks()) {
            double y = Math.floor(frame.bottom() - values.share(tick.value()) * frame.height());
            pen.setFill(palette.of(Ink.GRID));
            pen.fillRect(frame.left(), y, frame.width(), 1);
            pen.setFill(palette.of(Ink.NOTE));
            pen.fillText(tick.label(), frame.left() - 6, y + 4, frame.left() - 8);
        }
    }

    private void legend(String caption, List<Signal> signals, boolean withKept) {
        double y = frame.top() - 6;
        pen.setFill(palette.of(Ink.PAPER));
        pen.fillRect(frame.left(), y - 11, frame.width(), 15);
        pen.setTextAlign(TextAlignment.LEFT);
        pen.setFont(Palette.font(12, true));
        pen.setFill(palette.of(Ink.TEXT));
        pen.fillText(caption, frame.left(), y);
        Shape heading = new Shape.Text(new Point(frame.left(), y), caption, 12, true, Shape.Anchor.START, Ink.TEXT);
        double x = heading.box().right() + 12;
        pen.setFont(Palette.font(11, false));
        for (int i = 0; i < signals.size() && x < frame.right() - 50; i++) {
            pen.setFill(palette.trace(i));
            pen.fillRect(x, y - 5, 12, 3);
            pen.setFill(palette.of(Ink.NOTE));
            pen.fillText(signals.get(i).name(), x + 16, y);
            x += 28 + Markers.widthOf(signals.get(i).name());
        }
        if (withKept && x < frame.right() - 70) {
            pen.fillText("faint: kept", x, y);
        }
    }
}
