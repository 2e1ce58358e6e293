package org.trufflebash.pattern;

/** String searches for the literal part of a pattern. Most are one character, for which the JDK has quicker loops. */
final class Literals {
    private Literals() {}

    static int first(String text, String literal, int from) {
        return literal.length() == 1 ? text.indexOf(literal.charAt(0), from) : text.indexOf(literal, from);
    }

    static int last(String text, String literal) {
        return literal.length() == 1 ? text.lastIndexOf(literal.charAt(0)) : text.lastIndexOf(literal);
    }

    static int firstOrLast(String text, String literal, boolean first) {
        return first ? first(text, literal, 0) : last(text, literal);
    }

    /** Returns the end of the occurrence that starts at {@code start}, passing on a failure. */
    static int end(int start, String literal) {
        return start < 0 ? Glob.NO_MATCH : start + literal.length();
    }
}
