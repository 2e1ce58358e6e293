package org.trufflebash.text;

import org.jspecify.annotations.Nullable;

/** The named classes of bracket expressions, over code points. An undecodable byte belongs to none. */
public enum CharacterClass {
    ALNUM("alnum", "09AZaz"),
    ALPHA("alpha", "AZaz"),
    ASCII("ascii", "\0\177"),
    BLANK("blank", "\t\t  "),
    CNTRL("cntrl", "\0\037\177\177"),
    DIGIT("digit", "09"),
    GRAPH("graph", "!~"),
    LOWER("lower", "az"),
    PRINT("print", " ~"),
    PUNCT("punct", "!/:@[`{~"),
    SPACE("space", "\t\r  "),
    UPPER("upper", "AZ"),
    WORD("word", "09AZ__az"),
    XDIGIT("xdigit", "09AFaf");

    private final String label;
    private final long lowBits;
    private final long highBits;

    /** Takes the ASCII members as pairs of first and last character. */
    CharacterClass(String label, String ranges) {
        this.label = label;
        this.lowBits = bits(ranges, 0);
        this.highBits = bits(ranges, Long.SIZE);
    }

    private static long bits(String ranges, int base) {
        long bits = 0;
        for (int i = 0; i < ranges.length(); i += 2) {
            int last = Math.min(ranges.charAt(i + 1), base + Long.SIZE - 1);
            for (int c = Math.max(ranges.charAt(i), base); c <= last; c++) {
                bits |= 1L << c;
            }
        }
        return bits;
    }

    /** Returns the class written {@code [:label:]}. */
    public static @Nullable CharacterClass named(String label) {
        for (CharacterClass candidate : values()) {
            if (candidate.label.equals(label)) {
                return candidate;
            }
        }
        return null;
    }

    /** Returns one bit for each of the characters 0 to 63. */
    public long lowBits() {
        return lowBits;
    }

    /** Returns one bit for each of the characters 64 to 127. */
    public long highBits() {
        return highBits;
    }

    public boolean contains(int codePoint) {
        if (codePoint < 0x80) {
            return (((codePoint < Long.SIZE ? lowBits : highBits) >>> codePoint) & 1) != 0;
        }
        return switch (this) {
            case ASCII, DIGIT, XDIGIT -> false;
            case ALNUM, ALPHA, WORD -> isLetter(codePoint);
            case BLANK -> isSpace(codePoint) && !isControl(codePoint);
            case CNTRL -> isControl(codePoint);
            case GRAPH -> isPrintable(codePoint) && !isSpace(codePoint);
            case LOWER -> Character.isLowerCase(codePoint);
            case PRINT -> isPrintable(codePoint);
            case PUNCT -> isPrintable(codePoint) && !isSpace(codePoint) && !isLetter(codePoint);
            case SPACE -> isSpace(codePoint);
            case UPPER -> Character.isUpperCase(codePoint);
        };
    }

    /** ISO C allows only 0 to 9 in {@code digit}, so glibc files the digits of other scripts under letters. */
    private static boolean isLetter(int codePoint) {
        return Character.isAlphabetic(codePoint) || Character.isDigit(codePoint);
    }

    private static boolean isSpace(int codePoint) {
        return Character.isWhitespace(codePoint);
    }

    private static boolean isControl(int codePoint) {
        int type = Character.getType(codePoint);
        return type == Character.CONTROL || type == Character.LINE_SEPARATOR || type == Character.PARAGRAPH_SEPARATOR;
    }

    private static boolean isPrintable(int codePoint) {
        int type = Character.getType(codePoint);
        return type != Character.UNASSIGNED && type != Character.SURROGATE && !isControl(codePoint);
    }
}
