package dev.backlit.sim.control;

import dev.backlit.api.chip.EventKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What the chip did. Repeats are counted and not listed, so that no run can fill the memory with them. */
@SuppressWarnings("EnumOrdinal") // it indexes tables that live only in memory
public final class EventLog {
    /** Stands for the chip as a whole. */
    public static final int NO_CHANNEL = -1;

    /** Past this many entries of one kind and channel, even repeats that take turns with others are only counted. */
    private static final int MAX_ALIKE = 100;

    /** One entry, or a run of them, with the time and reason of the first. */
    public record Entry(double time, EventKind kind, int channel, String reason, long count) {}

    private final List<Entry> entries = new ArrayList<>();

    /** For each kind and channel: how many entries there are, and the index of the last. */
    private final Map<Integer, int[]> alike = new HashMap<>();

    private long additions;

    /** The entries before this one are from before the last event of the scenario. */
    private int firstOpen;

    /** Returns how often something has been logged, repeats included. */
    long additions() {
        return additions;
    }

    /** Ends the present run of repeats, so that the answer to an event has an entry and a time of its own. */
    void breakRun() {
        firstOpen = entries.size();
    }

    /** Returns the entries in order of time. */
    public List<Entry> entries() {
        return entries;
    }

    /** Adds an entry about the chip as a whole, unless the same has been said before. */
    void addOnce(double time, EventKind kind, String reason) {
        if (entries.stream().noneMatch(entry -> entry.reason().equals(reason))) {
            entries.add(new Entry(time, kind, NO_CHANNEL, reason, 1));
        }
    }

    void add(double time, EventKind kind, int channel, String reason) {
        additions++;
        int key = channel * EventKind.values().length + kind.ordinal();
        int[] seen = alike.get(key);
        if (seen != null && ((seen[1] == entries.size() - 1 && seen[1] >= firstOpen) || seen[0] >= MAX_ALIKE)) {
            Entry first = entries.get(seen[1]);
            entries.set(seen[1], new Entry(first.time(), kind, channel, first.reason(), first.count() + 1));
        } else {
            alike.put(key, new int[] {seen == null ? 1 : seen[0] + 1, entries.size()});
            entries.add(new Entry(time, kind, channel, reason, 1));
        }
    }
}
