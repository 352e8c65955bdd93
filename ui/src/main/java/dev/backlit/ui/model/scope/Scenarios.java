package dev.backlit.ui.model.scope;

import dev.backlit.api.BadInputException;
import dev.backlit.api.design.Action;
import dev.backlit.api.design.Design;
import dev.backlit.api.design.Event;
import dev.backlit.api.design.Scenario;
import dev.backlit.ui.model.design.Editor;
import dev.backlit.ui.model.work.Cell;
import dev.backlit.workbench.files.DesignDocument;
import dev.backlit.workbench.files.ScenarioText;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;

/**
 * What the scope runs. A change to the events is an edit of the design's scenario, so it is undone and saved like any
 * other. The methods that edit throw {@link BadInputException} for a text that does not fit, or a design with an error.
 */
public final class Scenarios {
    /** The name of the plain start-up, which is in no file. */
    public static final String START_UP = "";

    /** A scenario of the design by its name, or one that is only being tried. */
    public record Choice(String name, Optional<Scenario> trial) {}

    private final Editor editor;
    private final Cell<Choice> choice = new Cell<>(new Choice(START_UP, Optional.empty()));
    private final Cell<Sliders> sliders = new Cell<>(Sliders.AT_REST);

    Scenarios(Editor editor) {
        this.editor = editor;
    }

    public Cell<Choice> choice() {
        return choice;
    }

    public Cell<Sliders> sliders() {
        return sliders;
    }

    public void choose(String name) {
        sliders.set(Sliders.AT_REST);
        choice.set(new Choice(name, Optional.empty()));
    }

    /** Returns the chosen scenario. One that the design no longer has, as after an undo, gives the start-up. */
    public Scenario chosen(Design design) {
        Choice now = choice.get();
        return now.trial().orElse(design.scenarios().getOrDefault(now.name(), Scenario.START_UP));
    }

    /** Returns whether the chosen scenario is one of the design's own. */
    public boolean isSaved(Design design) {
        return choice.get().trial().isEmpty()
                && design.scenarios().containsKey(choice.get().name());
    }

    /** Puts an event, as a file spells it, in place of another; blank text removes it. */
    public void rewrite(int index, String text) {
        change("scenario", scenario -> {
            List<Event> events = new ArrayList<>(scenario.events());
            if (index >= events.size()) {
                throw new BadInputException("", "that event is gone", "");
            }
            events.remove(index);
            if (!text.isBlank()) {
                events.add(index, ScenarioText.event(text));
            }
            return scenario.withEvents(events);
        });
    }

    /** Sets how long the run lasts; blank text means until it has settled. */
    public void setDuration(String text) {
        OptionalDouble seconds =
                text.isBlank() ? OptionalDouble.empty() : OptionalDouble.of(ScenarioText.duration(text));
        change("start-up", old -> new Scenario(seconds, old.events(), old.windows(), old.expectations()));
    }

    /** Makes the run as it is shown, with the sliders' settings, a scenario of the design under a new name. */
    public void saveAs(String name) {
        Design design = editor.document().design();
        String wanted = name.strip();
        boolean saved = isSaved(design);
        String old = choice.get().name();
        if (wanted.isEmpty() || (design.scenarios().containsKey(wanted) && !(saved && wanted.equals(old)))) {
            throw new BadInputException(
                    "",
                    wanted.isEmpty() ? "a scenario needs a name" : "there is a scenario " + wanted,
                    "give a new one");
        }
        DesignDocument base = saved && !wanted.equals(old) ? editor.document().withoutScenario(old) : editor.document();
        store(base, wanted, toRun(design));
        sliders.set(Sliders.AT_REST);
    }

    /** Makes the sliders' settings events of the scenario, at power-up. */
    public void keepSliders() {
        change("bench", sliders.get()::appliedTo);
        sliders.set(Sliders.AT_REST);
    }

    public void delete() {
        editor.change(document -> document.withoutScenario(choice.get().name()));
    }

    /** Returns the chosen scenario with the sliders' settings. */
    public Scenario toRun(Design design) {
        return sliders.get().appliedTo(chosen(design));
    }

    void tryOut(String name, Scenario scenario) {
        sliders.set(Sliders.AT_REST);
        choice.set(new Choice(name, Optional.of(scenario)));
    }

    /** Adds an action at a moment, or else at the end of a run that lasts until settled, or halfway to a fixed end. */
    void add(Action action, Optional<Double> moment, double end) {
        change(ScenarioText.print(action).replaceAll("[^A-Za-z0-9]+", "-").replaceAll("-$", ""), scenario -> {
            double last =
                    scenario.events().stream().mapToDouble(Event::time).max().orElse(0);
            double fixedEnd = scenario.duration().orElse(Double.NaN);
            double time = moment.orElse(scenario.duration().isPresent() ? (last + fixedEnd) / 2 : end);
            List<Event> events = new ArrayList<>(scenario.events());
            events.add(
                    new Event(BigDecimal.valueOf(time).round(new MathContext(4)).doubleValue(), action));
            return scenario.withEvents(events);
        });
    }

    private void change(String suggestedName, UnaryOperator<Scenario> edit) {
        Design design = editor.document().design();
        String name = choice.get().name();
        if (!isSaved(design)) {
            String stem = choice.get().trial().isPresent() ? name.replace(' ', '-') : suggestedName;
            name = stem;
            for (int number = 2; design.scenarios().containsKey(name); number++) {
                name = stem + "-" + number;
            }
        }
        store(editor.document(), name, edit.apply(chosen(design)));
    }

    private void store(DesignDocument base, String name, Scenario scenario) {
        ScenarioText.check(scenario, base.design().leds());
        DesignDocument edited = base.withScenario(name, scenario);
        editor.change(document -> edited);
        choice.set(new Choice(name, Optional.empty()));
    }
}
