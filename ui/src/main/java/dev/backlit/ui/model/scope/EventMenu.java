package dev.backlit.ui.model.scope;

import dev.backlit.api.chip.Board;
import dev.backlit.api.design.Action;
import dev.backlit.workbench.files.ScenarioText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** One of each event that a board can take, under headings. Their figures can be typed over once they are added. */
public final class EventMenu {
    private EventMenu() {}

    public static Map<String, List<Action>> of(Board board) {
        double low = board.design().supply().min();
        double high = board.design().supply().max();
        Map<String, List<Action>> menu = new LinkedHashMap<>();
        menu.put("Open a string", eachString(board, Action.OpenString::new));
        menu.put("Short a string", eachString(board, Action.ShortString::new));
        menu.put("Short an LED", eachString(board, string -> new Action.ShortLeds(string, 1)));
        menu.put("Break the converter", parsed("short-output", "open-diode"));
        List<Action> repairs = eachString(board, Action.RepairString::new);
        repairs.addAll(parsed("repair output", "repair diode"));
        menu.put("Repair", repairs);
        menu.put(
                "Supply",
                List.of(low, high, Math.floor(low / 2), 0.0).stream()
                        .distinct()
                        .<Action>mapMulti((volts, out) -> {
                            out.accept(new Action.Supply(volts, 0));
                            out.accept(new Action.Supply(volts, 5e-3));
                        })
                        .toList());
        menu.put("Enable", parsed("enable off", "enable on"));
        List<Action> levels = parsed("dim 100%", "dim 50%", "dim 25%", "dim 10%", "dim 1%", "dim 0%");
        if (board.dimmingMode().levelAt(board, 0).isPresent()) {
            levels.addAll(parsed("dim 0.7V"));
        }
        menu.put("Dim", levels);
        menu.put("Temperature", parsed("ambient 85C", "die 165C", "die free"));
        return menu;
    }

    private static List<Action> eachString(Board board, IntFunction<Action> action) {
        List<Action> actions = new ArrayList<>();
        for (int string = 1; string <= board.design().leds().strings(); string++) {
            actions.add(action.apply(string));
        }
        actions.add(action.apply(Action.ALL));
        return actions;
    }

    private static List<Action> parsed(String... texts) {
        return new ArrayList<>(List.of(texts).stream().map(ScenarioText::action).toList());
    }
}
