package org.trufflebash.pattern;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.trufflebash.text.Encoding;

/** Limits of regular expressions. What they match is checked against bash by the scripts in {@code scripts/pattern}. */
class RegexTest {
    private static int[] match(String pattern, String text) {
        return Objects.requireNonNull(Regex.compile(pattern, false, Encoding.UTF8))
                .match(text);
    }

    @Test
    void ambiguousExpressionsFinish() {
        String text = "a".repeat(2_000);
        assertNull(match("^(a|aa)+b", text));
        assertNull(match("((a*)*)*b", text));
        assertNull(match("(a?){50}a{50}b", text));
    }

    @Test
    void longTextNeedsNoDeepStack() {
        int length = 500_000;
        assertArrayEquals(new int[] {0, length, length - 1, length}, match("^(a|b)*$", "ab".repeat(length / 2)));
    }

    @Test
    void anExpressionTooBigToBuildIsMalformed() {
        assertNull(Regex.compile("((a{1000}){1000}){1000}", false, Encoding.UTF8));
    }

    @Test
    void escapedTextMatchesItself() {
        String text = "^(a|b)*[c]+.{1}?\\$";
        assertArrayEquals(new int[] {1, text.length() + 1}, match(Regex.escape(text), "x" + text));
    }
}
