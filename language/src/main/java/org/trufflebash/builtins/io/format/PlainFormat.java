package org.trufflebash.builtins.io.format;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.limits.Checkpoint;
import org.trufflebash.state.value.Values;
import org.trufflebash.text.Encoding;
import org.trufflebash.text.Escapes;
import org.trufflebash.text.Text;

/**
 * A format of {@code printf} that has nothing but text, escapes and conversions such as {@code %s}, {@code %-20s},
 * {@code %d} and {@code %02x}, parsed in advance.
 */
public final class PlainFormat {
    private static final String LETTERS = "sdxXo";
    private static final int WIDEST = 99;

    /** The text before each conversion, and after the last. */
    private final String[] texts;

    private final Conversion[] conversions;

    private PlainFormat(List<String> texts, List<Conversion> conversions) {
        this.texts = texts.toArray(new String[0]);
        this.conversions = conversions.toArray(new Conversion[0]);
    }

    /** Returns null for any other format, and for one whose meaning depends on the locale. */
    @TruffleBoundary
    public static @Nullable PlainFormat parse(String format) {
        List<String> texts = new ArrayList<>();
        List<Conversion> conversions = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        Escapes escapes = new Escapes(Escapes.Dialect.FORMAT, Encoding.BYTES);
        int offset = 0;
        while (offset < format.length()) {
            char c = format.charAt(offset++);
            char next = charAt(format, offset);
            if (c == '\\' && (next == 'u' || next == 'U')) {
                return null;
            } else if (c == '\\') {
                offset = escapes.decodeOne(format, offset - 1, text);
            } else if (c != '%' || next == '%') {
                text.append(c);
                offset += c == '%' ? 1 : 0;
            } else {
                offset = parseConversion(format, offset, conversions);
                if (offset < 0) {
                    return null;
                }
                texts.add(text.toString());
                text.setLength(0);
            }
        }
        texts.add(text.toString());
        return escapes.warnings().isEmpty() ? new PlainFormat(texts, conversions) : null;
    }

    /** Adds the conversion that follows a percent sign, and returns its end, or -1 if it is not plain. */
    private static int parseConversion(String format, int start, List<Conversion> conversions) {
        char flag = charAt(format, start);
        int offset = flag == '-' ? start + 1 : start;
        int width = 0;
        while (width <= WIDEST && Text.isDigit(charAt(format, offset))) {
            width = width * 10 + format.charAt(offset++) - '0';
        }
        char letter = charAt(format, offset);
        conversions.add(new Conversion(letter, width, flag == '-', flag == '0' && letter != 's'));
        return width <= WIDEST && LETTERS.indexOf(letter) >= 0 ? offset + 1 : -1;
    }

    private static char charAt(String format, int offset) {
        return offset < format.length() ? format.charAt(offset) : '\0';
    }

    /** Formats the words from {@code first} on. Returns null if one that has to be a number is not plainly so. */
    @TruffleBoundary
    public @Nullable String apply(Object[] words, int first) {
        int count = conversions.length;
        if (count == 0) {
            return texts[0];
        }
        int rounds = Math.max(1, Math.ceilDiv(words.length - first, count));
        Object[] pieces = new Object[rounds * (2 * count + 1)];
        for (int piece = 0, next = first; piece < pieces.length; ) {
            pieces[piece++] = texts[0];
            for (int i = 0; i < count; i++) {
                Checkpoint.pass(next - first, conversions[i].width);
                Object converted = conversions[i].apply(next < words.length ? words[next++] : "");
                if (converted == null) {
                    return null;
                }
                pieces[piece++] = converted;
                pieces[piece++] = texts[i + 1];
            }
        }
        return count == 1 && rounds == 1 && texts[0].isEmpty() && texts[1].isEmpty()
                ? Values.text(pieces[1])
                : Values.join(pieces, "");
    }

    private record Conversion(char letter, int width, boolean left, boolean zeros) {
        @Nullable
        Object apply(Object word) {
            if (letter == 's') {
                return pad(word);
            }
            long number = Values.toCanonicalNumber(word);
            number = number != Values.NOT_A_NUMBER ? number : codeOf(Values.text(word));
            if (number == Values.NOT_A_NUMBER || (zeros && number < 0)) {
                return null;
            }
            return pad(letter == 'd' ? (Object) number : IntegerFormat.digits(number, letter));
        }

        private Object pad(Object value) {
            if (width == 0) {
                return value;
            }
            String text = Values.text(value);
            String filler = (zeros ? "0" : " ").repeat(Math.max(0, width - text.length()));
            return left ? text.concat(filler) : filler.concat(text);
        }

        /** Returns the number that {@code 'c} stands for, if that is the same in every locale. */
        private static long codeOf(String word) {
            return word.length() == 2 && word.charAt(0) == '\'' && word.charAt(1) <= Byte.MAX_VALUE
                    ? word.charAt(1)
                    : Values.NOT_A_NUMBER;
        }
    }
}
