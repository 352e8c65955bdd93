package dev.backlit.workbench.designs;

import dev.backlit.api.BadInputException;
import dev.backlit.api.chip.Datasheet;
import dev.backlit.api.chip.LedDriverChip;
import dev.backlit.api.design.Design;
import dev.backlit.api.design.Leds;
import dev.backlit.calc.Calculator;
import dev.backlit.calc.results.SizedDesign;
import dev.backlit.workbench.catalogue.Catalogue;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;

/** Sizing, checking, selecting and retuning, on the installed chips. */
public final class Designs {
    private final Catalogue catalogue;

    @Inject
    Designs(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    /**
     * Sizes each part that the design leaves open, and keeps the given ones.
     *
     * @throws BadInputException as {@link Calculator#size} does, or if the chip is missing or unknown
     */
    public SizedDesign size(Design design) {
        return Calculator.size(chipFor(design), design);
    }

    /** Sizes like {@link #size}, but gives an impossible requirement the nearest board and a warning. */
    public SizedDesign draft(Design design) {
        return Calculator.draft(chipFor(design), design);
    }

    /** Returns the design's chip, and refuses more strings than it takes with the chips that do take them. */
    private LedDriverChip chipFor(Design design) {
        LedDriverChip chip = catalogue.chipOf(design);
        Leds leds = design.leds();
        int most = mostStrings(chip, leds);
        if (most == 0 || leds.strings() <= most) {
            return chip;
        }
        List<String> able = new ArrayList<>();
        for (LedDriverChip other : catalogue.chips()) {
            if (mostStrings(other, leds) >= leds.strings()) {
                able.add(other.datasheet().id() + " (up to " + mostStrings(other, leds) + ")");
            }
        }
        Datasheet sheet = chip.datasheet();
        throw new BadInputException(
                "leds.strings",
                "the " + sheet.id() + " drives up to " + most + (most == 1 ? " string" : " strings")
                        + (leds.channelsPerString() > 1 ? " of " + leds.channelsPerString() + " sinks" : "")
                        + (sheet.maxCascade() > 1 ? ", with " + sheet.maxCascade() + " chips in cascade" : "")
                        + ", not " + leds.strings(),
                able.isEmpty()
                        ? "no installed part takes so many, so share them among several converters"
                        : "use fewer strings, or a part that takes them: " + String.join(", ", able));
    }

    private static int mostStrings(LedDriverChip chip, Leds leds) {
        Datasheet sheet = chip.datasheet();
        return sheet.channels() / Math.max(1, leds.channelsPerString()) * sheet.maxCascade();
    }
}
