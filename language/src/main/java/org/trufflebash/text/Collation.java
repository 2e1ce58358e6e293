package org.trufflebash.text;

import java.util.Comparator;

/** The order of a locale other than C. Thread-safe. */
public interface Collation extends Comparator<String> {
    /** Returns the place of a character in the locale's list of all, by which ranges in regular expressions go. */
    int position(int codePoint);

    /** Returns what texts have in common that differ only in accents and case. */
    String primaryKey(String text);
}
