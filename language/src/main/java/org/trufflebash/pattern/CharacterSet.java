package org.trufflebash.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.trufflebash.text.CharacterClass;
import org.trufflebash.text.Encoding;

/** The characters that one position of a pattern accepts. Testing an ASCII character is one shift. */
final class CharacterSet {
    private static final int ASCII_END = 0x80;
    private static final int[] NO_RANGES = {};
    private static final CharacterClass[] NO_CLASSES = {};

    static final CharacterSet ANY = new Builder(Folding.NONE).negate().build();
    static final CharacterSet NONE = new Builder(Folding.NONE).build();

    final long lowBits;
    final long highBits;
    private final int[] ranges;
    private final CharacterClass[] classes;
    private final List<IntPredicate> tests;
    private final Folding folding;
    private final boolean negated;
    private final boolean validOnly;

    private CharacterSet(Builder builder) {
        ranges = builder.ranges;
        classes = builder.classes;
        tests = builder.tests;
        folding = builder.folding;
        negated = builder.negated;
        validOnly = builder.validOnly;
        lowBits = negated ? ~builder.lowBits : builder.lowBits;
        highBits = negated ? ~builder.highBits : builder.highBits;
    }

    static CharacterSet of(int codePoint, Folding folding) {
        return new Builder(folding).add(codePoint, codePoint).build();
    }

    /** Returns the end of the character at {@code offset} if there is one and it is a member, else -1. */
    int match(String text, int offset, Encoding encoding) {
        if (offset >= text.length()) {
            return -1;
        }
        char c = text.charAt(offset);
        if (c < ASCII_END) {
            return containsAscii(c) ? offset + 1 : -1;
        }
        return containsWide(encoding.codePointAt(text, offset)) ? offset + encoding.width(text, offset) : -1;
    }

    /** Returns the end of the run of members that starts at {@code offset}. */
    int span(String text, int offset, Encoding encoding) {
        int end = offset;
        while (true) {
            while (end < text.length() && text.charAt(end) < ASCII_END && containsAscii(text.charAt(end))) {
                end++;
            }
            int next = match(text, end, encoding);
            if (next < 0) {
                return end;
            }
            end = next;
        }
    }

    /** Returns the offset of the first character from {@code offset} on that is a member or is not ASCII. */
    int skipOthers(String text, int offset) {
        int end = offset;
        while (end < text.length() && text.charAt(end) < ASCII_END && !containsAscii(text.charAt(end))) {
            end++;
        }
        return end;
    }

    /** Tells whether any member may lie outside ASCII. */
    boolean mayBeWide() {
        return negated || folding != Folding.NONE || ranges.length > 0 || classes.length > 0 || !tests.isEmpty();
    }

    private boolean containsAscii(char c) {
        return (((c < Long.SIZE ? lowBits : highBits) >>> c) & 1) != 0;
    }

    private boolean containsWide(int codePoint) {
        int folded = folding.apply(codePoint);
        if (folded < ASCII_END) {
            return containsAscii((char) folded);
        }
        for (int i = 0; i < ranges.length; i += 2) {
            if (folded >= ranges[i] && folded <= ranges[i + 1]) {
                return !negated;
            }
        }
        for (CharacterClass member : classes) {
            if (member.contains(codePoint)) {
                return !negated;
            }
        }
        for (IntPredicate test : tests) {
            if (test.test(folded)) {
                return !negated;
            }
        }
        return negated && !(validOnly && (codePoint & ~0xFF) == Encoding.RAW_BYTE);
    }

    /** Collects the items of a bracket expression. */
    static final class Builder {
        private static final long UPPER_CASE_BITS = 0x07FF_FFFEL;
        private static final int CASE_DISTANCE = 'a' - 'A';

        private final Folding folding;
        private long lowBits;
        private long highBits;
        private int[] ranges = NO_RANGES;
        private CharacterClass[] classes = NO_CLASSES;
        private List<IntPredicate> tests = List.of();
        private boolean negated;
        private boolean validOnly;

        Builder(Folding folding) {
            this.folding = folding;
        }

        Builder add(int first, int last) {
            int from = folding.apply(first);
            int to = folding.apply(last);
            lowBits |= bits(from, to);
            long high = withOtherCase(bits(from - Long.SIZE, to - Long.SIZE));
            // A Turkish i or I folds to a letter outside ASCII.
            int letter = folding.isUpward() ? 'i' : 'I';
            int folded = folding.apply(letter);
            long bit = 1L << (letter - Long.SIZE);
            highBits |= folded >= from && folded <= to ? high | bit : high & ~bit;
            if (to >= ASCII_END) {
                ranges = Arrays.copyOf(ranges, ranges.length + 2);
                ranges[ranges.length - 2] = from;
                ranges[ranges.length - 1] = to;
            }
            return this;
        }

        Builder add(CharacterClass member) {
            lowBits |= member.lowBits();
            highBits |= member.highBits();
            classes = Arrays.copyOf(classes, classes.length + 1);
            classes[classes.length - 1] = member;
            return this;
        }

        /** Adds the characters that pass a test once their case is folded. */
        Builder add(IntPredicate test) {
            for (int c = 1; c < ASCII_END; c++) {
                long bit = test.test(folding.apply(c)) ? 1L << c : 0;
                lowBits |= c < Long.SIZE ? bit : 0;
                highBits |= c < Long.SIZE ? 0 : bit;
            }
            tests = new ArrayList<>(tests);
            tests.add(test);
            return this;
        }

        Builder negate() {
            negated = true;
            return this;
        }

        /** Keeps undecodable bytes out of a negated set, as glibc's regular expressions do. */
        Builder validOnly(Encoding encoding) {
            validOnly = !encoding.isSingleByte();
            return this;
        }

        CharacterSet build() {
            return new CharacterSet(this);
        }

        private long withOtherCase(long bits) {
            if (folding == Folding.NONE) {
                return bits;
            }
            long letters = (folding.isUpward() ? bits : bits >>> CASE_DISTANCE) & UPPER_CASE_BITS;
            long others = bits & ~(UPPER_CASE_BITS | (UPPER_CASE_BITS << CASE_DISTANCE));
            return others | letters | (letters << CASE_DISTANCE);
        }

        private static long bits(int first, int last) {
            int from = Math.max(first, 0);
            int to = Math.min(last, Long.SIZE - 1);
            return from > to ? 0 : (-1L << from) & (-1L >>> (Long.SIZE - 1 - to));
        }
    }
}
