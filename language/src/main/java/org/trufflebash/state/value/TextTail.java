package org.trufflebash.state.value;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.jspecify.annotations.Nullable;
import org.trufflebash.text.Encoding;

/**
 * The contents of a variable from which a loop takes the front, as <code>rest=${rest#?}</code> does: the end of a long
 * text, which is copied only when all of it is read.
 */
public final class TextTail {
    /** How many characters {@link #head} has. */
    public static final int HEAD = 64;

    /** Copying less than this many bytes costs no more than referring to them. */
    public static final int SHORTEST = 1024;

    private final String whole;
    private final int start;
    private final Encoding encoding;

    /** The number of characters, or -1 until it is asked for. Threads that race on these two store the same. */
    private int length;

    private @Nullable String text;

    private TextTail(String whole, int start, Encoding encoding, int length) {
        this.whole = whole;
        this.start = start;
        this.encoding = encoding;
        this.length = length;
    }

    /** Returns the text from the start of a character on, as a {@code String} or as a tail. */
    @TruffleBoundary
    public static Object of(String whole, int start, Encoding encoding) {
        return of(whole, start, encoding, -1);
    }

    private static Object of(String whole, int start, Encoding encoding, int length) {
        int bytes = whole.length() - start;
        // A tail keeps at most four times its size alive.
        return start == 0 || bytes < SHORTEST || bytes < whole.length() / 4
                ? whole.substring(start)
                : new TextTail(whole, start, encoding, length);
    }

    /** Tells whether the characters of this tail are those of a locale. */
    public boolean isIn(Encoding other) {
        return encoding == other;
    }

    /** Returns the first {@link #HEAD} characters. More follow. */
    public String head() {
        return slice(0, HEAD);
    }

    /** Returns up to {@code count} characters from an offset on, in time that grows with both. */
    @TruffleBoundary
    public String slice(long offset, long count) {
        int from = encoding.advance(whole, start, offset);
        int to = encoding.advance(whole, from, count);
        return to - from == 1 ? Values.ofByte(whole.charAt(from)) : whole.substring(from, to);
    }

    /** Returns all but the first characters, as a {@code String} or as a tail. */
    @TruffleBoundary
    public Object drop(long count) {
        return of(
                whole,
                encoding.advance(whole, start, count),
                encoding,
                length < 0 ? -1 : (int) Math.max(0, length - count));
    }

    /** Like {@link #drop}, for the characters that make up so many bytes. */
    @TruffleBoundary
    public Object dropBytes(int count) {
        return of(
                whole,
                start + count,
                encoding,
                length < 0 ? -1 : length - encoding.length(whole.substring(start, start + count)));
    }

    public int bytes() {
        return whole.length() - start;
    }

    @TruffleBoundary
    public int length() {
        if (length < 0) {
            length = encoding.length(toString());
        }
        return length;
    }

    @Override
    @TruffleBoundary
    public String toString() {
        String copy = text;
        if (copy == null) {
            copy = whole.substring(start);
            text = copy;
        }
        return copy;
    }
}
