package dev.backlit.calc.circuit;

import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.DimmingMode;
import dev.backlit.api.chip.Key;
import dev.backlit.api.chip.LedString;
import dev.backlit.api.design.Net;
import dev.backlit.api.design.Part;
import dev.backlit.api.design.PartKey;
import dev.backlit.api.physics.OvpLevels;
import dev.backlit.api.physics.ShortTimer;
import dev.backlit.api.physics.SparePins;
import dev.backlit.api.physics.StringLaw;

/**
 * The closed loop with the switching averaged out, which leaves two states: the output and the capacitor on COMP. It
 * keeps what decides a large excursion: the soft start, the amplifier's unequal limits, and both conduction modes.
 */
public final class AveragedLoop {
    private static final int MOST_STEPS = 3000;

    /** The steps in which COMP climbs to its resting level, and the output crosses its whole range. */
    private static final double STEPS_PER_CLIMB = 40;

    private static final double LIT = 0.99;

    /** Below this share of the set current, a start is not designed for. */
    private static final double LEAST_AMPLITUDE = 0.1;

    private final Board board;
    private final Stage stage;
    private final LoopFigures controller;
    private final LedString neediest;
    private final int chips;
    private final double reference;
    private final double amplitude;
    private final double resting;
    private final double shortLevel;
    private final double trip;
    private final double release;
    private final double ceiling;
    private final double flatLimit;
    private final double maxDuty;
    private final double divider;
    private final double resistance;
    private final double capacitance;
    private final Part ceramic;

    private double strings;
    private double spareLoad;
    private boolean blind;
    private double output;
    private double stored;
    private double top;
    private double peak;

    /**
     * Prepares one run of a typical board.
     *
     * @param supply in volts
     * @param amplitude of the sinks, as a share of their set current
     */
    private AveragedLoop(Envelope envelope, double supply, double amplitude) {
        board = envelope.board();
        this.amplitude = amplitude;
        stage = envelope.stage(Corner.typical(supply)).lumped();
        controller = LoopFigures.of(board);
        chips = board.chipCount();
        reference = board.reference(amplitude);
        LedString highest = envelope.strings().get(0);
        double lowestDrop = Double.POSITIVE_INFINITY;
        for (LedString string : envelope.strings()) {
            highest = drop(string) > drop(highest) ? string : highest;
            lowestDrop = Math.min(lowestDrop, drop(string));
        }
        neediest = highest;
        resting = drop(neediest) + reference;
        shortLevel = Pins.canSeeShort(board, supply)
                ? lowestDrop + Pins.shortThreshold(board).nominal()
                : Double.POSITIVE_INFINITY;
        trip = OvpLevels.trip(board);
        release = OvpLevels.release(board);
        ceiling = board.compCeiling() - Board.COMP_FLOOR;
        flatLimit = board.datasheet().hasFlatCurrentLimit() ? board.currentLimit() : Double.POSITIVE_INFINITY;
        maxDuty = board.value(Key.MAX_DUTY);
        divider = envelope.dividerResistance();
        resistance = board.compResistance();
        capacitance =
                board.compCapacitance() + envelope.part(PartKey.C_COMP_PARALLEL).nominal();
        ceramic = board.design().part(PartKey.C_OUT).orElseThrow();
        strings = envelope.strings().size();
    }

    /** Returns a start at full light, at a supply in volts. */
    public static SlewResponse start(Envelope envelope, double supply) {
        return new AveragedLoop(envelope, supply, 1).fromRest(envelope.board().value(Key.SOFT_START));
    }

    /**
     * Returns a start at the lowest brightness, at a supply in volts. Where the light is chopped, times count only while
     * it is on, and the soft start runs on in the dark and so is of little help.
     */
    public static SlewResponse dimmedStart(Envelope envelope, double supply) {
        Board board = envelope.board();
        DimmingMode.Light light = Dimmed.lowest(board);
        double softStart = light.duty() < 1 ? 0 : board.value(Key.SOFT_START);
        return new AveragedLoop(envelope, supply, Math.max(LEAST_AMPLITUDE, light.amplitude())).fromRest(softStart);
    }

    private SlewResponse fromRest(double softStart) {
        output = Math.max(0, stage.passedThrough(0));
        blind = SparePins.lookOpen(board);
        spareLoad = board.spareWiring() == Net.VOUT ? board.spareChannels() * board.channelCurrent() * amplitude : 0;
        return run(softStart);
    }

    /** Returns what follows when one string of a running board opens, at a supply in volts. */
    public static SlewResponse openString(Envelope envelope, double supply) {
        AveragedLoop loop = new AveragedLoop(envelope, supply, 1);
        loop.output = loop.resting;
        loop.stored = loop.restingControl();
        // A lone return keeps its current, and its pin goes on telling the loop.
        if (envelope.board().design().leds().returnCount() > 1) {
            loop.strings--;
            loop.blind = true;
        }
        return loop.run(0);
    }

    /**
     * Returns what follows a step from full light to the lowest brightness, at a supply in volts. Where that cuts the
     * sinks' amplitude, the converter feeds the output with the difference until COMP has fallen.
     */
    public static SlewResponse dimmedDown(Envelope envelope, double supply) {
        AveragedLoop bright = new AveragedLoop(envelope, supply, 1);
        AveragedLoop loop = new AveragedLoop(
                envelope,
                supply,
                Math.max(LEAST_AMPLITUDE, Dimmed.lowest(envelope.board()).amplitude()));
        loop.output = bright.resting;
        loop.stored = bright.restingControl();
        return loop.run(0);
    }

    private double outputFarads() {
        return stage.bulk() + ceramic.value().orElseThrow() * ceramic.bias().shareAt(output);
    }

    private double drop(LedString string) {
        return string.dropAt(amplitude * string.current());
    }

    private double restingControl() {
        Cycle cycle = stage.delivering(resting, strings * stringCurrent(resting) + resting / divider);
        return Math.min(ceiling, controller.holding(cycle));
    }

    private SlewResponse run(double softStart) {
        double controlStep = Math.max(restingControl(), ceiling / 100) / STEPS_PER_CLIMB;
        double slewStep = controlStep * capacitance / (chips * controller.source());
        double spareTime = ShortTimer.seconds(board);
        double time = 0;
        double highestOutput = output;
        double highestCurrent = 0;
        boolean lit = false;
        double over = 0;
        double longestOver = 0;
        for (int step = 0; step < MOST_STEPS; step++) {
            top = time < softStart ? ceiling * time / softStart : ceiling;
            spareLoad = time < spareTime ? spareLoad : 0;
            double nudge = reference / 100;
            double nudged = surplus(output + nudge);
            double surplus = surplus(output);
            // An output that the supply alone holds over OVP keeps the chip from switching at all.
            highestCurrent = stage.passedThrough(0) >= trip ? 0 : Math.max(highestCurrent, peak);
            double amplifier = amplifier(output);
            boolean falling = surplus <= 0 && output >= resting && output < shortLevel;
            boolean settled = amplifier >= 0 && amplifier < controller.source() / 50 && surplus * slewStep < tiny();
            if (!blind && spareLoad == 0 && lit && (falling || settled)) {
                break;
            }
            double span = slewStep * Math.min(8, chips * controller.source() / Math.abs(amplifier));
            span = time < softStart && stored >= top ? softStart * controlStep / ceiling : span;
            double stiffness = Math.max(0, (surplus - nudged) / nudge);
            double stride =
                    Math.max(reference / 4, Math.min(resting / STEPS_PER_CLIMB, Math.abs(output - resting) / 4));
            if (Math.abs(surplus) > stride * stiffness && !(output >= trip && surplus > 0)) {
                span = Math.min(span, stride * outputFarads() / (Math.abs(surplus) - stride * stiffness));
            }
            time += span;
            output = Math.min(trip, output + surplus * span / (outputFarads() + span * stiffness));
            charge(amplifier, span, time < softStart ? ceiling * time / softStart : ceiling);
            blind &= output < trip;
            over = output > shortLevel ? Math.min(over + span, swingTime(surplus)) : 0;
            longestOver = Math.max(longestOver, over);
            highestOutput = Math.max(highestOutput, output);
            lit |= stringCurrent(output) >= LIT * amplitude * neediest.current();
        }
        return new SlewResponse(resting, highestOutput, highestCurrent, longestOver, highestOutput >= trip);
    }

    /**
     * At OVP the output swings down to the release level and back. Where that takes the pins under the short threshold,
     * their timers start anew in each swing; this returns the seconds that they are over it in one.
     */
    private double swingTime(double surplus) {
        if (output < trip || release >= shortLevel || surplus <= 0) {
            return Double.POSITIVE_INFINITY;
        }
        double load = strings * stringCurrent(output) + output / divider;
        return outputFarads() * (trip - shortLevel) * (1 / surplus + 1 / load);
    }

    /** Returns the charge in coulombs that moves the output too little to matter. */
    private double tiny() {
        return stage.capacitance() * reference / 500;
    }

    /** While COMP is clamped, its capacitor follows the clamp through the resistor. */
    private void charge(double amplifier, double span, double clamp) {
        double reach = span / (span + resistance * capacitance);
        double free = stored + amplifier * span / capacitance;
        stored = Math.max(stored * (1 - reach), Math.min(stored + (clamp - stored) * reach, free));
    }

    private double stringCurrent(double volts) {
        return StringLaw.current(neediest, volts, board.datasheet().hasSinks() ? amplitude : Double.POSITIVE_INFINITY);
    }

    /** In a cascade only the chip with the open pin is blind, and the others pull against it. */
    private double amplifier(double volts) {
        double pin = Math.max(0, volts - neediest.dropAt(stringCurrent(volts)));
        return (chips - 1) * controller.amplified(reference - pin)
                + controller.amplified(reference - (blind ? 0 : pin));
    }

    /** Returns the amperes that are left to charge the output, and notes the inductor's peak. */
    private double surplus(double volts) {
        double control = Math.max(0, Math.min(top, stored + amplifier(volts) * resistance));
        return delivered(volts, control) - strings * stringCurrent(volts) - spareLoad - volts / divider;
    }

    private double delivered(double volts, double control) {
        double lifted = Math.max(volts + stage.diodeDrop(), 1e-6);
        double idealDuty = 1 - stage.supply() / lifted;
        double rise = stage.rise(0);
        double gain = controller.senseGain();
        double pulse = Math.min(maxDuty, Math.min(flatLimit / rise, control / (gain * rise + controller.ramp())));
        if (pulse < idealDuty) {
            peak = rise * pulse;
            return peak * peak / (2 * stage.fall(volts, 0));
        }
        // The resistances raise the duty in a line with the mean current; the first limit that is met holds.
        double loss = stage.inputResistance()
                + Math.max(0, idealDuty) * stage.switchResistance()
                + Math.min(1, 1 - idealDuty) * stage.diodeResistance();
        double dutyPerAmpere = Math.max(loss, 1e-6) / lifted;
        double slope = controller.ramp() / gain + rise / 2;
        double mean = Math.min(
                (control / gain - slope * idealDuty) / (1 + slope * dutyPerAmpere),
                (flatLimit - rise / 2 * idealDuty) / (1 + rise / 2 * dutyPerAmpere));
        mean = Math.max(-idealDuty / dutyPerAmpere, Math.min(mean, (maxDuty - idealDuty) / dutyPerAmpere));
        double duty = idealDuty + dutyPerAmpere * mean;
        mean = Math.max(mean, rise * duty / 2);
        peak = mean + rise * duty / 2;
        return mean * (1 - duty);
    }
}
