package dev.backlit.workbench.designs;

import static dev.backlit.workbench.designs.Panels.DESIGNS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.backlit.api.Spread;
import dev.backlit.api.chip.Board;
import dev.backlit.api.design.Action;
import dev.backlit.api.design.Design;
import dev.backlit.api.design.Figure;
import dev.backlit.api.design.Leds;
import dev.backlit.api.design.Part;
import dev.backlit.api.design.PartKey;
import dev.backlit.calc.port.SimulatingCalculator;
import dev.backlit.calc.port.Simulator;
import dev.backlit.calc.results.Review;
import dev.backlit.workbench.excursions.ExcursionRunner;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A check shares its simulated runs among remedies that leave the typical circuit as it is. */
class SimulatedOnceTest {
    private final Simulator simulator = new ExcursionRunner();

    @Test
    void aHigherRatingIsTriedWithoutAnotherRun() {
        Design design =
                Panels.of("MP3394S", "parts.inductor.saturation_current=0.2").design();
        List<List<Object>> runs = new ArrayList<>();
        Review review = new SimulatingCalculator((board, steps) -> {
                    runs.add(List.of(
                            board.design().supply(),
                            board.design().dimming(),
                            board.design().model(),
                            board.value(PartKey.INDUCTOR),
                            steps));
                    return simulator.run(board, steps);
                })
                .check(Panels.WORKBENCH.catalogue().chipOf(design), design);

        assertThat(review.findings())
                .anyMatch(finding -> finding.edits().containsKey("parts.inductor.saturation_current"));
        assertThat(runs).isNotEmpty().doesNotHaveDuplicates();
    }

    /** The first 100,000 periods of a runner are made in turn in any case. */
    @Test
    void runsSideBySideAnswerAsRunsInTurnDo() {
        Simulator inTurn = new ExcursionRunner(1);
        Simulator sideBySide = new ExcursionRunner(4);
        long periods = 0;
        for (double least = 10; periods < 150_000; least += 0.1) {
            List<Simulator.Run> runs = List.of(openStringAt(least), openStringAt(least + 2), openStringAt(least + 4));
            List<List<Simulator.Response>> expected = inTurn.runAll(runs);

            assertThat(sideBySide.runAll(runs)).isEqualTo(expected).doesNotHaveDuplicates();
            periods += expected.stream()
                    .flatMap(List::stream)
                    .mapToLong(Simulator.Response::periods)
                    .sum();
        }
    }

    @Test
    void aRunIsRememberedOnlyForAWhile() {
        List<Simulator.Response> first =
                simulator.runAll(List.of(openStringAt(12))).get(0);
        assertThat(simulator.runAll(List.of(openStringAt(12))).get(0)).isSameAs(first);

        simulator.runAll(IntStream.rangeClosed(1, 16)
                .mapToObj(step -> openStringAt(12 + 0.1 * step))
                .toList());
        assertThat(simulator.runAll(List.of(openStringAt(12))).get(0))
                .isNotSameAs(first)
                .isEqualTo(first);
    }

    private static Simulator.Run openStringAt(double supply) {
        Design design = Panels.of("MP3394S", "supply=" + supply).design();
        return new Simulator.Run(DESIGNS.sizeCircuit(design).board(), List.of(new Action.OpenString(1)));
    }

    @Test
    void theSimulatorReadsNoneOfWhatTheSharedRunsDifferIn() {
        Board board = DESIGNS.sizeCircuit(
                        Panels.of("MP3389", "parts.disconnect.rds_on=0.1").design())
                .board();
        Leds leds = board.design().leds();
        double volts = leds.forwardVoltage().nominal();
        Design.Builder other =
                board.design().toBuilder().leds(leds.withForwardVoltage(new Spread(volts / 2, volts, 2 * volts)));
        board.design().parts().forEach((key, sized) -> {
            Part part = sized.with(Figure.PEAK_CURRENT, 0.01).with(Figure.THERMAL_RESISTANCE, 1000);
            other.part(key, part);
            if (!key.equals(PartKey.MOSFET) && !key.equals(PartKey.DIODE)) {
                other.part(
                        key,
                        part.with(Figure.TOLERANCE, 0.5)
                                .with(Figure.SATURATION_CURRENT, 0.01)
                                .with(Figure.POWER_RATING, 0.01)
                                .with(Figure.VOLTAGE_RATING, 1)
                                .with(Figure.CURRENT_RATING, 0.01));
            }
        });
        List<Action> steps = List.of(new Action.OpenString(1));

        assertThat(simulator.run(Board.of(board.chip(), other.build()), steps))
                .hasSize(2)
                .isEqualTo(simulator.run(board, steps));
    }
}
