package org.trufflebash.expand;

import org.jspecify.annotations.Nullable;
import org.trufflebash.state.value.Values;
import org.trufflebash.text.Text;

/**
 * A sequence expression, such as <code>{1..10..2}</code> or <code>{a..z}</code>.
 *
 * @param step signed, and towards the last term
 * @param width the width that numbers are padded to with zeros, or 0
 */
public record BraceSequence(long first, long step, long count, int width, boolean letters) {
    /** Parses the text between the braces, and returns null if it is no sequence. */
    public static @Nullable BraceSequence parse(String text) {
        String[] terms = text.split("\\.\\.", -1);
        if (terms.length < 2 || terms.length > 3) {
            return null;
        }
        boolean letters = isLetter(terms[0]) && isLetter(terms[1]);
        Long first = letters ? Long.valueOf(terms[0].charAt(0)) : number(terms[0]);
        Long last = letters ? Long.valueOf(terms[1].charAt(0)) : number(terms[1]);
        Long increment = terms.length == 3 ? number(terms[2]) : Long.valueOf(1);
        if (first == null || last == null || increment == null || increment == Long.MIN_VALUE) {
            return null;
        }
        long stride = Math.max(1, Math.abs(increment));
        long distance = first < last ? last - first : first - last;
        if (distance < 0 || distance == Long.MAX_VALUE) {
            return null;
        }
        int width = isPadded(terms[0]) || isPadded(terms[1]) ? Math.max(terms[0].length(), terms[1].length()) : 0;
        return new BraceSequence(first, first <= last ? stride : -stride, distance / stride + 1, width, letters);
    }

    /** Tells whether the terms are numbers in their usual spelling. */
    public boolean isPlain() {
        return !letters && width == 0;
    }

    public String term(long index) {
        long value = first + index * step;
        if (letters) {
            // The terms are expanded further, and quote removal takes the backslash between Z and a.
            return value == '\\' ? "''" : String.valueOf((char) value);
        }
        String text = Long.toString(value);
        int sign = value < 0 ? 1 : 0;
        return text.length() >= width
                ? text
                : text.substring(0, sign) + "0".repeat(width - text.length()) + text.substring(sign);
    }

    private static boolean isLetter(String term) {
        return term.length() == 1 && Text.isNameStart(term.charAt(0)) && term.charAt(0) != '_';
    }

    private static boolean isPadded(String term) {
        return (term.length() > 1 && term.startsWith("0")) || (term.length() > 2 && term.startsWith("-0"));
    }

    private static @Nullable Long number(String term) {
        return term.strip().length() == term.length() ? Values.parseInteger(term) : null;
    }
}
