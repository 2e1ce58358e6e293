package org.trufflebash.pattern;

import org.trufflebash.limits.Checkpoint;
import org.trufflebash.text.Encoding;

/** A position in the text of a pattern that is being parsed. */
final class Cursor {
    static final int END = -1;

    final String pattern;
    final Encoding encoding;
    int offset;
    private int steps;

    Cursor(String pattern, Encoding encoding) {
        this.pattern = pattern;
        this.encoding = encoding;
    }

    boolean atEnd() {
        return offset >= pattern.length();
    }

    /** Returns the byte {@code distance} bytes ahead, or {@link #END}. */
    int peek(int distance) {
        return offset + distance < pattern.length() ? pattern.charAt(offset + distance) : END;
    }

    boolean accept(char expected) {
        boolean found = peek(0) == expected;
        if (found) {
            offset++;
        }
        return found;
    }

    /** Consumes one character and returns its code point. */
    int next() {
        Checkpoint.pass(steps++);
        int codePoint = encoding.codePointAt(pattern, offset);
        offset += encoding.width(pattern, offset);
        return codePoint;
    }

    /** Tells whether {@code [:}, {@code [.} or {@code [=} is next, going by the delimiter. */
    boolean atBracketed(char delimiter) {
        return peek(0) == '[' && peek(1) == delimiter;
    }

    /** Tells whether the {@code [:}, {@code [.} or {@code [=} that is next is closed. */
    boolean isBracketedClosed() {
        return bracketedEnd() >= 0;
    }

    /** Consumes {@code [:name:]} or its like and returns the name. */
    String nextBracketed() {
        int end = bracketedEnd();
        String name = pattern.substring(offset + 2, end);
        offset = end + 2;
        return name;
    }

    private int bracketedEnd() {
        for (int i = offset + 2; i + 1 < pattern.length(); i++) {
            Checkpoint.pass(steps++);
            if (pattern.charAt(i) == peek(1) && pattern.charAt(i + 1) == ']') {
                return i;
            }
        }
        return -1;
    }
}
