package org.trufflebash.builtins.io.format;

import java.math.BigInteger;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.os.Errno;
import org.trufflebash.state.value.Values;
import org.trufflebash.text.Encoding;
import org.trufflebash.text.Text;

/** The arguments of {@code printf}, handed out in turn. Once they run out, each further one is empty. */
final class Arguments {
    private final Invocation call;
    private final Result result;
    private int next = 1;
    private boolean malformed;

    Arguments(Invocation call, Result result) {
        this.call = call;
        this.result = result;
    }

    boolean hasNext() {
        return next < call.count();
    }

    boolean anyUsed() {
        return next > 1;
    }

    /** Tells whether something that had to be a number was not. */
    boolean anyMalformed() {
        return malformed;
    }

    Object nextValue() {
        return hasNext() ? call.rawOperand(next++) : "";
    }

    String nextText() {
        return Values.text(nextValue());
    }

    long nextInteger(boolean signed) {
        Object value = nextValue();
        long number = Values.toCanonicalNumber(value);
        if (number != Values.NOT_A_NUMBER) {
            return number;
        }
        String text = Values.text(value);
        if (isCharacter(text)) {
            return codeOf(text);
        }
        NumberScanner scanner = new NumberScanner(text);
        number = scanner.integer(signed);
        check(scanner, text);
        return number;
    }

    /** Returns the argument for a {@code *}. */
    int nextSize() {
        long size = nextInteger(true);
        if (Math.abs(size) > Integer.MAX_VALUE) {
            warnOfRange(Long.toString(size));
        }
        return Math.clamp(size, -Integer.MAX_VALUE, Integer.MAX_VALUE);
    }

    Real nextReal(Real.Type type, String point) {
        String text = nextText();
        if (isCharacter(text)) {
            return Real.nearest(false, BigInteger.valueOf(codeOf(text)), BigInteger.ONE, type);
        }
        NumberScanner scanner = new NumberScanner(text);
        Real real = scanner.real(type, point);
        check(scanner, text);
        return real;
    }

    /** A leading quote asks for the code of the next character: {@code printf %d "'a"} prints 97. */
    private static boolean isCharacter(String text) {
        return text.startsWith("'") || text.startsWith("\"");
    }

    private int codeOf(String text) {
        Encoding encoding = call.shell().encoding();
        if (text.length() == 1) {
            return 0;
        }
        return encoding.width(text, 1) == 1 ? text.charAt(1) : encoding.codePointAt(text, 1);
    }

    private void check(NumberScanner scanner, String text) {
        if (!scanner.isComplete()) {
            boolean octal = text.length() > 1 && text.charAt(0) == '0' && Text.isDigit(text.charAt(1));
            result.report(text + ": invalid " + (octal ? "octal " : text.startsWith("0x") ? "hex " : "") + "number");
            malformed = true;
        } else if (scanner.isOutOfRange()) {
            warnOfRange(text);
        }
    }

    private void warnOfRange(String text) {
        result.report("warning: " + text + ": " + Errno.ERANGE.message());
    }
}
