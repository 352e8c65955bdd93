package dev.backlit.sim;

import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.DimmingMode.Light;
import dev.backlit.api.chip.Key;
import org.jspecify.annotations.Nullable;

/** Follows the output and COMP of a running board, as samples or as means, and tells when they stand still. */
final class Trend {
    /** The volts by which COMP may drift at full duty, however fast the amplifier. */
    private static final double COMP_DRIFT = 1e-3;

    /** The share by which the output may swing as the clock slips against the dimming. */
    private static final double BEAT_SWING = 5e-3;

    /** An output that has kept within that swing for this many dimming periods, under a regulating COMP, only beats. */
    private static final double CALM_CYCLES = 40;

    /** COMP is regulating while it is this many volts from both its clamps. */
    private static final double OFF_CLAMP = 0.02;

    /** The output and COMP at one time. */
    record Level(double time, double output, double comp) {}

    private final double drift;
    private final double compSlope;
    private final double compCeiling;
    private final double duty;

    /** Is 0 where the light is not chopped. */
    private final double chopping;

    private @Nullable Level last;

    /** Where it came to a stand; null while it moves. */
    private @Nullable Level stand;

    /** Since when COMP has regulated without moving, and the output has done no more than beat. */
    private @Nullable Level calm;

    /**
     * Prepares to follow a board in that light.
     *
     * @param drift the share by which the output may move from one level to the next
     * @param error the volts that the amplifier may still be integrating
     */
    Trend(Board board, Light light, boolean chopped, double drift, double error) {
        this.drift = drift;
        compSlope = error * (board.value(Key.GM) / board.compCapacitance());
        compCeiling = board.compCeiling();
        duty = chopped ? light.duty() : 1;
        chopping = chopped ? light.frequency() : 0;
    }

    /** Keeps the next level from being compared with the last. */
    void forget() {
        last = null;
    }

    boolean hasLast() {
        return last != null;
    }

    /** Returns whether a running board stands still at its next level; {@link #take} must follow. */
    boolean isStillAt(Level now) {
        boolean stays = last != null && calm != null && isRegulating(last, now) && isWithinBeat(calm, now);
        calm = stays ? calm : now;
        return last != null && (isStill(last, now) || onlyBeats(now));
    }

    /** Takes that level as the last, with the verdict on it. */
    void take(Level now, boolean still) {
        stand = !still ? null : stand != null ? stand : last;
        last = now;
    }

    /** Returns whether it stands still, but for fewer than so many dimming periods yet. */
    boolean standsForLessThan(double cycles, double time) {
        return stand != null && (time - stand.time()) * chopping < cycles;
    }

    private boolean onlyBeats(Level now) {
        return chopping > 0
                && ((stand != null && isWithinBeat(stand, now))
                        || (calm != null && (now.time() - calm.time()) * chopping >= CALM_CYCLES));
    }

    private static boolean isWithinBeat(Level before, Level now) {
        return Math.abs(now.output() - before.output()) <= BEAT_SWING * now.output();
    }

    private boolean isRegulating(Level before, Level now) {
        return isCompStill(before, now)
                && now.comp() > Board.COMP_FLOOR + OFF_CLAMP
                && now.comp() < compCeiling - OFF_CLAMP;
    }

    private boolean isStill(Level before, Level now) {
        return Math.abs(now.output() - before.output()) <= drift * now.output() && isCompStill(before, now);
    }

    private boolean isCompStill(Level before, Level now) {
        double lit = (now.time() - before.time()) * duty;
        return Math.abs(now.comp() - before.comp()) <= Math.min(compSlope * lit, COMP_DRIFT * Math.sqrt(duty)) + 1e-9;
    }
}
