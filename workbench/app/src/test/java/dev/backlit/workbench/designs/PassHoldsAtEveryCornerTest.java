package dev.backlit.workbench.designs;

import static dev.backlit.workbench.designs.Panels.DESIGNS;
import static dev.backlit.workbench.designs.Panels.WORKBENCH;
import static org.assertj.core.api.Assertions.assertThat;

import dev.backlit.api.Spread;
import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.Finding;
import dev.backlit.api.chip.Parameter;
import dev.backlit.api.design.Design;
import dev.backlit.api.design.Figure;
import dev.backlit.api.design.Leds;
import dev.backlit.api.design.Part;
import dev.backlit.api.design.PartKey;
import dev.backlit.calc.port.Trials;
import dev.backlit.testkit.requirements.Feature;
import dev.backlit.testkit.requirements.RandomRequirements;
import dev.backlit.testkit.requirements.Requirement;
import dev.backlit.workbench.excursions.ExcursionRunner;
import dev.backlit.workbench.studies.results.Sample;
import dev.backlit.workbench.studies.results.Sampling;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A sized board, with one part put off in two cases of three, is started at random corners: each limit of the chip, each
 * tolerance, the supply, the LEDs and the air at one end. Whatever breaks there, {@code check} must have spoken of.
 */
class PassHoldsAtEveryCornerTest {
    private static final int CORNERS = 6;

    private static final List<PartKey> SPOILT = List.of(
            PartKey.INDUCTOR,
            PartKey.C_OUT,
            PartKey.R_OVP_HIGH,
            PartKey.R_SENSE,
            PartKey.R_COMP,
            PartKey.C_COMP,
            PartKey.R_SET);

    /** A board that breaks one of these does not regulate as the equations have it, and so may break any other rule. */
    private static final Set<String> UPSETTING = Set.of(
            "supply-range",
            "boost-headroom",
            "max-duty",
            "current-limit",
            "subharmonic",
            "phase-margin",
            "output-ripple",
            "brown-out",
            "ovp-margin",
            "startup-threshold",
            "false-short",
            "transistor-gain",
            "cascade");

    static Stream<Requirement> requirements() {
        RandomRequirements series = RandomRequirements.seeded(17)
                .among(EnumSet.complementOf(EnumSet.of(Feature.DIMMED, Feature.MIN_LEVEL)));
        Stream<Requirement> hard = Stream.of(
                series.draw(WORKBENCH.catalogue().find("MP3398E"), 3), // its start comes near a limit that latches
                series.draw(WORKBENCH.catalogue().find("MP3393"), 46), // its start leaves it in bursts at OVP
                series.draw(WORKBENCH.catalogue().find("MP3302"), 50), // its leads ring under UVLO
                series.draw(WORKBENCH.catalogue().find("MP3302"), 16)); // its loop, inside the chip, oscillates
        return Stream.concat(
                series.forEach(WORKBENCH.catalogue().chips(), 3),
                RandomRequirements.isLongSearch() ? Stream.empty() : hard);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("requirements")
    void whatBreaksAtACornerIsAFinding(Requirement drawn) {
        SplittableRandom random = new SplittableRandom(drawn.text().hashCode());
        Board sized = DESIGNS.draft(
                        WORKBENCH.files().parse(drawn.text(), drawn.name()).design())
                .board();
        List<String> changes = new ArrayList<>();
        Board board = drawn.index() % 3 == 0 ? sized : spoilt(sized, random, changes);
        Set<String> found = Trials.breaches(board.design(), board, new ExcursionRunner()).stream()
                .map(Finding::rule)
                .collect(Collectors.toSet());

        for (int corner = 0; corner < CORNERS; corner++) {
            List<String> ends = new ArrayList<>(changes);
            Sample sample = WORKBENCH.studies().sample(corner(board, random, ends), Sampling.of(1, corner), 1);
            boolean upset = found.stream().anyMatch(UPSETTING::contains)
                    && sample.broken().stream()
                            .anyMatch(rule ->
                                    UPSETTING.contains(rule) || rule.equals("stopped") || rule.equals("led-current"));
            assertThat(sample.broken())
                    .as("%s# check found %s at %s", drawn, found, ends)
                    .allMatch(rule -> upset || found.contains(rule));
        }
    }

    private static Board spoilt(Board sized, SplittableRandom random, List<String> changes) {
        List<PartKey> fitted = SPOILT.stream().filter(sized::isFitted).toList();
        PartKey key = fitted.get(random.nextInt(fitted.size()));
        double most = key.equals(PartKey.R_OVP_HIGH) || key.equals(PartKey.R_SET)
                ? 1.25
                : key.equals(PartKey.R_SENSE) ? 2 : 5;
        Part part = sized.design().part(key).orElseThrow();
        double value = (float) (part.each().orElseThrow() * Math.pow(most, random.nextDouble(-1, 1)));
        changes.add(key.path() + "=" + (float) value);
        return Referee.with(sized, design -> design.part(key, part.withEach(value)));
    }

    /** Returns a board in which nothing is left to chance but the matching of the sinks. */
    private static Board corner(Board board, SplittableRandom random, List<String> ends) {
        Design design = board.design();
        Design.Builder corner = design.toBuilder();
        for (Parameter parameter : board.parameters()) {
            Spread limits = parameter.spread();
            if (parameter.role() == Parameter.Role.MODEL && limits.min() < limits.max()) {
                corner.model(parameter.name(), end(limits, random, "model." + parameter.name(), ends));
            }
        }
        design.parts().forEach((key, part) -> {
            if (part.value().orElse(0) > 0) {
                double each = part.each().orElseThrow();
                double off = each * board.figure(key, Figure.TOLERANCE);
                double value = end(new Spread(each - off, each, each + off), random, key.path(), ends);
                corner.part(key, part.withEach(value).with(Figure.TOLERANCE, 0));
            }
        });
        Leds leds = design.leds();
        corner.leds(leds.withForwardVoltage(
                        Spread.of(end(leds.forwardVoltage(), random, "leds.forward_voltage", ends))))
                .supply(Spread.of(end(design.supply(), random, "supply", ends)))
                .ambient(end(design.ambientRange(), random, "ambient", ends));
        return Board.of(board.chip(), corner.build());
    }

    private static double end(Spread limits, SplittableRandom random, String key, List<String> ends) {
        double value = random.nextBoolean() ? limits.min() : limits.max();
        ends.add(key + "=" + (float) value);
        return value;
    }
}
