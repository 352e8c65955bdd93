package dev.backlit.calc;

import dev.backlit.api.Spread;
import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.LedDriverChip;
import dev.backlit.api.design.Design;
import dev.backlit.api.design.Figure;
import dev.backlit.api.design.Leds;
import dev.backlit.api.design.Net;
import dev.backlit.api.design.Part;
import dev.backlit.api.design.PartKey;
import dev.backlit.calc.results.SizedDesign;
import dev.backlit.chips.mp3387a.Mp3387a;
import dev.backlit.chips.mp3389.Mp3389;
import dev.backlit.chips.mp3393.Mp3393;
import dev.backlit.chips.mp3394s.Mp3394s;
import dev.backlit.chips.mpq3386.Mpq3386;
import java.util.List;

/** The datasheets' typical applications, bare and with the parts of the reference boards. */
final class Boards {
    static final List<LedDriverChip> CHIPS =
            List.of(new Mp3394s(), new Mp3387a(), new Mpq3386(), new Mp3389(), new Mp3393());

    private Boards() {}

    static LedDriverChip chip(String id) {
        return CHIPS.stream()
                .filter(chip -> chip.datasheet().isNamed(id))
                .findFirst()
                .orElseThrow();
    }

    static Design.Builder panel(String chip, double supply, int strings, int series, double current, double volts) {
        return Design.builder(Spread.of(supply), Leds.of(strings, series, current, Spread.of(volts)))
                .chip(chip);
    }

    static Design.Builder bare(String chip) {
        return switch (chip) {
            case "MP3394S" -> withSlope(panel(chip, 12, 4, 10, 0.12, 3.1), 2.5);
            case "MP3389" -> withSlope(panel(chip, 12, 12, 14, 0.02, 3.0), 12);
            case "MP3393" -> withSlope(panel(chip, 18, 8, 10, 0.2, 3.2), 1.5);
            default -> withSlope(panel(chip, 12, 6, 10, 0.02, 3.1), 12);
        };
    }

    private static Design.Builder withSlope(Design.Builder design, double ohms) {
        return design.leds(design.build().leds().withDynamicResistance(ohms));
    }

    static Design.Builder reference(String chip) {
        Design.Builder design = bare(chip).part(PartKey.R_OVP_LOW, 10e3);
        return switch (chip) {
            case "MP3394S" ->
                controller(common(design, 7680, 33e-6, 0.06, 287e3, 200, 470e-9), 196e3, 0.068, 22e-6, 0.2);
            case "MP3389" -> controller(common(design, 60.4e3, 47e-6, 0.1, 383e3, 300, 470e-9), 191e3, 0.1, 10e-6, 0.5);
            case "MP3393" ->
                controller(common(design, 1, 33e-6, 0.025, 301e3, 1000, 470e-9), 100e3, 0.027, 220e-6, 0.04)
                        .part(PartKey.MOSFET, Part.FITTED.with(Figure.RDS_ON, 0.02))
                        .part(PartKey.DIODE, Part.FITTED.with(Figure.RESISTANCE, 0.03));
            case "MP3387A" ->
                common(design, 62e3, 10e-6, 0.09, 294e3, 3000, 68e-9).part(PartKey.R_OSC, 49.9e3);
            default ->
                common(design, 60.4e3, 22e-6, 0.15, 324e3, 3000, 68e-9).part(PartKey.OSC, Part.strapTo(Net.GROUND));
        };
    }

    private static Design.Builder common(
            Design.Builder design, double set, double henries, double dcr, double ovp, double ohms, double farads) {
        return design.part(PartKey.R_SET, set)
                .part(PartKey.INDUCTOR, Part.of(henries).with(Figure.DCR, dcr))
                .part(PartKey.C_OUT, 2.2e-6)
                .part(PartKey.R_OVP_HIGH, ovp)
                .part(PartKey.R_COMP, ohms)
                .part(PartKey.C_COMP, farads);
    }

    private static Design.Builder controller(Design.Builder design, double osc, double sense, double bulk, double esr) {
        return design.part(PartKey.R_OSC, osc)
                .part(PartKey.R_SENSE, sense)
                .part(PartKey.C_OUT, 4.7e-6)
                .part(PartKey.C_BULK, Part.of(bulk).with(Figure.ESR, esr));
    }

    static SizedDesign size(Design.Builder builder) {
        Design design = builder.build();
        return Calculator.size(chip(design.chip().orElseThrow()), design);
    }

    static Board board(Design.Builder builder) {
        Design design = builder.build();
        return Calculator.draft(chip(design.chip().orElseThrow()), design).board();
    }
}
