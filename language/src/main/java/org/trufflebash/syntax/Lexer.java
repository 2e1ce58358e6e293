package org.trufflebash.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.limits.Checkpoint;
import org.trufflebash.syntax.LineSource.Context;
import org.trufflebash.syntax.Token.Kind;

/** Splits input into tokens and expands aliases. A token is read only when the grammar asks to see it. */
final class Lexer {
    /** The closer of a lexer that is not inside a substitution. */
    static final char TOP_LEVEL = 0;

    /** About what the syntax and the nodes of a word take. */
    private static final int TOKEN_BYTES = 400;

    /** For tokens without a bracket or an expansion, where nothing is ever marked. */
    private static final Landmarks NO_LANDMARKS = new Landmarks();

    private final Input input;
    private final ParserOptions options;
    private final char closer;
    private final HereDocumentReader hereDocuments;

    private TokenContext position;
    private @Nullable Token lookahead;
    private int previousEnd;
    private int tokens;
    private boolean started;
    private boolean semicolonFits;
    private boolean keywordFits;

    Lexer(Input input, ParserOptions options, char closer, TokenContext position) {
        this.position = position;
        this.input = input;
        this.options = options;
        this.closer = closer;
        input.setEncoding(options.encoding());
        this.hereDocuments = new HereDocumentReader(input, options, closer == ')');
    }

    static boolean isMetacharacter(int c) {
        return switch (c) {
            case ' ', '\t', '\n', ';', '&', '|', '(', ')', '<', '>' -> true;
            default -> false;
        };
    }

    Input input() {
        return input;
    }

    ParserOptions options() {
        return options;
    }

    HereDocumentReader hereDocuments() {
        return hereDocuments;
    }

    Token peek() {
        return lookahead != null ? lookahead : lookAhead();
    }

    private Token lookAhead() {
        Checkpoint.pass(tokens++, TOKEN_BYTES);
        Token token = read();
        lookahead = token;
        input.noteToken(token, position);
        return token;
    }

    /** Consumes a token, and says where the one after it stands. */
    Token take(TokenContext next) {
        Token token = peek();
        lookahead = null;
        position = next;
        keywordFits = false;
        previousEnd = token.end();
        semicolonFits = token.endsCommand();
        started |= !token.isNewline();
        return token;
    }

    /** Consumes the given operator or reserved word if it is next. A command can start after it. */
    boolean accept(FixedToken wanted) {
        boolean found = peek().is(wanted);
        if (found) {
            take(TokenContext.COMMAND);
        }
        return found;
    }

    /** Says that the next word may be {@code in} or {@code do}, which in POSIX mode no alias replaces. */
    void allowKeyword() {
        keywordFits = true;
    }

    void expect(FixedToken wanted) {
        if (!accept(wanted)) {
            throw unexpected();
        }
    }

    Token expectWord(TokenContext next) {
        if (!peek().isWord()) {
            throw unexpected();
        }
        return take(next);
    }

    /** Skips newlines at a place where a semicolon could not stand for them. */
    void skipNewlines(TokenContext next) {
        semicolonFits = false;
        while (peek().isNewline()) {
            take(next);
        }
    }

    /** Consumes the words that come next, on any number of lines. */
    List<Token> arrayElements() {
        List<Token> elements = new ArrayList<>();
        try {
            skipNewlines(TokenContext.ARRAY_ELEMENT);
            while (peek().isWord()) {
                elements.add(take(TokenContext.ARRAY_ELEMENT));
                skipNewlines(TokenContext.ARRAY_ELEMENT);
            }
        } catch (SyntaxError error) {
            throw error.kind() == SyntaxError.Kind.TOKEN ? error.as(SyntaxError.Kind.ARRAY) : error;
        }
        return elements;
    }

    /** Returns the span from {@code start} to the end of the last token consumed. */
    Span spanFrom(int start, int line) {
        return input.span(start, previousEnd, line);
    }

    /** Returns a parser for the text of a token that belongs to a command on {@code line}. */
    WordParser parserOf(Token token, int line) {
        return wordsAt(line).parserOf(token, input.nesting());
    }

    CommandWords wordsAt(int line) {
        return new CommandWords(options, input.nesting(), input.fixedSpan(), line);
    }

    /** Returns the error for a next token that the grammar does not allow. */
    SyntaxError unexpected() {
        Token token = peek();
        int line = input.line();
        if (token.isEnd()) {
            Diagnostic message = new Diagnostic(line, "syntax error: unexpected end of file");
            return closer == TOP_LEVEL
                    ? new SyntaxError(SyntaxError.Kind.GRAMMAR, List.of(message), true)
                    : SyntaxError.unmatched(SyntaxError.Kind.GRAMMAR, closer, line);
        }
        String message = "syntax error near unexpected token `" + token.text() + "'";

        Diagnostic quote = new Diagnostic(line, "`" + input.currentText() + "'");
        return new SyntaxError(SyntaxError.Kind.GRAMMAR, List.of(new Diagnostic(line, message), quote), false);
    }

    private Token read() {
        while (true) {
            int c = skipBlanksAndComment();
            int start = input.offset();
            Token token = startsWord(c) ? word(start) : operator(c, start);
            if (!token.isWord() || !expandAlias(token.text())) {
                input.forgetBlankAlias();
                return token.isWord() && position == TokenContext.COMMAND ? asKeywordIfReserved(token) : token;
            }
        }
    }

    private int skipBlanksAndComment() {
        int c = input.peek();
        while (c == ' ' || c == '\t') {
            input.skip();
            c = input.peek();
        }
        if (c == '#' && options.comments()) {
            input.skipComment();
            c = input.peekRaw();
            while (c != '\n' && c != Input.END) {
                input.skip();
                c = input.peekRaw();
            }
        }
        return c;
    }

    private boolean startsWord(int c) {
        // Before an operator, as in [[ a =~ && b ]], the regular expression is an empty word.
        if (position == TokenContext.REGEX) {
            return c != Input.END && c != '\n';
        }
        return switch (c) {
            case Input.END -> false;
            case '<', '>' -> input.peekSecond() == '(';
            case '-' -> position != TokenContext.DUPLICATION;
            case '}' -> closer != '}' || position != TokenContext.COMMAND;
            default -> !isMetacharacter(c);
        };
    }

    private Token word(int start) {
        String plain = position == TokenContext.REGEX ? null : input.readPlainWord(WordScanner.SPECIAL);
        if (plain != null) {
            return token(Kind.WORD, options.encoding().unmask(plain), start);
        }
        WordScanner scanner = new WordScanner(input, options);
        String text = options.encoding().unmask(scanner.word(position));
        int next = input.peekRaw();
        boolean descriptor = (next == '<' || next == '>') && position != TokenContext.DUPLICATION && isDescriptor(text);
        Kind kind = descriptor ? Kind.DESCRIPTOR : Kind.WORD;
        return new Token(kind, null, text, scanner.landmarks(), start, input.offset(), input.line());
    }

    private boolean isDescriptor(String text) {
        if (text.startsWith("{") && text.endsWith("}")) {
            return Fragments.reference(text.substring(1, text.length() - 1), input.line(), options) != null;
        }
        return RedirectionParser.descriptorNumber(text) >= 0;
    }

    private boolean isKeyword(String text) {
        return position == TokenContext.COMMAND && Keywords.isReserved(text);
    }

    private boolean expandAlias(String word) {
        if (options.aliases().isEmpty() || !(position.takesAssignment() || input.isAfterBlankAlias())) {
            return false;
        }
        String value = options.aliases().get(word);
        boolean reserved = isKeyword(word) || (keywordFits && (word.equals("in") || word.equals("do")));
        if (value == null || input.isExpanding(word) || (options.posix() && reserved)) {
            return false;
        }
        input.pushAlias(word, value);
        return true;
    }

    private Token operator(int c, int start) {
        if (c == Input.END) {
            hereDocuments.readPending();
            return token(Kind.END, "EOF", start);
        }
        input.skip();
        return switch (c) {
            case '\n' -> newline(start);
            case '<' -> token(Kind.REDIRECTION, inputOperator(), start);
            case '>' -> token(Kind.REDIRECTION, outputOperator(), start);
            case '&' -> ampersand(start);
            case '|' -> token(bar(), start);
            case ';' -> token(semicolon(), start);
            case '(' -> parenthesis(start);
            case ')' -> token(FixedToken.CLOSE_PARENTHESIS, start);
            default -> token(Kind.WORD, String.valueOf((char) c), start);
        };
    }

    private Token newline(int start) {
        Token token = token(Kind.NEWLINE, "newline", start);
        boolean documents = hereDocuments.readPending();
        if (closer != TOP_LEVEL || documents) {
            input.enter(Context.WORD);
        } else if (started) {
            input.enter(semicolonFits ? Context.AFTER_COMMAND : Context.AFTER_OPERATOR);
        }
        return token;
    }

    private String inputOperator() {
        if (input.accept('<')) {
            return input.accept('-') ? "<<-" : input.accept('<') ? "<<<" : "<<";
        }
        return input.accept('&') ? "<&" : input.accept('>') ? "<>" : "<";
    }

    private String outputOperator() {
        return input.accept('>') ? ">>" : input.accept('&') ? ">&" : input.accept('|') ? ">|" : ">";
    }

    private Token ampersand(int start) {
        if (input.accept('>')) {
            return token(Kind.REDIRECTION, input.accept('>') ? "&>>" : "&>", start);
        }
        return token(input.accept('&') ? FixedToken.AND : FixedToken.AMPERSAND, start);
    }

    private FixedToken bar() {
        return input.accept('|') ? FixedToken.OR : input.accept('&') ? FixedToken.PIPE_WITH_ERRORS : FixedToken.PIPE;
    }

    private FixedToken semicolon() {
        if (input.accept(';')) {
            return input.accept('&') ? FixedToken.TEST_NEXT : FixedToken.END_CLAUSE;
        }
        return input.accept('&') ? FixedToken.FALL_THROUGH : FixedToken.SEMICOLON;
    }

    /** Tells {@code ((a))} from the nested subshells {@code ((a) )} by what follows the inner closing parenthesis. */
    private Token parenthesis(int start) {
        if ((position != TokenContext.COMMAND && position != TokenContext.LOOP_HEAD) || !input.accept('(')) {
            return token(FixedToken.OPEN_PARENTHESIS, start);
        }
        WordScanner scanner = new WordScanner(input, options);
        String expression = scanner.parenthesized();
        if (input.accept(')')) {
            return new Token(
                    Kind.ARITHMETIC,
                    null,
                    options.encoding().unmask(expression),
                    scanner.landmarks(),
                    start,
                    input.offset(),
                    input.line());
        }
        input.putBack("(" + expression + ")");
        return token(FixedToken.OPEN_PARENTHESIS, start);
    }

    private Token token(Kind kind, String text, int start) {
        return new Token(kind, null, text, NO_LANDMARKS, start, input.offset(), input.line());
    }

    private Token token(FixedToken operator, int start) {
        return new Token(Kind.OPERATOR, operator, operator.text(), NO_LANDMARKS, start, input.offset(), input.line());
    }

    private static Token asKeywordIfReserved(Token word) {
        FixedToken keyword = Keywords.find(word.text());
        return keyword == null
                ? word
                : new Token(
                        Kind.KEYWORD, keyword, word.text(), word.landmarks(), word.start(), word.end(), word.line());
    }
}
