package org.trufflebash.syntax;

import java.util.List;
import org.trufflebash.text.Text;

/** Parses one simple command. */
final class SimpleCommandParser {
    private static final int UNKNOWN = Integer.MIN_VALUE;

    private final Lexer lexer;
    private final int start;
    private List<Token> assignments = List.of();
    private List<Token> words = List.of();
    private List<Redirection> redirections = List.of();

    private TokenContext position = TokenContext.PREFIX;

    /** Bash notes the line after the first assignment or redirection, or after the token that follows a first word. */
    private int line = UNKNOWN;

    SimpleCommandParser(Lexer lexer) {
        this.lexer = lexer;
        this.start = lexer.peek().start();
    }

    /** Consumes the first token if it is a plain word, which may yet prove to name a function or coprocess. */
    boolean takeName(boolean beforeKeyword) {
        Token first = lexer.peek();
        if (!(first.isWord() || first.is(FixedToken.TIME)) || isAssignment(first)) {
            return false;
        }
        position = positionAfter(first.text());
        words = Lists.added(words, lexer.take(beforeKeyword ? TokenContext.COMMAND : position));
        line = lexer.peek().line();
        return true;
    }

    Command parse() {
        for (Token token = lexer.peek(); token.isWord() || token.startsRedirection(); token = lexer.peek()) {
            if (token.isWord()) {
                takeWord(token);
            } else {
                takeRedirection(token);
            }
        }
        if (line == UNKNOWN) {
            throw lexer.unexpected();
        }
        CommandWords text = lexer.wordsAt(line);
        return new Command.Simple(
                text.assignments(assignments),
                text.arguments(words, isDeclaration()),
                Lists.frozen(redirections),
                lexer.spanFrom(start, line));
    }

    private void takeWord(Token token) {
        if (words.isEmpty() && isAssignment(token)) {
            assignments = Lists.added(assignments, token);
        } else {
            position = words.isEmpty() ? positionAfter(token.text()) : position;
            words = Lists.added(words, token);
        }
        lexer.take(position);
        line = line == UNKNOWN ? token.line() : line;
    }

    private void takeRedirection(Token token) {
        line = line == UNKNOWN ? token.line() : line;
        // In v=1 >file name, bash has stopped looking for an alias.
        position = words.isEmpty() && !assignments.isEmpty() ? TokenContext.ARGUMENT : position;
        redirections = Lists.added(redirections, new RedirectionParser(lexer).parse(position, line));
    }

    private boolean isAssignment(Token token) {
        String text = token.text();
        int end = Text.nameEnd(text, 0);
        if (end == 0 || end == text.length()) {
            return false;
        }
        return text.charAt(end) == '='
                || lexer.parserOf(token, token.line()).source().valueStart() >= 0;
    }

    private static TokenContext positionAfter(String name) {
        boolean arrays = declares(name) || name.equals("eval") || name.equals("let");
        return arrays ? TokenContext.DECLARATION : TokenContext.ARGUMENT;
    }

    private static boolean declares(String name) {
        return switch (name) {
            case "alias", "declare", "export", "local", "readonly", "typeset" -> true;
            default -> false;
        };
    }

    /** POSIX mode sees through {@code command} in {@code command export a=$b}. */
    private boolean isDeclaration() {
        for (Token word : words) {
            if (!lexer.options().posix() || !word.spells("command")) {
                return declares(word.text());
            }
        }
        return false;
    }
}
