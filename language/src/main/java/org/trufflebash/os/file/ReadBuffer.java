package org.trufflebash.os.file;

import org.jspecify.annotations.Nullable;
import org.trufflebash.limits.Checkpoint;
import org.trufflebash.text.Text;

/** Bytes that have been fetched but not yet consumed. Its owner does the locking. */
public final class ReadBuffer {
    private byte[] bytes;
    private int position;
    private int end;

    public ReadBuffer(byte[] bytes) {
        this.bytes = bytes;
        this.end = bytes.length;
    }

    public int remaining() {
        return end - position;
    }

    /** Replaces the content, and returns the previous array for reuse. */
    public byte[] refill(byte[] content, int length) {
        byte[] previous = bytes;
        bytes = content;
        position = 0;
        end = length;
        return previous;
    }

    /** Drops so many bytes, or all that remain. */
    public void skip(long count) {
        position += (int) Math.min(count, remaining());
    }

    public void clear() {
        position = end;
    }

    /** Does what {@link OpenFile#takeLine} describes. */
    public @Nullable String takeLine(char unwanted) {
        int cut = plainLineEnd(unwanted);
        if (cut < 0) {
            return null;
        }
        String line = Text.fromBytes(bytes, position, cut - position);
        position = cut + 1;
        return line;
    }

    /** Returns the offset of the first newline, or -1 if there is none before a NUL or the given byte. */
    private int plainLineEnd(char unwanted) {
        for (int at = position; at < end && bytes[at] != 0 && bytes[at] != (byte) unwanted; at++) {
            if (bytes[at] == '\n') {
                return at;
            }
        }
        return -1;
    }

    /** Moves up to {@code limit} bytes to the text. Returns true if it stopped at the delimiter, which it skips. */
    public boolean take(int delimiter, int limit, StringBuilder into) {
        int stop = position + Math.min(limit, remaining());
        int cut = find(delimiter, stop);
        Checkpoint.grow(into.length(), cut - position);
        into.append(Text.fromBytes(bytes, position, cut - position));
        position = cut < stop ? cut + 1 : cut;
        return cut < stop;
    }

    /** Returns how many bytes come up to and with the delimiter, or how many remain if it is not among them. */
    public int lengthThrough(int delimiter) {
        return Math.min(find(delimiter, end) + 1, end) - position;
    }

    private int find(int delimiter, int stop) {
        int at = delimiter < 0 ? stop : position;
        while (at < stop && bytes[at] != (byte) delimiter) {
            at++;
        }
        return at;
    }
}
