package dev.backlit.chips.mp3394s;

import dev.backlit.api.Unit;
import dev.backlit.api.chip.Datasheet;
import dev.backlit.api.chip.Key;
import dev.backlit.api.chip.OrderCode;
import dev.backlit.api.chip.Parameter;

/** The ratings and the electrical table of the MP3394S, row by row. */
final class Tables {
    static final Parameter FREQUENCY_115K = Parameter.row("frequency_115k", Unit.HERTZ, "switching frequency")
            .range(470e3, 570e3, 670e3)
            .when("R_osc = 115 kΩ");
    static final Parameter FREQUENCY_374K = Parameter.row("frequency_374k", Unit.HERTZ, "switching frequency")
            .range(140e3, 175e3, 210e3)
            .when("R_osc = 374 kΩ");
    static final Parameter CURRENT_30K = Parameter.row(
                    "led_current_30k", Unit.AMPERE, "LED current at the test resistor")
            .range(31e-3, 32e-3, 33e-3)
            .when("R_set = 30 kΩ");

    static final Datasheet DATASHEET = Datasheet.builder(
                    "MP3394S", "boost controller with 4 sinks, for monitors and TVs", 4)
            .cascade(3)
            .chipPackage(Packages.TSSOP16EP)
            .chipPackage(Packages.SOIC16)
            .chipPackage(Packages.SOIC20)
            .orderCode(new OrderCode("MP3394SGF", "TSSOP16EP"))
            .orderCode(new OrderCode("MP3394SGS", "SOIC16"))
            .orderCode(new OrderCode("MP3394SGY", "SOIC20"))
            .section(
                    "Absolute maximum ratings",
                    Parameter.of(Key.SUPPLY_RATING).min(-0.3).max(30),
                    Parameter.row("gate_rating", Unit.VOLT, "absolute maximum on GATE")
                            .min(-0.5)
                            .max(6.8),
                    Parameter.of(Key.VCC_RATING).min(-0.5).max(6.8),
                    Parameter.of(Key.LED_PIN_RATING).min(-1).max(55),
                    Parameter.of(Key.ENABLE_RATING).min(-0.3).max(6.3),
                    Parameter.of(Key.DIM_RATING).min(-0.3).max(6.3),
                    Parameter.row("other_pin_rating", Unit.VOLT, "absolute maximum on the other pins")
                            .min(-0.3)
                            .max(6.3),
                    Parameter.row("power_rating_tssop16ep", Unit.WATT, "continuous dissipation")
                            .max(2.78)
                            .when("TSSOP16EP, 25 °C ambient"),
                    Parameter.row("power_rating_soic16", Unit.WATT, "continuous dissipation")
                            .max(1.56)
                            .when("SOIC16, 25 °C ambient"),
                    Parameter.row("power_rating_soic20", Unit.WATT, "continuous dissipation")
                            .max(1.74)
                            .when("SOIC20, 25 °C ambient"),
                    Parameter.of(Key.JUNCTION_RATING).max(150),
                    Parameter.row("lead_temperature", Unit.CELSIUS, "absolute maximum lead temperature")
                            .max(260),
                    Parameter.row("storage_temperature", Unit.CELSIUS, "storage temperature")
                            .min(-65)
                            .max(150))
            .section(
                    "Recommended operating conditions",
                    Parameter.of(Key.SUPPLY_RANGE).min(5).max(28),
                    Parameter.of(Key.LED_CURRENT_RANGE).min(10e-3).max(180e-3),
                    Parameter.of(Key.JUNCTION_RANGE).min(-40).max(125))
            .section(
                    "Thermal resistance",
                    Parameter.row(
                                    "theta_jc_tssop16ep",
                                    Unit.CELSIUS_PER_WATT,
                                    "thermal resistance from junction to case")
                            .typ(10)
                            .when("TSSOP16EP"),
                    Parameter.row("theta_jc_soic16", Unit.CELSIUS_PER_WATT, "thermal resistance from junction to case")
                            .typ(35)
                            .when("SOIC16"),
                    Parameter.row("theta_jc_soic20", Unit.CELSIUS_PER_WATT, "thermal resistance from junction to case")
                            .typ(30)
                            .when("SOIC20"))
            .section("Features", Parameter.of(Key.LED_CURRENT_RATING).max(200e-3))
            .section(
                    "Electrical characteristics",
                    Parameter.row("operating_supply", Unit.VOLT, "operating input voltage")
                            .min(5)
                            .max(28),
                    Parameter.of(Key.QUIESCENT_CURRENT).typ(4e-3).when("switching, no load"),
                    Parameter.row("shutdown_current", Unit.AMPERE, "supply current with EN low")
                            .max(2e-6),
                    Parameter.of(Key.VCC).range(5.2, 5.8, 6.4).when("7 to 28 V in, up to 10 mA"),
                    Parameter.of(Key.UVLO_THRESHOLD).range(3.5, 3.9, 4.4).when("rising"),
                    Parameter.of(Key.UVLO_HYSTERESIS).typ(0.2),
                    Parameter.of(Key.ENABLE_HIGH).min(1.8),
                    Parameter.of(Key.ENABLE_LOW).max(0.6),
                    Parameter.of(Key.GATE_SOURCE_RESISTANCE).typ(4),
                    Parameter.of(Key.GATE_SINK_RESISTANCE).typ(2),
                    FREQUENCY_115K,
                    FREQUENCY_374K,
                    Parameter.row("osc_voltage", Unit.VOLT, "voltage on OSC").range(1.17, 1.22, 1.26),
                    Parameter.of(Key.MAX_DUTY).min(0.9).typ(0.9).assume("assumed: the table gives only this minimum"),
                    Parameter.of(Key.SENSE_LIMIT).range(0.15, 0.2, 0.25).when("at maximum duty"),
                    Parameter.of(Key.COMP_SOURCE_LIMIT).typ(65e-6),
                    Parameter.of(Key.COMP_SINK_LIMIT).typ(15e-6),
                    Parameter.of(Key.GM).typ(400e-6).when("±10 µA"),
                    Parameter.row("dim_leakage", Unit.AMPERE, "leakage of DBRT")
                            .min(-5e-6)
                            .max(5e-6),
                    Parameter.of(Key.BURST_FREQUENCY).range(1e3, 1.5e3, 2e3).when("2.2 nF on BOSC"),
                    Parameter.row("bosc_current", Unit.AMPERE, "current out of BOSC")
                            .range(6e-6, 7.5e-6, 9e-6),
                    Parameter.row("iset_voltage", Unit.VOLT, "voltage on ISET").range(1.17, 1.22, 1.26),
                    CURRENT_30K,
                    Parameter.of(Key.CURRENT_MATCHING).max(0.025).when("32 mA"),
                    Parameter.of(Key.REGULATION_VOLTAGE).typ(0.3).when("60 mA"),
                    Parameter.of(Key.OVP_THRESHOLD).range(1.18, 1.23, 1.28).when("rising"),
                    Parameter.of(Key.OVP_LOW_THRESHOLD).range(0.04, 0.075, 0.11),
                    Parameter.of(Key.OPEN_THRESHOLD).range(0.106, 0.196, 0.286),
                    Parameter.of(Key.SHORT_THRESHOLD).range(5.6, 6.1, 6.6),
                    Parameter.of(Key.THERMAL_SHUTDOWN).typ(150))
            .section(
                    "Step-up converter",
                    Parameter.of(Key.FREQUENCY_RANGE).min(100e3).max(500e3),
                    Parameter.of(Key.MIN_ON_TIME).typ(100e-9))
            .section("Short string protection", Parameter.of(Key.SHORT_CLOCKS).typ(4096))
            .section(
                    "Selecting dimming control mode",
                    Parameter.of(Key.DIM_VOLTAGE_LOW).typ(0.2),
                    Parameter.of(Key.DIM_VOLTAGE_HIGH).typ(1.2),
                    Parameter.row("dim_low", Unit.VOLT, "low level of a PWM signal")
                            .max(0.4))
            .note(
                    "The equations for frequency and LED current differ a little from the table's typical values. The equations are taken as nominal, and the table's limits, as ratios to the equation at the test resistor, as their tolerance.")
            .note(
                    "OVP is advised at 1.1 to 1.2 times the output, which can pass the pins' rating. Sizing lowers it until its worst case is inside the rating of every pin that sees the output.")
            .note(
                    "R_sense is to be read from a curve of the limit against duty, which is not at hand. Sizing uses the table's minimum limit at maximum duty, the safe end of that curve.")
            .note(
                    "The features allow 200 mA a string, and the recommended conditions 180 mA. Above 180 mA is a warning, and above 200 mA a failure.")
            .note(
                    "The MOSFET's current is said to peak at the highest supply. It peaks at the lowest, and is sized there.")
            .note(
                    "The table tests the clock near 600 kHz, but the range is 100 to 500 kHz. Sizing stays inside the range, and a frequency outside it is a warning.")
            .note("The burst frequency is read as 3.5 kHz divided by the capacitor in nF.")
            .build();

    private Tables() {}
}
