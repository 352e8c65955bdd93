package dev.backlit.calc.circuit;

import dev.backlit.api.Spread;
import dev.backlit.api.chip.Board;
import dev.backlit.api.design.Action;
import dev.backlit.api.design.Design;
import dev.backlit.api.design.Figure;
import dev.backlit.api.design.Leds;
import dev.backlit.api.design.PartKey;
import dev.backlit.calc.port.Simulator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Runs each circuit of one check once. Many remedies only buy a higher rating or a tighter tolerance, which leaves the
 * typical board as it was. Not thread-safe.
 */
public final class RememberedRuns implements Simulator {
    private static final Set<Figure> ONLY_JUDGED = EnumSet.of(
            Figure.TOLERANCE,
            Figure.SATURATION_CURRENT,
            Figure.POWER_RATING,
            Figure.VOLTAGE_RATING,
            Figure.CURRENT_RATING,
            Figure.PEAK_CURRENT,
            Figure.THERMAL_RESISTANCE);

    /** The switch's breakdown and the diode's parasitics follow from their other ratings. */
    private static final Set<Figure> ONLY_JUDGED_OF_SEMICONDUCTORS =
            EnumSet.of(Figure.PEAK_CURRENT, Figure.THERMAL_RESISTANCE);

    private final Simulator simulator;
    private final Map<List<Object>, List<Response>> runs = new HashMap<>();

    private RememberedRuns(Simulator simulator) {
        this.simulator = simulator;
    }

    /** Returns a simulator that remembers what that one has run. */
    public static Simulator of(Simulator simulator) {
        return simulator instanceof RememberedRuns || simulator.equals(NONE)
                ? simulator
                : new RememberedRuns(simulator);
    }

    /** Returns the clock periods that a simulator of this kind has run so far; 0 for any other. */
    public static long periodsOf(Simulator simulator) {
        return simulator instanceof RememberedRuns remembered
                ? remembered.runs.values().stream()
                        .flatMap(List::stream)
                        .mapToLong(Response::periods)
                        .sum()
                : 0;
    }

    @Override
    public List<Response> run(Board board, List<Action> steps) {
        return runAll(List.of(new Run(board, steps))).get(0);
    }

    @Override
    public List<List<Response>> runAll(List<Run> asked) {
        List<List<Object>> keys = asked.stream()
                .map(run -> List.of(circuitOf(run.board().design()), run.steps()))
                .toList();
        Map<List<Object>, Run> missing = new LinkedHashMap<>();
        for (int i = 0; i < keys.size(); i++) {
            if (!runs.containsKey(keys.get(i))) {
                missing.putIfAbsent(keys.get(i), asked.get(i));
            }
        }
        Iterator<List<Response>> made =
                simulator.runAll(List.copyOf(missing.values())).iterator();
        missing.keySet().forEach(key -> runs.put(key, made.next()));
        return keys.stream().map(key -> Objects.requireNonNull(runs.get(key))).toList();
    }

    private static Design circuitOf(Design design) {
        Leds leds = design.leds();
        Design.Builder circuit = design.toBuilder()
                .leds(leds.withForwardVoltage(Spread.of(leds.forwardVoltage().nominal())));
        design.parts().forEach((key, part) -> {
            Map<Figure, Double> figures = new EnumMap<>(Figure.class);
            figures.putAll(part.figures());
            figures.keySet()
                    .removeAll(
                            key.equals(PartKey.MOSFET) || key.equals(PartKey.DIODE)
                                    ? ONLY_JUDGED_OF_SEMICONDUCTORS
                                    : ONLY_JUDGED);
            circuit.part(key, part.withFigures(figures));
        });
        return circuit.build();
    }
}
