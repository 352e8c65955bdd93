package dev.backlit.sim.linear;

import static dev.backlit.sim.linear.LinearSystem.CENTRE;
import static dev.backlit.sim.linear.LinearSystem.HALF_WIDTH;
import static dev.backlit.sim.linear.LinearSystem.ROW;
import static dev.backlit.sim.linear.LinearSystem.STATE;

/**
 * The path of a {@link LinearSystem} from one starting point, with time counted from there. {@link #focus} puts a cubic
 * for each state on the cell around a time, and the readings are good inside that cell.
 */
public final class Trajectory {
    private static final int NEWTON_TRIES = 4;

    /** A root may lie this far out, in half widths, before its own cell is fetched. */
    private static final double OVERHANG = 1.25;

    /** The last Newton correction that a root may need, in half widths; what is left is far smaller. */
    private static final double ROOT_TOLERANCE = 1e-5;

    /** A crossing that a parabola moves by more than this share is too near a turn to be found so. */
    private static final double SHARPEST_BEND = 0.05;

    private static final double THIRD = 1.0 / 3;

    private LinearSystem system;
    private double[] cell;
    private double start0;
    private double start1;
    private double start2;
    private double slope0;
    private double slope1;
    private double slope2;
    private double ramp;

    // About the centre of the cell, state 0 is p0 + p1 d + p2 d² + p3 d³; q is state 1, and r state 2.
    private double centre;
    private double p0;
    private double p1;
    private double p2;
    private double p3;
    private double q0;
    private double q1;
    private double q2;
    private double q3;
    private double r0;
    private double r1;
    private double r2;
    private double r3;
    private double areaAtCentre;
    private double areaAtCrossing;

    /** Starts at rest on that system. */
    public Trajectory(LinearSystem system) {
        this.system = system;
        cell = system.cellAt(0);
    }

    /** Starts again from the state x, with the constant input b and the slope of the ramping one. */
    public void start(LinearSystem s, double x0, double x1, double x2, double b0, double b1, double b2, double slope) {
        if (system != s) {
            system = s;
        }
        start0 = x0;
        start1 = x1;
        start2 = x2;
        slope0 = (s.a00 * x0 + s.a01 * x1) + (s.a02 * x2 + b0);
        slope1 = (s.a10 * x0 + s.a11 * x1) + (s.a12 * x2 + b1);
        slope2 = (s.a20 * x0 + s.a21 * x1) + (s.a22 * x2 + b2);
        ramp = slope;
        centre = Double.NaN;
    }

    /** Returns the system that is being followed. */
    public LinearSystem system() {
        return system;
    }

    /** Returns the slope of state 0 at the start. */
    public double startSlope0() {
        return slope0;
    }

    /** Returns the slope of state 1 at the start. */
    public double startSlope1() {
        return slope1;
    }

    /** Makes the readings good around a time from 0 to the system's reach. */
    public void focus(double time) {
        double[] c = system.cellAt(time);
        if (c[CENTRE] == centre) {
            return;
        }
        cell = c;
        double f0 = slope0;
        double f1 = slope1;
        double f2 = slope2;
        double f3 = ramp;
        centre = c[CENTRE];
        p0 = start0 + dot(c, ROW, f0, f1, f2, f3);
        p1 = dot(c, 2 * ROW, f0, f1, f2, f3);
        p2 = dot(c, 3 * ROW, f0, f1, f2, f3);
        p3 = dot(c, 4 * ROW, f0, f1, f2, f3);
        areaAtCentre = start1 * c[CENTRE] + dot(c, STATE, f0, f1, f2, f3);
        q0 = start1 + dot(c, STATE + ROW, f0, f1, f2, f3);
        q1 = dot(c, STATE + 2 * ROW, f0, f1, f2, f3);
        q2 = dot(c, STATE + 3 * ROW, f0, f1, f2, f3);
        q3 = dot(c, STATE + 4 * ROW, f0, f1, f2, f3);
        r0 = start2 + dot(c, 2 * STATE + ROW, f0, f1, f2, f3);
        r1 = dot(c, 2 * STATE + 2 * ROW, f0, f1, f2, f3);
        r2 = dot(c, 2 * STATE + 3 * ROW, f0, f1, f2, f3);
        r3 = dot(c, 2 * STATE + 4 * ROW, f0, f1, f2, f3);
    }

    private static double dot(double[] c, int row, double f0, double f1, double f2, double f3) {
        return (c[row] * f0 + c[row + 1] * f1) + (c[row + 2] * f2 + c[row + 3] * f3);
    }

    private static double cubic(double c0, double c1, double c2, double c3, double d) {
        return (c0 + c1 * d) + d * d * (c2 + c3 * d);
    }

    /** Returns state 0 at a time in focus. */
    public double state0(double time) {
        return cubic(p0, p1, p2, p3, time - centre);
    }

    /** Returns state 1 at a time in focus. */
    public double state1(double time) {
        return cubic(q0, q1, q2, q3, time - centre);
    }

    /** Returns state 2 at a time in focus. */
    public double state2(double time) {
        return cubic(r0, r1, r2, r3, time - centre);
    }

    /** Returns the slope of state 0 at a time in focus. */
    public double slope0(double time) {
        double d = time - centre;
        return p1 + d * (2 * p2 + 3 * p3 * d);
    }

    /** Returns the slope of state 1 at a time in focus. */
    public double slope1(double time) {
        double d = time - centre;
        return q1 + d * (2 * q2 + 3 * q3 * d);
    }

    /** Returns a number with the sign of state 1's curvature at the time in focus. */
    public double bend1() {
        return q2;
    }

    /** Returns the slope of state 2 at a time in focus. */
    public double slope2(double time) {
        double d = time - centre;
        return r1 + d * (2 * r2 + 3 * r3 * d);
    }

    /** Returns the integral of state 0 from the start to a time in focus. */
    public double area0(double time) {
        double d = time - centre;
        double atCentre = start0 * centre + dot(cell, 0, slope0, slope1, slope2, ramp);
        return atCentre + d * cubic(p0, p1 / 2, p2 * THIRD, p3 / 4, d);
    }

    /** Returns the integral of state 1 from the start to a time in focus. */
    public double area1(double time) {
        double d = time - centre;
        return areaAtCentre + d * cubic(q0, q1 / 2, q2 * THIRD, q3 / 4, d);
    }

    /** Returns a probe's value at a time in focus. */
    public double value(Probe probe, double time) {
        return probe.valueOf(time, state0(time), state1(time), state2(time), area1(time));
    }

    /** Returns a probe's slope at a time in focus. */
    public double slope(Probe probe, double time) {
        return probe.slopeOf(time, slope0(time), slope1(time), slope2(time), state1(time));
    }

    /**
     * Looks near a guess for the time at which a probe of states 0 and 1 rises through 0, and leaves that time in focus.
     *
     * @return a time above 0 and at most {@code limit}, or NaN if there is none close by
     */
    public double riseNear(Probe probe, double guess, double limit) {
        double w0 = probe.weight0;
        double w1 = probe.weight1;
        double wa = probe.weightArea;
        double time = guess < limit ? guess : limit;
        for (int attempt = 0; attempt < NEWTON_TRIES; attempt++) {
            focus(time);
            double g0 = (w0 * p0 + w1 * q0) + (wa * areaAtCentre + (probe.offset + probe.rate * centre));
            double g1 = (w0 * p1 + w1 * q1) + (wa * q0 + probe.rate);
            double inverse = 1 / g1;
            double bend = ((w0 * p2 + w1 * q2) + wa / 2 * q1) * inverse;
            double twist = ((w0 * p3 + w1 * q3) + wa * THIRD * q2) * inverse;
            double line = -g0 * inverse;
            // The cubic's series, inverted, and one correction that also tells how good that was.
            double d = line + line * line * ((2 * bend * bend - twist) * line - bend);
            double miss = (d - line) + d * d * (bend + twist * d);
            double halfWidth = cell[HALF_WIDTH];
            boolean inside = Math.abs(d) <= OVERHANG * halfWidth;
            if (inside && Math.abs(miss) > ROOT_TOLERANCE * halfWidth) {
                // A sharp bend needs a second correction, since another try would land in the same cell.
                d -= miss;
                miss = (d - line) + d * d * (bend + twist * d);
            }
            boolean found = inside && Math.abs(miss) <= ROOT_TOLERANCE * halfWidth;
            time = centre + (found ? d - miss : line);
            if (!(g1 > 0 && time > 0 && time <= limit)) {
                break;
            }
            if (found) {
                return time;
            }
        }
        return Double.NaN;
    }

    /**
     * Looks near a guess for the time at which state 1 passes a level, by a parabola on its cell. That is enough for the
     * integral of a function that bends there, whose error goes with the square of the time's. The focus is left alone.
     *
     * @return NaN if there is no such time close by
     */
    public double crossNear(double level, boolean rising, double guess) {
        double time = guess;
        for (int attempt = 0; attempt < NEWTON_TRIES && time >= 0 && time <= system.reach(); attempt++) {
            double[] c = system.cellAt(time);
            double value = start1 + dot(c, STATE + ROW, slope0, slope1, slope2, ramp);
            double slope = dot(c, STATE + 2 * ROW, slope0, slope1, slope2, ramp);
            double inverse = 1 / slope;
            double line = (level - value) * inverse;
            if (slope > 0 == rising && Math.abs(line) <= OVERHANG * c[HALF_WIDTH]) {
                double bent = dot(c, STATE + 3 * ROW, slope0, slope1, slope2, ramp) * inverse * line;
                double d = line - bent * line;
                double area = start1 * c[CENTRE] + dot(c, STATE, slope0, slope1, slope2, ramp);
                areaAtCrossing = area + d * (value + level) / 2;
                return Math.abs(bent) < SHARPEST_BEND ? c[CENTRE] + d : Double.NaN;
            }
            time = c[CENTRE] + line;
        }
        return Double.NaN;
    }

    /** Returns the integral of state 1 from the start to the time that {@link #crossNear} last found. */
    public double areaAtCrossing() {
        return areaAtCrossing;
    }

    /**
     * Looks near a guess for the time at which a probe with no decay turns round, and leaves that time in focus.
     *
     * @return a time between the bounds, or NaN if there is none close by
     */
    public double turnNear(Probe probe, double guess, double from, double to) {
        double time = guess;
        for (int attempt = 0; attempt < NEWTON_TRIES && time >= from && time <= to; attempt++) {
            focus(time);
            double wa = probe.weightArea;
            double g1 = probe.slopeOf(centre, p1, q1, r1, q0);
            double g2 = 2 * (probe.weight0 * p2 + probe.weight1 * q2 + probe.weight2 * r2) + wa * q1;
            double d = -g1 / g2;
            time = centre + d;
            if (Math.abs(d) <= OVERHANG * cell[HALF_WIDTH] && time >= from && time <= to) {
                return time;
            }
        }
        return Double.NaN;
    }
}
