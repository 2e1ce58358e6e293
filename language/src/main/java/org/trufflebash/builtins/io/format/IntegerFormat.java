package org.trufflebash.builtins.io.format;

import java.util.Locale;
import org.trufflebash.os.backend.NumberStyle;

/** The conversions {@code %d}, {@code %i}, {@code %u}, {@code %o}, {@code %x} and {@code %X}. */
final class IntegerFormat {
    private IntegerFormat() {}

    static boolean isSigned(char conversion) {
        return conversion == 'd' || conversion == 'i';
    }

    static void append(Result out, long value, char conversion, Padding layout, NumberStyle numbers) {
        boolean signed = isSigned(conversion);
        if (signed && layout.isPlain()) {
            out.text().append(value);
            return;
        }
        String digits = value == 0 && layout.precision() == 0 ? "" : digits(value, conversion);
        if (layout.has(Padding.GROUPED)) {
            digits = numbers.group(digits);
        }
        int zeros = Math.max(0, layout.precision() - digits.length());
        String prefix = signed ? layout.sign(value < 0) : "";
        if (layout.has(Padding.ALTERNATE)) {
            if (conversion == 'o' && zeros == 0 && !digits.startsWith("0")) {
                prefix = "0";
            } else if ((conversion == 'x' || conversion == 'X') && value != 0) {
                prefix = "0" + conversion;
            }
        }
        layout.appendNumber(out, prefix, new Digits("", zeros, digits), layout.precision() == Padding.NO_PRECISION);
    }

    static String digits(long value, char conversion) {
        return switch (conversion) {
            case 'o' -> Long.toOctalString(value);
            case 'x' -> Long.toHexString(value);
            case 'X' -> Long.toHexString(value).toUpperCase(Locale.ROOT);
            case 'u' -> Long.toUnsignedString(value);
            default -> Long.toUnsignedString(value < 0 ? -value : value);
        };
    }
}
