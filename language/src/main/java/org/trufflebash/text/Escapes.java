package org.trufflebash.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Decodes backslash escapes. An instance serves one command, and remembers its warnings and whether it met a stop. */
public final class Escapes {
    /** The places where bash decodes escapes, each by slightly different rules. */
    public enum Dialect {
        /** {@code $'..'} and {@code ${v@E}}: has control characters, and a NUL ends the text. */
        ANSI_C,
        /** {@code echo -e}: octal needs a leading zero, and {@code \c} stops all output. */
        ECHO,
        /** The format of {@code printf}. */
        FORMAT,
        /** An argument of {@code printf %b}: as for {@code echo}, but the leading zero is optional. */
        ARGUMENT
    }

    private static final String LETTERS = "abeEfnrtv\\";
    private static final String CONTROLS = "\007\b\033\033\f\n\r\t\013\\";

    private final Dialect dialect;
    private final Encoding encoding;
    private final List<String> warnings = new ArrayList<>();
    private boolean stopped;

    public Escapes(Dialect dialect, Encoding encoding) {
        this.dialect = dialect;
        this.encoding = encoding;
    }

    /** Decodes the text between the quotes of {@code $'..'}. */
    public static String ansiC(String text, Encoding encoding) {
        return Text.before(new Escapes(Dialect.ANSI_C, encoding).decode(text), '\0');
    }

    /** Decodes all of the text, or the part before a {@code \c} that stops output. */
    public String decode(String text) {
        return encoding.unmask(decodeMasked(encoding.mask(text)));
    }

    private String decodeMasked(String text) {
        int backslash = text.indexOf('\\');
        if (backslash < 0) {
            return text;
        }
        StringBuilder out = new StringBuilder(text.length());
        int offset = 0;
        while (backslash >= 0) {
            out.append(text, offset, backslash);
            offset = decodeOne(text, backslash, out);
            backslash = text.indexOf('\\', offset);
        }
        return out.append(text, offset, text.length()).toString();
    }

    /** Appends the escape whose backslash is at {@code backslash} and returns its end. An unknown one is a backslash. */
    public int decodeOne(String text, int backslash, StringBuilder out) {
        int start = backslash + 1;
        char letter = start < text.length() ? text.charAt(start) : 0;
        int simple = LETTERS.indexOf(letter);
        if (simple >= 0) {
            out.append(CONTROLS.charAt(simple));
            return start + 1;
        }
        int end = switch (letter) {
            case '\'', '"', '?' -> punctuation(letter, start, out);
            case '0', '1', '2', '3', '4', '5', '6', '7' -> octal(text, start, out);
            case 'x' -> hexadecimal(text, start, out);
            case 'u', 'U' -> unicode(text, start, out);
            case 'c' -> control(text, start, out);
            default -> start;
        };
        if (end == start) {
            out.append('\\');
        }
        return end;
    }

    /** Tells whether a {@code \c} has asked for an end to all output. */
    public boolean stopped() {
        return stopped;
    }

    /** Returns what {@code printf} reports about the escapes so far; the other commands stay silent. */
    public List<String> warnings() {
        return warnings;
    }

    private boolean isEchoLike() {
        return dialect == Dialect.ECHO || dialect == Dialect.ARGUMENT;
    }

    private int punctuation(char letter, int start, StringBuilder out) {
        if (isEchoLike()) {
            return start;
        }
        out.append(letter);
        return start + 1;
    }

    private int octal(String text, int start, StringBuilder out) {
        boolean zero = text.charAt(start) == '0';
        if (dialect == Dialect.ECHO && !zero) {
            return start;
        }
        int end = digitsEnd(text, start, 8, zero && isEchoLike() ? 4 : 3);
        out.append((char) (value(text, start, end, 8) & 0xFF));
        return end;
    }

    private int hexadecimal(String text, int start, StringBuilder out) {
        boolean braced = dialect == Dialect.ANSI_C && text.startsWith("{", start + 1);
        int first = start + (braced ? 2 : 1);
        int end = digitsEnd(text, first, 16, braced ? text.length() : 2);
        if (end == first && !braced) {
            warnings.add("missing hex digit for \\x");
            return start;
        }
        out.append((char) (value(text, first, end, 16) & 0xFF));
        return braced && text.startsWith("}", end) ? end + 1 : end;
    }

    private int unicode(String text, int start, StringBuilder out) {
        char letter = text.charAt(start);
        int end = digitsEnd(text, start + 1, 16, letter == 'u' ? 4 : 8);
        if (end == start + 1) {
            warnings.add("missing unicode digit for \\" + letter);
            return start;
        }
        int codePoint = value(text, start + 1, end, 16);
        String bytes = codePoint < 0 ? "" : encoding.encode(codePoint);
        if (codePoint >= 0 && bytes.isEmpty()) {
            String digits = Integer.toHexString(codePoint).toUpperCase(Locale.ROOT);
            int width = codePoint > 0xFFFF ? 8 : 4;
            out.append('\\').append(width == 8 ? 'U' : 'u');
            out.repeat('0', width - digits.length()).append(digits);
        } else {
            out.append(bytes);
        }
        return end;
    }

    private int control(String text, int start, StringBuilder out) {
        if (isEchoLike()) {
            stopped = true;
            return text.length();
        }
        if (dialect == Dialect.FORMAT || start + 1 == text.length()) {
            return start;
        }
        char key = text.charAt(start + 1);
        out.append(key == '?' ? '\177' : (char) (key & 0x1F));
        return start + (text.startsWith("\\\\", start + 1) ? 3 : 2);
    }

    private static int digitsEnd(String text, int start, int radix, int limit) {
        int end = start;
        while (end < text.length() && end - start < limit && Character.digit(text.charAt(end), radix) >= 0) {
            end++;
        }
        return end;
    }

    private static int value(String text, int start, int end, int radix) {
        int value = 0;
        for (int i = start; i < end; i++) {
            value = value * radix + Character.digit(text.charAt(i), radix);
        }
        return value;
    }
}
