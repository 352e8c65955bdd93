package dev.backlit.workbench.studies.steady;

import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.Key;
import dev.backlit.api.design.Figure;
import dev.backlit.api.design.PartKey;
import dev.backlit.api.design.SourceImpedance;
import dev.backlit.api.physics.CompSlew;
import dev.backlit.api.physics.OvpLevels;
import dev.backlit.api.physics.ShortTimer;
import dev.backlit.api.physics.SparePins;
import dev.backlit.api.stock.StockProtection;
import dev.backlit.sim.Signal;
import dev.backlit.workbench.studies.measure.Output;
import dev.backlit.workbench.studies.measure.SettledWindow;
import dev.backlit.workbench.studies.results.SteadyState.Multiplier;

/**
 * The period map knows no protection, and an orbit's stability holds only close to it. This tells where a start might
 * end elsewhere, so that a real one has to decide.
 */
final class ProtectionForecast {
    /** What the rough estimate of the start-up's current is multiplied by, to be safe. */
    private static final double SAFETY = 1.2;

    /** The share of the supply that a start may lose in the source. */
    private static final double HARMLESS_SAG = 0.2;

    /** A loop that is damped less than this may keep swinging, once a start has driven its inductor up its curve. */
    private static final double WELL_DAMPED = 0.35;

    private ProtectionForecast() {}

    /** Returns whether a start might end anywhere but on that stable orbit. */
    static boolean mightMiss(Orbit orbit) {
        Board board = orbit.reading().board();
        boolean saturates =
                !board.design().part(PartKey.INDUCTOR).orElseThrow().bias().isFlat();
        return mightAct(orbit.reading())
                || (saturates && orbit.multipliers().stream().anyMatch(ProtectionForecast::rings));
    }

    /** A multiplier near -1 is the current loop's, which has no state to wind up. */
    private static boolean rings(Multiplier mode) {
        double decay = -Math.log(mode.magnitude());
        double turn = Math.atan2(mode.imaginary(), mode.real());
        return mode.real() > 0 && decay < WELL_DAMPED * Math.hypot(decay, turn);
    }

    /** Returns whether the chip might stop or mark a string, on that orbit or on its way there. */
    private static boolean mightAct(SettledWindow orbit) {
        Board board = orbit.board();
        double supply = board.design().supply().nominal();
        return orbit.chipSupply() <= board.value(Key.UVLO_THRESHOLD)
                || mightSag(board)
                || mightStayAtOvp(orbit)
                || supply - board.figure(PartKey.DIODE, Figure.FORWARD_VOLTAGE) <= OvpLevels.faultyBelow(board)
                || (board.parameter(Key.SHORT_THRESHOLD).isPresent() && mightMarkShort(orbit))
                || !board.chip().protections().stream().allMatch(StockProtection.class::isInstance);
    }

    /**
     * Where each pause of OVP takes the output under the orbit's, the amplifier winds COMP up again in it. One overshoot
     * can then leave the board in bursts for good, beside a stable orbit.
     */
    private static boolean mightStayAtOvp(SettledWindow orbit) {
        return orbit.of(Signal.VOUT).max() >= OvpLevels.release(orbit.board());
    }

    /** A start at the current limit may pull a weak source under UVLO, or so low that the converter stays at its limit. */
    private static boolean mightSag(Board board) {
        SourceImpedance source = board.design().source();
        if (source.isIdeal()) {
            return false;
        }
        double supply = board.design().supply().nominal();
        double sag = SAFETY * source.resistance() * (board.compCeiling() - Board.COMP_FLOOR) / board.senseGain();
        return sag > HARMLESS_SAG * supply || (1 - HARMLESS_SAG) * supply <= board.value(Key.UVLO_THRESHOLD);
    }

    private static boolean mightMarkShort(SettledWindow orbit) {
        Board board = orbit.board();
        double room = board.value(Key.SHORT_THRESHOLD) - SettledWindow.highest(orbit.signals(), Signal.Kind.VPIN);
        if (room <= 0 || OvpLevels.trip(board) - orbit.of(Signal.VOUT).max() < room) {
            return room <= 0;
        }
        return SparePins.lookOpen(board) || overshootTime(orbit, room) >= ShortTimer.seconds(board);
    }

    /**
     * Estimates the seconds for which a start-up overshoots. COMP, and with it the inductor's current, rises in a line
     * until the capacitors are full; what it then has too much, the amplifier must sink, and then the strings must
     * drain the capacitors to where the pins have that much room again.
     */
    private static double overshootTime(SettledWindow orbit, double room) {
        Board board = orbit.board();
        double supply = orbit.of(Signal.VIN).mean();
        double output = orbit.of(Signal.VOUT).mean();
        double joules = Output.energy(board, supply, output);
        double farads = board.compCapacitance();
        double rise = CompSlew.rate(board);
        double reached = Math.sqrt(2 * Math.max(0, joules) * board.senseGain() * rise / supply);
        double excess =
                SAFETY * reached - board.senseGain() * orbit.of(Signal.IL).mean();
        double load = orbit.strings().size()
                * board.stringCurrent()
                * orbit.lighting().amplitude();
        double draining = Output.capacitance(board, output) * (OvpLevels.trip(board) - output - room) / load;
        return excess > 0 ? excess * farads / board.value(Key.COMP_SINK_LIMIT) + draining : 0;
    }
}
