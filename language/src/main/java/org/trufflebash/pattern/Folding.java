package org.trufflebash.pattern;

/** How case is ignored. The direction shows in ranges: {@code [Z-a]} is empty when folded either way. */
enum Folding {
    NONE,
    /** Globs compare lower case. */
    LOWER,
    /** Regular expressions compare upper case. */
    UPPER;

    int apply(int codePoint) {
        if (this == NONE) {
            return codePoint;
        }
        return this == LOWER ? Character.toLowerCase(codePoint) : Character.toUpperCase(codePoint);
    }
}
