package dev.backlit.calc.rules;

import static dev.backlit.api.Unit.DECIBEL;
import static dev.backlit.api.Unit.DEGREE;
import static dev.backlit.api.Unit.NONE;

import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.Finding.Level;
import dev.backlit.api.chip.Key;
import dev.backlit.api.chip.Parameter;
import dev.backlit.api.design.PartKey;
import dev.backlit.calc.circuit.Corner;
import dev.backlit.calc.circuit.CornerLoop;
import dev.backlit.calc.circuit.Envelope;
import dev.backlit.calc.circuit.SpreadEnd;
import dev.backlit.calc.results.LoopEstimate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The rules of stability, which rest on gains that datasheets do not give. */
final class LoopRules {
    private static final double LEAST_PHASE_MARGIN = 45;
    private static final double LEAST_GAIN_MARGIN = 6;
    private static final double OSCILLATING = 2;
    private static final String USUAL = "assumed: the usual bound of a calm loop";

    private record Margins(Corner corner, double phase, double gain) {}

    private LoopRules() {}

    static void subharmonic(BoardUnderCheck on) {
        Topic topic = on.topic("gain", PartKey.INDUCTOR.path());
        Limit limit = Limit.atMost(
                1, "the bound of stability", "peak current mode: a disturbance must shrink in each period");
        String consequence = "the pulses alternate at half the clock";
        boolean known = Sensitivities.assumedKeys(on.board).stream().allMatch(key -> key == Key.GM);
        topic.add(known ? Level.FAIL : Level.WARN, disturbance(on.stated), limit, consequence)
                .warn(disturbance(on.assumed), limit, consequence)
                .fixBy(on.parts.value(PartKey.INDUCTOR, true), on.parts.value(PartKey.R_SENSE, false));
    }

    /** The least inductance and the slowest clock are worst, unless they make conduction discontinuous. */
    private static WorstValue disturbance(Envelope envelope) {
        Board board = envelope.board();
        Corner worst = Corner.heaviest(board);
        double highest = 0;
        for (SpreadEnd end : SpreadEnd.values()) {
            Corner corner =
                    new Corner(worst.supply(), SpreadEnd.HIGH, SpreadEnd.HIGH, end, end, SpreadEnd.LOW, SpreadEnd.HIGH);
            double gain = envelope.cycle(corner).subharmonicGain(board.senseGain(), board.value(Key.RAMP));
            if (gain > highest) {
                highest = gain;
                worst = corner;
            }
        }
        return new WorstValue(
                "the gain of a disturbance from one period to the next", highest, NONE, envelope.describe(worst));
    }

    static void phaseMargin(BoardUnderCheck on) {
        List<Margins> all = on.wantsAdvice ? margins(on.assumed) : List.of();
        if (on.board.parameter(Key.COMP_CAPACITANCE).filter(Parameter::assumed).isPresent()) {
            oscillation(on, all);
            return;
        }
        if (all.isEmpty()) {
            on.skip("the loop does not regulate at any corner");
            return;
        }
        Margins phase =
                all.stream().min(Comparator.comparingDouble(Margins::phase)).orElseThrow();
        Margins gain =
                all.stream().min(Comparator.comparingDouble(Margins::gain)).orElseThrow();
        Topic topic = on.topic("margins", on.loopSubject())
                .warn(
                        new WorstValue("the phase margin", phase.phase(), DEGREE, on.assumed.describe(phase.corner())),
                        Limit.atLeast(LEAST_PHASE_MARGIN, "the advised least", USUAL),
                        phase.phase() > 0 ? "the output rings" : "the loop oscillates")
                .fixBy(on.parts.compensation(), on.parts.value(PartKey.C_COMP, true))
                .fixBy(on.parts.value(PartKey.C_OUT, true), on.parts.value(PartKey.INDUCTOR, true));
        if (gain.gain() < LEAST_GAIN_MARGIN) {
            topic.warn(
                    new WorstValue("the gain margin", gain.gain(), DECIBEL, on.assumed.describe(gain.corner())),
                    Limit.atLeast(LEAST_GAIN_MARGIN, "the advised least", USUAL),
                    "the loop is close to oscillation");
        }
    }

    /** Margins that rest on a guessed network say little, but a loop that the simulator would show swinging is told. */
    private static void oscillation(BoardUnderCheck on, List<Margins> all) {
        Optional<Margins> worst = all.stream()
                .min(Comparator.comparingDouble(Margins::gain))
                .filter(margins -> margins.gain() < OSCILLATING);
        if (worst.isEmpty()) {
            on.skip("the compensation is inside the chip, and its figures are not published");
            return;
        }
        on.topic("oscillation", PartKey.C_OUT.path())
                .warn(
                        new WorstValue(
                                "the gain margin, with the assumed compensation,",
                                worst.get().gain(),
                                DECIBEL,
                                on.assumed.describe(worst.get().corner())),
                        Limit.atLeast(OSCILLATING, "the least", "assumed: the error of the averaged model"),
                        "the loop may oscillate")
                .fixBy(on.parts.value(PartKey.C_OUT, true), on.parts.value(PartKey.INDUCTOR, false));
    }

    private static List<Margins> margins(Envelope envelope) {
        Board board = envelope.board();
        List<Margins> all = new ArrayList<>();
        for (CornerLoop at : CornerLoop.of(envelope)) {
            LoopEstimate loop = at.model().loop(board.compResistance(), board.compCapacitance());
            all.add(new Margins(
                    at.corner(), loop.phaseMargin().orElse(0), loop.gainMargin().orElse(Double.POSITIVE_INFINITY)));
        }
        return all;
    }
}
