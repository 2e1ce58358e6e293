package org.trufflebash.syntax;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Properties over generated functions: printing is stable, and no damage to the text upsets the parser. */
class RoundTripTest {
    private static final int SAMPLES = 2_000;
    private static final int DEPTH = 4;

    /** In a template, L is a list, C a command and W a word. */
    private static final List<String> LISTS = List.of("C", "C; C", "C\nC", "C & C", "C && C || C", "! C | C", "C |& C");

    private static final List<String> COMMANDS = List.of(
            "a W W",
            "v=W a=(W [1]=W) b",
            "a > W 2>&1 <&- 3<> W {f}>> W <<< W",
            "if L; then L; elif L; then L; else L; fi",
            "while L; do L; done < W",
            "for i in W W; do L; done",
            "for ((i = 0; ; i++)) { L; }",
            "select i; do L; done",
            "case W in (W | W) L;; x) ;& *) L;;& esac",
            "{ L; }",
            "( L )",
            "((1 + $x))",
            "[[ ! W == W && ( -f W || W =~ (a|b) ) ]]",
            "g() { L; }",
            "coproc n { L; }",
            "{ a <<e\nbody $x\ne\n}",
            "{ a <<'e' | b && c\n$(\ne\n}",
            "{ if a <<e; then b; fi\ne\n}");
    private static final List<String> WORDS = List.of(
            "x",
            "'a b'",
            "\"$x\\\"\"",
            "$'\\'\\t'",
            "${x:-W}",
            "\"${x#W}\"",
            "$( L )",
            "<( L )",
            "`a`",
            "$((1))",
            "W~W",
            "${ L; }");

    private final Random random = new Random(52);

    @Test
    void printingAndParsingAFunctionAgainChangesNothing() {
        for (int i = 0; i < SAMPLES; i++) {
            String source = "f() { " + fill("L", DEPTH) + "; }";
            Command body = assertDoesNotThrow(() -> body(source), source);
            String printed = Printer.function("f", body, false);
            assertEquals(
                    printed, Printer.function("f", assertDoesNotThrow(() -> body(printed), printed), false), source);
            assertEquals(printed, Printer.function("f", body("f " + Printer.exportedFunction(body)), false), source);
        }
    }

    @Test
    void damagedTextParsesOrIsASyntaxError() {
        String damage = "\"'`\\$(){}[]<>|&;#\n =!~";
        for (int i = 0; i < SAMPLES * 4; i++) {
            StringBuilder text = new StringBuilder(fill("L", 2));
            for (int cut = random.nextInt(4); cut >= 0; cut--) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(3), "" + damage.charAt(random.nextInt(damage.length())));
            }
            assertDoesNotThrow(() -> readEveryWay(text.toString()), text.toString());
        }
    }

    private static void readEveryWay(String text) {
        Fragments.word(text, 1, ParserOptions.DEFAULT);
        Fragments.quotedText(text, 1, ParserOptions.DEFAULT);
        assertEquals(text.length(), Highlight.of(text, ParserOptions.DEFAULT).size());
        Parser parser = new Parser(text, 0, 1);
        while (parser.offset() < text.length()) {
            try {
                Printer.command(parser.nextLine(ParserOptions.DEFAULT));
            } catch (SyntaxError expected) {
                // Parsing goes on with the next line.
            }
        }
    }

    private static Command body(String function) {
        return ((Command.FunctionDefinition) new Parser(function, 0, 1).next(ParserOptions.DEFAULT)).body();
    }

    private String fill(String template, int depth) {
        StringBuilder text = new StringBuilder();
        for (char c : template.toCharArray()) {
            switch (c) {
                case 'L' -> text.append(fill(pick(LISTS), depth));
                case 'C' -> text.append(random.nextInt(DEPTH) >= depth ? "a" : fill(pick(COMMANDS), depth / 2));
                case 'W' -> text.append(depth == 0 ? "w" : fill(pick(WORDS), depth - 1));
                default -> text.append(c);
            }
        }
        return text.toString();
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
