package dev.backlit.ui.views;

import static dev.backlit.ui.widgets.Controls.column;
import static dev.backlit.ui.widgets.Controls.growing;
import static dev.backlit.ui.widgets.Controls.label;
import static dev.backlit.ui.widgets.Controls.paragraph;

import dev.backlit.calc.results.Selection;
import dev.backlit.ui.model.Session;
import dev.backlit.ui.model.studies.ChipSheet;
import dev.backlit.ui.model.studies.Offer;
import dev.backlit.ui.model.studies.Sheet;
import dev.backlit.ui.model.work.Cell;
import dev.backlit.ui.model.work.Lane;
import dev.backlit.ui.model.work.Status;
import dev.backlit.ui.widgets.Controls;
import dev.backlit.ui.widgets.LanePane;
import dev.backlit.ui.widgets.Listing;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The chips ranked for this requirement, beside the parameters and notes of the one that is picked. */
public final class ChoicePane extends BorderPane {
    private final Session session;
    private final Lane<?, Selection> lane;
    private final Listing<Offer> offers = Controls.named("offers", new Listing<>(Row::new, offer -> {}));
    private final Label grounds = paragraph("", "footnote");
    private final Cell<String> picked = new Cell<>("");

    public ChoicePane(Session session) {
        this.session = session;
        lane = session.analyses().selection();
        Cell<Optional<Sheet>> sheet = new Cell<>(Optional.empty());
        Cell.onChange(
                () -> sheet.set(Optional.of(ChipSheet.of(session.catalogue().find(picked.get())))), picked);
        offers.getSelectionModel()
                .selectedItemProperty()
                .addListener((property, old, offer) ->
                        offers.chosen().map(Offer::chip).ifPresent(picked::set));
        offers.onEnter(this::use);
        offers.setAccessibleText("Chips, best first. Enter puts the design on one.");
        setLeft(Controls.styled(
                new LanePane(lane, new Cell<>(false), "Ranking", new VBox(growing(offers), grounds)), "ranking"));
        setCenter(new SheetPane(sheet, session.settings().dark()));
        lane.result().watch(this::update);
    }

    private void update(Optional<Selection> ranking) {
        String before = offers.chosen()
                .filter(offer -> offer.verdict().isPresent())
                .map(Offer::chip)
                .orElse("");
        List<Offer> list = Offer.list(session.catalogue(), ranking);
        offers.getItems().setAll(list);
        offers.getSelectionModel()
                .select(Math.max(0, list.stream().map(Offer::chip).toList().indexOf(before)));
        Controls.say(
                grounds,
                ranking.map(each -> each.grounds() + " " + String.join(" ", each.notes()))
                        .orElse(""));
    }

    private void use(Offer offer) {
        boolean fresh = offer.verdict().isEmpty() || lane.status().get().phase() == Status.Phase.DONE;
        if (fresh && !offer.edits().isEmpty()) {
            session.editor().setAll(offer.edits());
        }
    }

    private final class Row implements Listing.Line<Offer> {
        private final Label badge = Controls.badge();
        private final Label chip = Controls.rigid(label("", "rule"));
        private final Label figures = growing(label("", "muted"));
        private final Label reasons = paragraph("", "reasons");
        private final Button use = Controls.button("", () -> {}, "apply");
        private final VBox line =
                column("offer", Controls.row("line", badge, chip, Controls.spacer(), use), figures, reasons);

        @Override
        public Region node() {
            return line;
        }

        @Override
        public String show(Offer offer) {
            Controls.show(badge, offer.verdict().isPresent());
            offer.verdict().ifPresent(level -> Controls.mark(badge, level));
            chip.setText(offer.chip());
            Controls.say(figures, offer.figures());
            Controls.say(reasons, String.join("\n", offer.reasons()));
            use.setText(offer.action());
            use.setId("use-" + offer.chip());
            use.setFocusTraversable(false);
            use.setOnAction(event -> use(offer));
            use.setVisible(!offer.edits().isEmpty());
            return offer.chip() + " " + offer.figures() + " " + reasons.getText();
        }
    }
}
