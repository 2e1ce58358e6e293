package org.trufflebash.state.value;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.limits.Checkpoint;
import org.trufflebash.text.Text;

/** Operations on shell values. A value is a {@code String}, or a {@code Long} that stands for its decimal text. */
public final class Values {
    /** What {@link #toCanonicalNumber} returns for other text. The smallest long takes the slow paths. */
    public static final long NOT_A_NUMBER = Long.MIN_VALUE;

    private static final int SAFE_DIGITS = 18;

    @CompilationFinal(dimensions = 1)
    private static final String[] BYTES = singleBytes();

    /** The texts of small numbers, as they are needed. */
    private static final @Nullable String[] NUMBERS = new String[1024];

    private Values() {}

    public static String text(Object value) {
        return value instanceof String text ? text : describe(value);
    }

    @TruffleBoundary
    public static String text(long number) {
        if (number < 0 || number >= NUMBERS.length) {
            return Long.toString(number);
        }
        String text = NUMBERS[(int) number];
        if (text == null) {
            text = number <= 9 ? BYTES['0' + (int) number] : Long.toString(number);
            NUMBERS[(int) number] = text;
        }
        return text;
    }

    /** Returns the shared one-byte text. */
    public static String ofByte(char c) {
        return BYTES[c & 0xFF];
    }

    /** Reads a byte from compiled code, which must not look into the error handling of {@code charAt}. */
    @TruffleBoundary(allowInlining = true)
    public static char byteAt(String text, int offset) {
        return text.charAt(offset);
    }

    public static boolean isEmpty(Object value) {
        return value instanceof String text && text.isEmpty();
    }

    /** Compares the texts of two values. */
    public static boolean equal(Object left, Object right) {
        if (left instanceof Long first && right instanceof Long second) {
            return first.longValue() == second.longValue();
        }
        return sameText(text(left), text(right));
    }

    @SuppressWarnings("ReferenceEquality")
    public static boolean sameText(String first, String second) {
        return first == second || (first.length() == second.length() && sameBytes(first, second));
    }

    /** Returns the number whose decimal text is exactly the value, or {@link #NOT_A_NUMBER}. */
    public static long toCanonicalNumber(Object value) {
        if (value instanceof Long number) {
            return number;
        }
        return value instanceof String text ? parseCanonical(text) : NOT_A_NUMBER;
    }

    /** Returns the text as a {@code Long} if that loses nothing. */
    public static Object compact(String text) {
        long number = parseCanonical(text);
        return number == NOT_A_NUMBER ? text : (Object) number;
    }

    /** Parses a builtin's numeric operand: signed decimal digits with blanks around them. */
    @TruffleBoundary
    public static @Nullable Long parseInteger(String text) {
        int start = 0;
        int end = text.length();
        while (start < end
                && (text.charAt(start) == ' ' || (text.charAt(start) >= '\t' && text.charAt(start) <= '\r'))) {
            start++;
        }
        while (end > start && (text.charAt(end - 1) == ' ' || text.charAt(end - 1) == '\t')) {
            end--;
        }
        if (start == end || !Text.isDigit(text.charAt(end - 1)) || Text.isNameStart(text.charAt(start))) {
            return null;
        }
        try {
            return Long.parseLong(text, start, end, 10);
        } catch (NumberFormatException e) {
            return null;
        }
    }

    @TruffleBoundary
    public static String concat(Object left, Object right) {
        String first = text(left);
        String second = text(right);
        Checkpoint.reserve((long) first.length() + second.length());
        return first.concat(second);
    }

    @TruffleBoundary
    public static String join(Object[] values, String separator) {
        if (values.length < 2) {
            return values.length == 0 ? "" : text(values[0]);
        }

        return TextJoiner.joinExactly(values, separator);
    }

    public static void append(StringBuilder builder, Object value) {
        if (value instanceof Long number) {
            builder.append(number.longValue());
        } else {
            String text = text(value);
            Checkpoint.grow(builder.length(), text.length());
            builder.append(text);
        }
    }

    /** Returns the texts of the values from index {@code from} on. */
    @TruffleBoundary
    public static List<String> texts(Object[] values, int from) {
        List<String> texts = new ArrayList<>(Math.max(0, values.length - from));
        for (int i = from; i < values.length; i++) {
            texts.add(text(values[i]));
        }
        return texts;
    }

    @TruffleBoundary
    private static long parseCanonical(String text) {
        int length = text.length();
        int start = length > 1 && text.charAt(0) == '-' ? 1 : 0;
        if (length == 0 || length - start > SAFE_DIGITS || (text.charAt(start) == '0' && length > 1)) {
            return NOT_A_NUMBER;
        }
        long number = 0;
        for (int i = start; i < length; i++) {
            char c = text.charAt(i);
            if (!Text.isDigit(c)) {
                return NOT_A_NUMBER;
            }
            number = number * 10 + (c - '0');
        }
        return start == 0 ? number : -number;
    }

    @TruffleBoundary
    private static String describe(Object value) {
        return value instanceof Long number ? text(number.longValue()) : value.toString();
    }

    @TruffleBoundary(allowInlining = true)
    private static boolean sameBytes(String left, String right) {
        return left.equals(right);
    }

    private static String[] singleBytes() {
        String[] texts = new String[256];
        for (char c = 0; c < texts.length; c++) {
            texts[c] = String.valueOf(c);
        }
        return texts;
    }
}
