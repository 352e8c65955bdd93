package dev.backlit.api.chip;

import dev.backlit.api.BadInputException;
import dev.backlit.api.design.Design;
import dev.backlit.api.design.Dimming;
import java.util.stream.Collectors;

/** Puts a design on a chip: what the chip supplies for it, and what it must refuse. */
final class ChipFit {
    private ChipFit() {}

    /** A chip with no sinks joins the strings, and one with no mode of the default name dims by its first. */
    static Design withDefaults(LedDriverChip chip, Design design) {
        Design taken = chip.datasheet().hasSinks()
                ? design
                : design.toBuilder().leds(Board.panelOn(chip, design.leds())).build();
        String usual = Dimming.DEFAULT.mode();
        if (design.dimming().mode().equals(usual) && !Board.defaultMode(chip).equals(usual)) {
            taken = taken.toBuilder()
                    .dimming(design.dimming().withMode(Board.defaultMode(chip)))
                    .build();
        }
        return taken;
    }

    static DimmingMode mode(LedDriverChip chip, String name) {
        for (DimmingMode mode : chip.dimmingModes()) {
            if (mode.name().equals(name)) {
                return mode;
            }
        }
        throw new BadInputException(
                "dimming.mode",
                "the " + chip.datasheet().id() + " has no mode " + name,
                "it has " + chip.dimmingModes().stream().map(DimmingMode::name).collect(Collectors.joining(", ")));
    }

    /** Refuses a panel that the chips have too few channels for. */
    static void requireChannels(Board board) {
        Design design = board.design();
        Datasheet sheet = board.datasheet();
        int tied = design.leds().channelsPerString();
        if (tied < 1 || tied > sheet.channels()) {
            throw new BadInputException(
                    "leds.channels_per_string",
                    "the " + sheet.id() + " cannot tie " + tied + " sinks together",
                    "use 1 to " + sheet.channels());
        }
        if (!sheet.hasSinks() && design.leds().returnCount() > 1) {
            throw new BadInputException(
                    "leds.returns",
                    "the " + sheet.id() + " has no sinks, so all strings return through one resistor",
                    "join the " + design.leds().returnCount() + " returns on the board, and leave the key out");
        }
        if (design.leds().strings() < 1 || board.chipCount() > sheet.maxCascade()) {
            int most = sheet.maxCascade() * board.returnsPerChip();
            boolean joined = design.leds().isJoined();
            throw new BadInputException(
                    joined ? "leds.returns" : "leds.strings",
                    "the " + sheet.id() + " drives 1 to " + most + (joined ? " returns" : " strings")
                            + (tied > 1 ? " of " + tied + " sinks" : "")
                            + (sheet.maxCascade() > 1 ? ", with " + sheet.maxCascade() + " in cascade" : "")
                            + ", not " + design.leds().returnCount(),
                    "use fewer strings or another part");
        }
    }
}
