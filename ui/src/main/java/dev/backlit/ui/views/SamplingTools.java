package dev.backlit.ui.views;

import static dev.backlit.ui.widgets.Controls.label;
import static dev.backlit.ui.widgets.Controls.named;

import dev.backlit.ui.model.studies.Analyses;
import dev.backlit.ui.widgets.CommitField;
import dev.backlit.ui.widgets.Controls;
import dev.backlit.workbench.studies.results.Sampling;
import javafx.geometry.Pos;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;

/** How many boards Monte Carlo draws, and how. */
public final class SamplingTools extends HBox {
    private static final int DIGITS = 6;

    public SamplingTools(Analyses analyses) {
        Label error = Controls.growing(label("", "error"));
        CommitField runs = named("runs", new CommitField("Boards", analyses::setRuns, error::setText));
        CommitField seed = named("seed", new CommitField("Seed", analyses::setSeed, error::setText));
        runs.setPrefColumnCount(DIGITS);
        seed.setPrefColumnCount(DIGITS);
        CheckBox uniform = Controls.rigid(new CheckBox("Uniform between the limits"));
        uniform.setOnAction(event -> analyses.sampling()
                .set(analyses.sampling()
                        .get()
                        .withShape(uniform.isSelected() ? Sampling.Shape.UNIFORM : Sampling.Shape.NORMAL)));
        analyses.sampling().watch(sampling -> {
            runs.display(String.valueOf(sampling.runs()));
            seed.display(String.valueOf(sampling.seed()));
        });
        getStyleClass().add("tools");
        setAlignment(Pos.CENTER_LEFT);
        getChildren()
                .addAll(Controls.rigid(label("Boards")), runs, Controls.rigid(label("Seed")), seed, uniform, error);
    }
}
