package org.trufflebash.pattern;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.trufflebash.text.Encoding;
import org.trufflebash.text.Text;

/** Properties of patterns. What they match is checked against bash by the scripts in {@code scripts/pattern}. */
class GlobTest {
    private static final List<String> PIECES = List.of("a", "b", "é", "*", "*", "?", "[ab]", "[!a]", "\\*");
    private static final List<String> CHARACTERS = List.of("a", "a", "b", "é", "*");

    private static Glob compile(String pattern) {
        return Glob.compile(pattern, Glob.EXTGLOB, Encoding.UTF8);
    }

    private static String pick(Random random, List<String> pieces, int most) {
        StringBuilder text = new StringBuilder();
        for (int i = random.nextInt(most + 1); i > 0; i--) {
            text.append(pieces.get(random.nextInt(pieces.size())));
        }
        return Text.fromUnicode(text.toString());
    }

    private static List<Object> results(Glob glob, String text, int from) {
        return List.of(
                glob.matches(text),
                glob.prefixEnd(text, false),
                glob.prefixEnd(text, true),
                glob.suffixStart(text, false),
                glob.suffixStart(text, true),
                glob.find(text, from));
    }

    @Test
    void everySpecialisedMatcherAgreesWithTheAutomaton() {
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            String pattern = pick(random, PIECES, 5);
            String text = pick(random, CHARACTERS, 6);
            int from = Encoding.UTF8.advance(text, 0, random.nextInt(3));
            assertEquals(
                    results(compile("@(" + pattern + ")"), text, from),
                    results(compile(pattern), text, from),
                    pattern + " on " + text);
        }
    }

    @Test
    void escapedTextMatchesOnlyItself() {
        Random random = new Random(2);
        List<String> operators = List.of("*", "?", "[", "]", "\\", "@(", "|", ")", "!", "a");
        for (int i = 0; i < 2_000; i++) {
            String text = pick(random, operators, 6);
            Glob glob = compile("@(" + Glob.escape(text) + ")");
            assertTrue(glob.matches(text), text);
            assertFalse(glob.matches(text + "a"), text);
            assertFalse(Glob.hasMagic(Glob.escape(text), true), text);
        }
    }

    @Test
    void ambiguousPatternsFinish() {
        String text = "a".repeat(200);
        assertFalse(compile("+(a|aa)+(a|aa)b").matches(text));
        assertFalse(compile("*(*(*(*(a))))b").matches(text));
        assertFalse(compile("*(!(*(!(!(a)))))b").matches(text));
        assertFalse(compile("*a".repeat(40) + "b").matches(text));
    }
}
