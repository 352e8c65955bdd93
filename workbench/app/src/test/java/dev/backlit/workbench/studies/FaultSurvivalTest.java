package dev.backlit.workbench.studies;

import static dev.backlit.workbench.studies.Bench.WORKBENCH;
import static org.assertj.core.api.Assertions.assertThat;

import dev.backlit.api.Spread;
import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.Finding;
import dev.backlit.api.design.Action;
import dev.backlit.api.design.Design;
import dev.backlit.calc.results.Review;
import dev.backlit.sim.ChipState;
import dev.backlit.testkit.requirements.Feature;
import dev.backlit.testkit.requirements.RandomRequirements;
import dev.backlit.testkit.requirements.Requirement;
import dev.backlit.workbench.progress.Progress;
import dev.backlit.workbench.studies.results.Fault;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A sized board passes its check, and survives the faults that a panel really develops. */
@Tag("slow")
class FaultSurvivalTest {
    /** Full light is the hardest on every part. The other features left out cost much time, and move lasting power little. */
    static Stream<Requirement> boards() {
        Set<Feature> features = EnumSet.complementOf(
                EnumSet.of(Feature.DIMMED, Feature.STRING_OFFSETS, Feature.SOURCE, Feature.COMP_PARALLEL));
        // With no sinks, nothing can cut a shorted string off the supply, as the wiring notes say.
        RandomRequirements series = RandomRequirements.seeded(15).among(features);
        // A joined string opens: the first three are left in bursts at OVP, one only when hot, and the fourth meets its
        // current limit. The fifth has one string, and the bursts of the last heat its PMOS.
        Stream<Requirement> hard = Stream.of(
                series.draw(WORKBENCH.catalogue().find("MP3393"), 441),
                series.draw(WORKBENCH.catalogue().find("MP3389"), 13),
                series.draw(WORKBENCH.catalogue().find("MP3389"), 415),
                series.draw(WORKBENCH.catalogue().find("MP3398E"), 413),
                series.draw(WORKBENCH.catalogue().find("MPQ3386"), 426),
                series.draw(WORKBENCH.catalogue().find("MP3393"), 1011));
        return Stream.concat(
                series.forEach(
                        WORKBENCH
                                .catalogue()
                                .chips()
                                .select(chip -> chip.datasheet().hasSinks()),
                        1),
                hard);
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("boards")
    void noFaultOfOneStringOverstressesAPartForGood(Requirement drawn) {
        Review review = WORKBENCH
                .designs()
                .check(WORKBENCH.files().parse(drawn.text(), drawn.name()).design());
        assertThat(review.findings(Finding.Level.FAIL)).as("%s", drawn).isEmpty();
        Board sized = review.sized().board();
        Design design = sized.design();
        double supply =
                drawn.index() % 2 == 0 ? design.supply().max() : design.supply().min();
        Board board = Board.of(
                sized.chip(),
                design.toBuilder()
                        .supply(Spread.of(supply))
                        .ambient(design.ambientRange().max())
                        .build());

        assertThat(Bench.STUDIES.faults(board, Progress.NONE).faults().stream()
                        .filter(fault -> fault.action() instanceof Action.OnString struck
                                && struck.string() != Action.ALL
                                && !(struck instanceof Action.AgeString))
                        .flatMap(FaultSurvivalTest::lasting))
                .as("%s# at %s V", drawn, supply)
                .isEmpty();
    }

    /** A die that reaches its rating and is shut down there has been saved by its own protection. */
    private static Stream<String> lasting(Fault fault) {
        return fault.overstress().stream()
                .filter(stress ->
                        fault.state() == ChipState.RUNNING || !stress.quantity().equals("junction temperature"))
                .map(stress -> fault.name() + ": " + stress.message());
    }
}
