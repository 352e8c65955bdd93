package dev.backlit.workbench.studies;

import static dev.backlit.workbench.studies.Bench.STUDIES;
import static dev.backlit.workbench.studies.Bench.board;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.StringState;
import dev.backlit.api.design.Action;
import dev.backlit.api.design.PartKey;
import dev.backlit.api.design.Scenario;
import dev.backlit.sim.ChipState;
import dev.backlit.sim.Transient;
import dev.backlit.sim.TransientResult;
import dev.backlit.workbench.progress.Progress;
import dev.backlit.workbench.studies.results.Fault;
import dev.backlit.workbench.studies.results.FaultTable;
import dev.backlit.workbench.studies.results.Overstress;
import dev.backlit.workbench.studies.results.PanelLight;
import dev.backlit.workbench.studies.results.TestPoint;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;

class FaultsTest {
    private static final Map<String, FaultTable> TABLES = new ConcurrentHashMap<>();

    private static FaultTable table(String words) {
        return TABLES.computeIfAbsent(words, key -> STUDIES.faults(board(key), Progress.NONE));
    }

    private static Fault fault(String words, String name) {
        return table(words).faults().stream()
                .filter(fault -> fault.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static Overstress stress(Fault fault, String part, String quantity) {
        return fault.overstress().stream()
                .filter(stress ->
                        stress.part().equals(part) && stress.quantity().equals(quantity))
                .findFirst()
                .orElseThrow();
    }

    /** 12 V drive the current through the winding's 60 mΩ, the sense resistor and the short. */
    @Test
    void aShortedSwitchBurnsTheSenseResistorAndSparesTheDiode() {
        Fault fault = fault("monitor", "short-part mosfet");
        double amperes = stress(fault, "inductor", "lasting current").peak();

        assertThat(stress(fault, "r_sense", "power").peak())
                .isCloseTo(amperes * amperes * board("monitor").value(PartKey.R_SENSE), withinPercentage(0.1));
        assertThat(fault.overstress()).noneMatch(stress -> stress.part().equals("diode"));
    }

    /** The panel is dark some 4,500 periods before eight pulses in a row end at the current limit. */
    @Test
    void anOpenDiodeIsWatchedUntilTheChipLatches() {
        Board board = Bench.WORKBENCH
                .designs()
                .draft(Bench.WORKBENCH.files().parse("""
                        chip: MP3398E
                        supply: 19
                        leds: {strings: 4, series: 20, current: 120m, forward_voltage: 2.93}
                        parts:
                          r_set: 168k
                          r_osc: 100k
                          inductor: 47u
                          r_sense: 50m
                          c_out: 4u4
                          c_bulk: 22u
                          r_ovp_high: 365k
                          r_ovp_low: 10k
                          r_comp: 270
                          c_comp: 470n
                        """, "late-latch.yaml").design())
                .board();
        Fault fault = STUDIES.faults(board, Progress.NONE).faults().stream()
                .filter(each -> each.name().equals("open-diode"))
                .findFirst()
                .orElseThrow();
        assertThat(fault.state()).isEqualTo(ChipState.LATCHED);
        assertThat(fault.overstress()).noneMatch(stress -> stress.quantity().equals("lasting current"));
    }

    @Test
    void groupsWhoseOutputsEndAtZeroAreOrderedByTheirPeaks() {
        assertThat(table("tv").bySymptom().stream()
                        .filter(group -> group.light() == PanelLight.DARK
                                && group.output().max() < 0.01)
                        .map(group -> -group.peak().max()))
                .hasSizeGreaterThan(1)
                .isSorted();
    }

    @Test
    void anOpenDividerLeavesTheOutputCharged() {
        assertThat(fault("monitor", "open-part r_ovp_low").symptom().meter()).doesNotContain("over about");
    }

    /** The diode's short takes the light at once, whatever the die does afterwards. */
    @Test
    void aDarkPanelShowsNothingOfAThermalShutdown() {
        Fault fault = fault("notebook", "short-part diode");

        assertThat(fault.symptom().panel()).isEqualTo("the panel goes dark");
        assertThat(fault.atPowerUp().panel()).isEqualTo("the panel stays dark");
    }

    @Test
    void everySingleFaultIsTriedAndEqualRowsAreFolded() {
        FaultTable table = table("monitor");

        assertThat(table.folded())
                .extracting(group -> group.name() + ": " + group.lit())
                .containsExactly(
                        "open-string 1-4: the other 3",
                        "short-string 1-4: the other 3",
                        "short-leds 1-4 1: all",
                        "short-leds 1-4 2: the other 3",
                        "short-leds 1-4 3: the other 3",
                        "open-string all: none",
                        "short-output: none",
                        "open-diode: none",
                        "supply 7.2V: all",
                        "supply 3.3V: none",
                        "die 155C: none",
                        "age-string 1-4 3.1V: all",
                        "short-part mosfet: none",
                        "short-part diode: none",
                        "open-part mosfet: none",
                        "open-part inductor: none",
                        "open-part r_sense: none",
                        "open-part r_set: none",
                        "open-part r_ovp_high: none",
                        "open-part r_ovp_low: none",
                        "drift c_in_bulk.esr 8: all",
                        "drift c_bulk.esr 8: all",
                        "drift r_ovp_low 13.9k: none",
                        "drift r_ovp_high 376k: all",
                        "enable off: none",
                        "dim 0%: none");
        assertThat(table.folded()).flatExtracting(FaultTable.Group::faults).isEqualTo(table.faults());
    }

    /** A string that drops 3 V less is over the short threshold with one LED gone; the others are not. */
    @Test
    void rowsThatDifferAreKeptApart() {
        assertThat(table("monitor leds.string_offsets=0,0,-3,0").folded())
                .extracting(group -> group.name() + ": " + group.lit())
                .contains("short-leds 1-2,4 1: all", "short-leds 3 1: the other 3");
    }

    @Test
    void anOpenStringSendsTheOutputToOvpForAMoment() {
        Fault fault = fault("monitor", "open-string 2");

        assertThat(fault.state()).isEqualTo(ChipState.RUNNING);
        assertThat(fault.strings()).containsExactly(StringState.ON, StringState.OPEN, StringState.ON, StringState.ON);
        assertThat(fault.lit()).containsExactly(1, 3, 4);
        assertThat(fault.overstress()).isEmpty();
        assertThat(fault.symptom().peakOutput()).isCloseTo(1.23 * 29.7, within(0.2));
        assertThat(fault.symptom().text())
                .contains("1 of 4 strings goes dark", "for a moment from 31.3 V", "OVP point", "returns");
    }

    @Test
    void aShortedStringIsMarkedAfterTheDatasheetsClocks() {
        assertThat(fault("monitor", "short-string 1").reaction().orElseThrow())
                .isCloseTo(4096 / board("monitor").switchingFrequency(), withinPercentage(0.1));
        assertThat(fault("dashboard", "short-string 1").reaction().orElseThrow())
                .isCloseTo(1.6e-3, withinPercentage(0.1));
    }

    @Test
    void oneShortedLedGoesUnnoticed() {
        Fault fault = fault("monitor", "short-leds 1 1");

        assertThat(fault.reaction()).isEmpty();
        assertThat(fault.symptom().text())
                .isEqualTo("1 LED goes dark, and every string stays lit; the output stays at 31.3 V.");
    }

    /** Someone has a backlight that flashes once and goes dark, and wants to tell an open string from a dead driver. */
    @Test
    void anOpenStringCanFlashThePanelOnceWhereADeadDriverCannot() {
        String words = "monitor parts.r_ovp_high=350k";
        Fault open = fault(words, "open-string 1");
        Fault dead = fault(words, "die 155C");

        assertThat(open.state()).isEqualTo(ChipState.LATCHED);
        assertThat(open.atPowerUp().text())
                .contains("flashes once", "jumps to 44.3 V, the OVP point, then sags to 11.6 V");
        assertThat(dead.atPowerUp().text())
                .isEqualTo("The panel stays dark; the output stays at 11.6 V, just under the supply.");
        assertThat(fault("monitor", "open-string 1").atPowerUp().text())
                .startsWith("The panel lights, with 1 of 4 strings dark");
    }

    /** From 36.6 V to 14.1 V takes ln(2.6) times 297 kΩ x 26.7 µF, or 7.6 s; behind a PMOS it goes on to 0 V. */
    @Test
    void aStoppedOutputSagsThroughTheDivider() {
        assertThat(fault("monitor", "open-string all").symptom().meter()).endsWith("sags to 11.6 V over about 8 s");
        assertThat(fault("dashboard", "open-string all").symptom().finalOutput())
                .isCloseTo(0, within(0.05));
    }

    @Test
    void onlyADisconnectSwitchSavesTheInductorFromAShortedOutput() {
        Fault bare = fault("monitor", "short-output");
        double amperes = (12 - 0.4) / (0.06 + 0.08 + 0.01);

        assertThat(stress(bare, "inductor", "peak current").peak()).isCloseTo(amperes, withinPercentage(1));
        assertThat(stress(bare, "inductor", "peak current").rating()).isEqualTo(3);
        assertThat(stress(bare, "diode", "lasting current").peak()).isCloseTo(amperes, withinPercentage(1));
        assertThat(fault("dashboard", "short-output").overstress()).allMatch(Overstress::atPowerUp);
    }

    @Test
    void anOpenDiodeDrivesTheSwitchIntoAvalanche() {
        Fault fault = fault("monitor", "open-diode");

        assertThat(stress(fault, "mosfet", "drain voltage").peak()).isCloseTo(60, within(1e-6));
        assertThat(stress(fault("dashboard", "open-diode"), "chip", "switch voltage")
                        .rating())
                .isEqualTo(50);
        assertThat(fault.overstress()).noneMatch(stress -> stress.part().equals("diode"));
        assertThat(fault.symptom().meter()).isEqualTo("the output sags from 31.3 V to 0.0 V over about 20 s");
        assertThat(table("monitor").notes()).anyMatch(note -> note.contains("open-diode") && note.contains("2.2 V"));
    }

    /** A low supply holds the gates of the string MOSFETs, and so the pins, under the short threshold. */
    @Test
    void aShortBehindAStringMosfetCanGoUnseenAndBurnIt() {
        String words =
                "bare supply=7 leds.series=18 leds.current=40m leds.strings=2 unused_channels=vin parts.string_mosfet.power_rating=0.35";
        Fault fault = fault(words, "short-string 1");

        assertThat(fault.strings()).containsOnly(StringState.ON);
        assertThat(fault.lit()).containsExactly(2);
        assertThat(stress(fault, "string_mosfet", "power").peak())
                .isCloseTo((18 * 3.1 + 0.3 - 5) * 0.04, withinPercentage(3));
    }

    /** With no pulses the diode holds the output 0.4 V under the supply, however the chip came to make none. */
    @Test
    void aRunningChipThatFeedsNothingLeavesTheOutputJustUnderTheSupply() {
        for (String name : List.of("open-part mosfet", "open-part r_sense", "dim 0%")) {
            Fault fault = fault("monitor", name);
            assertThat(fault.state()).as(name).isEqualTo(ChipState.RUNNING);
            assertThat(fault.symptom().finalOutput()).as(name).isCloseTo(11.6, within(0.05));
            assertThat(fault.readings().at("vout")).as(name).isCloseTo(11.6, within(0.05));
        }
        assertThat(fault("dashboard", "open-part mosfet").readings().at("vout")).isCloseTo(13.1, within(0.05));
    }

    @Test
    void eachRowHasWhatAMeterReadsAtEveryTestPoint() {
        FaultTable table = table("monitor");
        assertThat(table.faults())
                .allSatisfy(fault -> assertThat(fault.readings().values().keySet())
                        .containsExactlyElementsOf(
                                table.testPoints().stream().map(TestPoint::name).toList()));
        assertThat(fault("monitor", "short-leds 3 1").readings().at("vpin3")).isCloseTo(0.3 + 3.1, within(0.05));
        assertThat(fault("monitor", "short-leds 3 1").readings().at("vpin1")).isCloseTo(0.3, within(0.02));
        assertThat(fault("monitor", "enable off").readings().at("en")).isZero();
        assertThat(fault("monitor", "dim 0%").readings().at("dim")).isZero();
        assertThat(fault("monitor", "open-part inductor").readings().at("vsw")).isZero();
        assertThat(fault("monitor", "open-diode").readings().at("vsw")).isCloseTo(12, within(0.01));
        assertThat(fault("monitor", "drift r_ovp_low 13.9k").readings().at("vout_peak"))
                .isCloseTo(1.23 * (1 + 287 / 13.9), within(0.2));
        assertThat(table.bySymptom())
                .flatExtracting(FaultTable.SymptomGroup::rows)
                .containsExactlyInAnyOrderElementsOf(table.folded());
        assertThat(table.showing(PanelLight.PARTIAL))
                .extracting(FaultTable.Group::name)
                .contains("open-string 1-4")
                .doesNotContain("enable off");
    }

    @Test
    void aSagDimsAPanelThatIsNearItsCurrentLimit() {
        assertThat(fault("monitor", "supply 7.2V").symptom().panel()).isEqualTo("the panel stays lit");
        assertThat(fault("monitor parts.r_sense=0.12", "supply 7.2V").symptom().panel())
                .matches("the panel stays lit at \\d\\d % of the current");
        assertThat(fault("monitor", "supply 3.3V").state()).isEqualTo(ChipState.OFF);
    }

    /** The LED's 3.1 V x 119 mA moves into a die of 45 °C/W, which adds 16.6 °C. */
    @Test
    void theHeatOfAShortedLedCanStopTheChipSecondsLater() {
        Fault fault = fault("monitor ambient=130", "short-leds 1 1");
        double before = 130 + 10.7;

        assertThat(fault.state()).isEqualTo(ChipState.LATCHED);
        assertThat(fault.reaction().orElseThrow())
                .isCloseTo(Math.log(16.6 / (before + 16.6 - 150)), withinPercentage(5));
        assertThat(fault.symptom().panel()).isEqualTo("the panel goes dark after about 800 ms");
    }

    @Test
    void aChipThatRecoversFromHeatBlinks() {
        String words =
                "notebook ambient=126 leds.strings=2 unused_channels=vin parts.r_set=15.5k leds.current=80m leds.string_offsets=0,-1.3";

        assertThat(fault(words, "short-leds 2 1").symptom().panel()).contains("blinks on and off");
    }

    @Test
    void theScenarioOfEachRowEndsAsTheRowSaysAndStaysThere() {
        for (String words : new String[] {"monitor", "notebook dimming.level=50% dimming.frequency=1k"}) {
            Board board = board(words);
            for (FaultTable.Group group : table(words).folded()) {
                Scenario scenario = group.first().scenario();
                TransientResult run = Transient.run(
                        board, scenario.lasting(scenario.duration().orElseThrow() + 0.03));

                assertThat(run.state()).as(group.name()).isEqualTo(group.first().state());
                assertThat(run.strings())
                        .as(group.name())
                        .isEqualTo(group.first().strings());
            }
        }
    }

    @Test
    void saysWhenTheBoardFailsWithNoFault() {
        FaultTable table = table("monitor parts.r_ovp_high=240k");

        assertThat(table.notes()).anyMatch(note -> note.startsWith("Even with no fault, the chip has stopped"));
        assertThat(table.faults())
                .filteredOn(fault -> fault.action() instanceof Action.OnString)
                .allMatch(fault -> fault.symptom().panel().equals("the panel stays dark"));
    }
}
