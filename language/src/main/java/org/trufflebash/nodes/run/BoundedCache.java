package org.trufflebash.nodes.run;

import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * A cache of code that threads share. When the weight of its entries passes a limit, they are set aside, and those that
 * are not asked for before it does so again are dropped. So text that comes once does not push out compiled code.
 */
final class BoundedCache<K, V> {
    /** Weights are bytes of text, plus this much for each entry. */
    private static final int ENTRY_WEIGHT = 256;

    /** Nodes take about a hundred times their text, so this keeps both generations to a fifth of a small heap. */
    private static final int HEAP_PER_BYTE = 1024;

    /** Nodes can take far more than their text, and no script answers for those that are cached. */
    private volatile SoftReference<Map<K, Entry<V>>> entries = new SoftReference<>(new ConcurrentHashMap<>());

    private volatile SoftReference<Map<K, Entry<V>>> setAside = entries;
    private final AtomicInteger weight = new AtomicInteger();
    private final int limit;

    /** The hash codes of keys that were offered lately. A race only costs or saves an entry. */
    private final int[] offered = new int[1 << 12];

    private record Entry<V>(V value, int weight) {}

    BoundedCache(int limit) {
        this.limit = (int) Math.min(limit, Runtime.getRuntime().maxMemory() / HEAP_PER_BYTE);
    }

    @Nullable
    V get(K key) {
        Entry<V> entry = find(entries, key);
        if (entry == null && setAside != entries) {
            entry = find(setAside, key);
            if (entry != null) {
                keep(key, entry);
            }
        }
        return entry == null ? null : entry.value;
    }

    private @Nullable Entry<V> find(SoftReference<Map<K, Entry<V>>> generation, K key) {
        Map<K, Entry<V>> known = generation.get();
        return known == null ? null : known.get(key);
    }

    /** Keeps what was made from the given text. */
    void put(K key, V value, String text) {
        if (text.length() <= limit - ENTRY_WEIGHT) {
            keep(key, new Entry<>(value, ENTRY_WEIGHT + text.length()));
        }
    }

    private void keep(K key, Entry<V> entry) {
        Map<K, Entry<V>> current = entries.get();
        if (current == null || weight.addAndGet(entry.weight) > limit) {
            current = new ConcurrentHashMap<>();
            setAside = entries;
            entries = new SoftReference<>(current);
            weight.set(entry.weight);
        }
        current.put(key, entry);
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
