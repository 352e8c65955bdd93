package dev.backlit.sim;

/**
 * Where the power of the switching circuit went over a window, as means in watts. The chip's own supply and the loss of
 * switching edges are no part of that circuit. {@code supply} equals the sum of all the others.
 *
 * @param supply taken from the supply
 * @param leds into the LEDs
 * @param sinks in the sinks, external transistors and string MOSFETs, with those of spare channels
 * @param inductor in the inductor's resistance
 * @param boostSwitch in the switch's on-resistance, and in its avalanche where the diode is missing
 * @param senseResistor in the sense resistor
 * @param diode in the diode
 * @param bulkCapacitor in the ESR of the bulk capacitor
 * @param disconnect in the disconnect PMOS, and in the drop through which the inductor empties when it opens
 * @param outputResistance in the OVP divider, and in a short on the output
 * @param stored added to the inductor and the output capacitors; negative where they gave energy up
 */
public record PowerFlow(
        double supply,
        double leds,
        double sinks,
        double inductor,
        double boostSwitch,
        double senseResistor,
        double diode,
        double bulkCapacitor,
        double disconnect,
        double outputResistance,
        double stored) {}
