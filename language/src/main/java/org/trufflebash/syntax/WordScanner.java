package org.trufflebash.syntax;

import java.util.List;
import org.trufflebash.syntax.Landmarks.Substitution;
import org.trufflebash.syntax.LineSource.Context;
import org.trufflebash.text.AsciiSet;
import org.trufflebash.text.Escapes;
import org.trufflebash.text.Quoting;
import org.trufflebash.text.Text;

/**
 * Finds the end of one word, and collects its text as bash keeps it. The {@link WordParser} then splits that text into
 * parts. These are two steps because bash has two sets of rules: the quotes in {@code "${v:-'}'}"} hide the brace from
 * the first, yet are ordinary characters to the second.
 */
final class WordScanner {
    /** A substitution that holds more than this many others keeps the lines of the source, to bound repeated parsing. */
    private static final int MAX_RENUMBERED = 4;

    /** What can end a word or begin something in it. */
    static final AsciiSet SPECIAL = new AsciiSet(" \t\n\r;&|()<>[=?*+@!$\\'\"`", true);

    private static final AsciiSet SPECIAL_IN_SINGLE_QUOTES = new AsciiSet("'\\");
    private static final AsciiSet SPECIAL_IN_DOUBLE_QUOTES = new AsciiSet("\"$\\`");

    private final Input input;
    private final ParserOptions options;
    private final StringBuilder text = new StringBuilder();
    private final Landmarks landmarks = new Landmarks();

    WordScanner(Input input, ParserOptions options) {
        this.input = input;
        this.options = options;
    }

    Landmarks landmarks() {
        return landmarks;
    }

    String word(TokenContext position) {
        boolean extglob = options.extglob() || position == TokenContext.PATTERN;
        for (int c = input.peek(); continuesWord(c, position); c = input.peek()) {
            input.skip();
            text.append((char) c);
            switch (c) {
                case '(' -> patternGroup();
                case '<', '>' -> substitution();
                case '[' -> subscript(position);
                case '=' -> arrayLiteral(position);
                case '?', '*', '+', '@', '!' -> patternList(extglob);
                case '$' -> dollar(false, false);
                case StrayCharacters.CARRIAGE_RETURN, StrayCharacters.NO_BREAK_SPACE -> noteStray();
                default -> quoting(c);
            }
            input.copyUpTo(SPECIAL, text);
        }
        return text.toString();
    }

    /** Reads up to the parenthesis that closes one already consumed, and returns the text between them. */
    String parenthesized() {
        bracketed('(', ')', false);
        return text.substring(0, text.length() - 1);
    }

    private boolean continuesWord(int c, TokenContext position) {
        return switch (c) {
            case Input.END -> false;
            case '<', '>' -> input.peekSecond() == '(';
            case '(', '|' -> position == TokenContext.REGEX;
            default -> !Lexer.isMetacharacter(c);
        };
    }

    private void noteStray() {
        String name = StrayCharacters.nameAt(text, text.length() - 1);
        if (name != null) {
            input.findings().noteStray(input.line(), name);
        }
    }

    private void patternList(boolean extglob) {
        if (extglob && copy('(')) {
            patternGroup();
        }
    }

    /** Reads the rest of the parentheses in a pattern, where bash only counts those of a substitution. */
    private void patternGroup() {
        int line = input.line();
        Context outer = open(Context.WORD);
        for (int depth = 1; depth > 0; ) {
            int c = next(')', line);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (c == '$' && (input.peek() == '\'' || input.peek() == '"')) {
                dollar(false, false);
            } else {
                quoting(c);
            }
        }
        close(outer);
    }

    /** In {@code a[i + 1]=x} the blanks belong to the word. */
    private void subscript(TokenContext position) {
        boolean opens = position == TokenContext.ARRAY_ELEMENT
                ? text.length() == 1
                : position.takesAssignment() && Text.isName(text.substring(0, text.length() - 1));
        if (opens) {
            bracketed('[', ']', false);
        }
    }

    /** Reads what a quote character or backslash, already copied, protects. */
    private void quoting(int c) {
        switch (c) {
            case '\\' -> escaped();
            case '\'' -> singleQuoted(false);
            case '"' -> doubleQuoted();
            case '`' -> backquoted();
            default -> {}
        }
    }

    private void escaped() {
        int c = input.readRaw();
        if (c != Input.END) {
            text.append((char) c);
        }
    }

    private void singleQuoted(boolean escapes) {
        int line = input.line();
        Context outer = input.enter(Context.SINGLE_QUOTES);
        for (int c = copy(input.readRaw(), '\'', line); c != '\''; c = copy(input.readRaw(), '\'', line)) {
            if (c == '\\' && escapes) {
                escaped();
            }
            input.copyUpTo(SPECIAL_IN_SINGLE_QUOTES, text);
        }
        input.enter(outer);
    }

    private void doubleQuoted() {
        int line = input.line();
        Context outer = open(Context.DOUBLE_QUOTES);
        for (int c = next('"', line); c != '"'; c = next('"', line)) {
            if (c == '$') {
                expansion(true);
            } else if (c != '\'') {
                quoting(c);
            }
            input.copyUpTo(SPECIAL_IN_DOUBLE_QUOTES, text);
        }
        close(outer);
    }

    private void backquoted() {
        int line = input.line();
        Context outer = input.enter(Context.WORD);
        for (int c = next('`', line); c != '`'; c = next('`', line)) {
            if (c == '\\') {
                escaped();
            }
        }
        input.enter(outer);
    }

    private void bracketed(char opener, char closer, boolean inDoubleQuotes) {
        int line = input.line();
        Context outer = open(Context.WORD);
        for (int depth = 1; depth > 0; ) {
            int c = next(closer, line);
            if (c == opener) {
                input.nesting().allow(depth++, line);
            } else if (c == closer) {
                depth--;
            } else if (c != '$') {
                quoting(c);
            } else if (opener == '[' || (input.peek() != '{' && input.peek() != '[')) {
                dollar(inDoubleQuotes, false);
            }
        }
        close(outer);
    }

    private void braced(boolean inDoubleQuotes) {
        int line = input.line();
        Context outer = open(Context.WORD);
        int start = text.length();
        BraceState state = BraceState.NAME;
        for (int c = next('}', line); c != '}'; c = next('}', line)) {
            state = state.after((char) c, text.length() == start + 1);
            boolean quotedText = inDoubleQuotes && state != BraceState.PATTERN;
            boolean plainQuote = quotedText && options.ignoresQuotesInOperands();
            if (c == '$' && inDoubleQuotes && !options.extquote()) {
                expansion(true);
            } else if (c == '$' && !(plainQuote && input.peek() == '\'')) {
                dollar(inDoubleQuotes, quotedText || (inDoubleQuotes && options.keepsQuotesInReplacements()));
            } else if ((c == '<' || c == '>') && !inDoubleQuotes && input.peek() == '(' && state != BraceState.NAME) {
                copy('(');
                patternGroup();
            } else if (c != '\'' || !plainQuote) {
                quoting(c);
            }
        }
        close(outer);
    }

    /** Reads what follows a dollar sign, already copied. With {@code bare}, {@code $'..'} leaves no quotes behind. */
    private void dollar(boolean inDoubleQuotes, boolean bare) {
        int dollar = text.length() - 1;
        if (input.accept('\'')) {
            singleQuoted(true);
            String value = Escapes.ansiC(text.substring(dollar + 1, text.length() - 1), options.encoding());
            text.setLength(dollar);
            text.append(bare ? value : Quoting.single(value));
        } else if (input.accept('"')) {
            text.setCharAt(dollar, '"');
            landmarks.put(dollar, new Landmarks.Translation());
            int line = input.line();
            doubleQuoted();
            input.findings().noteTranslatable(line, text.substring(dollar + 1, text.length() - 1));
        } else {
            expansion(inDoubleQuotes);
        }
    }

    private void expansion(boolean inDoubleQuotes) {
        int c = input.peek();

        if (c == '(' && input.peekSecond() == '(') {
            copy('(');
            bracketed('(', ')', false);
        } else if (c == '(' || (c == '{' && opensFunctionSubstitution())) {
            substitution();
        } else if (copy('{')) {
            braced(inDoubleQuotes);
        } else if (copy('[')) {
            bracketed('[', ']', inDoubleQuotes);
        } else {
            copy('$');
        }
    }

    /** A slip like <code>${ name}</code> stays the bad substitution that it is in bash 5.2, and spoils no later line. */
    private boolean opensFunctionSubstitution() {
        if (!WordText.opensFunctionSubstitution(input.peekSecond())) {
            return false;
        }
        boolean slip = input.findOnLine("{};&()'\"`\\[") == '}';
        if (slip) {
            landmarks.put(text.length(), new Landmarks.Invalid(List.of()));
        }
        return !slip;
    }

    /** Parses the commands after the next character, and keeps them in the printer's layout, as bash does. */
    private void substitution() {
        int start = text.length();
        int line = input.line();
        boolean braces = input.read() == '{';
        boolean reply = braces && input.accept('|');
        int before = input.nesting().countSubstitution();
        // The aliases of $( ) are those of the time when it runs.
        boolean late = !braces && text.charAt(start - 1) == '$' && !options.posix();
        Command body = CommandParser.substitution(input, late ? options.withoutAliases() : options, braces ? '}' : ')');
        String printed = Printer.substitution(body, braces, reply);
        text.append(printed);
        if (input.nesting().substitutionCount() - before > MAX_RENUMBERED) {
            line = Substitution.ANY_LINE;
        } else if (line != input.line() || printed.indexOf('\n') >= 0) {
            line = Substitution.NO_LINE;
        }
        landmarks.put(start, new Substitution(body, printed.length(), line));
    }

    private void arrayLiteral(TokenContext position) {
        boolean allowed = position.takesAssignment() || position == TokenContext.DECLARATION;
        if (!allowed || input.peek() != '(' || WordText.of(text.toString()).valueStart() != text.length()) {
            return;
        }
        int start = text.length();
        copy('(');
        List<Token> elements = elements();
        for (Token element : elements) {
            if (text.length() > start + 1) {
                text.append(' ');
            }
            landmarks.include(element.landmarks(), text.length());
            text.append(element.text());
        }
        text.append(')');
        landmarks.put(start, new Landmarks.Array(elements, text.length() - start));
    }

    /** Reads the elements of an array literal and its closing parenthesis. */
    private List<Token> elements() {
        int line = input.line();
        Context outer = input.enter(Context.AFTER_OPERATOR);
        Lexer lexer = new Lexer(input, options, Lexer.TOP_LEVEL, TokenContext.ARRAY_ELEMENT);
        List<Token> elements = lexer.arrayElements();
        if (lexer.peek().isEnd()) {
            throw SyntaxError.unmatched(SyntaxError.Kind.ARRAY, ')', line);
        }
        if (!lexer.accept(FixedToken.CLOSE_PARENTHESIS)) {
            throw lexer.unexpected().as(SyntaxError.Kind.ARRAY);
        }
        input.enter(outer);
        return elements;
    }

    private Context open(Context inner) {
        input.nesting().enter(input.line());
        return input.enter(inner);
    }

    private void close(Context outer) {
        input.nesting().leave();
        input.enter(outer);
    }

    private int next(char closer, int line) {
        return copy(input.read(), closer, line);
    }

    private int copy(int c, char closer, int line) {
        if (c == Input.END) {
            throw SyntaxError.unmatched(SyntaxError.Kind.TOKEN, closer, line);
        }
        text.append((char) c);
        return c;
    }

    private boolean copy(char expected) {
        boolean found = input.accept(expected);
        if (found) {
            text.append(expected);
        }
        return found;
    }
}
