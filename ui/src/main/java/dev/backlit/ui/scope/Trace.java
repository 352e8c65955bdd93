package dev.backlit.ui.scope;

import dev.backlit.sim.Signal;
import dev.backlit.ui.model.scope.Viewport;
import dev.backlit.workbench.exports.drawing.Box;
import dev.backlit.workbench.exports.plot.Axis;
import dev.backlit.workbench.runs.Waveform;
import dev.backlit.workbench.runs.Waveforms;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import org.eclipse.collections.api.list.primitive.DoubleList;

/** The slices of one signal that are in view: a line through their means, over a band between their extremes. */
final class Trace {
    /** How far in pixels a line may stray from a point that is left out of it. */
    private static final double UNSEEN = 0.15;

    private static final double THICKNESS = 1.7;

    private final Waveform waveform;
    private final int[] slices;
    private final double[] shares;
    private final Color colour;
    private final int place;
    private final boolean kept;

    private Trace(Waveform waveform, int[] slices, double[] shares, Color colour, int place, boolean kept) {
        this.waveform = waveform;
        this.slices = slices;
        this.shares = shares;
        this.colour = colour;
        this.place = place;
        this.kept = kept;
    }

    /** Takes a signal with its place among those of its panel; a kept one is from an earlier run. */
    static Trace of(Waveforms waveforms, Signal signal, Viewport viewport, Color colour, int index, boolean kept) {
        DoubleList times = waveforms.times();
        int[] slices = IntStream.range(0, times.size())
                .filter(i -> viewport.isInView(times.get(i)))
                .toArray();
        double[] shares = IntStream.of(slices)
                .mapToDouble(i -> viewport.shareOf(times.get(i)))
                .toArray();
        return new Trace(waveforms.of(signal), slices, shares, colour, index, kept);
    }

    /** Equal strings lie on one another, so all but the first are dashed, each in its own rhythm. */
    private static double[] dashes(Signal signal, int place) {
        return place > 0 && signal.string() > 0 ? new double[] {7, 2 + 3 * place} : new double[0];
    }

    void widen(DoubleSummaryStatistics range) {
        for (int slice : slices) {
            // What is left of a zero after rounding errors must not set the scale.
            range.accept(Math.rint(waveform.min().get(slice) * 1e7) / 1e7);
            range.accept(Math.rint(waveform.max().get(slice) * 1e7) / 1e7);
        }
    }

    /** Paints the band as upright bars, which cost a software renderer far less than a jagged outline does. */
    void paintBand(GraphicsContext pen, Box frame, Axis axis) {
        pen.setFill(colour.deriveColor(0, 1, 1, kept ? 0.12 : 0.3));
        for (int i = 0; i < slices.length; ) {
            double left = Math.floor(x(i, frame));
            double top = Double.MAX_VALUE;
            double bottom = 0;
            for (; i < slices.length && x(i, frame) < left + 1; i++) {
                top = Math.min(top, y(waveform.max(), i, frame, axis));
                bottom = Math.max(bottom, y(waveform.min(), i, frame, axis));
            }
            if (bottom - top > 1) {
                double right = i < slices.length ? Math.floor(x(i, frame)) : left + 1;
                pen.fillRect(left, Math.rint(top), right - left, Math.rint(bottom) - Math.rint(top));
            }
        }
    }

    void paintMean(GraphicsContext pen, Box frame, Axis axis) {
        pen.setStroke(kept ? colour.deriveColor(0, 1, 1, 0.35) : colour);
        pen.setLineWidth(THICKNESS);
        pen.setLineJoin(StrokeLineJoin.BEVEL);
        pen.setLineCap(StrokeLineCap.BUTT);
        pen.setLineDashes(dashes(waveform.signal(), place));
        pen.beginPath();
        double level = Double.NaN;
        for (int i = 0; i < slices.length; i++) {
            double y = y(waveform.mean(), i, frame, axis);
            boolean idle = i + 1 < slices.length
                    && Math.abs(y - level) < UNSEEN
                    && Math.abs(y(waveform.mean(), i + 1, frame, axis) - level) < UNSEEN;
            if (i == 0) {
                pen.moveTo(x(i, frame), y);
            } else if (!idle) {
                pen.lineTo(x(i, frame), y);
            }
            level = idle ? level : y;
        }
        pen.stroke();
        pen.setLineDashes();
    }

    private double x(int index, Box frame) {
        return frame.left() + shares[index] * frame.width();
    }

    private double y(DoubleList values, int index, Box frame, Axis axis) {
        return frame.bottom() - Math.max(0, Math.min(1, axis.share(values.get(slices[index])))) * frame.height();
    }
}
