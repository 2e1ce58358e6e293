package org.trufflebash.pattern;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.trufflebash.limits.Checkpoint;

/** String searches for the literal part of a pattern. Most are one character, for which the JDK has quicker loops. */
final class Literals {
    /** The JDK may compare all of a literal at each offset, so a long one is searched for in steps that can be stopped. */
    private static final int LONG = 64;

    private Literals() {}

    static int first(String text, String literal, int from) {
        if (from == 0 && text.length() >= LONG && literal.length() < LONG) {
            // A C2 that may not guess, as in a resident server, uses vector instructions only for this form.
            return text.indexOf(literal);
        }
        return literal.length() == 1
                ? text.indexOf(literal.charAt(0), from)
                : literal.length() < LONG ? text.indexOf(literal, from) : firstOfLong(text, literal, from);
    }

    @TruffleBoundary
    private static int firstOfLong(String text, String literal, int from) {
        String head = literal.substring(0, LONG);
        int start = text.indexOf(head, from);
        while (start >= 0 && !text.startsWith(literal, start)) {
            Checkpoint.pass();
            start = text.indexOf(head, start + 1);
        }
        return start;
    }

    /** Returns the last occurrence that starts at or before {@code limit}. */
    static int last(String text, String literal, int limit) {
        return literal.length() < LONG ? text.lastIndexOf(literal, limit) : lastOfLong(text, literal, limit);
    }

    @TruffleBoundary
    private static int lastOfLong(String text, String literal, int limit) {
        String head = literal.substring(0, LONG);
        int start = text.lastIndexOf(head, limit);
        while (start >= 0 && !text.startsWith(literal, start)) {
            Checkpoint.pass();
            start = text.lastIndexOf(head, start - 1);
        }
        return start;
    }

    static int last(String text, String literal) {
        return literal.length() == 1 ? text.lastIndexOf(literal.charAt(0)) : last(text, literal, text.length());
    }

    static int firstOrLast(String text, String literal, boolean first) {
        return first ? first(text, literal, 0) : last(text, literal);
    }

    /** Returns the end of the occurrence that starts at {@code start}, passing on a failure. */
    static int end(int start, String literal) {
        return start < 0 ? Glob.NO_MATCH : start + literal.length();
    }
}
