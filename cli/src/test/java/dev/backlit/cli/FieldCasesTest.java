package dev.backlit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** The questions that designers and repairers bring, each put as one command. */
class FieldCasesTest {
    private static final String PANEL = " --set chip=MP3394S --set supply=12"
            + " --set \"leds={strings: 4, series: 10, current: 120mA, forward_voltage: 3.1, dynamic_resistance: 2.5}\"";

    private static JsonNode entry(JsonNode list, String field, String value) {
        return list.valueStream()
                .filter(item -> item.required(field).asString().equals(value))
                .findFirst()
                .orElseThrow();
    }

    private static JsonNode finding(String options, String rule) {
        return entry(Run.of("check" + PANEL + options + " --json").json().required("findings"), "rule", rule);
    }

    private static double mean(JsonNode signals, String signal) {
        return signals.required(signal).required("mean").asDouble();
    }

    /** By the datasheet, a string takes 976 V / (R + 500 Ω). */
    @Test
    void liftingOneResistorTakesAQuarterOffTheCurrent() {
        JsonNode first = Run.json("retune --set chip=MP3394S --set \"parts.r_set=30k || 10k\" --current 75%")
                .requiredAt("/options/0");

        assertThat(first.required("change").asString()).contains("lift", "30 kΩ");
        assertThat(first.required("led_current").asDouble()).isCloseTo(976 / 10_500.0, withinPercentage(0.1));
    }

    @Test
    void aMeterTellsOpenStringsFromADeadDriver() {
        JsonNode faults = Run.json("faults" + PANEL + " --set parts.r_ovp_high=300k --set parts.r_ovp_low=10k")
                .required("faults");
        JsonNode open = entry(faults, "fault", "open-string all");

        assertThat(open.required("symptom").asString()).contains("dark", "OVP", "sags");
        assertThat(open.required("vout_peak").asDouble()).isCloseTo(1.23 * 31, withinPercentage(1));
        assertThat(entry(faults, "fault", "die 155C")
                        .required("symptom_at_power_up")
                        .asString())
                .contains("dark")
                .doesNotContain("OVP");
    }

    @Test
    void openSparePinsSendTheOutputToOvpAtEachStart() {
        String two = " --set leds.strings=2";

        assertThat(finding(two, "unused-channels").required("message").asString())
                .contains("OVP");
        assertThat(Run.of("sim" + PANEL + two).exited(0).prose()).contains("output reached OVP", "spare channel 3");
    }

    @Test
    void theSparePinsOfAnMp3389GoToTheSupply() {
        String six = PANEL + " --set chip=MP3389 --set leds.strings=6 --set leds.current=40mA";

        assertThat(Run.of("design" + six).exited(0).prose()).contains("6 spare LED pins to the supply");
        assertThat(Run.json("sim" + six).required("events").findValuesAsString("kind"))
                .doesNotContain("ovp");
    }

    @Test
    void tiedSinksCarryOneHighCurrentString() {
        String one = PANEL + " --set leds.strings=1 --set leds.current=480mA";

        assertThat(Run.of("design" + one).exited(2).err()).contains("channels_per_string");
        assertThat(mean(
                        Run.json("sim" + one + " --set leds.channels_per_string=4")
                                .requiredAt("/windows/0/signals"),
                        "iled1"))
                .isCloseTo(0.48, withinPercentage(2));
    }

    @Test
    void curingTheWhineCostsTheLowDuties() {
        String dimmed = " --set dimming.min_level=5% --set dimming.frequency=";

        assertThat(finding(dimmed + "2kHz", "audible-noise").required("fix").asString())
                .contains("20 kHz");
        assertThat(finding(dimmed + "20kHz", "audible-noise").required("level").asString())
                .isEqualTo("pass");
        JsonNode range = finding(dimmed + "20kHz", "dimming-range");
        assertThat(range.required("level").asString()).isEqualTo("fail");
        assertThat(range.required("limit").asDouble()).isEqualTo(0.3);
    }

    /** At 200 Hz a duty of 0.01 % is 0.5 µs, which is less than one switching period. */
    @Test
    void aSweepFindsTheLowestLinearLevel() {
        JsonNode range = Run.json("sweep" + PANEL + " --vary dimming.level=0.01%,2%,100%")
                .requiredAt("/dimming/0");

        double lowest = range.required("lowest_linear_level").asDouble();
        assertThat(lowest).isStrictlyBetween(0.0001, 0.02);
        assertThat(range.required("ratio").asDouble()).isCloseTo(1 / lowest, withinPercentage(5));
        assertThat(lightInALongRun(lowest)).isCloseTo(lowest, withinPercentage(5));
        assertThat(lightInALongRun(0.8 * lowest)).isLessThan(0.95 * 0.8 * lowest);
    }

    /** The datasheet's equation gives 119.3 mA with this board's 7.68 kΩ. */
    private static double lightInALongRun(double level) {
        return Run.json("sim" + PANEL + " --duration 60s --measure 59s..60s --set dimming.level=" + level)
                        .requiredAt("/windows/0/signals/iled1/mean")
                        .asDouble()
                / 0.1193;
    }

    @Test
    void aSlowStartAtLowDutyIsExplained() {
        assertThat(Run.of("sim" + PANEL + " --set dimming.level=1%").exited(0).prose())
                .containsPattern("after about \\d{2,3} ms. The loop runs only while the LEDs are on, which is 1 %");
        assertThat(Run.of("sim" + PANEL).exited(0).prose()).doesNotContain("The loop runs only");
    }

    @Test
    void aValueComesWithItsEquationAndItsError() {
        assertThat(Run.of("design" + PANEL).exited(0).prose())
                .contains(
                        "R = 976 V / 120 mA - 500 Ω = 7.633 kΩ", "7.68 kΩ: the nearest E96 value", "119.3 mA (-0.6 %)");
    }

    @Test
    void aHotJunctionIsNamedWithItsExcessAndAFix() {
        JsonNode hot = finding(
                " --set package=SOIC16 --set ambient=70 --set leds.string_offsets=0,-3,-3,-3", "junction-temperature");

        assertThat(hot.required("level").asString()).isEqualTo("fail");
        assertThat(hot.required("message").asString())
                .containsPattern("MP3394S .* °C over")
                .contains("sinks");
        assertThat(hot.required("fix").asString()).containsPattern("\\d");
    }

    @Test
    void returnsHalfAVoltApartAreHealthy() {
        String bench =
                " --set leds.series=12 --set leds.forward_voltage=3.2 --set leds.string_offsets=0,-0.25,-0.54,-0.54";
        JsonNode signals = Run.json("steady" + PANEL + bench).required("signals");

        assertThat(finding(bench, "false-short").required("level").asString()).isEqualTo("pass");
        assertThat(mean(signals, "vpin4") - mean(signals, "vpin1")).isCloseTo(1.11 - 0.57, within(0.01));
    }
}
