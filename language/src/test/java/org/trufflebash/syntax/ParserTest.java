package org.trufflebash.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trufflebash.syntax.LineSource.Context;
import org.trufflebash.text.Encoding;

/** How much the parser reads, what it makes of words, and how it fails. */
class ParserTest {
    private static final long LARGE_STACK = 256L << 20;

    private static Command parse(String text) {
        return new Parser(text, 0, 1).next(ParserOptions.DEFAULT);
    }

    private static List<WordPart> parts(String word) {
        return ((Command.Simple) parse(": " + word)).arguments().get(1).word().parts();
    }

    @Test
    void readsNoLineBeyondTheCommandAndSaysWhereItIs() {
        List<Context> asked = new ArrayList<>();
        LineSource lines = LineSource.of("if a\nthen\nb 'x\ny' \\\nz <<E\nE\nfi\nunread\n", 0);
        Parser parser = new Parser(
                context -> {
                    asked.add(context);
                    return lines.readLine(context);
                },
                1);
        assertInstanceOf(Command.If.class, parser.next(ParserOptions.DEFAULT));
        assertEquals(
                List.of(
                        Context.START,
                        Context.AFTER_COMMAND,
                        Context.AFTER_OPERATOR,
                        Context.SINGLE_QUOTES,
                        Context.ESCAPED_NEWLINE,
                        Context.HERE_DOCUMENT,
                        Context.WORD),
                asked);
    }

    @Test
    void resumesFromItsOffsetAndLine() {
        String text = "a <<E\nbody\nE\n\n  second word # comment\n";
        Parser first = new Parser(text, 0, 1);
        first.next(ParserOptions.DEFAULT);
        Parser second = new Parser(text, first.offset(), first.line());
        Span span = second.next(ParserOptions.DEFAULT).span();
        assertEquals("second word", text.substring(span.start(), span.end()));
        assertEquals(5, span.line());
        assertNull(second.next(ParserOptions.DEFAULT));
    }

    @Test
    void anAliasOfSeveralLinesGivesSeveralCommands() {
        ParserOptions options = new ParserOptions(
                false, true, false, true, Encoding.UTF8, Map.of("a", "a 1\nb ", "c", "d"), ParserOptions.CURRENT_LEVEL);
        Parser parser = new Parser("a c c\n", 0, 1);
        assertEquals("a 1", Printer.command(parser.next(options)));
        assertFalse(parser.isResumable());
        assertEquals("b d c", Printer.command(parser.next(options)));
    }

    @Test
    void quotesInAnOperandDependOnTheOperator() {
        WordPart.DoubleQuoted quoted =
                (WordPart.DoubleQuoted) parts("\"${v:-'a'}${v#'a'*}\"").getFirst();
        ParameterOperator fallback = ((WordPart.Parameter) quoted.parts().get(0)).operator();
        ParameterOperator removal = ((WordPart.Parameter) quoted.parts().get(1)).operator();
        assertEquals(
                List.of(new WordPart.Quoted("'a'")),
                ((ParameterOperator.Default) fallback).word().parts());
        assertEquals(
                List.of(new WordPart.Quoted("a"), new WordPart.Literal("*")),
                ((ParameterOperator.RemovePrefix) removal).pattern().parts());
    }

    @Test
    void aBadSubstitutionWaitsUntilItIsExpanded() {
        assertEquals(
                new WordPart.BadSubstitution("a${x!}b: bad substitution"),
                parts("a${x!}b").getLast());
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '^', textBlock = """
                    if a; fi => GRAMMAR => false => syntax error near unexpected token `fi'
                    a > => GRAMMAR => false => syntax error near unexpected token `newline'
                    a | ! b => GRAMMAR => false => syntax error near unexpected token `!'
                    { a; => GRAMMAR => true => syntax error: unexpected end of file
                    for ((a;b)); do :; done => GRAMMAR => false => syntax error: arithmetic expression required
                    a $(b => GRAMMAR => true => unexpected EOF while looking for matching `)'
                    a "b => TOKEN => true => unexpected EOF while looking for matching `"'
                    [[ a b ]] => TOKEN => false => conditional binary operator expected
                    [[ ( a ]] => TOKEN => false => unexpected token `]]', expected `)'
                    a=(b ; c) => ARRAY => false => syntax error near unexpected token `;'
                    a $(done) => SUBSTITUTION => false => syntax error near unexpected token `done'
                    """)
    void reportsErrorsAsBashDoes(String text, SyntaxError.Kind kind, boolean incomplete, String message) {
        SyntaxError error = assertThrows(SyntaxError.class, () -> parse(text));
        assertEquals(List.of(kind, incomplete, message), List.of(error.kind(), error.incomplete(), error.getMessage()));
    }

    @Test
    void namesAStrayCarriageReturn() {
        SyntaxError error = assertThrows(SyntaxError.class, () -> parse("for i in a; do\r\n"));
        assertTrue(error.getMessage().endsWith("(the line has a carriage return)"), error.getMessage());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "( @ )",
                "{ @; }",
                "if @; then :; fi",
                ": \"$(@)\"",
                ": $(\n:\n@\n)",
                "${v:-@}",
                "${v[@]}",
                "$((@))",
                "((@) )",
                ": ${ @; }",
                "declare a=($(@))"
            })
    void nestsAThousandLevelsAndRefusesAbsurdDepths(String level) throws Exception {
        FutureTask<SyntaxError> task = new FutureTask<>(() -> {
            assertNotNull(parse(nested(level, 1_000)));
            return assertThrows(SyntaxError.class, () -> parse(nested(level, 20_000)));
        });
        new Thread(null, task, "deep", LARGE_STACK).start();
        assertEquals("syntax error: nested too deeply", task.get().getMessage());
    }

    @Test
    void aLongChainOfElifIsPrintedFlat() {
        String chain = "if a; then b\n" + "elif a; then b\n".repeat(20_000) + "fi";
        String printed = Printer.command(parse(chain));
        assertEquals("if a; then\n    b;\n" + "elif a; then\n    b;\n".repeat(20_000) + "fi", printed);
        assertEquals(printed, Printer.command(parse(printed)));
    }

    /** Trying any level twice would take for ever. */
    @ParameterizedTest
    @ValueSource(strings = {": <<E\n${v:-$(@", "[[ a == *($(@; fi)) ]]", "[[ a == *($(: $(\n@\n))) ]]"})
    void substitutionsThatOnlyTheSecondStepFindsAreParsedOnce(String level) {
        assertNotNull(parse(nested(level, 60)));
    }

    private static String nested(String level, int depth) {
        int hole = level.indexOf('@');
        return level.substring(0, hole).repeat(depth) + "x"
                + level.substring(hole + 1).repeat(depth);
    }
}
