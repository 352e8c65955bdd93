package dev.backlit.workbench.designs;

import static dev.backlit.workbench.designs.Panels.DESIGNS;
import static dev.backlit.workbench.designs.Panels.WORKBENCH;
import static org.assertj.core.api.Assertions.assertThat;

import dev.backlit.api.Spread;
import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.StringState;
import dev.backlit.api.design.BiasCurve;
import dev.backlit.api.design.Design;
import dev.backlit.api.design.Figure;
import dev.backlit.api.design.Label;
import dev.backlit.api.design.Leds;
import dev.backlit.api.design.Part;
import dev.backlit.api.design.PartKey;
import dev.backlit.api.design.Scenario;
import dev.backlit.calc.results.WorkingPoint;
import dev.backlit.sim.ChipState;
import dev.backlit.sim.Signal;
import dev.backlit.sim.Transient;
import dev.backlit.sim.TransientResult;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A sized board works with any maker's ceramic that its bill of materials allows, in the coldest and the hottest air. */
class RealCeramicsTest {
    /** Makers' typical curves of 50 V parts, with each part's farads. */
    private static final List<Part> SOLD = List.of(
            sold(4.7e-6, 0.83, 0.56, 0.45, 0.32),
            sold(4.7e-6, 0.65, 0.31, 0.22, 0.15),
            sold(4.7e-6, 0.92, 0.73, 0.63, 0.49),
            sold(10e-6, 0.36, 0.18, 0.14, 0.11),
            sold(10e-6, 0.27, 0.13, 0.11, 0.08),
            sold(1e-6, 0.40, 0.20, 0.15, 0.11));

    private static Part sold(double farads, double at12, double at24, double at30, double at40) {
        return Part.of(farads).withBias(BiasCurve.of(12, at12, 24, at24, 30, at30, 40, at40));
    }

    @ParameterizedTest
    @MethodSource("dev.backlit.workbench.designs.Requirements#chips")
    void aSizedBoardHasNoFailureAndStarts(String chip) {
        Requirements requirements = new Requirements(WORKBENCH.catalogue().find(chip), 15);
        int soldTried = 0;
        for (int drawn = 0; drawn < Math.max(4, Requirements.CASES); drawn++) {
            Spread air = new Spread(-20, 25, 50);
            Design design = requirements.next().toBuilder().ambientRange(air).build();
            var sized = DESIGNS.size(design);
            Part line = sized.board().design().part(PartKey.C_OUT).orElseThrow();
            assertThat(line.labels()).containsKeys(Label.PACKAGE, Label.DIELECTRIC);
            WorkingPoint point = sized.workingPoints().stream()
                    .filter(each -> each.key().equals(PartKey.C_OUT))
                    .findFirst()
                    .orElseThrow();
            List<BiasCurve> curves = new ArrayList<>(List.of(point.poorest(), point.best()));
            for (Part part : SOLD) {
                if (fits(part, line, point.bias())) {
                    curves.add(part.bias());
                    soldTried++;
                }
            }
            for (BiasCurve curve : curves) {
                for (double celsius : new double[] {air.min(), air.max()}) {
                    assertWorks(sized.board(), line.withBias(curve), celsius, drawn % 2 == 0);
                }
            }
        }
        // None of the sold parts is as small as the output capacitor of a chip with no sinks.
        if (WORKBENCH.catalogue().find(chip).datasheet().hasSinks()) {
            assertThat(soldTried).isPositive();
        }
    }

    private static boolean fits(Part part, Part line, double volts) {
        double farads = part.value().orElseThrow();
        return Math.abs(farads / line.each().orElseThrow() - 1) < 1e-6
                && line.figure(Figure.VOLTAGE_RATING).orElseThrow() <= 50
                && farads * part.bias().shareAt(volts)
                        >= line.figure(Figure.WORKING_CAPACITANCE).orElseThrow();
    }

    private static void assertWorks(Board sized, Part ceramic, double celsius, boolean lowSupply) {
        Leds leds = sized.design().leds();
        Design.Builder design = sized.design().toBuilder()
                .part(PartKey.C_OUT, ceramic)
                .ambient(celsius)
                .leds(leds.withTemperatureCoefficient(
                        -2e-3 * leds.forwardVoltage().nominal() / 3));
        String text = WORKBENCH.files().of(design.build()).text();
        assertThat(DESIGNS.failures(Board.of(sized.chip(), design.build())))
                .as(text)
                .isEmpty();
        Spread supply = sized.design().supply();
        Board board = Board.of(
                sized.chip(),
                design.supply(Spread.of(lowSupply ? supply.min() : supply.max()))
                        .build());
        TransientResult run = Transient.run(board, Scenario.START_UP);
        assertThat(run.state()).as(text).isEqualTo(ChipState.RUNNING);
        assertThat(run.strings()).as(text).containsOnly(StringState.ON);
        // Joined strings divide their return's current by their own drops.
        assertThat(board.stringsOn(1).stream()
                        .mapToDouble(string ->
                                run.lastWindow().of(Signal.ledCurrent(string)).mean())
                        .average()
                        .orElseThrow())
                .as(text)
                .isGreaterThan(0.97 * leds.current());
    }
}
