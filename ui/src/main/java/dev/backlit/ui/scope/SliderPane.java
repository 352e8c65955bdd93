package dev.backlit.ui.scope;

import static dev.backlit.ui.widgets.Controls.growing;
import static dev.backlit.ui.widgets.Controls.label;
import static dev.backlit.ui.widgets.Controls.named;
import static dev.backlit.ui.widgets.Controls.row;

import dev.backlit.api.BadInputException;
import dev.backlit.api.Unit;
import dev.backlit.api.chip.Board;
import dev.backlit.calc.results.SizedDesign;
import dev.backlit.ui.model.Session;
import dev.backlit.ui.model.scope.Sliders;
import dev.backlit.ui.model.work.Cell;
import dev.backlit.ui.widgets.Controls;
import java.util.function.DoubleConsumer;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The knobs for the supply and the dimming. */
final class SliderPane extends VBox {
    /** The supply's knob goes from nothing to this many times the design's highest. */
    private static final double REACH = 1.5;

    private final Cell<Sliders> sliders;
    private final Slider supply = named("supply-slider", new Slider(0, 1, 0));
    private final Slider level = named("dimming-slider", new Slider(0, 1, 1));
    private final Label volts = label("", "reading");
    private final Label share = label("", "reading");
    private final Button reset;
    private boolean updating;

    SliderPane(Session session) {
        sliders = session.scope().scenarios().sliders();
        reset = Controls.button(
                "Reset",
                () -> {
                    sliders.set(Sliders.AT_REST);
                    session.scope().viewport().showAll();
                },
                "link");
        reset.setVisible(false);
        Button keep = Controls.button("Add to scenario", () -> keep(session), "link");
        keep.visibleProperty().bind(reset.visibleProperty());
        wire(supply, 10, value -> sliders.set(sliders.get().withSupply(value)));
        wire(level, 100, session.scope()::dim);
        getStyleClass().add("group");
        getChildren()
                .addAll(
                        row("line", growing(label("Bench", "heading")), keep, reset),
                        knob("Supply", supply, volts),
                        knob("Dimming", level, share));
        Cell.onChange(
                () -> session.sizing().board().get().map(SizedDesign::board).ifPresent(this::update),
                sliders,
                session.sizing().board());
    }

    private static void keep(Session session) {
        try {
            session.scope().scenarios().keepSliders();
        } catch (BadInputException e) {
            session.notices().trouble("The scenario was not changed: " + e.getMessage());
        }
    }

    private static HBox knob(String name, Slider slider, Label reading) {
        Label label = label(name, "knob");
        label.setLabelFor(slider);
        slider.setAccessibleText(name);
        return row("line", label, growing(slider), reading);
    }

    private void wire(Slider slider, int stepsPerUnit, DoubleConsumer turned) {
        slider.setBlockIncrement(1.0 / stepsPerUnit);
        slider.valueProperty().addListener((property, old, value) -> {
            if (!updating) {
                updating = true;
                turned.accept(Math.rint(value.doubleValue() * stepsPerUnit) / stepsPerUnit);
                updating = false;
            }
        });
    }

    private void update(Board board) {
        double nowVolts = sliders.get().supply().orElse(board.design().supply().nominal());
        double nowLevel = sliders.get().level().orElse(board.dimmingLevel());
        volts.setText(Unit.VOLT.format(nowVolts));
        share.setText(Unit.FRACTION.format(nowLevel));
        reset.setVisible(!sliders.get().equals(Sliders.AT_REST));
        if (!updating) {
            updating = true;
            supply.setMax(
                    Math.max(nowVolts, Math.ceil(REACH * board.design().supply().max())));
            supply.setValue(nowVolts);
            level.setValue(nowLevel);
            updating = false;
        }
    }
}
