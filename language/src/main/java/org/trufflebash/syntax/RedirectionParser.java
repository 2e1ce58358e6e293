package org.trufflebash.syntax;

import java.util.ArrayList;
import java.util.List;
import org.trufflebash.syntax.Redirection.Operator;
import org.trufflebash.text.Text;

/** Parses a redirection. */
final class RedirectionParser {
    private final Lexer lexer;

    RedirectionParser(Lexer lexer) {
        this.lexer = lexer;
    }

    /** Returns the value of digits that can be a descriptor, or -1. */
    static int descriptorNumber(String text) {
        if (!Text.isDigits(text)) {
            return -1;
        }
        long value = 0;
        for (int i = 0; i < text.length() && value <= Integer.MAX_VALUE; i++) {
            value = value * 10 + text.charAt(i) - '0';
        }
        return value > Integer.MAX_VALUE ? -1 : (int) value;
    }

    /** Adds the {@code 2>&1} that {@code |&} stands for. */
    static Command withErrorsToOutput(Command command) {
        Span span = command.span();
        Word target = new Word(List.of(new WordPart.Literal("1")), "1", span);
        Redirection added = new Redirection(2, null, Operator.DUPLICATE_OUTPUT, target, null);
        return switch (command) {
            case Command.Simple simple ->
                new Command.Simple(simple.assignments(), simple.arguments(), plus(simple.redirections(), added), span);
            case Command.Redirected redirected ->
                new Command.Redirected(redirected.command(), plus(redirected.redirections(), added), span);
            default -> new Command.Redirected(command, List.of(added), span);
        };
    }

    private static List<Redirection> plus(List<Redirection> earlier, Redirection last) {
        List<Redirection> all = new ArrayList<>(earlier);
        all.add(last);
        return List.copyOf(all);
    }

    /** Parses a redirection of a command on {@code line}; the token after it stands at {@code next}. */
    Redirection parse(TokenContext next, int line) {
        String prefix = lexer.peek().kind() == Token.Kind.DESCRIPTOR
                ? lexer.take(TokenContext.ARGUMENT).text()
                : "";
        Operator operator = operator(lexer.peek().text());
        boolean duplicates = operator == Operator.DUPLICATE_INPUT || operator == Operator.DUPLICATE_OUTPUT;
        lexer.take(duplicates ? TokenContext.DUPLICATION : TokenContext.ARGUMENT);
        Token token = lexer.expectWord(next);
        String text = token.text();
        WordParser parser = lexer.parserOf(token, line);

        String variable = prefix.startsWith("{") ? prefix.substring(1, prefix.length() - 1) : null;
        int descriptor = prefix.isEmpty() || variable != null ? operator.defaultDescriptor() : descriptorNumber(prefix);
        if (duplicates && text.equals("-")) {
            return new Redirection(descriptor, variable, Operator.CLOSE, parser.word(), null);
        }
        if (duplicates && text.endsWith("-")) {
            Operator move = operator == Operator.DUPLICATE_INPUT ? Operator.MOVE_INPUT : Operator.MOVE_OUTPUT;
            Word source = parser.word(0, text.length() - 1, WordMode.WORD);
            return new Redirection(descriptor, variable, move, source, null);
        }
        Word target =
                operator == Operator.HERE_STRING ? parser.word(0, text.length(), WordMode.VALUE_LIKE) : parser.word();
        boolean stripTabs = operator == Operator.HERE_DOCUMENT_STRIPPED;
        HereDocument document = stripTabs || operator == Operator.HERE_DOCUMENT
                ? lexer.hereDocuments().announce(text, stripTabs, target.span())
                : null;
        return new Redirection(descriptor, variable, operator, target, document);
    }

    private Operator operator(String symbol) {
        for (Operator operator : Operator.values()) {
            if (operator.symbol().equals(symbol)) {
                return operator;
            }
        }
        throw lexer.unexpected();
    }
}
