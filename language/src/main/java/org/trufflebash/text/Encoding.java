package org.trufflebash.text;

/** How a locale groups bytes into characters. A byte that starts no valid sequence is a character of its own. */
public enum Encoding {
    /** The C locale: each byte is a character. */
    BYTES,
    UTF8;

    /** Added to an undecodable byte to make its code point, which no valid sequence can have. */
    public static final int RAW_BYTE = 0xDC00;

    /** Returns the number of bytes in the character at {@code offset}. */
    public int width(String text, int offset) {
        char lead = text.charAt(offset);
        return lead < 0xC2 || this == BYTES ? 1 : sequenceWidth(text, offset, lead);
    }

    /** Returns the character at {@code offset}; an undecodable byte gives {@link #RAW_BYTE} plus its value. */
    public int codePointAt(String text, int offset) {
        char lead = text.charAt(offset);
        if (lead < 0x80) {
            return lead;
        }
        int width = width(text, offset);
        if (width == 1) {
            return RAW_BYTE + lead;
        }
        int codePoint = lead & (0xFF >> (width + 1));
        for (int i = 1; i < width; i++) {
            codePoint = (codePoint << 6) | (text.charAt(offset + i) & 0x3F);
        }
        return codePoint;
    }

    /** Returns the number of characters in the text. */
    public int length(String text) {
        if (this == BYTES) {
            return text.length();
        }
        int count = 0;
        for (int offset = 0; offset < text.length(); offset += width(text, offset)) {
            count++;
        }
        return count;
    }

    /** Returns the offset {@code count} characters after {@code offset}, or the end of the text if that is nearer. */
    public int advance(String text, int offset, long count) {
        int end = offset;
        for (long left = count; left > 0 && end < text.length(); left--) {
            end += width(text, end);
        }
        return end;
    }

    /** Appends the UTF-8 bytes of a code point; the inverse of {@link #codePointAt}. */
    public static void append(StringBuilder text, int codePoint) {
        if (codePoint < 0x80) {
            text.append((char) codePoint);
        } else if (codePoint >= RAW_BYTE + 0x80 && codePoint <= RAW_BYTE + 0xFF) {
            text.append((char) (codePoint - RAW_BYTE));
        } else {
            int tail = 1;
            while (tail < 5 && codePoint >= 1 << (5 * tail + 6)) {
                tail++;
            }
            text.append((char) (((0xFF80 >> tail) & 0xFF) | (codePoint >> (6 * tail))));
            for (int shift = 6 * (tail - 1); shift >= 0; shift -= 6) {
                text.append((char) (0x80 | ((codePoint >> shift) & 0x3F)));
            }
        }
    }

    private static int sequenceWidth(String text, int offset, char lead) {
        int width = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
        if (lead > 0xF4 || offset + width > text.length()) {
            return 1;
        }
        for (int i = 1; i < width; i++) {
            if ((text.charAt(offset + i) & 0xC0) != 0x80) {
                return 1;
            }
        }
        char second = text.charAt(offset + 1);
        boolean overlong = (lead == 0xE0 && second < 0xA0) || (lead == 0xF0 && second < 0x90);
        boolean surrogate = lead == 0xED && second >= 0xA0;
        return overlong || surrogate ? 1 : width;
    }
}
