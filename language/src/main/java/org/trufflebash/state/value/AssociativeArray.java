package org.trufflebash.state.value;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An associative array that iterates as bash's does, because scripts show that order: by bucket of the key's FNV-1
 * hash, newest first within a bucket. Bash starts with 1,024 buckets. A small array has fewer, and sorts to iterate.
 */
public final class AssociativeArray implements ShellArray {
    static final int CONVERTED_BUCKET_COUNT = 128;

    private static final int FIRST_BUCKET_COUNT = 1024;
    private static final int LOAD_LIMIT = 2;
    private static final int GROWTH = 4;
    private static final int SMALLEST_BUCKET_COUNT = 4;

    private @Nullable Entry[] buckets;
    private int size;

    /** The entry that was last read, which a counter writes next. Subshells that share the array may race for this. */
    private @Nullable Entry recent;

    /** How many buckets bash has at least. */
    private final int fullCount;

    public AssociativeArray() {
        this(FIRST_BUCKET_COUNT);
    }

    /** Makes a table that iterates as one of bash's with the given number of buckets, a power of two. */
    public AssociativeArray(int bucketCount) {
        fullCount = bucketCount;
        buckets = new Entry[SMALLEST_BUCKET_COUNT];
    }

    @Override
    public int size() {
        return size;
    }

    @TruffleBoundary
    public @Nullable Object get(String key) {
        Entry entry = find(key, hash(key));
        recent = entry;
        return entry == null ? null : entry.value;
    }

    @TruffleBoundary
    public void set(String key, Object value) {
        Entry entry = recent;
        if (entry != null && entry.key.equals(key)) {
            entry.value = value;
            return;
        }
        int hash = hash(key);
        entry = find(key, hash);
        if (entry != null) {
            entry.value = value;
            return;
        }
        growPast(size);
        link(new Entry(key, hash, value));
        size++;
    }

    /** Takes the buckets that a table of this many elements has when it gets one more. */
    public void growPast(int count) {
        while (buckets.length < fullCount && count >= buckets.length) {
            spread();
        }
        while (count >= buckets.length * LOAD_LIMIT) {
            grow();
        }
    }

    @TruffleBoundary
    public void remove(String key) {
        recent = null;
        int bucket = hash(key) & (buckets.length - 1);
        Entry previous = null;
        for (Entry entry = buckets[bucket]; entry != null; entry = entry.next) {
            if (entry.key.equals(key)) {
                if (previous == null) {
                    buckets[bucket] = entry.next;
                } else {
                    previous.next = entry.next;
                }
                size--;
                return;
            }
            previous = entry;
        }
    }

    @Override
    public @Nullable Object first() {
        return get("0");
    }

    @Override
    public Object[] keys() {
        return collect(true);
    }

    @Override
    public Object[] values() {
        return collect(false);
    }

    @Override
    @TruffleBoundary
    public AssociativeArray copy() {
        AssociativeArray copy = new AssociativeArray(fullCount);
        copy.buckets = new Entry[buckets.length];
        for (int bucket = 0; bucket < buckets.length; bucket++) {
            Entry last = null;
            for (Entry entry = buckets[bucket]; entry != null; entry = entry.next) {
                Entry twin = new Entry(entry.key, entry.hash, entry.value);
                if (last == null) {
                    copy.buckets[bucket] = twin;
                } else {
                    last.next = twin;
                }
                last = twin;
            }
        }
        copy.size = size;
        return copy;
    }

    /** Returns what bash gets by entering each element into a new table, which reverses every bucket. */
    public AssociativeArray reentered() {
        AssociativeArray result = new AssociativeArray(Math.max(fullCount, buckets.length));
        Object[] keys = keys();
        Object[] values = values();
        for (int i = 0; i < keys.length; i++) {
            result.set((String) keys[i], values[i]);
        }
        return result;
    }

    @TruffleBoundary
    private Object[] collect(boolean keys) {
        Object[] result = new Object[size];
        int[] order = buckets.length < fullCount ? new int[size] : null;
        for (int bucket = 0, count = 0; count < size; bucket++) {
            for (Entry entry = buckets[bucket]; entry != null; entry = entry.next) {
                if (order != null) {
                    order[count] = (entry.hash & (fullCount - 1)) << Short.SIZE | count;
                }
                result[count++] = keys ? entry.key : entry.value;
            }
        }
        return order == null ? result : sort(result, order);
    }

    /** Each key has the item's bucket in its upper half, and its index in the lower. */
    private static Object[] sort(Object[] items, int[] keys) {
        Arrays.sort(keys);
        Object[] sorted = new Object[items.length];
        for (int i = 0; i < sorted.length; i++) {
            sorted[i] = items[(char) keys[i]];
        }
        return sorted;
    }

    private @Nullable Entry find(String key, int hash) {
        Entry entry = buckets[hash & (buckets.length - 1)];
        while (entry != null && !(entry.hash == hash && entry.key.equals(key))) {
            entry = entry.next;
        }
        return entry;
    }

    private void link(Entry entry) {
        int bucket = entry.hash & (buckets.length - 1);
        entry.next = buckets[bucket];
        buckets[bucket] = entry;
    }

    /** Takes more buckets, and keeps the order within each. */
    private void spread() {
        for (int bucket = 0; bucket < buckets.length; bucket++) {
            Entry reversed = null;
            for (Entry entry = buckets[bucket]; entry != null; ) {
                Entry next = entry.next;
                entry.next = reversed;
                reversed = entry;
                entry = next;
            }
            buckets[bucket] = reversed;
        }
        grow();
    }

    private void grow() {
        @Nullable Entry[] old = buckets;
        buckets = new Entry[old.length * GROWTH];
        for (Entry head : old) {
            Entry entry = head;
            while (entry != null) {
                Entry next = entry.next;
                link(entry);
                entry = next;
            }
        }
    }

    private static int hash(String key) {
        int hash = 0x811C9DC5;
        for (int i = 0; i < key.length(); i++) {
            hash = (hash * 0x01000193) ^ (byte) key.charAt(i);
        }
        return hash;
    }

    private static final class Entry {
        private final String key;
        private final int hash;
        private Object value;
        private @Nullable Entry next;

        Entry(String key, int hash, Object value) {
            this.key = key;
            this.hash = hash;
            this.value = value;
        }
    }
}
