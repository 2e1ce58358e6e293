package org.trufflebash.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The roles of characters, each shown by a letter under it. */
class HighlightTest {
    private static String roles(String line) {
        return Highlight.of(line, ParserOptions.DEFAULT).stream()
                .map(role -> role == Highlight.COMMENT
                        ? "#"
                        : role == Highlight.PLAIN ? "." : role.name().substring(0, 1))
                .collect(Collectors.joining());
    }

    @Test
    void aReservedWordCountsOnlyWhereACommandStarts() {
        assertEquals("KK.CC....EE.O.CC.###", roles("if ls if $x | wc # c"));
    }

    @Test
    void anUnfinishedLineHasItsColours() {
        assertEquals("C.EECO.SSS", roles("a $(b) 'c "));
    }
}
