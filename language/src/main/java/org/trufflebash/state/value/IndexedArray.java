package org.trufflebash.state.value;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** An indexed array: a vector with holes, or a sorted map while most of it would be holes. */
public final class IndexedArray implements ShellArray {
    private static final Object[] NO_ELEMENTS = {};
    private static final int ALWAYS_DENSE = 1 << 12;
    private static final int HOLES_PER_ELEMENT = 16;
    private static final int LONGEST_VECTOR = 1 << 30;

    private @Nullable Object[] dense;
    private @Nullable NavigableMap<Long, Object> sparse;
    private int size;

    /** One more than the highest index in {@link #dense}. */
    private int end;

    /** No index in {@link #dense} is lower than this, so the front of a queue is found at once. */
    private int begin;

    public IndexedArray() {
        this(NO_ELEMENTS);
    }

    /** Takes over the given values as elements 0, 1, 2 and so on. */
    public IndexedArray(Object[] values) {
        dense = values.getClass() == Object[].class ? values : Arrays.copyOf(values, values.length, Object[].class);
        size = values.length;
        end = values.length;
    }

    @TruffleBoundary
    public static IndexedArray of(List<?> values) {
        return new IndexedArray(values.toArray(new Object[0]));
    }

    @Override
    public int size() {
        return size;
    }

    /** Returns the highest index in use, or -1. */
    public long lastIndex() {
        return sparse == null ? end - 1 : lastSparseIndex(sparse);
    }

    public @Nullable Object get(long index) {
        return isInVector(index) ? dense[(int) index] : getSparse(index);
    }

    public void set(long index, Object value) {
        if (isInVector(index) && dense[(int) index] != null) {
            // This spares compiled code the check of the element's type.
            CompilerDirectives.castExact(dense, Object[].class)[(int) index] = value;
        } else {
            insert(index, value);
        }
    }

    public void add(Object value) {
        set(lastIndex() + 1, value);
    }

    /** Makes room for the given number of elements after the last. */
    void reserve(int count) {
        if (sparse == null && count > dense.length - end && count < LONGEST_VECTOR - end) {
            dense = Arrays.copyOf(dense, end + Math.max(count, end >> 1));
        }
    }

    @TruffleBoundary
    public void remove(long index) {
        if (sparse != null) {
            sparse.remove(index);
            size = sparse.size();
        } else if (get(index) != null) {
            dense[(int) index] = null;
            size--;
            if (size == 0) {
                begin = 0;
                end = 0;
            }
            while (end > 0 && dense[end - 1] == null) {
                end--;
            }
            while (begin < end && dense[begin] == null) {
                begin++;
            }
        }
    }

    @Override
    public @Nullable Object first() {
        return get(0);
    }

    @Override
    @TruffleBoundary
    public Object[] keys() {
        if (sparse != null) {
            return sparse.keySet().toArray();
        }
        Object[] keys = new Object[size];
        for (int index = begin, count = 0; index < end; index++) {
            if (dense[index] != null) {
                keys[count++] = (long) index;
            }
        }
        return keys;
    }

    @Override
    public Object[] values() {
        // Appending after the largest index wraps round to the smallest, as in bash.
        return slice(sparse == null ? 0 : Long.MIN_VALUE, size);
    }

    /** Returns up to {@code limit} values, from the first whose index is at least {@code from}. */
    @TruffleBoundary
    public Object[] slice(long from, long limit) {
        if (sparse != null) {
            return sparse.tailMap(from).values().stream().limit(limit).toArray();
        }
        int start = (int) Math.max(begin, Math.min(from, end));
        Object[] values = new Object[(int) Math.min(limit, Math.min(size, end - start))];
        if (size == end - begin) {
            System.arraycopy(dense, start, values, 0, values.length);
            return values;
        }
        int count = 0;
        for (int index = start; index < end && count < values.length; index++) {
            Object value = dense[index];
            if (value != null) {
                values[count++] = value;
            }
        }
        return count == values.length ? values : Arrays.copyOf(values, count);
    }

    @Override
    @TruffleBoundary
    public IndexedArray copy() {
        IndexedArray copy = new IndexedArray();
        copy.dense = dense.clone();
        copy.sparse = sparse == null ? null : new TreeMap<>(sparse);
        copy.size = size;
        copy.begin = begin;
        copy.end = end;
        return copy;
    }

    private boolean isInVector(long index) {
        return index >= 0 && index < dense.length;
    }

    @TruffleBoundary
    private void insert(long index, Object value) {
        if (isInVector(index)) {
            fillHole((int) index, value);
        } else {
            setOutside(index, value);
        }
    }

    private void fillHole(int index, Object value) {
        size++;
        begin = Math.min(begin, index);
        end = Math.max(end, index + 1);
        dense[index] = value;
    }

    private void setOutside(long index, Object value) {
        if (sparse == null && isWorthVector(index, HOLES_PER_ELEMENT)) {
            dense = Arrays.copyOf(dense, (int) Math.max(8, index + 1 + (index >> 1)));
            fillHole((int) index, value);
            return;
        }
        NavigableMap<Long, Object> elements = sparse == null ? becomeSparse() : sparse;
        elements.put(index, value);
        size = elements.size();
        // The stricter test keeps an array near the limit from changing form at each insertion.
        if (elements.firstKey() >= 0 && isWorthVector(elements.lastKey(), HOLES_PER_ELEMENT / 2)) {
            becomeDense(elements);
        }
    }

    private boolean isWorthVector(long lastIndex, long holesPerElement) {
        return lastIndex >= 0 && lastIndex < Math.min(LONGEST_VECTOR, ALWAYS_DENSE + holesPerElement * size);
    }

    private NavigableMap<Long, Object> becomeSparse() {
        NavigableMap<Long, Object> elements = new TreeMap<>();
        for (int index = 0; index < end; index++) {
            Object value = dense[index];
            if (value != null) {
                elements.put((long) index, value);
            }
        }
        dense = NO_ELEMENTS;
        begin = 0;
        end = 0;
        sparse = elements;
        return elements;
    }

    private void becomeDense(NavigableMap<Long, Object> elements) {
        end = elements.lastKey().intValue() + 1;
        dense = new Object[end];
        for (Map.Entry<Long, Object> element : elements.entrySet()) {
            dense[element.getKey().intValue()] = element.getValue();
        }
        sparse = null;
    }

    @TruffleBoundary
    private @Nullable Object getSparse(long index) {
        return sparse == null ? null : sparse.get(index);
    }

    @TruffleBoundary
    private static long lastSparseIndex(NavigableMap<Long, Object> elements) {
        return elements.isEmpty() ? -1 : elements.lastKey();
    }
}
