package org.trufflebash.syntax;

import org.jspecify.annotations.Nullable;
import org.trufflebash.syntax.Landmarks.Substitution;
import org.trufflebash.text.Text;

/**
 * The text of a word, and where the constructs in it end. Each search takes the offset of the opening character and a
 * limit, and returns the offset of the closing character, or -1 if there is none before the limit.
 */
record WordText(String text, Landmarks landmarks, Span span, ParserOptions options, Nesting nesting) {
    WordText {
        text = options.encoding().mask(text);
    }

    /** Returns a part of the text as it was written, since {@link #text} is masked. */
    String cut(int start, int end) {
        return options.encoding().unmask(text.substring(start, end));
    }

    /** Wraps text that is only to be searched. */
    static WordText of(String text) {
        return of(text, 1, ParserOptions.DEFAULT);
    }

    /** Wraps text that is in no source. */
    static WordText of(String text, int line, ParserOptions options) {
        return new WordText(text, new Landmarks(), new Span(0, 0, line), options, new Nesting());
    }

    static boolean opensFunctionSubstitution(int afterBrace) {
        return afterBrace == ' ' || afterBrace == '\t' || afterBrace == '\n' || afterBrace == '|';
    }

    /** Returns the character at {@code offset}, or NUL from {@code limit} on. */
    char at(int offset, int limit) {
        return offset < limit ? text.charAt(offset) : 0;
    }

    /** Returns the offset after the equals sign if the text has the form of an assignment, or else -1. */
    int valueStart() {
        int nameEnd = Text.nameEnd(text, 0);
        return nameEnd == 0 ? -1 : valueStartAfter(nameEnd);
    }

    /** Returns the offset after {@code [subscript]+=} at {@code offset}, of which only the sign is needed, or -1. */
    int valueStartAfter(int offset) {
        int sign = offset;
        if (text.startsWith("[", offset)) {
            sign = closingBracket(offset, text.length()) + 1;
            if (sign == 0) {
                return -1;
            }
        }
        return text.startsWith("=", sign) ? sign + 1 : text.startsWith("+=", sign) ? sign + 2 : -1;
    }

    int closingSingleQuote(int open, int limit) {
        return text.indexOf('\'', open + 1, limit);
    }

    /** Finds the end of backquotes or of {@code $'..'}, in which only a backslash is special. */
    int closingUnescaped(int open, int limit) {
        int i = open + 1;
        while (i < limit && text.charAt(i) != text.charAt(open)) {
            i += text.charAt(i) == '\\' ? 2 : 1;
        }
        return i < limit ? i : -1;
    }

    int closingDoubleQuote(int open, int limit) {
        nesting.enter(span.line());
        int i = open + 1;
        while (i < limit && text.charAt(i) != '"') {
            boolean plain = text.charAt(i) == '\'' || text.startsWith("$'", i);
            i = plain ? i + 1 : skip(i, limit, true);
        }
        nesting.leave();
        return i < limit ? i : -1;
    }

    int closingBrace(int open, int limit, boolean inDoubleQuotes) {
        nesting.enter(span.line());
        BraceState state = BraceState.NAME;
        int i = open + 1;
        while (i < limit && text.charAt(i) != '}') {
            char c = text.charAt(i);
            state = state.after(c, i == open + 1);
            boolean plain =
                    c == '\'' && inDoubleQuotes && options.ignoresQuotesInOperands() && state != BraceState.PATTERN;
            boolean ansiC = state == BraceState.PATTERN && text.startsWith("$'", i);
            i = plain ? i + 1 : skip(i, limit, inDoubleQuotes && !ansiC);
        }
        nesting.leave();
        return i < limit ? i : -1;
    }

    /** Finds the end of square brackets or parentheses. */
    int closingBracket(int open, int limit) {
        char opener = text.charAt(open);
        char closer = opener == '[' ? ']' : ')';
        nesting.enter(span.line());
        int depth = 1;
        int i = open + 1;
        while (i < limit && (text.charAt(i) != closer || --depth > 0)) {
            if (text.charAt(i) == opener) {
                depth++;
            }
            i = skip(i, limit, false);
        }
        nesting.leave();
        return i < limit ? i : -1;
    }

    /** Returns the first of the {@code wanted} characters outside quotes and expansions, or else the limit. */
    int find(String wanted, int start, int limit) {
        int i = start;
        while (i < limit && wanted.indexOf(text.charAt(i)) < 0) {
            i = skip(i, limit, false);
        }
        return i;
    }

    /** Returns the offset after the character, quotation or expansion at {@code offset}, at most the limit. */
    int skip(int offset, int limit, boolean inDoubleQuotes) {
        int last = switch (text.charAt(offset)) {
            case '\\' -> offset + 1;
            case '\'' -> closingSingleQuote(offset, limit);
            case '"' -> closingDoubleQuote(offset, limit);
            case '`' -> closingUnescaped(offset, limit);
            case '$' -> expansionEnd(offset + 1, limit, inDoubleQuotes);
            case '(' -> landmarks.at(offset) instanceof Substitution known ? offset + known.length() - 1 : offset;
            default -> offset;
        };
        return last < 0 || last >= limit ? limit : last + 1;
    }

    private int expansionEnd(int open, int limit, boolean inDoubleQuotes) {
        if (opensCommands(open, limit)) {
            Substitution substitution = substitution(open, limit);
            if (substitution != null) {
                return open + substitution.length() - 1;
            }
        }
        return switch (at(open, limit)) {
            case '(' -> closingBracket(open, limit);
            case '{' -> closingBrace(open, limit, inDoubleQuotes);
            case '\'' -> inDoubleQuotes ? open - 1 : closingUnescaped(open, limit);
            case '$' -> open;
            default -> open - 1;
        };
    }

    /** Tells whether commands follow the dollar sign before {@code open}. */
    boolean opensCommands(int open, int limit) {
        char next = at(open + 1, limit);
        return at(open, limit) == '(' ? next != '(' : at(open, limit) == '{' && opensFunctionSubstitution(next);
    }

    /** Returns the substitution whose parenthesis or brace is at {@code open}, or null if it is not valid. */
    @Nullable
    Substitution substitution(int open, int limit) {
        // After one failure the rest are left until they run. Trying each that is inside it takes exponential time.
        if (landmarks.at(open) == null && !landmarks.hasFailure()) {
            nesting.countSubstitution();
            boolean late = text.startsWith("$(", open - 1) && !options.posix();
            landmarks.put(open, parse(open, late ? options.withoutAliases() : options));
        }
        return landmarks.at(open) instanceof Substitution known && open + known.length() <= limit ? known : null;
    }

    /**
     * Returns the commands of a substitution. Bash runs them from their reformatted text, and numbers the lines of
     * that from the line of the enclosing command.
     */
    Command body(int open, Substitution substitution) {
        if (substitution.line() == Substitution.ANY_LINE || substitution.line() == span.line()) {
            return substitution.body();
        }
        if (!(parse(open, options.withoutAliases()) instanceof Substitution renumbered)
                || renumbered.length() != substitution.length()) {
            return substitution.body();
        }
        landmarks.put(open, renumbered);
        return renumbered.body();
    }

    private Landmarks.Landmark parse(int open, ParserOptions with) {
        boolean braces = text.charAt(open) == '{';
        int start = open + (braces && text.startsWith("|", open + 1) ? 2 : 1);
        Input input = Input.within(span, text, start, nesting);
        int depth = nesting.depth();
        try {
            Command body = CommandParser.substitution(input, with, braces ? '}' : ')');
            return new Substitution(body, input.consumedOffset() - open, Substitution.ANY_LINE);
        } catch (SyntaxError error) {
            if (nesting.isExceeded()) {
                throw error;
            }
            nesting.unwindTo(depth);
            return new Landmarks.Invalid(error.diagnostics());
        }
    }
}
