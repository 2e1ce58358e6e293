package org.trufflebash.builtins.io.format;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.limits.Checkpoint;
import org.trufflebash.state.value.TextJoiner;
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

    /** Whether the format is just {@code %s}, so that a word needs no copy. */
    private final boolean verbatim;

    private PlainFormat(List<String> texts, List<Conversion> conversions, boolean verbatim) {
        this.verbatim = verbatim;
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
        return escapes.warnings().isEmpty() ? new PlainFormat(texts, conversions, format.equals("%s")) : null;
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
    public @Nullable String apply(Object[] words, int first, TextJoiner out) {
        if (conversions.length == 0) {
            return texts[0];
        } else if (verbatim && words.length == first + 1) {
            return Values.text(words[first]);
        }
        out.begin();
        int next = first;
        do {
            out.add(texts[0]);
            for (int i = 0; i < conversions.length; i++) {
                Checkpoint.pass(next - first);
                if (!conversions[i].apply(next < words.length ? words[next++] : "", out)) {
                    return null;
                }
                out.add(texts[i + 1]);
            }
        } while (next < words.length);
        return out.finish();
    }

    private record Conversion(char letter, int width, boolean left, boolean zeros) {
        /** Adds the converted word, or returns false. */
        boolean apply(Object word, TextJoiner out) {
            Object value = letter == 's' ? word : convertNumber(word);
            if (value == null) {
                return false;
            }
            int padding = width == 0 ? 0 : width - TextJoiner.lengthOf(value);
            out.fill(zeros ? '0' : ' ', left ? 0 : padding);
            out.add(value);
            out.fill(' ', left ? padding : 0);
            return true;
        }

        private @Nullable Object convertNumber(Object word) {
            long number = Values.toCanonicalNumber(word);
            number = number != Values.NOT_A_NUMBER ? number : codeOf(Values.text(word));
            if (number == Values.NOT_A_NUMBER || (zeros && number < 0)) {
                return null;
            } else if (letter != 'd') {
                return IntegerFormat.digits(number, letter);
            }
            return word instanceof Long ? word : (Object) number;
        }

        /** Returns the number that {@code 'c} stands for, if that is the same in every locale. */
        private static long codeOf(String word) {
            return word.length() == 2 && word.charAt(0) == '\'' && word.charAt(1) <= Byte.MAX_VALUE
                    ? word.charAt(1)
                    : Values.NOT_A_NUMBER;
        }
    }
}
