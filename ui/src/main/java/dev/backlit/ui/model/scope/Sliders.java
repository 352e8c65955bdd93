package dev.backlit.ui.model.scope;

import dev.backlit.api.design.Action;
import dev.backlit.api.design.Event;
import dev.backlit.api.design.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The bench's two knobs. They act on the board as it is sized, from power-up, and leave the design alone.
 *
 * @param supply in volts; empty for the design's nominal
 * @param level of the dimming, from 0 to 1; empty for the design's own
 */
public record Sliders(OptionalDouble supply, OptionalDouble level) {
    public static final Sliders AT_REST = new Sliders(OptionalDouble.empty(), OptionalDouble.empty());

    public Sliders withSupply(double volts) {
        return new Sliders(OptionalDouble.of(volts), level);
    }

    public Sliders withLevel(double share) {
        return new Sliders(supply, OptionalDouble.of(share));
    }

    Scenario appliedTo(Scenario scenario) {
        List<Event> events = new ArrayList<>(scenario.events());
        level.ifPresent(share -> setAtPowerUp(events, new Action.Dim(share)));
        supply.ifPresent(volts -> setAtPowerUp(events, new Action.Supply(volts, 0)));
        return scenario.withEvents(events);
    }

    private static void setAtPowerUp(List<Event> events, Action action) {
        events.removeIf(event -> event.time() == 0 && action.getClass().isInstance(event.action()));
        events.add(0, new Event(0, action));
    }
}
