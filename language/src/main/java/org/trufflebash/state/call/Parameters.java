package org.trufflebash.state.call;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The positional parameters: the values of an array that nobody changes, from an offset on, so shifting is free. */
public final class Parameters {
    public static final Parameters NONE = new Parameters(new Object[0], 0);

    private final Object[] values;
    private final int offset;

    public Parameters(Object[] values, int offset) {
        this.values = values;
        this.offset = offset;
    }

    @TruffleBoundary
    public static Parameters of(List<String> values) {
        return new Parameters(values.toArray(new Object[0]), 0);
    }

    public int count() {
        return values.length - offset;
    }

    /** Returns parameter number {@code position}, counting from 1. */
    public @Nullable Object get(int position) {
        return position <= count() ? values[offset + position - 1] : null;
    }

    public Parameters shift(int count) {
        return new Parameters(values, offset + count);
    }

    public Object[] toArray() {
        return slice(1, count());
    }

    public void copyTo(Object[] target, int start) {
        System.arraycopy(values, offset, target, start, count());
    }

    /** Returns up to {@code limit} parameters from {@code position} on. */
    public Object[] slice(int position, long limit) {
        Object[] slice = new Object[(int) Math.min(limit, count() - position + 1)];
        System.arraycopy(values, offset + position - 1, slice, 0, slice.length);
        return slice;
    }

    /** Tells whether these are the given parameters, perhaps shifted, and not new ones. */
    public boolean isShiftOf(Parameters other) {
        return values == other.values;
    }
}
