package dev.backlit.calc.values;

import dev.backlit.api.Unit;
import dev.backlit.api.design.Net;
import dev.backlit.api.design.PartKey;
import java.util.List;
import java.util.Locale;

/** Pieces of the sentences that results carry. */
public final class Words {
    private Words() {}

    /** Returns a plain number to three digits. */
    public static String number(double value) {
        return Unit.NONE.format(value);
    }

    /** Returns a count with its noun, such as "1 string" or "4 strings". */
    public static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** Returns a net as a design file spells it. */
    public static String net(Net net) {
        return net.name().toLowerCase(Locale.ROOT);
    }

    /** Returns a value of that part with its unit. */
    public static String value(PartKey key, double value) {
        return key.kind().unit().orElse(Unit.NONE).format(value);
    }

    /** Returns "a", "a and b" or "a, b and c". */
    public static String list(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** Returns the text with a capital and a full stop. */
    public static String sentence(String text) {
        return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1) + ".";
    }
}
