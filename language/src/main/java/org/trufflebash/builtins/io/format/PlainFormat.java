package org.trufflebash.builtins.io.format;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.state.value.Values;

/** A format of {@code printf} that has nothing but text, simple escapes, {@code %s} and {@code %d}, parsed in advance. */
public final class PlainFormat {
    private static final String ESCAPES = "nt\\";
    private static final String ESCAPED = "\n\t\\";

    /** The text before each conversion, and after the last. */
    private final String[] texts;

    private final String conversions;

    private PlainFormat(String[] texts, String conversions) {
        this.texts = texts;
        this.conversions = conversions;
    }

    /** Returns null for any other format. */
    @TruffleBoundary
    public static @Nullable PlainFormat parse(String format) {
        List<String> texts = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        StringBuilder conversions = new StringBuilder();
        int offset = 0;
        while (offset < format.length()) {
            char c = format.charAt(offset++);
            char next = (c == '%' || c == '\\') && offset < format.length() ? format.charAt(offset++) : 0;
            if (c == '%' && (next == 's' || next == 'd')) {
                texts.add(text.toString());
                text.setLength(0);
                conversions.append(next);
            } else if (c == '\\' && ESCAPES.indexOf(next) >= 0) {
                text.append(ESCAPED.charAt(ESCAPES.indexOf(next)));
            } else if (c == '\\' || (c == '%' && next != '%')) {
                return null;
            } else {
                text.append(c);
            }
        }
        texts.add(text.toString());
        return new PlainFormat(texts.toArray(new String[0]), conversions.toString());
    }

    /** Formats the words from {@code first} on. Returns null if one that has to be a number is not plainly so. */
    @TruffleBoundary
    public @Nullable String apply(Object[] words, int first) {
        int count = conversions.length();
        if (count == 0) {
            return texts[0];
        }
        int rounds = Math.max(1, Math.ceilDiv(words.length - first, count));
        Object[] pieces = new Object[rounds * (2 * count + 1)];
        for (int piece = 0, next = first; piece < pieces.length; ) {
            pieces[piece++] = texts[0];
            for (int i = 0; i < count; i++) {
                Object word = next < words.length ? words[next++] : "";
                if (conversions.charAt(i) == 'd' && Values.toCanonicalNumber(word) == Values.NOT_A_NUMBER) {
                    word = codeOf(Values.text(word));
                    if (word == null) {
                        return null;
                    }
                }
                pieces[piece++] = word;
                pieces[piece++] = texts[i + 1];
            }
        }
        return Values.join(pieces, "");
    }

    /** Returns the number that {@code 'c} stands for, if that is the same in every locale. */
    private static @Nullable Object codeOf(String word) {
        return word.length() == 2 && word.charAt(0) == '\'' && word.charAt(1) <= Byte.MAX_VALUE
                ? (Object) (long) word.charAt(1)
                : null;
    }
}
