package dev.backlit.workbench.threads;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The results that were last asked for, while memory allows. A thread that asks for one that is being made waits for it.
 * Where that fails or is interrupted, the next thread makes its own attempt, so none meets another's failure.
 */
public final class Memo<K, V> {
    private static final class Slot<V> {
        final ReentrantLock making = new ReentrantLock();
        SoftReference<@Nullable V> result = new SoftReference<>(null);
    }

    private final int capacity;
    /** The one that was asked for longest ago comes first. */
    private final Map<K, Slot<V>> slots = new LinkedHashMap<>(16, 0.75f, true);

    /** Keeps at most that many results. */
    public Memo(int capacity) {
        this.capacity = capacity;
    }

    /** Returns the result for a key, and makes it if it is not known. */
    public V of(K key, Supplier<V> maker) {
        Slot<V> slot = slotOf(key);
        try {
            slot.making.lockInterruptibly();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Workers.cancelled();
        }
        try {
            V result = slot.result.get();
            if (result == null) {
                result = maker.get();
                slot.result = new SoftReference<>(result);
            }
            return result;
        } finally {
            slot.making.unlock();
        }
    }

    private synchronized Slot<V> slotOf(K key) {
        Slot<V> slot = slots.computeIfAbsent(key, unknown -> new Slot<>());
        if (slots.size() > capacity) {
            slots.remove(slots.keySet().iterator().next());
        }
        return slot;
    }
}
