package org.trufflebash.text;

/** The characters of a locale whose character set is neither ASCII nor UTF-8. Thread-safe. */
public interface Repertoire {
    /** What {@link #decode} gives for bytes that start no character. */
    int INVALID = -1;

    /** What it gives for bytes that are only the start of a character. */
    int INCOMPLETE = -2;

    /** Returns the number of bytes in the longest character. */
    int longest();

    /** Tells whether a later byte of a character can be one that alone would be ASCII, as in GBK and Big5. */
    boolean overlapsAscii();

    /** Returns the Unicode code point of at most four bytes, of which all but the last were incomplete. */
    int decode(String text, int start, int end);

    /** Returns the bytes of a character, or the empty text if the set lacks it. */
    String encode(int codePoint);
}
