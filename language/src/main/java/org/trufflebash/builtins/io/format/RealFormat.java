package org.trufflebash.builtins.io.format;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.trufflebash.os.backend.NumberStyle;
import org.trufflebash.text.Text;

/** The conversions {@code %f}, {@code %e}, {@code %g} and {@code %a}, rounded from the exact binary value. */
final class RealFormat {
    private static final int DEFAULT_PRECISION = 6;
    private static final int LEAST_PLAIN_EXPONENT = -4;
    private static final int HEX_DIGIT_BITS = 4;

    /** No number has more digits than this after its point, so that any further ones are zeros. */
    private static final int MOST_DIGITS = 20_000;

    private RealFormat() {}

    static void append(Result out, Real real, Real.Type type, char conversion, Padding layout, NumberStyle numbers) {
        char style = Character.toLowerCase(conversion);
        boolean finite = real.kind() == Real.Kind.FINITE;
        String prefix = layout.sign(real.negative()) + (finite && style == 'a' ? "0x" : "");
        Padding computed = layout.withPrecision(Math.min(layout.precision(), MOST_DIGITS));
        String digits =
                finite ? digits(real, type, style, computed) : real.kind() == Real.Kind.INFINITE ? "inf" : "nan";

        boolean keepsZeros = finite && (style != 'g' || layout.has(Padding.ALTERNATE));
        int zeros = keepsZeros ? layout.precision() - computed.precision() : 0;
        int exponent = Text.before(digits, style == 'a' ? 'p' : 'e').length();
        if (style != conversion) {
            prefix = prefix.toUpperCase(Locale.ROOT);
            digits = digits.toUpperCase(Locale.ROOT);
        }
        String mantissa = numbers.apply(digits.substring(0, exponent), layout.has(Padding.GROUPED));
        layout.appendNumber(out, prefix, new Digits(mantissa, zeros, digits.substring(exponent)), finite);
    }

    private static String digits(Real real, Real.Type type, char style, Padding layout) {
        int precision = layout.precision() == Padding.NO_PRECISION ? DEFAULT_PRECISION : layout.precision();
        boolean alternate = layout.has(Padding.ALTERNATE);
        return switch (style) {
            case 'f' -> withPoint(fixed(real.magnitude(), precision), alternate);
            case 'e' -> scientific(round(real.magnitude(), precision + 1), precision, alternate, false);
            case 'g' -> general(real.magnitude(), Math.max(precision, 1), alternate);
            default -> hexadecimal(real, type, layout.precision(), alternate);
        };
    }

    private static String fixed(BigDecimal value, int precision) {
        int exact = Math.min(precision, Math.max(value.scale(), 1));
        return value.setScale(exact, RoundingMode.HALF_EVEN).toPlainString() + "0".repeat(precision - exact);
    }

    private static BigDecimal round(BigDecimal value, int digits) {
        return value.round(new MathContext(digits, RoundingMode.HALF_EVEN));
    }

    private static int exponent(BigDecimal value) {
        return value.precision() - value.scale() - 1;
    }

    private static String scientific(BigDecimal value, int precision, boolean alternate, boolean trim) {
        int exponent = exponent(value);
        String mantissa = fixed(value.movePointLeft(exponent), precision);
        return withPoint(trim ? trimmed(mantissa) : mantissa, alternate)
                + (exponent < 0 ? "e-" : "e+")
                + (Math.abs(exponent) < 10 ? "0" : "")
                + Math.abs(exponent);
    }

    private static String general(BigDecimal value, int digits, boolean alternate) {
        BigDecimal rounded = round(value, digits);
        int exponent = exponent(rounded);
        if (exponent < LEAST_PLAIN_EXPONENT || exponent >= digits) {
            return scientific(rounded, digits - 1, alternate, !alternate);
        }
        String plain = fixed(rounded, digits - 1 - exponent);
        return alternate ? withPoint(plain, true) : trimmed(plain);
    }

    /** The digit before the point holds the bits that do not fill a later one: four of a long double, one of a double. */
    private static String hexadecimal(Real real, Real.Type type, int precision, boolean alternate) {
        int allDigits = (type.bits - 1) / HEX_DIGIT_BITS;
        int kept = precision == Padding.NO_PRECISION ? allDigits : Math.min(precision, allDigits);
        int exponent = real.significand().signum() == 0 ? 0 : real.exponent() + HEX_DIGIT_BITS * allDigits;
        BigDecimal unit = new BigDecimal(BigInteger.ONE.shiftLeft(HEX_DIGIT_BITS * (allDigits - kept)));
        String digits = new BigDecimal(real.significand())
                .divide(unit, 0, RoundingMode.HALF_EVEN)
                .toBigInteger()
                .toString(16);
        if (digits.length() > kept + 1) {
            digits = digits.substring(0, kept + 1);
            exponent += HEX_DIGIT_BITS;
        }
        digits = "0".repeat(kept + 1 - digits.length()) + digits + "0".repeat(Math.max(precision - kept, 0));
        String mantissa = digits.length() == 1 ? digits : digits.charAt(0) + "." + digits.substring(1);
        return withPoint(precision == Padding.NO_PRECISION ? trimmed(mantissa) : mantissa, alternate)
                + (exponent < 0 ? "p" : "p+")
                + exponent;
    }

    private static String withPoint(String number, boolean required) {
        return required && number.indexOf('.') < 0 ? number + "." : number;
    }

    /** Removes the zeros that end a fraction, and its point if nothing is left. */
    private static String trimmed(String number) {
        if (number.indexOf('.') < 0) {
            return number;
        }
        int end = number.length();
        while (number.charAt(end - 1) == '0') {
            end--;
        }
        return number.substring(0, number.charAt(end - 1) == '.' ? end - 1 : end);
    }
}
