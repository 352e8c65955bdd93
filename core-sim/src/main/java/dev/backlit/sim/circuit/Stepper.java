package dev.backlit.sim.circuit;

import static dev.backlit.api.chip.Board.COMP_FLOOR;

import dev.backlit.api.Unit;
import dev.backlit.sim.linear.EventSearch;
import dev.backlit.sim.linear.LinearSystem;
import dev.backlit.sim.linear.Probe;
import dev.backlit.sim.linear.Trajectory;
import dev.backlit.sim.solver.SolverException;
import java.util.Arrays;

/**
 * Solves the circuit up to its next event. One period is much like the last, so it first tries the event that ended the
 * like segment then: it solves for that one's new time, and proves that no other came first. Where the proof fails, a
 * full search decides. Both ways give the same segment.
 */
@SuppressWarnings("EnumOrdinal") // it indexes tables that live only in memory
final class Stepper {
    /** The table of guesses tells this many neighbouring regions apart. */
    private static final int TAGS = 8;

    private static final int CONDUCTIONS = Conduction.values().length;

    /** A circuit that needs this many full searches within one period's time is beyond the solver. */
    private static final int MAX_SEARCHES = 20_000;

    // A circuit this close to its resting path, in amperes and in volts, has stopped ringing.
    private static final double RESTING_CURRENT = 1e-9;
    private static final double RESTING_VOLTAGE = 1e-8;

    final Segment segment;

    private final Circuit circuit;
    private final CompNode comp;
    private final double period;
    private final double rampRate;
    private final Trajectory path;
    private final Probe probe = new Probe();
    private final LinearSystem resting = new LinearSystem(new double[9], new double[3], 1e-3);

    private final int[] guessedCauses = new int[CONDUCTIONS * TAGS * Cause.COUNT];
    private final double[] guessedTimes = new double[guessedCauses.length];
    private double guessedTurn;

    private final EventSearch search = new EventSearch(Cause.COUNT);
    private final Probe[] candidates = new Probe[Cause.COUNT];
    private final int[] candidateCauses = new int[Cause.COUNT];
    private int candidateCount;
    private int searches;
    private double searchesSince;

    /** After a jump, a probe may start above 0 and the output may bend twice, which only the full search handles. */
    private boolean disturbed = true;

    Stepper(Circuit circuit, double period, double ramp) {
        this.circuit = circuit;
        this.period = period;
        comp = circuit.comp;
        rampRate = ramp / period;
        path = new Trajectory(resting);
        segment = new Segment(path);
        Arrays.setAll(candidates, i -> new Probe());
    }

    void disturb() {
        disturbed = true;
    }

    /**
     * Fills the segment that starts now.
     *
     * @param phase the time since the clock edge
     * @param horizon the longest that the segment may be
     * @param armed whether the comparators can end it
     */
    void solve(double time, double phase, double horizon, boolean armed) {
        Circuit c = circuit;
        PowerStage.Mode mode = c.region.mode(c.conduction);
        double b0 = mode.inputGain() * c.input.at(time) + mode.offset0();
        path.start(mode.system(), c.current, c.vout, c.bulk, b0, mode.offset1(), 0, c.input.slope());
        int slot = (segment.cause * TAGS + (c.region.tag & (TAGS - 1))) * CONDUCTIONS + c.conduction.ordinal();
        segment.start = time;
        if (disturbed || horizon > mode.system().reach() || !followGuess(slot, time, phase, horizon, armed)) {
            searchAll(time, phase, horizon, armed);
            guessedCauses[slot] = segment.cause <= Cause.LAST_GUESSED ? segment.cause : Cause.TIME;
        }
        guessedTimes[slot] = segment.duration;
    }

    private boolean followGuess(int slot, double time, double phase, double horizon, boolean armed) {
        int cause = guessedCauses[slot];
        double duration = horizon;
        if (cause == Cause.TIME) {
            path.focus(horizon);
        } else if (cause <= Cause.CURRENT_LIMIT && !armed) {
            return false;
        } else {
            duration = path.riseNear(event(cause, time, phase, probe), guessedTimes[slot], horizon);
            if (Double.isNaN(duration)) {
                return false;
            }
        }
        finish(cause, time, duration);
        return isFirstEvent(time, phase, armed);
    }

    /** Returns true only if no event can have come before the end of the segment. */
    private boolean isFirstEvent(double time, double phase, boolean armed) {
        Circuit c = circuit;
        Segment end = segment;
        double duration = end.duration;
        boolean falling = end.vout < c.vout;
        double lowest = falling ? end.vout : c.vout;
        double highest = falling ? c.vout : end.vout;
        // With the switch on or the inductor emptying, the output turns round at most once.
        double endSlope = path.slope1(duration);
        if (path.startSlope1() * endSlope < 0) {
            double turn = boundOnTurn(endSlope);
            if (turn < lowest) {
                lowest = turn;
            } else if (!(turn <= highest)) {
                highest = turn;
            }
        }
        return lowest >= c.bandLow
                && highest <= c.bandHigh
                && comp.keptItsClamp(c.region, time, duration, lowest, highest, end.charge)
                && keptConducting(time, lowest)
                && !(armed && tripped(time, phase));
    }

    /** Returns a voltage that the output did not pass at its turn: the end's tangent, or if need be the turn itself. */
    private double boundOnTurn(double endSlope) {
        double tangent = segment.vout - endSlope * segment.duration;
        // The tangent is a bound only where the output still bends the way that it did at the turn.
        if (path.bend1() * endSlope >= 0 && tangent >= circuit.bandLow && tangent <= circuit.bandHigh) {
            return tangent;
        }
        double turn = path.turnNear(probe.set(0, 1, 0, 0), guessedTurn, 0, segment.duration);
        guessedTurn = Double.isNaN(turn) ? EventSearch.turn(path, probe, 0, segment.duration, endSlope < 0) : turn;
        return path.state1(guessedTurn);
    }

    private boolean keptConducting(double time, double lowest) {
        Circuit c = circuit;
        if (c.conduction == Conduction.DIODE) {
            return isEmptying(time, lowest) && (segment.current > 0 || segment.cause == Cause.INDUCTOR_EMPTY);
        }
        if (c.conduction == Conduction.SWITCH) {
            return c.stage.switchResistance * segment.current <= lowest + c.stage.diodeDrop;
        }
        return c.conduction == Conduction.NONE && c.diodeFitted && isEmptying(time, lowest);
    }

    /** Returns whether the output stayed above the supply, so that no current through the diode can have grown. */
    private boolean isEmptying(double time, double lowest) {
        double blocked = lowest + circuit.stage.diodeDrop;
        return circuit.input.at(time) <= blocked && circuit.input.at(time + segment.duration) <= blocked;
    }

    /** Returns whether a comparator other than the one that ended the segment stands tripped at its end. */
    private boolean tripped(double time, double phase) {
        Segment end = segment;
        if (end.cause != Cause.CURRENT_LIMIT && end.current > circuit.flatLimit) {
            return true;
        }
        return end.cause != Cause.COMPARATOR
                && circuit.senseGain * end.current + rampRate * (phase + end.duration) + COMP_FLOOR
                        > comp.voltage(circuit.region, end.vout, end.charge, time + end.duration);
    }

    /** Reads the end of the segment from the path, and puts the state that caused it exactly on its threshold. */
    private void finish(int cause, double time, double duration) {
        Segment end = segment;
        end.cause = cause;
        end.duration = duration;
        end.current = cause == Cause.INDUCTOR_EMPTY ? 0 : path.state0(duration);
        end.vout = cause == Cause.OUTPUT_ABOVE
                ? circuit.bandHigh
                : cause == Cause.OUTPUT_BELOW ? circuit.bandLow : path.state1(duration);
        end.bulk = path.state2(duration);
        end.area = path.area1(duration);
        end.charge = comp.chargeAfter(circuit.region, time, duration, end.area);
    }

    /** Sets a probe to one of the events that are worth a guess. */
    private Probe event(int cause, double time, double phase, Probe target) {
        Circuit c = circuit;
        return switch (cause) {
            case Cause.COMPARATOR ->
                comp.probe(-1, c.region, time, target).plus(c.senseGain, COMP_FLOOR + rampRate * phase, rampRate);
            case Cause.CURRENT_LIMIT -> target.set(1, 0, -c.flatLimit, 0);
            case Cause.INDUCTOR_EMPTY -> target.set(-1, 0, 0, 0);
            case Cause.OUTPUT_ABOVE -> target.set(0, 1, -c.bandHigh, 0);
            default -> target.set(0, -1, c.bandLow, 0);
        };
    }

    private void searchAll(double time, double phase, double horizon, boolean armed) {
        disturbed = false;
        countSearch(time);
        if (horizon > path.system().reach() && circuit.conduction == Conduction.DIODE) {
            followRestingPath(time);
        }
        listCandidates(time, phase, armed);
        double duration = search.first(
                path,
                candidates,
                candidateCount,
                Math.min(horizon, path.system().reach()));
        path.focus(duration);
        finish(search.fired() == EventSearch.NONE ? Cause.TIME : candidateCauses[search.fired()], time, duration);
        segment.current = Math.max(0, segment.current);
        if (!Double.isFinite(segment.current + segment.vout + segment.bulk + segment.charge)) {
            throw new SolverException(time, "a voltage or current is no longer a number; check the parts' values");
        }
    }

    private void listCandidates(double time, double phase, boolean armed) {
        Circuit c = circuit;
        candidateCount = 0;
        if (armed) {
            if (c.flatLimit < Double.POSITIVE_INFINITY) {
                event(Cause.CURRENT_LIMIT, time, phase, candidate(Cause.CURRENT_LIMIT));
            }
            event(Cause.COMPARATOR, time, phase, candidate(Cause.COMPARATOR));
        }
        if (c.conduction == Conduction.DIODE || c.conduction == Conduction.AVALANCHE) {
            event(Cause.INDUCTOR_EMPTY, time, phase, candidate(Cause.INDUCTOR_EMPTY));
        } else if (c.conduction == Conduction.BOTH) {
            c.diodeOffEvent(candidate(Cause.DIODE_OFF));
        } else if (c.diodeFitted || c.conduction == Conduction.NONE) {
            c.diodeOnEvent(time, candidate(Cause.DIODE_ON));
        }
        if (c.bandHigh < Double.POSITIVE_INFINITY) {
            event(Cause.OUTPUT_ABOVE, time, phase, candidate(Cause.OUTPUT_ABOVE));
        }
        if (c.bandLow > Double.NEGATIVE_INFINITY) {
            event(Cause.OUTPUT_BELOW, time, phase, candidate(Cause.OUTPUT_BELOW));
        }
        if (comp.clamp == CompNode.FREE) {
            comp.ceilingEvent(c.region, time, candidate(Cause.COMP_CEILING));
            comp.floorEvent(c.region, time, candidate(Cause.COMP_FLOOR));
        } else {
            comp.releaseEvent(c.region, time, candidate(Cause.COMP_RELEASE));
        }
    }

    private Probe candidate(int cause) {
        candidateCauses[candidateCount] = cause;
        return candidates[candidateCount++];
    }

    /**
     * Once the ringing of an idle converter has died away, its states are straight lines, and a step need no longer be
     * shorter than that ringing. An hour with the chip off then takes no longer than a second.
     */
    private void followRestingPath(double time) {
        Circuit c = circuit;
        PowerStage stage = c.stage;
        double series = stage.inputResistance + stage.diodeResistance;
        double conductance = c.region.conductance;
        double divider = 1 / (1 + series * conductance);
        double voutSlope = c.input.slope() * divider;
        double currentSlope = conductance * voutSlope;
        double fixedCurrent = c.region.current + (stage.capacitance + stage.bulkCapacitance) * voutSlope;
        double vout = (c.input.at(time) - stage.diodeDrop - stage.inductance * currentSlope - series * fixedCurrent)
                * divider;
        boolean hasBulk = stage.bulkCapacitance > 0;
        double bulk = hasBulk ? vout - voutSlope * stage.bulkCapacitance / stage.bulkConductance : c.bulk;
        double current = conductance * vout + fixedCurrent;
        if (Math.abs(c.current - current) < RESTING_CURRENT * (1 + current)
                && Math.abs(c.vout - vout) + Math.abs(c.bulk - bulk) < RESTING_VOLTAGE) {
            path.start(resting, current, vout, bulk, currentSlope, voutSlope, hasBulk ? voutSlope : 0, 0);
        }
    }

    private void countSearch(double time) {
        if (time - searchesSince > period) {
            searchesSince = time;
            searches = 0;
        } else if (++searches > MAX_SEARCHES) {
            throw new SolverException(
                    time,
                    "the circuit changes more than " + MAX_SEARCHES + " times in " + Unit.SECOND.format(period)
                            + "; look for an inductor or a capacitor that is far too small");
        }
    }

    /** Forgets the count of searches, for a caller that solves the same stretch of time again and again. */
    void restartClock() {
        searches = 0;
        searchesSince = 0;
    }
}
