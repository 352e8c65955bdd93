package dev.backlit.api.chip;

import dev.backlit.api.BadInputException;
import dev.backlit.api.Spread;
import dev.backlit.api.design.Design;
import dev.backlit.api.design.Part;
import dev.backlit.api.design.PartKey;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A chip's parameters as they stand on one board: with the tolerances at its resistors, and the user's overrides. */
final class BoardParameters {
    private static final String OVERRIDDEN = "set under model in the design";

    private BoardParameters() {}

    static Map<String, Parameter> of(LedDriverChip chip, Design design) {
        Map<String, Parameter> all = new LinkedHashMap<>();
        for (Parameter parameter : chip.datasheet().parameters()) {
            all.put(parameter.name(), parameter);
        }
        ResistorLaw law = chip.currentLaw();
        OptionalDouble rSet = value(design, PartKey.R_SET);
        double channelCurrent = rSet.isPresent()
                ? law.valueAt(rSet.getAsDouble())
                : design.leds().current() / design.leds().channelsPerString();
        // With no sinks the current's tolerance is the reference's, which must not count twice.
        Spread currentScale = chip.datasheet().hasSinks()
                ? law.scaleAt(rSet.orElse(law.resistanceFor(channelCurrent)))
                : Spread.of(1);
        put(all, scale(Key.CURRENT_SCALE, currentScale, chip));
        put(all, scale(Key.FREQUENCY_SCALE, frequencyScale(chip, design), chip));
        Parameter regulation = all.get(Key.REGULATION_VOLTAGE.parameterName());
        Optional<Spread> atCurrent = chip.regulationVoltage(channelCurrent);
        if (regulation != null && atCurrent.isPresent()) {
            put(all, with(regulation, atCurrent.get()).when("at this board's current"));
        }
        design.model().forEach((name, value) -> put(all, override(chip, name, all.get(name), value)));
        return all;
    }

    /** Returns the frequency in hertz that the board's resistor or strap sets, with the table's limits. */
    static Optional<Spread> frequency(LedDriverChip chip, Design design) {
        if (chip.oscillator() instanceof Oscillator.Fixed fixed) {
            return Optional.of(fixed.frequency());
        }
        if (chip.oscillator() instanceof Oscillator.ByResistor resistor) {
            OptionalDouble ohms = value(design, PartKey.R_OSC);
            if (ohms.isEmpty()) {
                return Optional.empty();
            }
            double nominal = resistor.law().valueAt(ohms.getAsDouble());
            Spread scale = resistor.law().scaleAt(ohms.getAsDouble());
            return Optional.of(new Spread(nominal * scale.min(), nominal, nominal * scale.max()));
        }
        return design.part(PartKey.OSC).flatMap(Part::strap).map(net -> {
            var settings = ((Oscillator.ByStrap) chip.oscillator()).settings();
            for (var setting : settings) {
                if (setting.net() == net) {
                    return setting.frequency();
                }
            }
            throw new BadInputException(
                    PartKey.OSC.path(),
                    "the " + chip.datasheet().id() + " has no frequency for this strap",
                    "use one of "
                            + settings.stream()
                                    .map(setting -> setting.net().name().toLowerCase(Locale.ROOT))
                                    .toList());
        });
    }

    private static Spread frequencyScale(LedDriverChip chip, Design design) {
        return frequency(chip, design)
                .map(hertz -> new Spread(hertz.min() / hertz.nominal(), 1, hertz.max() / hertz.nominal()))
                .orElse(Spread.of(1));
    }

    private static Parameter override(LedDriverChip chip, String name, @Nullable Parameter known, double value) {
        String id = chip.datasheet().id();
        if (known == null || known.role() != Parameter.Role.MODEL) {
            throw new BadInputException(
                    "model." + name,
                    known == null
                            ? "the " + id + " has no such parameter"
                            : "this is a rating or a row of the datasheet that the model does not read",
                    "`backlit chips " + id + "` lists the parameters");
        }
        Parameter fixed = with(known, Spread.of(value));
        return known.assumed() ? fixed.assume(OVERRIDDEN) : fixed.from(OVERRIDDEN);
    }

    private static Parameter scale(Key key, Spread spread, LedDriverChip chip) {
        return with(Parameter.of(key), spread)
                .from("the " + chip.datasheet().id() + "'s tested limits, as ratios to its equation");
    }

    private static Parameter with(Parameter parameter, Spread spread) {
        return parameter.range(spread.min(), spread.nominal(), spread.max());
    }

    private static OptionalDouble value(Design design, PartKey key) {
        return design.part(key).orElse(Part.NONE).value();
    }

    private static void put(Map<String, Parameter> all, Parameter parameter) {
        all.put(parameter.name(), parameter);
    }

    /** Returns whether a parameter plays any part on a board. */
    static boolean applies(Board board, String name) {
        if (name.equals(Key.OVP_HYSTERESIS.parameterName())) {
            return board.datasheet().hasOvpDivider();
        }
        if (name.equals(Key.VCC_DROPOUT.parameterName())) {
            double supply =
                    board.design().chipSupply().orElse(board.design().supply()).min();
            return !board.isFitted(PartKey.VCC_TIE) && supply - board.value(name) < board.value(Key.VCC);
        }
        if (name.equals(Key.DISCONNECT_RAMP.parameterName()) || name.equals(Key.DISCONNECT_DROP.parameterName())) {
            return board.isFitted(PartKey.DISCONNECT);
        }
        return !name.equals(Key.STRING_MOSFET_DROP.parameterName()) || board.isFitted(PartKey.STRING_MOSFET);
    }

    /** Returns what the internal switch's resistance is multiplied by, with that many volts on the chip's supply pin. */
    static double switchFactor(Board board, double chipSupply) {
        if (!board.datasheet().switchFollowsSupply()) {
            return 1;
        }
        double table = board.value(Key.SWITCH_GATE_VOLTAGE);
        double span = Math.log(table / board.value(Key.SWITCH_LOW_SUPPLY));
        // Under UVLO the switch is off. Over VCC its gate gains nothing, and with no VCC no gain is counted on.
        double drive = Math.max(
                board.value(Key.UVLO_THRESHOLD) - board.value(Key.UVLO_HYSTERESIS),
                Math.min(chipSupply, board.datasheet().hasVcc() ? Math.max(table, board.value(Key.VCC)) : table));
        return span == 0 ? 1 : Math.pow(board.value(Key.SWITCH_LOW_FACTOR), Math.log(table / drive) / span);
    }
}
