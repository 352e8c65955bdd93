package dev.backlit.calc.selecting;

import dev.backlit.api.BadInputException;
import dev.backlit.api.chip.ChipPackage;
import dev.backlit.api.chip.Datasheet;
import dev.backlit.api.chip.Key;
import dev.backlit.api.chip.LedDriverChip;
import dev.backlit.api.chip.OrderCode;
import dev.backlit.api.design.Design;
import java.util.Comparator;
import java.util.concurrent.CancellationException;

/** Finds the best use of one chip: how many sinks to tie, hence how many chips to cascade, and in which package. */
final class Variants {
    private static final String HEAT = "junction-temperature";

    private Variants() {}

    /** @throws BadInputException if the chip cannot take the strings or the dimming mode at all */
    static Attempt best(LedDriverChip chip, Design requirement) {
        Datasheet sheet = chip.datasheet();
        int strings = requirement.leds().strings();
        int mostTied = Math.max(1, sheet.channels() / ((Math.max(1, strings) - 1) / sheet.maxCascade() + 1));
        double rating = sheet.parameter(Key.LED_CURRENT_RATING)
                .map(row -> row.spread().max())
                .orElse(Double.POSITIVE_INFINITY);
        int first = (int) Math.max(
                1, Math.min(mostTied, Math.ceil(requirement.leds().current() / rating - 1e-9)));
        Attempt best = inBestPackage(chip, requirement, first);
        for (int tied = first + 1; tied <= mostTied; tied++) {
            int perChip = sheet.channels() / tied;
            int chips = (strings - 1) / perChip + 1;
            boolean noMoreChips = chips == best.board().chipCount();
            boolean fills = best.breaches("unused-channels") && chips * sheet.channels() == strings * tied;
            boolean helps = noMoreChips
                    ? fills || best.breaches("led-current")
                    : best.failures().contains(HEAT) || best.failures().contains("led-current");
            if (helps) {
                Attempt next = inBestPackage(chip, requirement, tied);
                best = Attempt.ORDER.compare(next, best) < 0 ? next : best;
            }
        }
        return best;
    }

    private static Attempt inBestPackage(LedDriverChip chip, Design requirement, int tied) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the selection was interrupted");
        }
        Datasheet sheet = chip.datasheet();
        Design.Builder design = requirement.toBuilder()
                .chip(sheet.id())
                .packageName(sheet.packages().get(0).name())
                .leds(requirement.leds().withChannelsPerString(tied));
        Attempt best = Attempt.of(chip, design.build());
        for (ChipPackage body : sheet.packages().stream()
                .sorted(Comparator.comparingDouble(ChipPackage::thetaJa))
                .toList()) {
            boolean cooler = best.breaches(HEAT)
                    && body.thetaJa() < best.board().chipPackage().thetaJa();
            if (cooler || (best.breaches("qualification") && isQualified(sheet, body, requirement))) {
                Attempt next = Attempt.of(chip, design.packageName(body.name()).build());
                best = Attempt.ORDER.compare(next, best) < 0 ? next : best;
            }
        }
        return best;
    }

    private static boolean isQualified(Datasheet sheet, ChipPackage body, Design requirement) {
        for (OrderCode code : sheet.orderCodes()) {
            if (code.packageName().equals(body.name()) && code.qualification() == requirement.qualification()) {
                return true;
            }
        }
        return false;
    }
}
