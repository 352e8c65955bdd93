package dev.backlit.workbench.files;

import dev.backlit.api.BadInputException;
import dev.backlit.api.Unit;
import dev.backlit.api.design.Design;
import dev.backlit.workbench.catalogue.spelling.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One key of the design file, declared once for the reader, the schema, sweeps and editors. Immutable. */
public final class DesignKey {
    /** The sort of value that a key takes. Later releases may add kinds. */
    public enum Kind {
        NUMBER,
        WHOLE_NUMBER,
        /** One value, or the keys {@code min}, {@code nominal} and {@code max} under it. */
        SPREAD,
        /** One number for each string. */
        NUMBER_LIST,
        TEXT,
        /** One of {@link #choices()}. */
        CHOICE,
        /** A value, a strap's net or {@code none}, with the part's figures as keys under it. */
        PART
    }

    /** Where a key's number lies in a design. */
    interface Binding {
        OptionalDouble get(Design design);

        Design set(Design design, double value);
    }

    private final String path;
    private final Kind kind;
    private final String description;
    private final @Nullable Range range;
    private final List<String> choices;
    private final String defaultText;
    private final Binding binding;

    DesignKey(
            String path,
            Kind kind,
            String description,
            @Nullable Range range,
            List<String> choices,
            String defaultText,
            Binding binding) {
        this.path = path;
        this.kind = kind;
        this.description = description;
        this.range = range;
        this.choices = choices;
        this.defaultText = defaultText;
        this.binding = binding;
    }

    /** Returns the keys from the top of the file, joined by dots, such as {@code parts.inductor.dcr}. */
    public String path() {
        return path;
    }

    /** Returns the sort of value that the key takes. */
    public Kind kind() {
        return kind;
    }

    /** Returns what the key means, in a few words. */
    public String description() {
        return description;
    }

    /** Returns the unit of its numbers; {@link Unit#NONE} also where it has none. */
    public Unit unit() {
        return range == null ? Unit.NONE : range.unit();
    }

    /** Returns the words that the key takes; empty where it takes a number or any text. */
    public List<String> choices() {
        return choices;
    }

    /** Returns what holds where the key is left out; empty if it is required, sized, or depends on other keys. */
    public Optional<String> defaultText() {
        return defaultText.isEmpty() ? Optional.empty() : Optional.of(defaultText);
    }

    /** Returns whether the key takes one number, and so {@link #parse}, {@link #valueIn} and {@link #applyTo}. */
    public boolean isNumeric() {
        return range != null && kind != Kind.NUMBER_LIST;
    }

    /**
     * Reads a number for this key, in its base unit.
     *
     * @throws BadInputException if the key is not numeric, or the value has a wrong unit or is absurd
     */
    public double parse(String text) {
        return named(() -> {
            if (kind == Kind.WHOLE_NUMBER) {
                double count = Values.parse(text, Unit.NONE);
                if (count != Math.rint(count)) {
                    throw new BadInputException("", Spelling.quoted(text) + " is not a whole number", "round it");
                }
            }
            return numericRange().parse(text);
        });
    }

    /** Returns the key's number in a design, the nominal one of a spread; empty where the design leaves it open. */
    public OptionalDouble valueIn(Design design) {
        return isNumeric() ? binding.get(design) : OptionalDouble.empty();
    }

    /**
     * Returns the design with this key at that value, with no text in between. A whole number is rounded, a spread becomes
     * that one value, a nominal value widens its spread as needed, and a part keeps its other figures.
     *
     * @throws BadInputException if the key is not numeric, or the value is absurd or out of order with its neighbours
     */
    public Design applyTo(Design design, double value) {
        return named(() ->
                binding.set(design, numericRange().check(kind == Kind.WHOLE_NUMBER ? Math.rint(value) : value)));
    }

    @Override
    public String toString() {
        return path;
    }

    Range range() {
        if (range == null) {
            throw new BadInputException(path, "this key does not take a number", "name one that does");
        }
        return range;
    }

    String name() {
        return path.substring(path.lastIndexOf('.') + 1);
    }

    private Range numericRange() {
        if (kind == Kind.NUMBER_LIST) {
            throw new BadInputException(path, "this key takes a list", "name one that takes a single number");
        }
        return range();
    }

    private <T> T named(Supplier<T> step) {
        Problems problems = new Problems();
        Optional<T> result = problems.result(path, Origin.NOWHERE, step);
        problems.throwIfAny();
        return result.orElseThrow();
    }
}
