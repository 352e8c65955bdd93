package dev.backlit.api.chip;

import dev.backlit.api.BadInputException;
import dev.backlit.api.design.Design;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Works out the package and the order code from what a design names. */
record PackageChoice(ChipPackage chipPackage, Optional<OrderCode> orderCode) {
    static PackageChoice of(Datasheet sheet, Design design) {
        Optional<OrderCode> named = design.chip()
                .filter(text -> !text.equalsIgnoreCase(sheet.id()))
                .flatMap(text -> sheet.orderCodes().stream()
                        .filter(code -> code.matches(text))
                        .findFirst());
        ChipPackage body = design.packageName()
                .or(() -> named.map(OrderCode::packageName))
                .map(name -> find(sheet, name))
                .orElse(sheet.packages().get(0));
        if (named.isPresent() && !named.get().packageName().equals(body.name())) {
            throw new BadInputException(
                    "package",
                    named.get().code() + " comes in " + named.get().packageName() + ", not " + body.name(),
                    "leave package out, or write chip: " + sheet.id());
        }
        return new PackageChoice(body, named.or(() -> bestCode(sheet, body, design)));
    }

    private static Optional<OrderCode> bestCode(Datasheet sheet, ChipPackage body, Design design) {
        OrderCode best = null;
        for (OrderCode code : sheet.orderCodes()) {
            if (code.packageName().equals(body.name())) {
                if (code.qualification() == design.qualification()) {
                    return Optional.of(code);
                }
                best = best == null ? code : best;
            }
        }
        return Optional.ofNullable(best);
    }

    private static ChipPackage find(Datasheet sheet, String name) {
        for (ChipPackage body : sheet.packages()) {
            if (letters(body.name()).equals(letters(name))) {
                return body;
            }
        }
        throw new BadInputException(
                "package",
                "the " + sheet.id() + " does not come in " + name,
                "use " + sheet.packages().stream().map(ChipPackage::name).collect(Collectors.joining(" or ")));
    }

    private static String letters(String name) {
        return name.replace("-", "").replace(" ", "").toUpperCase(Locale.ROOT);
    }
}
