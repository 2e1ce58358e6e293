package org.trufflebash.syntax;

import java.util.ArrayList;
import java.util.List;
import org.trufflebash.syntax.arith.Operator;

/** Parses {@code [[ ]]}. */
final class ConditionParser {
    private static final String UNARY_LETTERS = "abcdefghknoprstuvwxzGLNORS";

    private final Lexer lexer;

    /** The line on which the outermost expression so far was completed, which bash gives to the command. */
    private int line;

    ConditionParser(Lexer lexer) {
        this.lexer = lexer;
    }

    Command parse() {
        Token open = take();
        Condition condition = or();
        Token close = lexer.peek();
        if (close.isEnd()) {
            throw error(open.line(), "unexpected EOF while looking for `]]'");
        }
        if (!close.spells("]]")) {
            String detail = close.isWord() ? "" : ": unexpected token `" + close.text() + "'";
            throw error(open.line(), "syntax error in conditional expression" + detail);
        }
        lexer.take(TokenContext.COMMAND);
        return new Command.Conditional(condition, lexer.spanFrom(open.start(), line));
    }

    private Condition or() {
        Condition left = and();
        if (!lexer.peek().is(FixedToken.OR)) {
            return left;
        }
        take();
        return completed(new Condition.Or(left, deeper(true)));
    }

    private Condition and() {
        Condition left = term();
        lexer.skipNewlines(TokenContext.ARGUMENT);
        if (!lexer.peek().is(FixedToken.AND)) {
            return left;
        }
        take();
        return completed(new Condition.And(left, deeper(false)));
    }

    private Condition deeper(boolean alternatives) {
        lexer.input().nesting().enter(lexer.input().line());
        Condition condition = alternatives ? or() : and();
        lexer.input().nesting().leave();
        return condition;
    }

    private Condition term() {
        boolean negated = false;
        lexer.skipNewlines(TokenContext.ARGUMENT);
        while (lexer.peek().spells("!")) {
            negated = !negated;
            take();
            lexer.skipNewlines(TokenContext.ARGUMENT);
        }
        Condition primary = completed(primary());
        return negated ? new Condition.Not(primary) : primary;
    }

    private Condition primary() {
        Token first = lexer.peek();
        if (first.spells("]]")) {
            throw new SyntaxError(SyntaxError.Kind.TOKEN, List.of(), false);
        }
        if (first.is(FixedToken.OPEN_PARENTHESIS)) {
            return parenthesized();
        }
        if (!first.isWord()) {
            throw error(first.line(), "unexpected token `" + first.text() + "' in conditional command");
        }
        take();
        String text = first.text();
        boolean unary = text.length() == 2 && text.charAt(0) == '-' && UNARY_LETTERS.indexOf(text.charAt(1)) >= 0;
        return unary ? new Condition.Unary(text, word(operand("unary"), text.equals("-v"))) : binary(first);
    }

    private Condition parenthesized() {
        int openLine = take().line();
        Condition inner;
        try {
            inner = deeper(true);
        } catch (SyntaxError error) {
            throw error.kind() == SyntaxError.Kind.TOKEN ? extended(error, openLine, "expected `)'") : error;
        }
        Token close = lexer.peek();
        if (!close.is(FixedToken.CLOSE_PARENTHESIS)) {
            throw error(openLine, describe(close) + "expected `)'");
        }
        take();
        return new Condition.Parenthesized(inner);
    }

    private Condition binary(Token left) {
        Token operator = lexer.peek();
        if (operator.spells("]]")
                || operator.is(FixedToken.AND)
                || operator.is(FixedToken.OR)
                || operator.is(FixedToken.CLOSE_PARENTHESIS)) {
            return new Condition.Unary("-n", word(left, false));
        }
        lexer.take(
                switch (operator.text()) {
                    case "=", "==", "!=" -> TokenContext.PATTERN;
                    case "=~" -> TokenContext.REGEX;
                    case "<", ">", "-eq", "-ne", "-lt", "-le", "-gt", "-ge", "-nt", "-ot", "-ef" ->
                        TokenContext.ARGUMENT;
                    default ->
                        throw error(operator.line(), describe(operator) + "conditional binary operator expected");
                });
        boolean numeric = Operator.ofTest(operator.text()) != null;
        return new Condition.Binary(operator.text(), word(left, numeric), word(operand("binary"), numeric));
    }

    private Token operand(String arity) {
        String where = "to conditional " + arity + " operator";
        Token token;
        try {
            token = lexer.peek();
        } catch (SyntaxError error) {
            boolean lexical = error.kind() == SyntaxError.Kind.TOKEN;
            throw lexical ? extended(error, lexer.input().line(), "unexpected argument " + where) : error;
        }
        if (!isOperand(token)) {
            throw error(token.line(), "unexpected argument `" + token.text() + "' " + where);
        }
        return take();
    }

    private static boolean isOperand(Token token) {
        return token.isWord() && !token.spells("]]");
    }

    private static String describe(Token token) {
        return isOperand(token) || token.kind() == Token.Kind.DESCRIPTOR
                ? ""
                : "unexpected token `" + token.text() + "', ";
    }

    private Word word(Token token, boolean subscripts) {
        WordParser parser = lexer.parserOf(token, token.line());
        return subscripts ? parser.operand() : parser.word();
    }

    private Token take() {
        return lexer.take(TokenContext.ARGUMENT);
    }

    private Condition completed(Condition condition) {
        line = lexer.input().line();
        return condition;
    }

    /** Bash skips to the next newline after such an error, and finds the end of input instead if it was at the last. */
    private SyntaxError error(int errorLine, String message) {
        Token token = lexer.peek();
        boolean incomplete =
                token.isEnd() || (token.isNewline() && lexer.input().isAtEndOfText());
        return new SyntaxError(SyntaxError.Kind.TOKEN, List.of(new Diagnostic(errorLine, message)), incomplete);
    }

    private static SyntaxError extended(SyntaxError error, int errorLine, String message) {
        List<Diagnostic> messages = new ArrayList<>(error.diagnostics());
        messages.add(new Diagnostic(errorLine, message));
        return new SyntaxError(error.kind(), messages, error.incomplete());
    }
}
