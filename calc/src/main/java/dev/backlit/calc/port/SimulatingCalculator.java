package dev.backlit.calc.port;

import dev.backlit.api.BadInputException;
import dev.backlit.api.chip.LedDriverChip;
import dev.backlit.api.design.Design;
import dev.backlit.calc.checking.Inspector;
import dev.backlit.calc.circuit.RememberedRuns;
import dev.backlit.calc.results.Review;
import dev.backlit.calc.results.Selection;
import dev.backlit.calc.results.SizedDesign;
import dev.backlit.calc.selecting.Selector;
import dev.backlit.calc.sizing.LostParts;
import dev.backlit.calc.sizing.Sizer;
import java.util.List;

/**
 * Does what {@link dev.backlit.calc.Calculator} documents, and asks a simulator for the peaks and times of a start, an
 * open string and a step in light.
 */
public record SimulatingCalculator(Simulator simulator) {
    /** Sizes a design, and refuses a requirement that no value of an open part can meet. */
    public SizedDesign size(LedDriverChip chip, Design design) {
        Sizer sizer = new Sizer(chip, design, simulator);
        if (!sizer.obstacles().isEmpty() && isImpossible(chip, design)) {
            throw new BadInputException(sizer.obstacles());
        }
        return sizer.finish();
    }

    /** Sizes like {@link #size}, but leaves empty the place of a needed part that is given as {@code none}. */
    public SizedDesign sizeAsFound(LedDriverChip chip, Design design) {
        LostParts lost = new LostParts(chip, design);
        return lost.takeFrom(size(chip, lost.mended()));
    }

    /** What only a given part or an override stands in the way of is sized as nearly as it can be, and then judged. */
    private static boolean isImpossible(LedDriverChip chip, Design design) {
        Design.Builder bare = design.toBuilder();
        design.parts().keySet().forEach(bare::withoutPart);
        design.model().keySet().forEach(bare::withoutModel);
        return !new Sizer(chip, bare.build()).obstacles().isEmpty();
    }

    /** Sizes a design as nearly as it can be met. */
    public SizedDesign draft(LedDriverChip chip, Design design) {
        return new Sizer(chip, design, simulator).finish();
    }

    /** Drafts like {@link #draft}, and takes lost parts as {@link #sizeAsFound} does. */
    public SizedDesign draftAsFound(LedDriverChip chip, Design design) {
        LostParts lost = new LostParts(chip, design);
        return lost.takeFrom(draft(chip, lost.mended()));
    }

    /** Drafts a design and judges it by every rule. */
    public Review check(LedDriverChip chip, Design design) {
        LostParts lost = new LostParts(chip, design);
        Design mended = lost.mended();
        Simulator once = RememberedRuns.of(simulator);
        return lost.failIn(Inspector.review(mended, new Sizer(chip, mended, once).finish(), once));
    }

    /** Ranks chips for a design's requirement. */
    public Selection select(List<LedDriverChip> chips, Design design) {
        return Selector.select(chips, design, simulator);
    }
}
