package org.trufflebash.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.StandardCharsets;

/** Conversions between shell text, bytes and the Unicode strings of the host, and the ASCII classes of the grammar. */
public final class Text {
    private static final int SHORTEST_BULK = 10;
    private static final int LONGEST_BULK = 4096;

    private Text() {}

    public static String fromBytes(byte[] bytes) {
        return new String(bytes, ISO_8859_1);
    }

    public static String fromBytes(byte[] bytes, int offset, int length) {
        return new String(bytes, offset, length, ISO_8859_1);
    }

    public static byte[] toBytes(String text) {
        return text.getBytes(ISO_8859_1);
    }

    /** Encodes a host string as UTF-8 shell text. */
    public static String fromUnicode(String unicode) {
        return isAscii(unicode) ? unicode : fromBytes(unicode.getBytes(UTF_8));
    }

    /** Decodes shell text as UTF-8 for the host. */
    public static String toUnicode(String text) {
        return isAscii(text) ? text : new String(toBytes(text), UTF_8);
    }

    public static boolean isAscii(String text) {
        int length = text.length();
        if (length >= SHORTEST_BULK && length <= LONGEST_BULK) {
            // The JDK checks many bytes at a time, and any that is not ASCII becomes two.
            return text.getBytes(StandardCharsets.UTF_8).length == length;
        }
        for (int i = 0; i < length; i++) {
            if (text.charAt(i) >= 0x80) {
                return false;
            }
        }
        return true;
    }

    public static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    public static boolean isNameStart(int c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
    }

    public static boolean isNamePart(int c) {
        return isNameStart(c) || isDigit(c);
    }

    /** Returns the end of the variable name that starts at {@code start}, which is {@code start} if there is none. */
    public static int nameEnd(String text, int start) {
        if (start >= text.length() || !isNameStart(text.charAt(start))) {
            return start;
        }
        int end = start + 1;
        while (end < text.length() && isNamePart(text.charAt(end))) {
            end++;
        }
        return end;
    }

    /** Tells whether the text can name a variable. */
    public static boolean isName(String text) {
        return !text.isEmpty() && nameEnd(text, 0) == text.length();
    }

    /** Tells whether the text is one or more decimal digits. */
    public static boolean isDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!isDigit(text.charAt(i))) {
                return false;
            }
        }
        return !text.isEmpty();
    }

    /** Returns the text up to the first separator, or all of it. */
    public static String before(String text, char separator) {
        int end = text.indexOf(separator);
        return end < 0 ? text : text.substring(0, end);
    }

    /** Writes each control character as a caret and a letter, so that it cannot command a terminal. */
    public static String withCarets(String text) {
        StringBuilder shown = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c == '\177') {
                shown.append('^').append((char) (c ^ '@'));
            } else {
                shown.append(c);
            }
        }
        return shown.toString();
    }
}
