package org.trufflebash.nodes.arith;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.jspecify.annotations.Nullable;
import org.trufflebash.state.value.Values;
import org.trufflebash.syntax.arith.ArithmeticParser;

/** A number that is not in plain decimal, such as {@code 0xff} or {@code 10#08}. Errors quote it as it is written. */
record Numeral(String text, long value) {
    /** Returns null for text that is anything but one valid number. */
    @TruffleBoundary
    static @Nullable Numeral of(@Nullable Object text) {
        if (!(text instanceof String written)) {
            return null;
        }
        Long value = ArithmeticParser.parseNumber(written);
        return value == null ? null : new Numeral(written, value);
    }

    boolean isSpelled(@Nullable Object other) {
        return other instanceof String written && Values.sameText(written, text);
    }

    @Override
    public String toString() {
        return text;
    }
}
