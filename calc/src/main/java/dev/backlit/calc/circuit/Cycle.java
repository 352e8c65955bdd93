package dev.backlit.calc.circuit;

import dev.backlit.calc.results.Conduction;

/**
 * The steady period of a power stage, with the inductor's current as straight lines.
 *
 * @param output in volts
 * @param load in amperes
 * @param duty the share of the time in which the switch conducts
 * @param off the share of the time in which the diode conducts
 * @param peak of the inductor's current, in amperes
 * @param valley of the inductor's current, in amperes
 * @param reachable false where the stage's resistances lose more than any duty makes up for; the other figures are then
 *     those at which half the supply's power is lost
 */
public record Cycle(
        Stage stage,
        double output,
        double load,
        Conduction conduction,
        double duty,
        double off,
        double peak,
        double valley,
        boolean reachable) {
    /** Returns the inductor's mean current in amperes while it flows. */
    public double flowing() {
        return (peak + valley) / 2;
    }

    /** Returns the supply's mean current in amperes. */
    public double input() {
        return flowing() * (duty + off);
    }

    /** Returns the RMS amperes in the switch. */
    public double switchRms() {
        return rms(duty);
    }

    /** Returns the RMS amperes in the diode. */
    public double diodeRms() {
        return rms(off);
    }

    /** Returns the RMS amperes in the inductor. */
    public double inductorRms() {
        return rms(duty + off);
    }

    private double rms(double share) {
        return Math.sqrt(share * (peak * peak + peak * valley + valley * valley) / 3);
    }

    /** Returns the share of the clock's periods that have a pulse. */
    public double pulseShare() {
        if (conduction == Conduction.SKIPPING) {
            return duty / (stage.minOnTime() * stage.frequency());
        }
        return conduction == Conduction.PASS_THROUGH ? 0 : 1;
    }

    /** Returns the length in seconds of the pulse that would feed the load if none were skipped. */
    public double neededOnTime() {
        return conduction == Conduction.SKIPPING
                ? stage.minOnTime() * Math.sqrt(pulseShare())
                : duty / stage.frequency();
    }

    /** Returns the output's share of the supply's power, with conduction losses alone. */
    public double efficiency() {
        return Math.min(1, output * load / (stage.supply() * input()));
    }

    /**
     * Returns the factor by which a disturbance of the inductor's current comes back, inverted, a period later. From 1 up
     * it grows into oscillation at half the clock.
     *
     * @param senseGain the comparator's volts for each ampere
     * @param ramp its volts in a period
     */
    public double subharmonicGain(double senseGain, double ramp) {
        if (conduction != Conduction.CONTINUOUS) {
            return 0;
        }
        double rising = senseGain * stage.rise(flowing()) + ramp;
        return Math.max(0, senseGain * stage.fall(output, flowing()) - ramp) / Math.max(rising, 1e-9);
    }
}
