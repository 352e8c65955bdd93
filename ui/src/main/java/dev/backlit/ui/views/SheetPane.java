package dev.backlit.ui.views;

import static dev.backlit.ui.widgets.Controls.column;
import static dev.backlit.ui.widgets.Controls.growing;
import static dev.backlit.ui.widgets.Controls.label;

import dev.backlit.ui.model.studies.Sheet;
import dev.backlit.ui.model.work.Cell;
import dev.backlit.ui.widgets.Controls;
import dev.backlit.ui.widgets.Facts;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** A study's figures, plots, tables and notes on one page. The plots take the first screen. */
public final class SheetPane extends StackPane {
    /** What the headlines take, with enough of what lies below the plots to show that there is more. */
    private static final int NOT_FOR_PLOTS = 100;

    private static final int LEAST_PLOT_HEIGHT = 280;

    private final FlowPane headlines = Controls.styled(new FlowPane(), "headlines");
    private final PlotGrid plots;
    private final VBox beside = column("beside");
    private final HBox middle;
    private final VBox below = column("below");
    private final Label notes = Controls.paragraph("", "notes");

    public SheetPane(Cell<Optional<Sheet>> sheet, Cell<Boolean> dark) {
        plots = new PlotGrid(dark);
        middle = Controls.styled(new HBox(growing(plots), beside), "middle");
        VBox page = column("page", headlines, middle, below, notes);
        ScrollPane scroller = Controls.scrolling(page);
        scroller.setFocusTraversable(true);
        scroller.setVbarPolicy(ScrollPane.ScrollBarPolicy.ALWAYS);
        plots.setPrefWidth(0);
        plots.prefHeightProperty()
                .bind(heightProperty()
                        .map(height -> Math.max(LEAST_PLOT_HEIGHT, height.doubleValue() - NOT_FOR_PLOTS)));
        getChildren().add(scroller);
        sheet.watch(shown -> {
            page.setVisible(shown.isPresent());
            shown.ifPresent(this::show);
        });
    }

    private void show(Sheet sheet) {
        headlines
                .getChildren()
                .setAll(sheet.headlines().stream()
                        .map(each -> column("figure", label(each.name(), "name"), label(each.value(), "value")))
                        .toList());
        plots.show(sheet.plots());
        Controls.show(middle, !sheet.plots().isEmpty());
        fill(beside, sheet.beside());
        fill(below, sheet.below());
        Controls.say(notes, sheet.notes().stream().map(note -> "• " + note).collect(Collectors.joining("\n")));
    }

    private static void fill(VBox place, List<Sheet.Table> tables) {
        place.getChildren().clear();
        for (Sheet.Table table : tables) {
            Facts facts = new Facts(table.layout());
            facts.show(table.rows());
            place.getChildren().add(facts);
        }
        Controls.show(place, !tables.isEmpty());
    }
}
