package dev.backlit.cli.commands;

import dev.backlit.api.design.Design;
import dev.backlit.api.design.Event;
import dev.backlit.api.design.Expectation;
import dev.backlit.api.design.Scenario;
import dev.backlit.api.design.Window;
import dev.backlit.cli.views.Subject;
import dev.backlit.sim.Transient;
import dev.backlit.workbench.files.ScenarioText;
import dev.backlit.workbench.runs.Runs;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import picocli.CommandLine.Model.CommandSpec;

/** The options that say what happens in a run, which {@code sim} and the SPICE export share. */
final class ScenarioOptions {
    private static final String SCENARIO = "--scenario";
    private static final String DURATION = "--duration";
    private static final String EVENT = "--event";
    private static final String MEASURE = "--measure";
    private static final String EXPECT = "--expect";
    private static final Map<String, String> OPTIONS_BY_KEY =
            Map.of("duration", DURATION, "events", EVENT, "measure", MEASURE, "expect", EXPECT);
    static final List<String> ALL = List.of(SCENARIO, DURATION, EVENT, MEASURE, EXPECT);

    private ScenarioOptions() {}

    static void declare(CommandSpec spec) {
        spec.addOption(Options.single(SCENARIO, "NAME", "Runs a scenario of the design, not a plain start-up."));
        spec.addOption(Options.single(DURATION, "T", "How long to run, such as 40ms. By default, until it settles."));
        spec.addOption(Options.repeatable(
                EVENT,
                "\"TIME WHAT\"",
                "Adds an event. WHAT is supply 9V [over 5ms], "
                        + "enable on|off, dim 40%%, dim 0.7V, open-string N, short-string N, short-leds N COUNT, "
                        + "short-output, open-diode, repair N|output|diode, ambient 85C, die 155C or die free."));
        spec.addOption(
                Options.repeatable(MEASURE, "A..B", "Measures this window, not the scenario's or the last tenth."));
        spec.addOption(Options.repeatable(
                EXPECT, "CLAIM", "Exits 1 unless the last window meets it, such as \"vout.max < 40V\"."));
    }

    /** Returns the named scenario, or a start-up, with the options laid over it. */
    static Transient prepare(Request request, Subject subject) {
        Arguments arguments = request.arguments();
        Design design = subject.board().design();
        Runs runs = request.workbench().runs();
        Optional<String> name = arguments.text(SCENARIO);
        Scenario base = name.map(text -> runs.scenario(design, text)).orElse(Scenario.START_UP);

        List<Event> events = new ArrayList<>(base.events());
        events.addAll(arguments.values(EVENT, ScenarioText::event));
        List<Expectation> claims = new ArrayList<>(base.expectations());
        claims.addAll(arguments.values(EXPECT, ScenarioText::expectation));
        List<Window> windows = arguments.values(MEASURE, ScenarioText::window);
        OptionalDouble duration = arguments
                .value(DURATION, ScenarioText::duration)
                .map(OptionalDouble::of)
                .orElse(base.duration());
        Scenario scenario = new Scenario(duration, events, windows.isEmpty() ? base.windows() : windows, claims);
        Map<String, String> given = new HashMap<>(OPTIONS_BY_KEY);
        given.values().removeIf(option -> !arguments.has(option));
        return Arguments.blaming(given, () -> {
            ScenarioText.check(scenario, design.leds());
            return runs.prepare(subject.board(), scenario);
        });
    }
}
