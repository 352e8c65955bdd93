package dev.backlit.api.design;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Something done to a board during a run. Strings count from 1. Later releases may add actions. */
public interface Action {
    /** Stands for every string. */
    int ALL = 0;

    /** Returns the spellings of all actions. Of two that fit a text, the first holds. */
    static List<ActionForm> forms() {
        return List.of(
                new ActionForm(
                        "supply VOLTS",
                        "supply 9V",
                        "steps the supply",
                        Supply.class,
                        v -> new Supply(v.number(0), 0),
                        a -> List.of(a.volts())),
                new ActionForm(
                        "supply VOLTS over TIME",
                        "supply 9V over 5ms",
                        "ramps the supply",
                        Supply.class,
                        v -> new Supply(v.number(0), v.number(1)),
                        a -> List.of(a.volts(), a.over())),
                new ActionForm("enable on", "drives EN high", new Enable(true)),
                new ActionForm("enable off", "drives EN low", new Enable(false)),
                new ActionForm(
                        "dim SHARE",
                        "dim 40%",
                        "sets the signal's duty; in a DC mode, the level for that brightness",
                        Dim.class,
                        v -> new Dim(v.number(0)),
                        a -> List.of(a.level())),
                new ActionForm(
                        "dim PIN_VOLTS",
                        "dim 0.7V",
                        "sets the dimming pin, in a DC mode",
                        DimVoltage.class,
                        v -> new DimVoltage(v.number(0)),
                        a -> List.of(a.volts())),
                new ActionForm(
                        "open-string N",
                        "open-string 2",
                        "breaks a string",
                        OpenString.class,
                        v -> new OpenString(v.whole(0)),
                        a -> List.of(a.string())),
                new ActionForm(
                        "short-string N",
                        "short-string 2",
                        "bridges a string",
                        ShortString.class,
                        v -> new ShortString(v.whole(0)),
                        a -> List.of(a.string())),
                new ActionForm(
                        "short-leds N COUNT",
                        "short-leds 2 3",
                        "bridges that many of a string's LEDs",
                        ShortLeds.class,
                        v -> new ShortLeds(v.whole(0), v.whole(1)),
                        a -> List.of(a.string(), a.count())),
                new ActionForm(
                        "age-string N DROP",
                        "age-string 2 1.5V",
                        "adds to a string's drop",
                        AgeString.class,
                        v -> new AgeString(v.whole(0), v.number(1)),
                        a -> List.of(a.string(), a.volts())),
                new ActionForm("short-output", "shorts the output to ground", new ShortOutput()),
                new ActionForm("open-diode", "takes the diode out", new OpenDiode()),
                new ActionForm(
                        "open-part KEY",
                        "open-part r_set",
                        "breaks a part",
                        OpenPart.class,
                        v -> new OpenPart(v.text(0)),
                        a -> List.of(a.part())),
                new ActionForm(
                        "short-part KEY",
                        "short-part mosfet",
                        "bridges a part",
                        ShortPart.class,
                        v -> new ShortPart(v.text(0)),
                        a -> List.of(a.part())),
                new ActionForm(
                        "drift TARGET VALUE",
                        "drift c_bulk.esr 8",
                        "gives a part, or one of its figures, another value",
                        Drift.class,
                        v -> Drift.of(v.text(0), v.number(1)),
                        a -> List.of(a.target(), a.value())),
                new ActionForm("repair output", "takes the short off the output", new RepairOutput()),
                new ActionForm("repair diode", "undoes every fault of the diode", new RepairDiode()),
                new ActionForm(
                        "repair N",
                        "repair 2",
                        "undoes every fault of a string",
                        RepairString.class,
                        v -> new RepairString(v.whole(0)),
                        a -> List.of(a.string())),
                new ActionForm(
                        "repair KEY",
                        "repair r_set",
                        "undoes every fault of a part",
                        RepairPart.class,
                        v -> new RepairPart(v.text(0)),
                        a -> List.of(a.part())),
                new ActionForm(
                        "ambient CELSIUS",
                        "ambient 85C",
                        "changes the air",
                        Ambient.class,
                        v -> new Ambient(v.number(0)),
                        a -> List.of(a.celsius())),
                new ActionForm("die free", "lets the die follow its own loss again", new FreeDie()),
                new ActionForm(
                        "die CELSIUS",
                        "die 155C",
                        "holds the die at a temperature",
                        HoldDie.class,
                        v -> new HoldDie(v.number(0)),
                        a -> List.of(a.celsius())));
    }

    /** An action on one string, or on {@link #ALL}. */
    interface OnString extends Action {
        /** Returns the string. */
        int string();
    }

    /** An action on one part. */
    interface OnPart extends Action {
        /** Returns the part's name under {@code parts}, such as {@code r_set}. */
        String part();
    }

    /** Moves the supply to {@code volts} in a line that takes {@code over} seconds, or at once for 0. */
    record Supply(double volts, double over) implements Action {}

    /** Drives the EN pin. */
    record Enable(boolean on) implements Action {}

    /** Sets the signal's duty from 0 to 1; in a DC mode, the level for that brightness. */
    record Dim(double level) implements Action {}

    /** Sets the voltage on the dimming pin, in a DC mode. */
    record DimVoltage(double volts) implements Action {}

    /** Breaks a string, so that it passes nothing. */
    record OpenString(int string) implements OnString {}

    /** Bridges every LED of a string. */
    record ShortString(int string) implements OnString {}

    /** Leaves {@code count} LEDs of a string bridged. */
    record ShortLeds(int string, int count) implements OnString {}

    /** Undoes every fault of a string. */
    record RepairString(int string) implements OnString {}

    /** Shorts the output to ground. */
    record ShortOutput() implements Action {}

    /** Takes the short off the output. */
    record RepairOutput() implements Action {}

    /** Takes the diode out. */
    record OpenDiode() implements Action {}

    /** Puts the diode back. */
    record RepairDiode() implements Action {}

    /** Leaves a string with that many volts more drop than it had when new. */
    record AgeString(int string, double volts) implements OnString {}

    /** Breaks a part, so that it passes nothing. */
    record OpenPart(String part) implements OnPart {}

    /** Bridges a part. */
    record ShortPart(String part) implements OnPart {}

    /** Gives a part, or one of its figures, another value. */
    record Drift(String part, Optional<Figure> figure, double value) implements OnPart {
        /** Returns the drift of a {@link #target()}. */
        public static Drift of(String target, double value) {
            String[] names = target.split("\\.", 2);
            return new Drift(
                    names[0],
                    names.length == 1
                            ? Optional.empty()
                            : Optional.of(Figure.valueOf(names[1].toUpperCase(Locale.ROOT))),
                    value);
        }

        /** Returns what drifts, such as {@code r_ovp_low} or {@code c_bulk.esr}. */
        public String target() {
            return part + figure.map(each -> "." + each.key()).orElse("");
        }
    }

    /** Undoes every fault of a part. */
    record RepairPart(String part) implements OnPart {}

    /** Changes the temperature of the air. */
    record Ambient(double celsius) implements Action {}

    /** Holds the die at a temperature. */
    record HoldDie(double celsius) implements Action {}

    /** Lets the die follow its own loss again. */
    record FreeDie() implements Action {}
}
