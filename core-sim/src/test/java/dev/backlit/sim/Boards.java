package dev.backlit.sim;

import static dev.backlit.api.design.PartKey.C_BULK;
import static dev.backlit.api.design.PartKey.C_COMP;
import static dev.backlit.api.design.PartKey.C_OUT;
import static dev.backlit.api.design.PartKey.DIODE;
import static dev.backlit.api.design.PartKey.INDUCTOR;
import static dev.backlit.api.design.PartKey.MOSFET;
import static dev.backlit.api.design.PartKey.OSC;
import static dev.backlit.api.design.PartKey.R_COMP;
import static dev.backlit.api.design.PartKey.R_OSC;
import static dev.backlit.api.design.PartKey.R_OVP_HIGH;
import static dev.backlit.api.design.PartKey.R_OVP_LOW;
import static dev.backlit.api.design.PartKey.R_SENSE;
import static dev.backlit.api.design.PartKey.R_SET;

import dev.backlit.api.Spread;
import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.EventKind;
import dev.backlit.api.chip.LedDriverChip;
import dev.backlit.api.design.Action;
import dev.backlit.api.design.Design;
import dev.backlit.api.design.Event;
import dev.backlit.api.design.Figure;
import dev.backlit.api.design.Leds;
import dev.backlit.api.design.Net;
import dev.backlit.api.design.Part;
import dev.backlit.api.design.Scenario;
import dev.backlit.api.design.Window;
import java.util.List;
import java.util.ServiceLoader;

/** The five reference boards, and shorthand for running them. */
final class Boards {
    static final List<String> PARTS = List.of("MP3394S", "MP3387A", "MPQ3386", "MP3389", "MP3393");

    private static final List<LedDriverChip> CHIPS = ServiceLoader.load(LedDriverChip.class).stream()
            .map(ServiceLoader.Provider::get)
            .toList();

    private Boards() {}

    static Design.Builder reference(String part) {
        Design.Builder design = switch (part) {
            case "MP3394S" ->
                stage(12, leds(4, 10, 0.12, 3.1, 2.5), 33e-6, 0.06, 4.7e-6, 287e3, 200, 470e-9)
                        .part(R_SET, 7680)
                        .part(R_OSC, 196e3)
                        .part(R_SENSE, 0.068)
                        .part(C_BULK, bulk(22e-6, 0.2));
            case "MP3387A" ->
                stage(12, leds(6, 10, 0.02, 3.1, 12), 10e-6, 0.09, 2.2e-6, 294e3, 3000, 68e-9)
                        .part(R_SET, 62e3)
                        .part(R_OSC, 49.9e3);
            case "MPQ3386" ->
                stage(12, leds(6, 10, 0.02, 3.1, 12), 22e-6, 0.15, 2.2e-6, 324e3, 3000, 68e-9)
                        .part(R_SET, 60.4e3)
                        .part(OSC, Part.strapTo(Net.GROUND));
            case "MP3389" ->
                stage(
                                12,
                                leds(12, 14, 0.02, 3, 12)
                                        .withStringOffsets(List.of(
                                                0.0, -0.4, 0.5, 0.0, -1.1, 0.0, 0.5, -0.4, 0.0, 0.0, -1.1, 0.0)),
                                47e-6,
                                0.1,
                                4.7e-6,
                                383e3,
                                300,
                                470e-9)
                        .part(R_SET, 60.4e3)
                        .part(R_OSC, 191e3)
                        .part(R_SENSE, 0.1)
                        .part(MOSFET, Part.FITTED.with(Figure.RDS_ON, 0.08))
                        .part(C_BULK, bulk(10e-6, 0.5));
            default ->
                stage(18, leds(8, 10, 0.2, 3.2, 1.5), 33e-6, 0.025, 4.7e-6, 301e3, 1000, 470e-9)
                        .part(R_SET, 1)
                        .part(R_OSC, 100e3)
                        .part(R_SENSE, 0.027)
                        .part(MOSFET, Part.FITTED.with(Figure.RDS_ON, 0.02))
                        .part(DIODE, Part.FITTED.with(Figure.RESISTANCE, 0.03))
                        .part(C_BULK, bulk(220e-6, 0.04));
        };
        return design.chip(part);
    }

    /** The ripple then never meets the amplifier's sink limit, so the lowest pin's mean is exactly the reference. */
    static Design.Builder unclipped(String part) {
        return reference(part).model("comp_sink_limit", 100e-6);
    }

    static Leds leds(int strings, int series, double current, double forward, double resistance) {
        return Leds.of(strings, series, current, Spread.of(forward)).withDynamicResistance(resistance);
    }

    static Part bulk(double farads, double esr) {
        return Part.of(farads).with(Figure.ESR, esr);
    }

    private static Design.Builder stage(
            double supply, Leds leds, double henries, double dcr, double cOut, double ovp, double rComp, double cComp) {
        return Design.builder(Spread.of(supply), leds)
                .part(INDUCTOR, Part.of(henries).with(Figure.DCR, dcr))
                .part(C_OUT, cOut)
                .part(R_OVP_HIGH, ovp)
                .part(R_OVP_LOW, 10e3)
                .part(R_COMP, rComp)
                .part(C_COMP, cComp);
    }

    static LedDriverChip chip(String part) {
        return CHIPS.stream()
                .filter(chip -> chip.datasheet().isNamed(part))
                .findFirst()
                .orElseThrow();
    }

    static Board board(Design.Builder builder) {
        Design design = builder.build();
        return Board.of(chip(design.chip().orElseThrow()), design);
    }

    /** Runs for that many milliseconds, and measures the last tenth. */
    static TransientResult run(Design.Builder design, double millis, Event... events) {
        return Transient.run(board(design), scenario(millis, events));
    }

    /** Runs to the end of a window in milliseconds, and measures it. */
    static Measurement measure(Design.Builder design, double from, double to, Event... events) {
        Scenario scenario = scenario(to, events).withWindows(List.of(new Window(from / 1e3, to / 1e3)));
        return Transient.run(board(design), scenario).lastWindow();
    }

    static Scenario scenario(double millis, Event... events) {
        return Scenario.START_UP.lasting(millis / 1e3).withEvents(List.of(events));
    }

    static Event at(double millis, Action action) {
        return new Event(millis / 1e3, action);
    }

    static List<EventKind> kinds(TransientResult result) {
        return result.events().stream().map(ChipEvent::kind).toList();
    }

    static ChipEvent first(TransientResult result, EventKind kind) {
        return result.events().stream()
                .filter(event -> event.kind() == kind)
                .findFirst()
                .orElseThrow(() -> new AssertionError("no " + kind + " in " + result.events()));
    }
}
