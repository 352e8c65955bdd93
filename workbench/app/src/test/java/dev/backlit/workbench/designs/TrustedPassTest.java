package dev.backlit.workbench.designs;

import static dev.backlit.workbench.designs.Panels.DESIGNS;
import static dev.backlit.workbench.designs.Panels.WORKBENCH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.Finding;
import dev.backlit.api.chip.Finding.Level;
import dev.backlit.api.chip.Key;
import dev.backlit.api.design.Action;
import dev.backlit.api.design.Event;
import dev.backlit.api.design.Figure;
import dev.backlit.api.design.Label;
import dev.backlit.api.design.PartKey;
import dev.backlit.api.design.Scenario;
import dev.backlit.api.design.Window;
import dev.backlit.calc.results.Losses;
import dev.backlit.calc.results.Review;
import dev.backlit.calc.results.Selection;
import dev.backlit.calc.results.SizedDesign;
import dev.backlit.calc.results.SizedPart;
import dev.backlit.sim.Signal;
import dev.backlit.sim.Transient;
import dev.backlit.workbench.files.DesignDocument;
import dev.backlit.workbench.progress.Progress;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Boards that once passed, or were sized, with a fault that a reviewing engineer would have found. */
class TrustedPassTest {
    private static DesignDocument document(String name, String settings) {
        Path file = Path.of("src/test/resources/dev/backlit/workbench/designs/cases", name + ".yaml");
        return Panels.with(WORKBENCH.files().read(file), settings);
    }

    private static SizedDesign sized(String name) {
        return DESIGNS.size(document(name, "").design());
    }

    private static Finding finding(String name, String settings, String rule) {
        return DESIGNS.check(document(name, settings).design()).finding(rule).orElseThrow();
    }

    private static SizedPart.Rating rating(SizedDesign sized, PartKey key, Figure figure) {
        return sized.part(key).orElseThrow().ratings().stream()
                .filter(rating -> rating.figure() == figure)
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aGateTooLowToShowAShortIsFoundAndItsMosfetsAreBoughtForOne() {
        Finding gate = finding("shield-hides-short", "", "fault-survival");
        assertThat(gate.level()).isEqualTo(Level.WARN);
        assertThat(gate.value()).isEqualTo(7.4);
        assertThat(gate.limit()).isCloseTo(6.6 + 2, within(1e-9));
        // 17 x 3.15 V less the 5.4 V on the pin, at 60 mA.
        assertThat(sized("shield-hides-short").board().figure(PartKey.STRING_MOSFET, Figure.POWER_RATING))
                .isGreaterThan(2.89);
        assertThat(finding("shield-hides-short", "parts.string_mosfet.power_rating=1W", "fault-survival")
                        .level())
                .isEqualTo(Level.FAIL);
    }

    @Test
    void aClampServesASupplyTooWideForADivider() {
        Board board = sized("shield-divider").board();
        assertThat(board.value(PartKey.D_GATE_CLAMP) * 1.05).isBetween(8.6, 15.0);
        for (double supply : new double[] {10.8, 26.4}) {
            assertThat(Referee.after(Referee.at(board, supply, 1), new Action.ShortString(1))
                            .lost())
                    .isEqualTo(1);
        }
    }

    @Test
    void aStringMosfetOutlastsTheShortTimer() {
        // 56 V x 120 mA for 4096 clocks of 353 kHz, by the root of that time in seconds, is 0.72 W.
        assertThat(sized("shield-divider").board().figure(PartKey.STRING_MOSFET, Figure.POWER_RATING))
                .isBetween(0.72, 2.0);
    }

    @Test
    void aGivenDividerHoldsThePinWhereItsLegsPutIt() {
        String legs = "parts.r_gate_high=7.68k; parts.r_gate_low=10k";
        Referee.Seen seen = Referee.after(
                DESIGNS.size(document("shield-divider", legs).design()).board(), new Action.ShortString(1));
        assertThat(seen.lost()).isZero();
        assertThat(seen.end().of(Signal.pinVoltage(1)).mean()).isCloseTo(12 * 10 / 17.68 - 2, within(1e-3));
        assertThat(finding("shield-divider", legs, "fault-survival").level()).isEqualTo(Level.WARN);
    }

    @Test
    void theOvpPointIsInsideTheRatingWithTheResistorsThatAreBought() {
        SizedDesign sized = sized("ovp-over-rating");
        Board board = sized.board();
        double high = board.value(PartKey.R_OVP_HIGH) * (1 + board.figure(PartKey.R_OVP_HIGH, Figure.TOLERANCE));
        double low = board.value(PartKey.R_OVP_LOW) * (1 - board.figure(PartKey.R_OVP_LOW, Figure.TOLERANCE));
        assertThat(sized.part(PartKey.R_OVP_HIGH).orElseThrow().choice())
                .contains("inside the 50 V rating", "0.5 % resistors");
        assertThat(board.parameter(Key.OVP_THRESHOLD).orElseThrow().spread().max() * (1 + high / low))
                .isLessThanOrEqualTo(50);
    }

    @Test
    void theOvpMarginCountsTheBoughtTolerance() {
        Review review = DESIGNS.check(document("filtered-dimming", "").design());
        Board board = review.sized().board();
        double lowest = 1.17 * (1 + 0.99 * board.value(PartKey.R_OVP_HIGH) / (1.01 * board.value(PartKey.R_OVP_LOW)));
        assertThat(review.finding("ovp-margin").orElseThrow().value()).isCloseTo(lowest, within(1e-9));
    }

    @Test
    void theSizedPnpSurvivesTheShortsThatStayOn() {
        Board board = sized("pnp-one-led").board();
        // 250 mA at the highest threshold of 6.8 V, with 0.7 V on the emitter less 0.2 V on the resistor.
        assertThat(board.figure(PartKey.TRANSISTOR, Figure.POWER_RATING)).isGreaterThan(0.25 * 7.3);
        assertThat(WORKBENCH.studies().faults(board, Progress.NONE).faults())
                .filteredOn(fault -> fault.action() instanceof Action.ShortLeds
                        || fault.action() instanceof Action.ShortString
                        || fault.action() instanceof Action.OpenString)
                .isNotEmpty()
                .allSatisfy(fault -> assertThat(fault.overstress()).isEmpty());
        assertThat(finding("pnp-one-led", "parts.transistor.power_rating=0.5W", "fault-survival")
                        .level())
                .isEqualTo(Level.FAIL);
    }

    @Test
    void onePercentIsOutOfReachOfALowCell() {
        Finding floor = finding("one-cell-floor", "", "dimming-range");
        Board board = sized("one-cell-floor").board();
        assertThat(floor.level()).isEqualTo(Level.WARN);
        assertThat(Referee.start(Referee.at(board, 3, 0.01)).leastLight()).isLessThan(0.9);
        assertThat(Referee.start(Referee.at(board, 3, floor.limit())).leastLight())
                .isGreaterThan(0.95);
    }

    @Test
    void withNoSinksTheOutputCapacitorDrawsEachPulseOfLightOut() {
        Finding light = finding("afterglow", "", "dimming-range");
        Board board = sized("afterglow").board();
        double simulated =
                Transient.run(board, Scenario.START_UP.lasting(0.04).withWindows(List.of(new Window(0.02, 0.04))))
                                .lastWindow()
                                .of(Signal.ledCurrent(1))
                                .mean()
                        / board.stringCurrent();

        assertThat(light.level()).isEqualTo(Level.WARN);
        assertThat(simulated).isGreaterThan(1.3 * 0.47);
        assertThat(light.value()).isBetween(simulated, 1.05 * simulated);
        assertThat(finding("afterglow", "parts.c_out=220nF", "dimming-range").level())
                .isEqualTo(Level.PASS);
    }

    @Test
    void theSurgeIsTheSimulatorsWithAMargin() {
        SizedDesign sized = sized("spares-on-output");
        Board lowest = Referee.at(sized.board(), 4.75, 1);
        double simulated = Math.max(
                Referee.start(lowest).peakCurrent(),
                Referee.after(lowest, new Action.OpenString(1)).peakCurrent());
        assertThat(rating(sized, PartKey.INDUCTOR, Figure.SATURATION_CURRENT).needed())
                .isBetween(simulated, 1.3 * simulated);
    }

    @Test
    void aBoardThatNeverSwitchesHasNoStartPeak() {
        SizedDesign sized = sized("ovp-under-supply");
        assertThat(rating(sized, PartKey.INDUCTOR, Figure.SATURATION_CURRENT).reason())
                .doesNotContain("at a start", "opens");
        assertThat(sized.board().figure(PartKey.INDUCTOR, Figure.SATURATION_CURRENT))
                .isLessThanOrEqualTo(1);
    }

    @Test
    void shortDetectionUnderItsTestedSupplyIsNotReliedOn() {
        Finding spares = finding("spares-on-output", "", "unused-channels");
        assertThat(spares.level()).isEqualTo(Level.WARN);
        assertThat(spares.limit()).isEqualTo(5.5);
        assertThat(finding("spares-on-output", "supply=6", "unused-channels").level())
                .isEqualTo(Level.PASS);
    }

    @Test
    void aWarningAboutARatingRanksBelowNone() {
        List<Selection.Candidate> rows =
                DESIGNS.select(document("hot-choice", "").design()).candidates();
        assertThat(rows.get(0).reasons()).noneMatch(reason -> reason.startsWith("junction-temperature"));
        assertThat(rows)
                .anyMatch(row -> row.fits()
                        && row.reasons().stream().anyMatch(reason -> reason.startsWith("junction-temperature")));
    }

    @Test
    void eachChipIsOfferedInItsBestWiring() {
        DesignDocument document = document("spares-on-low-supply", "");
        Selection.Proposal proposal = DESIGNS.select(document.design()).candidates().stream()
                .filter(row -> row.chip().equals("MP3389"))
                .findFirst()
                .orElseThrow()
                .proposal()
                .orElseThrow();
        assertThat(proposal.efficiency()).isGreaterThan(0.8);
        Board edited =
                DESIGNS.size(Panels.edited(document, proposal.edits()).design()).board();
        assertThat(DESIGNS.operatingPoint(edited).efficiency()).isEqualTo(proposal.efficiency());
    }

    @Test
    void spareFeedbackPinsAreGroundedAndTheFlagIsExplained() {
        assertThat(String.join(" ", sized("spare-feedback-pins").wiring()))
                .contains("Ground the feedback pin", "fault flag stays low");
        assertThat(finding("spare-feedback-pins", "", "unused-channels").message())
                .contains("fault flag then stays low");
    }

    @Test
    void everyPartThatCarriesPowerHasALossAndARating() {
        Board board = sized("large-tv").board();
        Losses losses = DESIGNS.losses(board);
        for (Losses.Kind kind : List.of(Losses.Kind.DISCONNECT, Losses.Kind.DIODE, Losses.Kind.INPUT_CAPACITOR)) {
            assertThat(losses.items()).as(kind.label()).anyMatch(item -> item.kind() == kind && item.watts() > 0);
        }
        // 2.4 A through 0.4 V, and 108 W from 21.6 V.
        assertThat(board.figure(PartKey.DIODE, Figure.POWER_RATING)).isGreaterThan(2.4 * 0.4);
        assertThat(board.figure(PartKey.DISCONNECT, Figure.POWER_RATING))
                .isGreaterThan(25 * board.figure(PartKey.DISCONNECT, Figure.RDS_ON));
        assertThat(board.figure(PartKey.D_FREEWHEEL, Figure.PEAK_CURRENT)).isGreaterThan(5);
        // 55 µA for 3 ms over 24 V is 6.9 nF.
        assertThat(board.value(PartKey.C_DISCONNECT)).isEqualTo(8.2e-9);
        assertThat(finding("large-tv", "parts.diode.power_rating=1W", "diode-rating")
                        .level())
                .isEqualTo(Level.FAIL);
        assertThat(finding("large-tv", "parts.d_freewheel=none", "support-parts")
                        .level())
                .isEqualTo(Level.WARN);
    }

    @Test
    void theFaultFlagStaysInsideItsRating() {
        assertThat(Referee.start(sized("large-tv").board()).end().of(Signal.FF).max())
                .isCloseTo(5, within(1e-6));
        Finding bare = finding("large-tv", "parts.r_ff=100k", "pin-voltage");
        assertThat(bare.level()).isEqualTo(Level.WARN);
        assertThat(bare.value()).isEqualTo(11);
        assertThat(bare.limit()).isEqualTo(6.3);
    }

    @Test
    void aHighThresholdRaisesThePlateauOverASaggedVcc() {
        Finding gate = finding("weak-gate", "", "mosfet-rating");
        assertThat(gate.level()).isEqualTo(Level.WARN);
        assertThat(gate.value()).isCloseTo(5, within(1e-9));
        assertThat(gate.limit()).isEqualTo(4.5);
    }

    @Test
    void whatIsBoughtHasAllThatABuyerMustMeet() {
        Board board = sized("one-cell-floor").board();
        double peak = Referee.start(Referee.at(board, 3, 1)).end().of(Signal.IL).max();
        assertThat(board.figure(PartKey.DIODE, Figure.PEAK_CURRENT)).isGreaterThan(peak);
        assertThat(board.figure(PartKey.DIODE, Figure.CURRENT_RATING)).isGreaterThan(peak / 2);
        assertThat(board.design().part(PartKey.C_COMP).orElseThrow().label(Label.DIELECTRIC))
                .contains("X7R");
        Board shielded = sized("shield-divider").board();
        assertThat(shielded.figure(PartKey.MOSFET, Figure.GATE_VOLTAGE)).isEqualTo(4.5);
        assertThat(shielded.figure(PartKey.STRING_MOSFET, Figure.GATE_RATING)).isEqualTo(20);
    }

    @Test
    void aPmosWithNoResistanceHasAnAssumedLossAndTheSameCircuit() {
        SizedDesign sized = DESIGNS.size(
                document("large-tv", "parts.disconnect.voltage_rating=40V").design());
        Board board = sized.board();
        assertThat(board.inputResistance()).isEqualTo(board.figure(PartKey.INDUCTOR, Figure.DCR));
        // Half a per cent of 21.6 V at 5 A is 21.6 mΩ, which carries some 4.7 A from 24 V.
        assertThat(DESIGNS.losses(board).watts(Losses.Kind.DISCONNECT)).isCloseTo(4.7 * 4.7 * 0.0216, within(0.05));
        assertThat(board.figure(PartKey.DISCONNECT, Figure.POWER_RATING)).isGreaterThan(25 * 0.0216);
    }

    @ParameterizedTest
    @ValueSource(strings = {"spares-on-output", "pnp-one-led", "large-tv"})
    void theFreewheelDiodeIsBoughtForAStartIntoAShort(String name) {
        SizedDesign sized = sized(name);
        Board highest = Referee.part(
                Referee.at(sized.board(), sized.board().design().supply().max(), 1), PartKey.INDUCTOR, false);
        Scenario start = Scenario.START_UP
                .lasting(0.005)
                .withEvents(List.of(new Event(0, new Action.ShortOutput())))
                .withWindows(List.of(new Window(0, 0.005)));
        double simulated =
                Transient.run(highest, start).lastWindow().of(Signal.IL).max();
        assertThat(rating(sized, PartKey.D_FREEWHEEL, Figure.SURGE_CURRENT).needed())
                .isBetween(simulated, 1.3 * simulated);
    }

    @Test
    void whereThereIsRoomNoBoardLosesHealthyStringsToAnOpenOne() {
        Review review = DESIGNS.check(
                Panels.of("MP3389", "leds.series=11; leds.forward_voltage=3.1").design());
        Board corner =
                Referee.chip(Referee.chip(review.sized().board(), Key.OVP_THRESHOLD, true), Key.SHORT_THRESHOLD, false);
        corner = Referee.part(Referee.part(corner, PartKey.R_OVP_HIGH, true), PartKey.R_OVP_LOW, false);
        assertThat(review.sized().part(PartKey.R_OVP_HIGH).orElseThrow().choice())
                .contains("on no board");
        assertThat(review.findings(Level.WARN)).extracting(Finding::rule).doesNotContain("false-short", "ovp-margin");
        assertThat(Referee.after(corner, new Action.OpenString(1)).markedHealthy())
                .isFalse();
    }
}
