package org.trufflebash.builtins.io.format;

import org.trufflebash.builtins.Invocation;
import org.trufflebash.limits.Checkpoint;

/** What {@code printf} has produced. Absurd padding is printed in pieces, so that it never has to fit in memory. */
final class Result {
    private static final int PIECE = 1 << 16;

    /** How far padding may take the value of {@code printf -v}. */
    private static final int LONGEST_VALUE = 1 << 28;

    private final Invocation call;
    private final boolean printing;
    private final StringBuilder text = new StringBuilder(80);
    private long printed;
    private int conversions;
    private int announced;

    Result(Invocation call, boolean printing) {
        this.call = call;
        this.printing = printing;
    }

    /** Returns the part that has not been printed, for appending. */
    StringBuilder text() {
        return text;
    }

    /** Notes the end of a conversion, any number of which can follow. */
    void checkpoint() {
        Checkpoint.pass(conversions++);
        Checkpoint.grow(announced, Math.max(0, text.length() - announced));
        announced = text.length();
    }

    /** Returns the length so far, printed or not. */
    long length() {
        return printed + text.length();
    }

    void pad(char filler, int count) {
        if (!printing && count > 0 && length() + count > LONGEST_VALUE) {
            throw call.failure("value too long (the limit is " + LONGEST_VALUE + " bytes)");
        }
        int left = count;
        if (printing && left > PIECE) {
            printUpTo(text.length());
            String piece = String.valueOf(filler).repeat(PIECE);
            for (; left > PIECE; left -= PIECE) {
                Checkpoint.pass();
                call.print(piece);
                printed += PIECE;
            }
        }
        Checkpoint.grow(text.length(), left);
        text.repeat(filler, left);
        announced += left;
    }

    /** Bash's output is line buffered, so whole lines come out before a diagnostic and the rest after it. */
    void report(String message) {
        if (printing) {
            printUpTo(text.lastIndexOf("\n") + 1);
        }
        call.report(message);
    }

    private void printUpTo(int end) {
        call.print(text.substring(0, end));
        text.delete(0, end);
        printed += end;
    }
}
