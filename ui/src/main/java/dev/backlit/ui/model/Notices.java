package dev.backlit.ui.model;

import dev.backlit.ui.model.work.Cell;
import java.util.List;
import java.util.stream.Stream;

/** What the window has to tell: troubles, which stay until they are dismissed, and the last thing that went well. */
public final class Notices {
    private static final int MOST_TROUBLES = 20;

    private final Cell<List<String>> troubles = new Cell<>(List.of());
    private final Cell<String> news = new Cell<>("");

    public Cell<List<String>> troubles() {
        return troubles;
    }

    public Cell<String> news() {
        return news;
    }

    /** Adds a trouble ahead of the older ones. */
    public void trouble(String text) {
        news.set("");
        troubles.set(Stream.concat(Stream.of(text), troubles.get().stream())
                .distinct()
                .limit(MOST_TROUBLES)
                .toList());
    }

    public void dismiss() {
        troubles.set(List.of());
    }
}
