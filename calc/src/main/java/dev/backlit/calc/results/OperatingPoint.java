package dev.backlit.calc.results;

/**
 * Where a typical board rests at full light. A board that cannot regulate has the figures that it sags or is pushed to;
 * what its protections would then do is the simulator's to show.
 *
 * @param supply in volts
 * @param ledCurrent the mean over the strings, in amperes
 * @param switchingFrequency in hertz
 * @param vout in volts
 * @param duty the share of the time in which the switch is on
 * @param ovp the output in volts at which OVP acts
 * @param inductorPeak in amperes
 * @param inductorMean in amperes
 * @param outputRipple peak to peak, in volts
 * @param efficiency the LEDs' share of the supply's power
 * @param junctionTemperature of the hottest chip, in °C
 * @param conduction how the inductor's current flows
 * @param regulating false where the output is not where the loop wants it
 */
public record OperatingPoint(
        double supply,
        double ledCurrent,
        double switchingFrequency,
        double vout,
        double duty,
        double ovp,
        double inductorPeak,
        double inductorMean,
        double outputRipple,
        double efficiency,
        double junctionTemperature,
        Conduction conduction,
        boolean regulating) {}
