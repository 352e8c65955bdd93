package dev.backlit.workbench.optimise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.backlit.api.chip.Board;
import dev.backlit.api.design.Design;
import dev.backlit.api.design.Figure;
import dev.backlit.api.design.Part;
import dev.backlit.api.design.PartKey;
import dev.backlit.api.design.Scenario;
import dev.backlit.sim.ChipState;
import dev.backlit.sim.Transient;
import dev.backlit.workbench.Workbench;
import dev.backlit.workbench.files.library.Libraries;
import dev.backlit.workbench.files.library.Library;
import dev.backlit.workbench.files.library.LibraryKind;
import dev.backlit.workbench.files.library.LibraryPart;
import dev.backlit.workbench.progress.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OptimiserTest {
    private static final Workbench WORKBENCH = Workbench.open(List.of());

    private static final String MONITOR = """
            chip: MP3394S
            supply: {min: 10.8 V, nominal: 12 V, max: 13.2 V}
            leds: {strings: 4, series: 10, current: 120 mA, forward_voltage: 3.1 V, dynamic_resistance: 2.5}
            """;

    /** Each place has a part that would win but is too weak, or whose deciding figure is not given. */
    private static final String LIBRARY = """
            kind,part,value,dcr,saturation_current,voltage_rating,current_rating,rds_on,gate_charge,forward_voltage,bias,length,width,height,price
            inductor,L-BIG,47u,25m,5,,,,,,,15,15,8,0.9
            inductor,L-MID,22u,60m,4,,,,,,,8,8,4,0.2
            inductor,L-SMALL,10u,90m,3.4,,,,,,,5,5,2,0.5
            inductor,L-WEAK,33u,5m,1.2,,,,,,,3,3,1,0.01
            inductor,L-UNRATED,33u,5m,,,,,,,,3,3,1,0.01
            mosfet,Q-LARGE,,,,60,20,10m,25n,,,6,5,1,0.1
            mosfet,Q-QUICK,,,,60,4,70m,4n,,,3,3,1,0.3
            mosfet,Q-WEAK,,,,30,20,5m,2n,,,2,2,1,0.01
            diode,D-LOW,,,,60,3,,,0.4,,8,6,2,0.1
            diode,D-SMALL,,,,60,1,,,0.6,,4,2,1,0.2
            diode,D-WEAK,,,,30,3,,,0.2,,2,1,1,0.01
            ceramic,C-FIRM,10u,,,50,,,,,30V 80%,5,5,2,0.1
            ceramic,C-SOFT,10u,,,50,,,,,30V 30%,3,2,2,0.2
            ceramic,C-WEAK,47u,,,16,,,,,30V 90%,1,1,1,0.01
            """;

    private static final List<PartKey> SEARCHED =
            List.of(PartKey.INDUCTOR, PartKey.MOSFET, PartKey.DIODE, PartKey.C_OUT);

    @TempDir
    Path folder;

    private Library library(String text) throws IOException {
        return Libraries.starter()
                .withoutStarter()
                .with(List.of(Files.writeString(folder.resolve("parts.csv"), text)))
                .read(List.of());
    }

    private static Design design(String rest) {
        return WORKBENCH.files().parse(MONITOR + rest, "design").design();
    }

    private static Optimisation optimise(Design design, Library library, Goal goal) {
        return WORKBENCH.optimiser().optimise(design, library, goal, Progress.NONE);
    }

    private static String number(OrderableBoard board, PartKey key) {
        return board.line(key).orElseThrow().number().orElse("");
    }

    /** Sizes and judges every combination, and returns the least loss, area and cost among those with no failure. */
    private static Map<Objective, Double> bruteForce(Design design, Library library, List<Double> frequencies) {
        Map<Objective, Double> least = new EnumMap<>(Objective.class);
        Board sized = WORKBENCH.designs().sizeCircuit(design).board();
        List<List<LibraryPart>> combinations = List.of(List.of());
        for (PartKey key : SEARCHED) {
            List<LibraryPart> rows = library.parts(LibraryKind.of(key.kind()).orElseThrow());
            combinations = combinations.stream()
                    .flatMap(some -> rows.stream()
                            .map(row ->
                                    Stream.concat(some.stream(), Stream.of(row)).toList()))
                    .filter(some -> !some.get(0).number().equals("L-UNRATED"))
                    .filter(some -> some.stream()
                            .allMatch(row ->
                                    row.part().figure(Figure.VOLTAGE_RATING).orElse(99) > sized.regulatedOutput(1)))
                    .toList();
        }
        for (double hertz : frequencies) {
            for (List<LibraryPart> rows : combinations) {
                Design.Builder trial = design.toBuilder().switchingFrequency(hertz);
                double area = 0;
                double cost = 0;
                for (int i = 0; i < SEARCHED.size(); i++) {
                    Part part = rows.get(i).part();
                    if (SEARCHED.get(i).equals(PartKey.C_OUT)) {
                        part = part.withCount(2);
                    }
                    trial.part(SEARCHED.get(i), part);
                    area += part.count() * rows.get(i).area().orElseThrow();
                    cost += part.count() * rows.get(i).price().orElseThrow();
                }
                Board board = WORKBENCH.designs().sizeCircuit(trial.build()).board();
                if (WORKBENCH.designs().failures(board).isEmpty()) {
                    least.merge(
                            Objective.LOSS, WORKBENCH.designs().losses(board).total(), Math::min);
                    least.merge(Objective.SIZE, area, Math::min);
                    least.merge(Objective.COST, cost, Math::min);
                }
            }
        }
        return least;
    }

    @Test
    void findsWhatBruteForceFinds() throws IOException {
        Library library = library(LIBRARY);
        Design design = design("parts: {c_in: {value: 10u, part: OURS}, c_out: {count: 2}}");
        Map<Objective, Optimisation> results = new EnumMap<>(Objective.class);
        Stream.of(Objective.values())
                .forEach(objective -> results.put(objective, optimise(design, library, Goal.of(objective))));
        Map<Objective, Double> least =
                bruteForce(design, library, results.get(Objective.LOSS).frequencies());

        results.forEach((objective, result) -> {
            OrderableBoard best = result.designs().get(0);
            double found = objective == Objective.LOSS
                    ? best.losses().total()
                    : SEARCHED.stream()
                            .map(key -> best.line(key).orElseThrow())
                            .mapToDouble(
                                    line -> (objective == Objective.SIZE ? line.area() : line.cost()).orElseThrow())
                            .sum();
            assertThat(found).as(objective.name()).isCloseTo(least.get(objective), withinPercentage(1e-4));
        });
        assertThat(results.values().stream()
                        .map(result -> number(result.designs().get(0), PartKey.INDUCTOR)))
                .containsExactly("L-BIG", "L-SMALL", "L-MID");
    }

    @Test
    void theResultIsTheSameOnAnyNumberOfThreads() throws IOException {
        Library library = library(LIBRARY);
        List<Optimisation> results = IntStream.of(1, 5)
                .mapToObj(threads -> WORKBENCH
                        .optimiser()
                        .onThreads(threads)
                        .optimise(design(""), library, Goal.of(Objective.SIZE), Progress.NONE))
                .toList();
        assertThat(results.get(0).designs()).hasSizeGreaterThan(1);
        assertThat(results.get(1)).isEqualTo(results.get(0));
    }

    @Test
    void keepsGivenPartsAndHonoursTheHeight() throws IOException {
        Design design = design(
                "switching_frequency: 400k\nparts: {diode: {part: OURS, forward_voltage: 0.7}, r_set: 30k || 10k}");
        Optimisation result =
                optimise(design, library(LIBRARY), new Goal(Objective.LOSS, OptionalDouble.of(4e-3), false));
        assertThat(result.frequencies())
                .singleElement()
                .satisfies(hertz -> assertThat(hertz).isCloseTo(400e3, withinPercentage(1.5)));
        assertThat(number(result.designs().get(0), PartKey.INDUCTOR)).isEqualTo("L-MID");
        assertThat(result.designs()).allSatisfy(board -> {
            assertThat(board.design().part(PartKey.DIODE)).isEqualTo(design.part(PartKey.DIODE));
            assertThat(board.design().part(PartKey.R_SET).orElseThrow().branches())
                    .containsExactly(30e3, 10e3);
        });
    }

    @Test
    void saysWhatToLookForAndWhichPartCameNearest() throws IOException {
        Library library = library(
                LIBRARY.replaceAll("diode,D-(LOW|SMALL).*\n", "") + "diode,D-WEAKER,,,,20,3,,,0.2,,2,1,1,0.01\n");
        Optimisation result = optimise(design("switching_frequency: 350k"), library, Goal.of(Objective.LOSS));
        Unmet diode = result.unmet().stream()
                .filter(line -> line.key().equals(PartKey.DIODE))
                .findFirst()
                .orElseThrow();
        assertThat(diode.needs()).contains("voltage_rating at least", "current_rating at least");
        assertThat(diode.nearest().map(LibraryPart::number)).contains("D-WEAK");
        assertThat(diode.shortfall()).isEqualTo("its voltage_rating is 30 V");
        assertThat(number(result.designs().get(0), PartKey.DIODE)).isEmpty();
    }

    @Test
    void aBoardThatPassesTheCheckButDoesNotStartIsNotOffered() throws IOException {
        // No rule fails an amplifier that is too weak to charge COMP.
        Design design = design(
                "switching_frequency: 350k\nmodel: {comp_source_limit: 200n}\nparts: {inductor: 47u, r_comp: 1k, c_comp: 10u}");
        Optimisation result = optimise(design, library("kind,part\n"), Goal.of(Objective.LOSS));
        assertThat(WORKBENCH
                        .designs()
                        .failures(WORKBENCH.designs().sizeCircuit(design).board()))
                .isEmpty();
        assertThat(result.designs()).isEmpty();
        assertThat(result.obstacles()).singleElement().asString().contains("In the simulator");
    }

    @Test
    void offersNoBoardWhereTheRequirementItselfFails() throws IOException {
        Design design = WORKBENCH
                .files()
                .parse(MONITOR.replace("120 mA,", "120 mA, max_current: 100 mA,"), "design")
                .design();
        Optimisation result = optimise(design, library(LIBRARY), Goal.of(Objective.LOSS));
        assertThat(result.designs()).isEmpty();
        assertThat(result.obstacles()).singleElement().asString().startsWith("led-rating");
    }

    /** The strings take 0.48 A, so a diode of 0.8 A works, but lacks the advised half of a peak of about 2 A. */
    @Test
    void marginsBarThePartThatOnlyWarns() throws IOException {
        Library library = library(LIBRARY + "diode,D-TIGHT,,,,60,0.8,,,0.25,,2,1,1,0.01\n");
        Design design = design("switching_frequency: 350k");

        OrderableBoard plain =
                optimise(design, library, Goal.of(Objective.LOSS)).designs().get(0);
        Optimisation careful = optimise(design, library, new Goal(Objective.LOSS, OptionalDouble.empty(), true));

        assertThat(number(plain, PartKey.DIODE)).isEqualTo("D-TIGHT");
        assertThat(plain.warnings()).anyMatch(warning -> warning.subject().startsWith("parts.diode"));
        assertThat(number(careful.designs().get(0), PartKey.DIODE)).isEqualTo("D-LOW");
        assertThat(careful.designs())
                .allSatisfy(board -> assertThat(board.warnings()).isEmpty());
    }

    /** The smallest inductor that the equations allow this panel saturates in the simulated surge after a string opens. */
    @Test
    void marginsHoldInTheSimulatorToo() {
        Design design = WORKBENCH.files().parse("""
                        chip: MP3394S
                        supply: 12 V ±10%
                        leds: {arrangement: 10S4P, string_voltage: 31 V, total_current: 480 mA}
                        """, "panel").design();

        Optimisation result = optimise(
                design, Libraries.starter().read(List.of()), new Goal(Objective.SIZE, OptionalDouble.empty(), true));

        assertThat(result.designs())
                .isNotEmpty()
                .allSatisfy(board -> assertThat(board.warnings()).isEmpty());
    }

    /** Its open spare pins send each start to OVP. With the smallest parts, it stays there until every string is marked short. */
    @Test
    void aBoardThatStartsThroughOvpMustLightWithTypicalPartsToo() {
        Design design = WORKBENCH.files().parse("""
                        chip: MP3394S
                        supply: {min: 11.7, nominal: 13.3, max: 14.9}
                        ambient: 47
                        switching_frequency: 207 kHz
                        leds: {strings: 5, series: 12, current: 117 mA, forward_voltage: {min: 6, nominal: 6.1, max: 6.2}}
                        """, "panel").design();

        Optimisation result = optimise(design, Libraries.starter().read(List.of()), Goal.of(Objective.SIZE));

        assertThat(result.designs()).isNotEmpty().allSatisfy(offered -> {
            Board board = WORKBENCH.designs().sizeCircuit(offered.design()).board();
            assertThat(Transient.run(board, Scenario.START_UP).state()).isEqualTo(ChipState.RUNNING);
        });
    }

    @Test
    void costNeedsPrices() {
        assertThatThrownBy(() -> optimise(design(""), Libraries.starter().read(List.of()), Goal.of(Objective.COST)))
                .hasMessageContaining("cost needs prices");
    }
}
