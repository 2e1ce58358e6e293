package org.trufflebash.state.value;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.jspecify.annotations.Nullable;
import org.trufflebash.text.Encoding;
import org.trufflebash.text.Text;

/** The value of {@code IFS}, analysed once for all the splitting that uses it. */
public final class Separators {
    public static final Separators DEFAULT = new Separators(" \t\n", Encoding.BYTES);

    /** Recent analyses by hash code. A race costs only another. */
    private static final @Nullable Separators[] RECENT = new Separators[64];

    private static final byte DELIMITER = 1;
    private static final byte WHITESPACE = 2;

    /** A byte that separates only as the start of the right character, and not inside another. */
    private static final byte AMBIGUOUS = 3;

    private final String text;
    private final Encoding encoding;
    private final byte[] classes;
    private final boolean ascii;

    private final boolean splitsNumbers;
    private final String first;

    private Separators(String text, Encoding encoding) {
        classes = new byte[256];
        ascii = Text.isAscii(text) && !encoding.overlapsAscii();

        this.text = text;
        this.encoding = encoding;
        boolean numeric = false;
        for (int offset = 0; offset < text.length(); offset += encoding.width(text, offset)) {
            char c = text.charAt(offset);
            boolean whitespace = c == ' ' || (c >= '\t' && c <= '\r');
            boolean ambiguous = c >= 0x80 ? !encoding.isSingleByte() : c >= '0' && encoding.overlapsAscii();
            classes[c] = ambiguous ? AMBIGUOUS : whitespace ? WHITESPACE : DELIMITER;
            numeric |= Text.isDigit(c) || c == '-';
        }
        splitsNumbers = numeric;
        first = text.substring(0, encoding.advance(text, 0, 1));
    }

    public String text() {
        return text;
    }

    /** Returns the character that joins {@code "$*"}, which is none if {@code IFS} is empty. */
    public String first() {
        return first;
    }

    /** Tells whether a number's text could hold a separator. */
    public boolean splitsNumbers() {
        return splitsNumbers;
    }

    /** Tells whether a byte is {@code IFS} whitespace. */
    public boolean isWhitespace(char c) {
        return classes[c & 0xFF] == WHITESPACE;
    }

    /** Returns the number of bytes in the separator at an offset, whitespace or not, or 0 if there is none. */
    public int widthAt(String subject, int offset) {
        byte kind = classes[subject.charAt(offset) & 0xFF];
        return kind == AMBIGUOUS ? characterWidthAt(subject, offset) : kind == 0 ? 0 : 1;
    }

    /** Returns the offset of the first byte from {@code start} on that may be a separator, or the subject's length. */
    public int skipOthers(String subject, int start) {
        int offset = start;
        while (offset < subject.length() && classes[subject.charAt(offset) & 0xFF] == 0) {
            offset++;
        }
        return offset;
    }

    @TruffleBoundary
    private int characterWidthAt(String subject, int offset) {
        int width = encoding.width(subject, offset);
        for (int i = 0; i < text.length(); i += encoding.width(text, i)) {
            if (encoding.width(text, i) == width && text.regionMatches(i, subject, offset, width)) {
                return encoding.startOf(subject, offset) == offset ? width : 0;
            }
        }
        return 0;
    }

    /** Tells whether the analysis holds in any locale whose characters have no ASCII inside. */
    public boolean isAscii() {
        return ascii;
    }

    public static Separators of(String text, Encoding encoding) {
        int slot = text.hashCode() & (RECENT.length - 1);
        Separators recent = RECENT[slot];
        if (recent == null
                || !recent.text.equals(text)
                || !((recent.ascii && !encoding.overlapsAscii()) || recent.encoding == encoding)) {
            recent = new Separators(text, encoding);
            RECENT[slot] = recent;
        }
        return recent;
    }
}
