package org.trufflebash.builtins.io;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.trufflebash.limits.Checkpoint;
import org.trufflebash.state.value.Separators;

/** Hands out the fields of a line that {@code read} has read. */
final class LineFields {
    private static final int FIELD_BYTES = 52;

    private final String text;
    private final @Nullable BitSet quoted;

    /** Null if the line is one field. */
    private final @Nullable Separators separators;

    private int offset;
    private int count;

    LineFields(InputLine line, @Nullable Separators separators) {
        this(line.text(), line.quoted(), separators);
    }

    LineFields(String text, @Nullable BitSet quoted, @Nullable Separators separators) {
        this.text = text;
        this.quoted = quoted;
        this.separators = separators;
        skipWhitespace();
    }

    boolean hasNext() {
        return offset < text.length();
    }

    /** Returns the next field, which is empty once there are no more. */
    String next() {
        int start = offset;
        while (hasNext() && separatorWidth() == 0) {
            offset = separators == null ? text.length() : separators.skipOthers(text, offset + 1);
        }
        Checkpoint.pass(count++, FIELD_BYTES);
        String field = text.substring(start, offset);
        skipWhitespace();
        if (hasNext()) {
            offset += separatorWidth();
            skipWhitespace();
        }
        return field;
    }

    /** Returns all that is left. Only a lone field loses its terminator: {@code a:} gives {@code a}, {@code a::} stays. */
    String rest() {
        if (separators == null || separators.text().isEmpty()) {
            String all = text.substring(offset);
            offset = text.length();
            return all;
        }
        int start = offset;
        String field = next();
        if (!hasNext()) {
            return field;
        }
        int end = text.length();
        while (end > start && separators.isWhitespace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private int separatorWidth() {
        return separators == null || (quoted != null && quoted.get(offset)) ? 0 : separators.widthAt(text, offset);
    }

    private void skipWhitespace() {
        while (separators != null
                && hasNext()
                && separators.isWhitespace(text.charAt(offset))
                && separatorWidth() > 0) {
            offset++;
        }
    }
}
