package dev.backlit.workbench.studies.faults;

import static dev.backlit.api.Unit.FRACTION;
import static dev.backlit.api.Unit.SECOND;

import dev.backlit.api.physics.OvpLevels;
import dev.backlit.sim.Signal;
import dev.backlit.sim.Statistics;
import dev.backlit.workbench.studies.measure.SettledWindow;
import dev.backlit.workbench.studies.results.Symptom;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Puts waveforms into a repairer's words. A string's light is its current in the LEDs that it has left. */
final class Symptoms {
    /** The share by which the light must change to be seen, and the output to be read off a meter. */
    private static final double VISIBLE = 0.05;

    private static final double READABLE = 0.015;

    /** A fall that takes longer than this many seconds can be watched on a meter. */
    private static final double WATCHABLE = 0.05;

    /** Light for fewer seconds than this at full current is not noticed. */
    static final double SHORTEST_FLASH = 5e-5;

    private final FaultRun run;
    private final SettledWindow rest;
    private final int strings;

    private Symptoms(FaultRun run) {
        this.run = run;
        rest = run.rest();
        strings = rest.strings().size();
    }

    /** Describes a run that began with the board as it is in that reading. */
    static Symptom whileRunning(FaultRun run, SettledWindow before) {
        Symptoms symptoms = new Symptoms(run);
        return symptoms.hiccup()
                .orElseGet(() -> symptoms.of(symptoms.change(before), symptoms.movement(before.of(Signal.VOUT))));
    }

    /** Describes a run that began at power-up. */
    static Symptom atPowerUp(FaultRun run) {
        Symptoms symptoms = new Symptoms(run);
        return symptoms.hiccup().orElseGet(() -> symptoms.of(symptoms.lighting(), symptoms.rise()));
    }

    private Symptom of(String panel, String meter) {
        return new Symptom(panel, meter, peak(), run.discharge().end());
    }

    private Optional<Symptom> hiccup() {
        if (run.hiccupPeriod().isEmpty()) {
            return Optional.empty();
        }
        Statistics output = rest.of(Signal.VOUT);
        String every = " about every " + SECOND.format(run.hiccupPeriod().getAsDouble(), 1);
        return Optional.of(of(
                !run.lit().isEmpty()
                        ? "the panel flickers" + every
                        : "the panel is all but dark, and the chip tries again" + every,
                "the output swings between " + volts(output.min()) + " and " + volts(output.max())));
    }

    private static IntStream carrying(SettledWindow reading) {
        return IntStream.rangeClosed(1, reading.strings().size()).filter(reading::isCarrying);
    }

    private String change(SettledWindow before) {
        List<Integer> was = carrying(before).boxed().toList();
        List<Integer> now = run.lit();
        if (now.isEmpty()) {
            return was.isEmpty() ? "the panel stays dark" : "the panel " + darkening();
        }
        String level = level(now);
        int lost = was.size() - now.size();
        if (lost > 0) {
            return lost + " of " + strings + " strings " + (lost == 1 ? "goes" : "go") + " dark, and the "
                    + (now.size() == 1 ? "other stays lit" : "others stay lit") + level;
        }
        int ledsOut = now.stream().mapToInt(run::shortedLeds).sum();
        if (ledsOut > 0) {
            return (ledsOut == 1 ? "1 LED goes dark" : ledsOut + " LEDs go dark") + ", and every string stays lit"
                    + level;
        }
        return "the panel stays lit" + level;
    }

    private String lighting() {
        List<Integer> now = run.lit();
        if (now.isEmpty()) {
            if (run.litTime() > 0) {
                return "the panel lights, and " + darkening();
            }
            double flash = run.flashTime();
            return flash > SHORTEST_FLASH
                    ? "the panel flashes once, for about " + SECOND.format(flash, 1) + ", and goes dark"
                    : "the panel stays dark";
        }
        int dark = strings - now.size();
        return "the panel lights" + level(now)
                + (dark > 0 ? ", with " + dark + " of " + strings + " strings dark" : "");
    }

    private String darkening() {
        String dark = "goes dark" + (run.litTime() > 0 ? " after about " + SECOND.format(run.litTime(), 1) : "");
        return dark + (run.discharge().restarts() ? ", then blinks on and off" : "");
    }

    private String level(List<Integer> lit) {
        double share = lit.stream().mapToDouble(rest::delivered).average().orElseThrow();
        double most = lit.stream().mapToDouble(rest::delivered).max().orElseThrow();
        if (most > 1 + VISIBLE) {
            return ", the brightest at " + FRACTION.format(most, 3) + " of its current";
        }
        return share < 1 - VISIBLE ? " at " + FRACTION.format(share, 2) + " of the current" : "";
    }

    private String movement(Statistics before) {
        double start = before.mean();
        double end = run.discharge().end();
        double notice = READABLE * Math.max(start, 1);
        boolean jumps = peak() - Math.max(before.max(), Math.max(end, restingPeak())) > notice;
        if (run.discharge().restarts()) {
            return "the output sags from " + volts(start) + " and comes back, again and again";
        }
        if (jumps) {
            boolean returns = Math.abs(end - start) <= notice;
            return "the output jumps " + (returns ? "for a moment " : "") + "from " + volts(start) + " to " + crest()
                    + ", then " + (returns ? "returns" : fall(end));
        }
        if (Math.abs(end - start) <= notice) {
            return "the output stays at " + volts(end);
        }
        return "the output " + (end > start ? "rises" : verb()) + " from " + volts(start) + " to " + volts(end)
                + pace();
    }

    private String rise() {
        double end = run.discharge().end();
        if (run.discharge().restarts()) {
            return "the output rises to " + crest() + ", then sags and comes back, again and again";
        }
        if (peak() - Math.max(end, restingPeak()) > READABLE * Math.max(peak(), 10)) {
            return "the output " + (isAtOvp() ? "jumps to " : "rises to ") + crest() + ", then " + fall(end);
        }
        double supply = rest.of(Signal.VIN).mean();
        return end > supply
                ? "the output rises to " + volts(end)
                : "the output stays at " + volts(end) + (end > supply - 1 ? ", just under the supply" : "");
    }

    /** The crest of the ripple is no jump. */
    private double restingPeak() {
        return run.discharge().seconds() > 0 ? 0 : rest.of(Signal.VOUT).max();
    }

    private double peak() {
        return run.whole().of(Signal.VOUT).max();
    }

    private boolean isAtOvp() {
        return peak() >= OvpLevels.trip(run.standing()) * (1 - 1e-6);
    }

    private String crest() {
        return volts(peak()) + (isAtOvp() ? ", the OVP point" : "");
    }

    private String fall(double end) {
        return (run.discharge().seconds() > 0 ? verb() : "settles")
                + (run.discharge().seconds() > 0 ? " to " : " at ")
                + volts(end)
                + pace();
    }

    private String verb() {
        return isSlow() ? "sags" : "drops";
    }

    private String pace() {
        return isSlow() ? " over about " + SECOND.format(run.discharge().seconds(), 1) : "";
    }

    private boolean isSlow() {
        return run.discharge().seconds() > WATCHABLE
                && Math.abs(rest.of(Signal.VOUT).mean() - run.discharge().end()) > 1;
    }

    /** Returns what a meter's display would show. */
    private static String volts(double value) {
        return String.format(Locale.ROOT, "%.1f V", Math.max(0, value));
    }
}
