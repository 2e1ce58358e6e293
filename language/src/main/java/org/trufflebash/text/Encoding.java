package org.trufflebash.text;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How a locale groups bytes into characters, changes their case, and orders them in ranges. A byte that starts no valid
 * sequence is a character of its own. Instances are compared by identity.
 */
public final class Encoding {
    /** The C locale: each byte is a character. */
    public static final Encoding BYTES = new Encoding(false, null, null, false);

    /** {@code C.UTF-8}. */
    public static final Encoding UTF8 = new Encoding(true, null, null, false);

    /** Added to an undecodable byte to make its code point, which no valid sequence can have. */
    public static final int RAW_BYTE = 0xDC00;

    public static final int DOTTED_CAPITAL_I = 0x130;
    public static final int DOTLESS_SMALL_I = 0x131;

    /** Added to a byte by {@link #mask}. */
    private static final int MASK = 0x100;

    private final boolean utf8;
    private final @Nullable Repertoire repertoire;
    private final @Nullable Collation collation;
    private final boolean turkish;
    private final boolean singleByte;
    private final boolean legacyMultibyte;
    private final boolean overlapsAscii;

    private Encoding(boolean utf8, @Nullable Repertoire repertoire, @Nullable Collation collation, boolean turkish) {
        this.utf8 = utf8;
        this.repertoire = repertoire;
        this.collation = collation;
        this.turkish = turkish;
        legacyMultibyte = repertoire != null && repertoire.longest() > 1;
        singleByte = !utf8 && !legacyMultibyte;
        overlapsAscii = repertoire != null && repertoire.overlapsAscii();
    }

    /** Describes UTF-8, or else a repertoire. With {@code turkish}, the two cases of i differ by the dot. */
    public static Encoding of(@Nullable Repertoire repertoire, boolean turkish) {
        return repertoire == null && !turkish ? UTF8 : new Encoding(repertoire == null, repertoire, null, turkish);
    }

    /** Returns a new encoding that has these characters in another order. */
    public Encoding orderedBy(Collation order) {
        return new Encoding(utf8, repertoire, order, turkish);
    }

    /** Returns null if characters are in the order of their codes. */
    public @Nullable Collation collation() {
        return collation;
    }

    public boolean isUtf8() {
        return utf8;
    }

    public boolean isTurkish() {
        return turkish;
    }

    public boolean isSingleByte() {
        return singleByte;
    }

    /** Tells whether the bytes of one character can occur amid other characters, which UTF-8 rules out. */
    public boolean isLegacyMultibyte() {
        return legacyMultibyte;
    }

    public boolean overlapsAscii() {
        return overlapsAscii;
    }

    /** Returns the number of bytes in the character at {@code offset}. */
    public int width(String text, int offset) {
        char lead = text.charAt(offset);
        if (lead < 0x80 || singleByte) {
            return 1;
        }
        return !utf8 ? Math.max(1, legacyWidth(text, offset)) : sequenceWidth(text, offset, lead);
    }

    /** Returns the width of a character, or why there is none as {@link Repertoire#decode} does. */
    @TruffleBoundary
    private int legacyWidth(String text, int offset) {
        Repertoire set = Objects.requireNonNull(repertoire);
        for (int end = offset + 1; end <= Math.min(text.length(), offset + set.longest()); end++) {
            int decoded = set.decode(text, offset, end);
            if (decoded != Repertoire.INCOMPLETE) {
                return decoded < 0 ? decoded : end - offset;
            }
        }
        return text.length() - offset < set.longest() ? Repertoire.INCOMPLETE : Repertoire.INVALID;
    }

    /** Tells whether the text is the start of one character of a legacy multibyte set, but not all of it. */
    public boolean isIncomplete(String text) {
        return legacyMultibyte && text.charAt(0) >= 0x80 && legacyWidth(text, 0) == Repertoire.INCOMPLETE;
    }

    /** Returns the start of the character that has the byte at {@code offset}. */
    @TruffleBoundary
    public int startOf(String text, int offset) {
        int start = offset;
        // Go back to a byte that cannot be inside a character.
        while (start > 0
                && (utf8 ? (text.charAt(start) & 0xC0) == 0x80 : legacyMultibyte && mayLead(text, start - 1))) {
            start--;
        }
        while (start + width(text, start) <= offset) {
            start += width(text, start);
        }
        return start;
    }

    /** In GB18030 the second of four bytes is a digit. */
    private static boolean mayLead(String text, int offset) {
        return text.charAt(offset) >= 0x80 || Text.isDigit(text.charAt(offset));
    }

    /**
     * Hides the bytes inside characters that would be taken for ASCII, by making them chars that no byte can be. Offsets
     * stay the same, so code that looks for syntax byte by byte can work on the result.
     */
    public String mask(String text) {
        return overlapsAscii ? maskTails(text) : text;
    }

    @TruffleBoundary
    private String maskTails(String text) {
        char[] chars = text.toCharArray();
        for (int offset = 0, width; offset < chars.length; offset += width) {
            width = width(text, offset);
            for (int i = offset + 1; i < offset + width; i++) {
                chars[i] = chars[i] < 0x80 ? (char) (chars[i] + MASK) : chars[i];
            }
        }
        return new String(chars);
    }

    public String unmask(String text) {
        return overlapsAscii ? lowBytes(text) : text;
    }

    @TruffleBoundary
    private static String lowBytes(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] = (char) (chars[i] & 0xFF);
        }
        return new String(chars);
    }

    /** Tells whether, in some encoding, the text has a character whose second byte looks like punctuation. */
    public static boolean mayHideSyntax(String text) {
        for (int i = 1; i < text.length(); i++) {
            if (text.charAt(i - 1) >= 0x80 && "@[\\]^{|}".indexOf(text.charAt(i)) >= 0) {
                return true;
            }
        }
        return false;
    }

    /** Returns the character at {@code offset}; an undecodable byte gives {@link #RAW_BYTE} plus its value. */
    public int codePointAt(String text, int offset) {
        char lead = text.charAt(offset);
        if (lead < 0x80) {
            return lead;
        }
        int width = width(text, offset);
        if (repertoire != null) {
            int decoded = repertoire.decode(text, offset, offset + width);
            return decoded < 0 ? RAW_BYTE + lead : decoded;
        }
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
        if (singleByte || Text.isAscii(text)) {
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

    /** Returns the bytes of a character, or the empty text if there is no such: the inverse of {@link #codePointAt}. */
    public String encode(int codePoint) {
        if (codePoint >= 0x80 && !utf8 && (codePoint & ~0xFF) != RAW_BYTE) {
            return repertoire == null ? "" : repertoire.encode(codePoint);
        }
        StringBuilder text = new StringBuilder(4);
        append(text, codePoint);
        return text.toString();
    }

    int toUpperCase(int codePoint) {
        return turkish && codePoint == 'i' ? DOTTED_CAPITAL_I : Character.toUpperCase(codePoint);
    }

    int toLowerCase(int codePoint) {
        return turkish && codePoint == 'I' ? DOTLESS_SMALL_I : Character.toLowerCase(codePoint);
    }

    /** Appends the UTF-8 bytes of a code point. */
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

    /** Returns the number of bytes in a character of UTF-8 that starts with this one. */
    public static int utf8Width(int lead) {
        return lead < 0xC2 || lead > 0xF4 ? 1 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    }

    private static int sequenceWidth(String text, int offset, char lead) {
        int width = utf8Width(lead);
        if (width == 1 || offset + width > text.length()) {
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
