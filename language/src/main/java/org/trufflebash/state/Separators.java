package org.trufflebash.state;

import org.jspecify.annotations.Nullable;
import org.trufflebash.text.Encoding;
import org.trufflebash.text.Text;

/** The value of {@code IFS}, analysed once for all the splitting that uses it. */
public final class Separators {
    public static final Separators DEFAULT = new Separators(" \t\n", Encoding.BYTES);

    private static final byte DELIMITER = 1;
    private static final byte WHITESPACE = 2;
    private static final byte MULTIBYTE_START = 3;

    private final String text;
    private final Encoding encoding;
    private final byte[] classes;
    private final boolean ascii;
    private final @Nullable Separators previous;
    private final boolean splitsNumbers;
    private final String first;

    private Separators(Separators analysis, @Nullable Separators replaced) {
        text = analysis.text;
        encoding = analysis.encoding;
        classes = analysis.classes;
        ascii = analysis.ascii;
        splitsNumbers = analysis.splitsNumbers;
        first = analysis.first;
        previous = replaced == null ? null : new Separators(replaced, null);
    }

    private Separators(String text, Encoding encoding) {
        classes = new byte[256];
        ascii = Text.isAscii(text);
        previous = null;
        this.text = text;
        this.encoding = encoding;
        boolean numeric = false;
        for (int offset = 0; offset < text.length(); offset += encoding.width(text, offset)) {
            char c = text.charAt(offset);
            boolean whitespace = c == ' ' || (c >= '\t' && c <= '\r');
            classes[c] = encoding.width(text, offset) > 1 ? MULTIBYTE_START : whitespace ? WHITESPACE : DELIMITER;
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
        if (kind != MULTIBYTE_START) {
            return kind == 0 ? 0 : 1;
        }
        int width = encoding.width(subject, offset);
        return width > 1 && text.contains(subject.substring(offset, offset + width)) ? width : 0;
    }

    /** Tells whether the analysis holds in any locale. */
    boolean isAscii() {
        return ascii;
    }

    /** Returns the analysis of a new value. {@code IFS=, read} in a loop goes back and forth between two. */
    @SuppressWarnings("ReferenceEquality")
    Separators changeTo(String value, Encoding current) {
        if (text == value && encoding == current) {
            return this;
        } else if (previous != null && previous.text == value && previous.ascii) {
            return new Separators(previous, this);
        }
        return new Separators(new Separators(value, current), this);
    }
}
