package org.trufflebash.state.value;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.jspecify.annotations.Nullable;
import org.trufflebash.text.Encoding;

/** The contents of a variable that grows by {@code +=}, in amortised constant time. */
public final class TextBuffer {
    private final StringBuilder builder = new StringBuilder(256);
    private @Nullable String text;
    private int characters;
    private int countedBytes;

    public TextBuffer(String start) {
        builder.append(start);
    }

    public void append(Object value) {
        Values.append(builder, value);
        text = null;
    }

    /** Returns the length in characters, looking only at what was appended since the last call. */
    @TruffleBoundary
    public synchronized int length(Encoding encoding) {
        if (encoding.isSingleByte()) {
            return builder.length();
        } else if (!encoding.isUtf8()) {
            return encoding.length(toString());
        }
        String tail = builder.substring(countedBytes);
        int total = characters + encoding.length(tail);
        // A later append can complete a sequence that is cut off now, so such a tail is counted again.
        if (!tail.isEmpty() && endsWithWholeCharacter(tail)) {
            characters = total;
            countedBytes = builder.length();
        }
        return total;
    }

    private static boolean endsWithWholeCharacter(String tail) {
        int start = tail.length() - 1;
        while (start > 0 && (tail.charAt(start) & 0xC0) == 0x80) {
            start--;
        }
        return Encoding.UTF8.width(tail, start) > 1 || tail.charAt(start) < 0xC2;
    }

    @Override
    @TruffleBoundary
    public String toString() {
        String current = text;
        if (current == null) {
            current = builder.toString();
            text = current;
        }
        return current;
    }
}
