package dev.backlit.calc.knobs;

import dev.backlit.api.design.Design;
import dev.backlit.api.design.PartKey;
import java.util.HashMap;
import java.util.Map;

/**
 * One edit of a design.
 *
 * @param words such as "raise r_ovp_high to 287 kΩ or more"
 * @param key what is changed, as a person names it
 * @param from its old figure
 * @param to its new one
 * @param edits the text to put at each path of the design file; blank text removes the key
 * @param design the edited design
 */
public record Change(String words, String key, String from, String to, Map<String, String> edits, Design design) {
    /** Makes a change that goes one way along a scale, so that going further would serve too. */
    static Change along(boolean up, String key, String from, String to, Map<String, String> edits, Design design) {
        String words = up ? "raise " + key + " to " + to + " or more" : "lower " + key + " to " + to + " or less";
        return new Change(words, key, from, to, edits, design);
    }

    /** Makes a change of one key to one setting. */
    static Change set(String key, String from, String to, Design design) {
        return new Change("set " + key + " to " + to, key, from, to, Map.of(key, to), design);
    }

    /** Returns this change in other words. */
    Change worded(String text) {
        return new Change(text, key, from, to, edits, design);
    }

    /** Returns this change with the edit that pins another part, which its design already holds at that value. */
    Change holding(PartKey part, String value) {
        Map<String, String> all = new HashMap<>(edits);
        all.put(part.path(), value);
        return new Change(words + ", with " + part.name() + " at " + value, key, from, to, all, design);
    }
}
