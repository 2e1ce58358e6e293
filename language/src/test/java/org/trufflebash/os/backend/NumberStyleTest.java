package org.trufflebash.os.backend;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

/** The styles are those of de_DE and en_IN, which a machine need not have. */
class NumberStyleTest {
    private static final NumberStyle GERMAN = new NumberStyle(",", ".", "\3\3");
    private static final NumberStyle INDIAN = new NumberStyle(".", ",", "\3\2");

    @Test
    void onlyTheWholePartIsGroupedAndOnlyOnRequest() {
        assertEquals("1.234.567,8910", GERMAN.apply("1234567.8910", true));
        assertEquals("1234567,8910", GERMAN.apply("1234567.8910", false));
        assertEquals("123", GERMAN.apply("123", true));
        assertEquals("1,5e+1000", GERMAN.apply("1.5e+1000", true));
        assertEquals("1234.5", NumberStyle.C.apply("1234.5", true));
    }

    @Test
    void hexadecimalDigitsAreGroupedToo() {
        assertEquals("ab.cde.f12", GERMAN.group("abcdef12"));
    }

    @Test
    void theLastSizeRepeatsUnlessItEndsTheGroups() {
        assertEquals("1,23,45,67,890", INDIAN.apply("1234567890", true));
        assertEquals("1234 567", new NumberStyle(".", " ", "\3\177").apply("1234567", true));
    }
}
