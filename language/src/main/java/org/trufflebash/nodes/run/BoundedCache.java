package org.trufflebash.nodes.run;

import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** A cache of code that threads share. When the weight of its entries passes a limit, it starts again from nothing. */
final class BoundedCache<K, V> {
    /** Weights are bytes of text, plus this much for each entry. */
    private static final int ENTRY_WEIGHT = 256;

    /** Nodes take about a hundred times their text, so this keeps a cache to a fifth of a small heap. */
    private static final int HEAP_PER_BYTE = 512;

    /** Nodes can take far more than their text, and no script answers for those that are cached. */
    private volatile SoftReference<Map<K, V>> entries = new SoftReference<>(new ConcurrentHashMap<>());

    private final AtomicInteger weight = new AtomicInteger();
    private final int limit;

    /** The hash codes of keys that were offered lately. A race only costs or saves an entry. */
    private final int[] offered = new int[1 << 12];

    BoundedCache(int limit) {
        this.limit = (int) Math.min(limit, Runtime.getRuntime().maxMemory() / HEAP_PER_BYTE);
    }

    @Nullable
    V get(K key) {
        Map<K, V> current = entries.get();
        return current == null ? null : current.get(key);
    }

    /** Keeps what was made from the given text. */
    void put(K key, V value, String text) {
        int entryWeight = ENTRY_WEIGHT + text.length();
        if (entryWeight <= limit) {
            Map<K, V> current = entries.get();
            if (current == null || weight.addAndGet(entryWeight) > limit) {
                current = new ConcurrentHashMap<>();
                entries = new SoftReference<>(current);
                weight.set(entryWeight);
            }
            current.put(key, value);
        }
    }

    /** Like {@link #put}, but not the first time. Keeping text that never comes back is work for the collector. */
    void putIfRepeated(K key, V value, String text) {
        int hash = key.hashCode();
        int slot = hash & (offered.length - 1);
        if (offered[slot] == hash) {
            put(key, value, text);
        }
        offered[slot] = hash;
    }
}
