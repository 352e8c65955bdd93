package dev.backlit.ui.model.work;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A value that panes can watch. Like all of the model, it belongs to the window's thread. */
public final class Cell<T> {
    private final List<Runnable> watchers = new ArrayList<>();
    private T value;

    public Cell(T value) {
        this.value = value;
    }

    public T get() {
        return value;
    }

    /** Tells the watchers, in the order in which they came, unless the value is as it was. */
    public void set(T next) {
        if (!next.equals(value)) {
            value = next;
            List.copyOf(watchers).forEach(Runnable::run);
        }
    }

    /** Hands over the value now, and after each change. */
    public void watch(Consumer<? super T> watcher) {
        watchers.add(() -> watcher.accept(value));
        watcher.accept(value);
    }

    /** Runs something after each change of any of the cells. */
    public static void onChange(Runnable watcher, Cell<?>... cells) {
        for (Cell<?> cell : cells) {
            cell.watchers.add(watcher);
        }
    }
}
