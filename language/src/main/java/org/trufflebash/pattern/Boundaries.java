package org.trufflebash.pattern;

import org.trufflebash.text.Encoding;

/** Steps between the characters of a text. */
final class Boundaries {
    private static final int LONGEST_CHARACTER = 4;

    private Boundaries() {}

    /** Returns the boundary after {@code offset}; past the end of the text, one more. */
    static int after(String text, int offset, Encoding encoding) {
        return offset + (offset < text.length() ? encoding.width(text, offset) : 1);
    }

    /** Returns the boundary before {@code offset}, or -1 at the start of the text. */
    static int before(String text, int offset, Encoding encoding) {
        if (offset > 1 && encoding.isLegacyMultibyte()) {
            return encoding.startOf(text, offset - 1);
        }
        if (offset > 1 && text.charAt(offset - 1) >= 0x80) {
            for (int width = 2; width <= Math.min(offset, LONGEST_CHARACTER); width++) {
                if (encoding.width(text, offset - width) == width) {
                    return offset - width;
                }
            }
        }
        return offset - 1;
    }
}
