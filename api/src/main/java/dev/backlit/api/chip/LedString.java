package dev.backlit.api.chip;

/**
 * One string with its sink, as straight lines. At an output of {@code vout} it passes
 * {@code min(current, max(0, vout - knee) / (resistance + sinkResistance))}.
 *
 * @param knee the volts at which it starts to pass current, with the base-emitter drop of an external transistor
 * @param resistance of its LEDs and its string MOSFET, in ohms
 * @param sinkResistance of its sinks together while they are short of headroom, in ohms
 * @param current at full brightness, in amperes
 */
public record LedString(double knee, double resistance, double sinkResistance, double current) {
    /** Returns the volts from the output to the pin at a current in amperes. */
    public double dropAt(double amperes) {
        return knee + resistance * amperes;
    }
}
