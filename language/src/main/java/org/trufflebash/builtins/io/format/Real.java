package org.trufflebash.builtins.io.format;

import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * A binary floating-point number, {@code significand * 2^exponent}. Java has no {@code long double}, and its extra bits
 * show: {@code printf %.20f 0.1} prints only zeros after the 1.
 *
 * @param inexactRange whether rounding overflowed, or lost bits to underflow
 */
record Real(Kind kind, boolean negative, BigInteger significand, int exponent, boolean inexactRange) {
    /** Whether the number has digits. */
    enum Kind {
        FINITE,
        INFINITE,
        NOT_A_NUMBER
    }

    /** A C type of floating-point number. */
    enum Type {
        DOUBLE(53, -1074, 1024),
        LONG_DOUBLE(64, -16_445, 16_384);

        final int bits;
        final int leastExponent;
        final int overflowExponent;

        Type(int bits, int leastExponent, int overflowExponent) {
            this.bits = bits;
            this.leastExponent = leastExponent;
            this.overflowExponent = overflowExponent;
        }
    }

    static Real special(Kind kind, boolean negative) {
        return new Real(kind, negative, BigInteger.ZERO, 0, false);
    }

    /** Returns the number of the type that is nearest to a fraction, with ties going to the even one. */
    static Real nearest(boolean negative, BigInteger numerator, BigInteger denominator, Type type) {
        if (numerator.signum() == 0) {
            return special(Kind.FINITE, negative);
        }
        int exponent = Math.max(numerator.bitLength() - denominator.bitLength() - type.bits, type.leastExponent);
        while (true) {
            BigInteger divisor = denominator.shiftLeft(Math.max(exponent, 0));
            BigInteger[] division = numerator.shiftLeft(Math.max(-exponent, 0)).divideAndRemainder(divisor);
            int half = division[1].shiftLeft(1).compareTo(divisor);
            boolean up = half > 0 || (half == 0 && division[0].testBit(0));
            BigInteger significand = up ? division[0].add(BigInteger.ONE) : division[0];
            if (significand.bitLength() + exponent > type.overflowExponent) {
                return new Real(Kind.INFINITE, negative, BigInteger.ZERO, 0, true);
            }
            if (significand.bitLength() <= type.bits) {
                boolean underflow = significand.bitLength() < type.bits && division[1].signum() != 0;
                return new Real(Kind.FINITE, negative, significand, exponent, underflow);
            }
            exponent++;
        }
    }

    /** Returns the exact magnitude. */
    BigDecimal magnitude() {
        if (significand.signum() == 0) {
            return BigDecimal.ZERO;
        }
        int zeros = significand.getLowestSetBit();
        BigInteger odd = significand.shiftRight(zeros);
        int power = exponent + zeros;
        return power >= 0
                ? new BigDecimal(odd.shiftLeft(power))
                : new BigDecimal(odd.multiply(BigInteger.valueOf(5).pow(-power)), -power);
    }
}
