package org.trufflebash.state.value;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Arrays;
import org.trufflebash.limits.Checkpoint;

/**
 * Makes one text of many values. A shell keeps one, so that joining a word takes a single pass and allocates only the
 * result. Nothing may be expanded between {@link #begin} and {@link #finish}.
 */
public final class TextJoiner {
    private static final byte[] EMPTY = {};
    private static final int SHORT_COPY = 4;
    private static final int SPARE_BYTES = 64;
    private static final int LARGEST_KEPT = 4096;
    private static final int[] LEAST_WITH_MORE_DIGITS = {
        0, 10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000, 1_000_000_000
    };

    private byte[] bytes = EMPTY;
    private int length;

    /** Joins values that may be many and long, without a copy to spare. */
    static String joinExactly(Object[] values, String separator) {
        long total = (long) separator.length() * (values.length - 1);
        for (Object value : values) {
            total += lengthOf(value);
        }
        TextJoiner joiner = new TextJoiner();
        joiner.resize(total);
        joiner.addAll(values, 0, separator);
        return joiner.finish();
    }

    /** Returns the number of bytes in a value's text. */
    public static int lengthOf(Object value) {
        return value instanceof Long number && isSmallNatural(number)
                ? digits(number.intValue())
                : Values.text(value).length();
    }

    @TruffleBoundary
    public String concat(Object[] values) {
        begin();
        for (Object value : values) {
            add(value);
        }
        return finish();
    }

    /** Returns a line of the words from {@code first} on, with spaces between them. */
    @TruffleBoundary
    public String line(Object[] words, int first) {
        begin();
        addAll(words, first, " ");
        fill('\n', 1);
        return finish();
    }

    public void begin() {
        length = 0;
    }

    public void add(Object value) {
        if (value instanceof Long number && isSmallNatural(number)) {
            spell(number.intValue());
        } else {
            copy(Values.text(value));
        }
    }

    /** Adds a byte so many times, if that is more than none. */
    public void fill(char c, int count) {
        for (int i = 0; i < count; i++) {
            int at = claim(1);
            bytes[at] = (byte) c;
        }
    }

    @SuppressWarnings("deprecation") // This takes each byte for a char.
    public String finish() {
        String text = new String(bytes, 0, 0, length);
        if (bytes.length > LARGEST_KEPT) {
            bytes = EMPTY;
        }
        return text;
    }

    private void addAll(Object[] values, int first, String separator) {
        for (int i = first; i < values.length; i++) {
            if (i > first) {
                copy(separator);
            }
            add(values[i]);
        }
    }

    private static boolean isSmallNatural(long number) {
        return number >= 0 && number <= Integer.MAX_VALUE;
    }

    /** Estimates from the number of bits, since 1233 / 4096 is just below the decimal logarithm of 2. */
    private static int digits(int natural) {
        int least = (Integer.SIZE - Integer.numberOfLeadingZeros(natural)) * 1233 / 4096;
        return natural < LEAST_WITH_MORE_DIGITS[least] ? least : least + 1;
    }

    private void spell(int natural) {
        int at = claim(digits(natural));
        byte[] into = bytes;
        for (int i = length - 1, rest = natural; i >= at; i--, rest /= 10) {
            into[i] = (byte) ('0' + rest % 10);
        }
    }

    /** Most parts of a word are too short to be worth the checks of a bulk copy. */
    @SuppressWarnings("deprecation") // This copies the low byte of each char, which is all that shell text has.
    private void copy(String text) {
        int count = text.length();
        int at = claim(count);
        byte[] into = bytes;
        if (count <= SHORT_COPY) {
            for (int i = 0; i < count; i++) {
                into[at + i] = (byte) text.charAt(i);
            }
        } else {
            text.getBytes(0, count, into, at);
        }
    }

    /** Lengthens the text by so many bytes, and returns where they go. */
    private int claim(int count) {
        int at = length;
        if (count > bytes.length - at) {
            grow(count);
        }
        length = at + count;
        return at;
    }

    private void grow(int count) {
        resize((long) length + Math.max(count, length / 2) + SPARE_BYTES);
    }

    private void resize(long capacity) {
        Checkpoint.reserve(capacity);
        bytes = Arrays.copyOf(bytes, (int) Math.min(capacity, Integer.MAX_VALUE));
    }
}
