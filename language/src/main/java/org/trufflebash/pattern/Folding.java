package org.trufflebash.pattern;

import org.trufflebash.text.Encoding;

/** How case is ignored. The direction shows in ranges: {@code [Z-a]} is empty when folded either way. */
enum Folding {
    NONE,
    /** Globs compare lower case. */
    LOWER,
    /** Regular expressions compare upper case. */
    UPPER,
    /** In Turkish the two cases of i differ by the dot. */
    TURKISH_LOWER,
    TURKISH_UPPER;

    static Folding ofGlob(Encoding encoding) {
        return encoding.isTurkish() ? TURKISH_LOWER : LOWER;
    }

    static Folding ofRegex(Encoding encoding) {
        return encoding.isTurkish() ? TURKISH_UPPER : UPPER;
    }

    boolean isUpward() {
        return this == UPPER || this == TURKISH_UPPER;
    }

    int apply(int codePoint) {
        if (this == NONE) {
            return codePoint;
        }
        if (this == TURKISH_LOWER && codePoint == 'I') {
            return Encoding.DOTLESS_SMALL_I;
        }
        if (this == TURKISH_UPPER && codePoint == 'i') {
            return Encoding.DOTTED_CAPITAL_I;
        }
        return isUpward() ? Character.toUpperCase(codePoint) : Character.toLowerCase(codePoint);
    }
}
