package org.trufflebash.builtins.io.format;

import java.math.BigInteger;
import org.trufflebash.text.CharacterClass;
import org.trufflebash.text.Text;

/** Reads as much of a text as is a number, the way C's {@code strtoimax} and {@code strtold} do. */
final class NumberScanner {
    /** Far enough beyond any exponent of a {@code long double} to give the same result as a greater one. */
    private static final int GREATEST_EXPONENT = 20_000;

    private static final int HEX = 16;

    private final String text;
    private final boolean negative;
    private int offset;
    private boolean found;
    private boolean outOfRange;

    NumberScanner(String text) {
        this.text = text;
        while (offset < text.length() && CharacterClass.SPACE.contains(Math.min(text.charAt(offset), 0x7F))) {
            offset++;
        }
        negative = acceptSign();
    }

    /** Tells whether the number was the whole text. Empty text counts as zero. */
    boolean isComplete() {
        return text.isEmpty() || (found && offset == text.length());
    }

    boolean isOutOfRange() {
        return outOfRange;
    }

    /** Returns the integer, clamped to the range of its type. */
    long integer(boolean signed) {
        int radix = acceptHexPrefix("") ? HEX : text.startsWith("0", offset) ? 8 : 10;
        long magnitude = 0;
        while (digitAt(offset, radix) >= 0) {
            int digit = digitAt(offset++, radix);
            outOfRange |= Long.compareUnsigned(magnitude, Long.divideUnsigned(-1L - digit, radix)) > 0;
            magnitude = magnitude * radix + digit;
            found = true;
        }
        outOfRange |= signed && magnitude < 0 && !(negative && magnitude == Long.MIN_VALUE);
        if (outOfRange) {
            return !signed ? -1 : negative ? Long.MIN_VALUE : Long.MAX_VALUE;
        }
        return negative ? -magnitude : magnitude;
    }

    Real real(Real.Type type, String point) {
        if (accept("infinity") || accept("inf")) {
            found = true;
            return Real.special(Real.Kind.INFINITE, negative);
        }
        if (accept("nan")) {
            found = true;
            skipPayload();
            return Real.special(Real.Kind.NOT_A_NUMBER, negative);
        }
        Real real = finite(acceptHexPrefix(point) ? HEX : 10, type, point);
        outOfRange = real.inexactRange();
        return real;
    }

    private Real finite(int radix, Real.Type type, String point) {
        String whole = digits(radix);
        String fraction = accept(point) ? digits(radix) : "";
        found = !whole.isEmpty() || !fraction.isEmpty();
        if (!found) {
            return Real.special(Real.Kind.FINITE, false);
        }
        BigInteger digits = new BigInteger(whole + fraction, radix);
        int power = radix == HEX ? exponent("p") - 4 * fraction.length() : exponent("e") - fraction.length();
        BigInteger scale = (radix == HEX ? BigInteger.TWO : BigInteger.TEN).pow(Math.abs(power));
        return power >= 0
                ? Real.nearest(negative, digits.multiply(scale), BigInteger.ONE, type)
                : Real.nearest(negative, digits, scale, type);
    }

    private int exponent(String marker) {
        int start = offset;
        if (!accept(marker)) {
            return 0;
        }
        int sign = acceptSign() ? -1 : 1;
        String digits = digits(10);
        if (digits.isEmpty()) {
            offset = start;
        }
        int value = 0;
        for (int i = 0; i < digits.length(); i++) {
            value = Math.min(value * 10 + digits.charAt(i) - '0', GREATEST_EXPONENT + 4 * text.length());
        }
        return sign * value;
    }

    /** Skips the parentheses of {@code nan(123)}. */
    private void skipPayload() {
        int end = offset + 1;
        while (end < text.length() && Text.isNamePart(text.charAt(end))) {
            end++;
        }
        if (text.startsWith("(", offset) && text.startsWith(")", end)) {
            offset = end + 1;
        }
    }

    private String digits(int radix) {
        int start = offset;
        while (digitAt(offset, radix) >= 0) {
            offset++;
        }
        return text.substring(start, offset);
    }

    private int digitAt(int index, int radix) {
        return index < text.length() ? Character.digit(text.charAt(index), radix) : -1;
    }

    private boolean acceptHexPrefix(String point) {
        int firstDigit = offset + 2 + (text.startsWith(point, offset + 2) ? point.length() : 0);
        return digitAt(firstDigit, HEX) >= 0 && accept("0x");
    }

    /** Consumes any sign, and tells whether it was a minus. */
    private boolean acceptSign() {
        return !accept("+") && accept("-");
    }

    private boolean accept(String word) {
        boolean present = text.regionMatches(true, offset, word, 0, word.length());
        if (present) {
            offset += word.length();
        }
        return present;
    }
}
