package dev.backlit.ui.views;

import dev.backlit.ui.model.work.Cell;
import dev.backlit.ui.widgets.Palette;
import dev.backlit.ui.widgets.Surface;
import dev.backlit.workbench.exports.plot.Plot;
import java.util.List;
import javafx.scene.canvas.GraphicsContext;

/** The same plots as the report has, drawn to fill the room: one, or several in rows of three. */
final class PlotGrid extends Surface {
    private static final int COLUMNS = 3;
    private static final double TRIAL_HEIGHT = 100;
    private static final double LEAST_HEIGHT = 40;

    private List<Plot> plots = List.of();

    PlotGrid(Cell<Boolean> dark) {
        super(dark);
    }

    void show(List<Plot> next) {
        plots = next;
        repaint();
    }

    @Override
    protected void paint(GraphicsContext pen, Palette palette) {
        int columns = Math.min(COLUMNS, plots.size());
        for (int i = 0; i < plots.size(); i++) {
            double width = Math.floor(getWidth() / columns);
            double height = Math.floor(getHeight() / Math.ceil((double) plots.size() / columns));
            Plot plot = plots.get(i);
            // A plot's height is a straight line in that of its panels, so two trials find the one that fits.
            double low = plot.draw("", width, TRIAL_HEIGHT).height();
            double slope = (plot.draw("", width, 2 * TRIAL_HEIGHT).height() - low) / TRIAL_HEIGHT;
            double panel = slope > 0 ? Math.max(LEAST_HEIGHT, TRIAL_HEIGHT + (height - low) / slope) : TRIAL_HEIGHT;
            pen.save();
            pen.translate(i % columns * width, Math.floorDiv(i, columns) * height);
            draw(plot.draw("", width, panel), pen, palette);
            pen.restore();
        }
    }
}
