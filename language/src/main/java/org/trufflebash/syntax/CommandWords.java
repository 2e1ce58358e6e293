package org.trufflebash.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Splits the words of a simple command into their parts. What is wrong inside a word shows only when it is expanded,
 * so inside a compound command this can wait until then, unless a word is long enough to be nested too deeply.
 *
 * @param fixedSpan the offsets of all words, if they are not in the source as such
 */
record CommandWords(
        ParserOptions options, Nesting nesting, @Nullable Span fixedSpan, int line) {
    private static final int LONGEST_DEFERRED = 300;

    List<Assignment> assignments(List<Token> tokens) {
        if (!canWait(tokens)) {
            return parseAssignments(tokens, nesting);
        }
        return Lists.deferred(tokens.size(), () -> parseAssignments(tokens, new Nesting()));
    }

    /** With {@code declaration}, a word that looks like an assignment is also read as one. */
    List<Argument> arguments(List<Token> tokens, boolean declaration) {
        if (!canWait(tokens)) {
            return parseArguments(tokens, declaration, nesting);
        }
        return Lists.deferred(tokens.size(), () -> parseArguments(tokens, declaration, new Nesting()));
    }

    private boolean canWait(List<Token> tokens) {
        boolean waits = nesting.depth() > 0 && !tokens.isEmpty();
        for (int i = 0; waits && i < tokens.size(); i++) {
            waits = tokens.get(i).text().length() <= LONGEST_DEFERRED;
        }
        return waits;
    }

    private List<Assignment> parseAssignments(List<Token> tokens, Nesting depth) {
        List<Assignment> parsed = new ArrayList<>(tokens.size());
        for (int i = 0; i < tokens.size(); i++) {
            parsed.add(Objects.requireNonNull(AssignmentParser.parse(parserOf(tokens.get(i), depth))));
        }
        return Lists.frozen(parsed);
    }

    private List<Argument> parseArguments(List<Token> tokens, boolean declaration, Nesting depth) {
        List<Argument> parsed = new ArrayList<>(tokens.size());
        for (int i = 0; i < tokens.size(); i++) {
            WordParser parser = parserOf(tokens.get(i), depth);
            parsed.add(new Argument(parser.word(), declaration ? AssignmentParser.parse(parser) : null));
        }
        return Lists.frozen(parsed);
    }

    WordParser parserOf(Token token, Nesting depth) {
        Span span = Input.span(fixedSpan, token.start(), token.end(), line);
        return new WordParser(new WordText(token.text(), token.landmarks(), span, options, depth));
    }
}
