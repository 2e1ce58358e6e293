package org.trufflebash.syntax;

import java.util.List;
import org.trufflebash.syntax.Landmarks.Substitution;
import org.trufflebash.text.AsciiSet;
import org.trufflebash.text.Escapes;
import org.trufflebash.text.Text;

/** Splits the text of a word into parts. What is wrong with the text becomes a part that fails when it is expanded. */
final class WordParser {

    private static final AsciiSet SPECIAL = new AsciiSet("\\'\"`$~<>");

    private static final AsciiSet STARTS_EXPANSION = new AsciiSet("$`~");

    private final WordText source;
    private final String text;

    WordParser(WordText source) {
        this.source = source;
        this.text = source.text();
    }

    WordText source() {
        return source;
    }

    /** Reads all of the text as an ordinary word. */
    Word word() {
        int value = text.indexOf('~') < 0 || source.options().posix() ? -1 : source.valueStart();
        if (value < 0) {
            return word(0, text.length(), WordMode.WORD);
        }
        WordParts parts = new WordParts();
        read(0, value, WordMode.NO_TILDE, parts);
        read(value, text.length(), WordMode.VALUE_LIKE, parts);
        return new Word(parts.toList(), source.cut(0, text.length()), source.span());
    }

    /** Reads all of the text as an operand of {@code [[ ]]} that names a variable or is an expression. */
    Word operand() {
        if (text.indexOf('[') < 0) {
            return word();
        }
        WordParts parts = new WordParts();
        read(0, text.length(), WordMode.WORD, true, parts);
        return new Word(parts.toList(), source.cut(0, text.length()), source.span());
    }

    Word document() {
        return word(0, text.length(), WordMode.DOCUMENT);
    }

    Word arithmetic() {
        return word(0, text.length(), WordMode.ARITHMETIC);
    }

    Word word(int start, int end, WordMode mode) {
        return new Word(parts(start, end, mode), source.cut(start, end), source.span());
    }

    /** Reads the text between two brackets. */
    Subscript subscript(int open, int close) {
        if (source.landmarks().at(open) instanceof Landmarks.Index known) {
            return known.subscript();
        }
        Word arithmetic = word(open + 1, close, WordMode.ARITHMETIC);
        Subscript subscript = new Subscript(arithmetic.raw(), arithmetic, word(open + 1, close, WordMode.SUBSCRIPT));
        source.landmarks().put(open, new Landmarks.Index(subscript));
        return subscript;
    }

    private List<WordPart> parts(int start, int end, WordMode mode) {
        if (start < end && !mode.isQuoted() && SPECIAL.find(text, start, end) == end) {
            return List.of(new WordPart.Literal(source.cut(start, end)));
        }
        WordParts parts = new WordParts();
        read(start, end, mode, parts);
        return parts.toList();
    }

    private void read(int start, int end, WordMode mode, WordParts parts) {
        // Bash only removes the double quotes of an expression in which nothing expands.
        boolean subscripts = (mode == WordMode.ARITHMETIC || mode == WordMode.ARITHMETIC_OPERAND)
                && STARTS_EXPANSION.find(text, start, end) < end;
        read(start, end, mode, subscripts, parts);
    }

    private void read(int start, int end, WordMode mode, boolean subscripts, WordParts parts) {
        source.nesting().enter(source.span().line());
        Stretch stretch = new Stretch(start, end, mode, subscripts, parts);
        int offset = start;
        while (offset < end) {
            offset = stretch.readPart(offset);
        }
        source.nesting().leave();
    }

    /** A range of the text that is read in one mode. Each method reads one part and returns the offset after it. */
    private final class Stretch {
        private final int start;
        private final int end;
        private final WordMode mode;
        /** Whether brackets enclose a {@link WordPart.Bracketed}. */
        private final boolean subscripts;

        private final WordParts parts;

        Stretch(int start, int end, WordMode mode, boolean subscripts, WordParts parts) {
            this.subscripts = subscripts;
            this.start = start;
            this.end = end;
            this.mode = mode;
            this.parts = parts;
        }

        int readPart(int offset) {
            return switch (text.charAt(offset)) {
                case '\\' -> backslash(offset);
                case '\'' -> mode.isQuoted() ? plain(offset) : singleQuotes(offset);
                case '"' -> mode.keepsDoubleQuotes() ? plain(offset) : doubleQuotes(offset, false);
                case '`' -> backquotes(offset);
                case '$' -> dollar(offset);
                case '~' -> tilde(offset);
                case '[' -> subscripts ? bracketed(offset) : plain(offset);
                case '<', '>' -> processSubstitution(offset);
                default -> plain(offset);
            };
        }

        private int plain(int offset) {
            int stop = SPECIAL.find(text, offset + 1, end);
            int bracket = subscripts ? text.indexOf('[', offset + 1, stop) : -1;
            stop = bracket < 0 ? stop : bracket;
            parts.addText(source.cut(offset, stop), mode.isQuoted() && mode != WordMode.QUOTED_REPLACEMENT);
            return stop;
        }

        private int bracketed(int open) {
            int close = open > start && text.charAt(open - 1) == '\\' ? -1 : source.closingBracket(open, end);
            if (close <= open + 1) {
                return plain(open);
            }
            parts.add(new WordPart.Bracketed(
                    parts(open + 1, close, WordMode.SUBSCRIPT), source.cut(open + 1, close), mode.isQuoted()));
            return close + 1;
        }

        private int backslash(int offset) {
            char next = source.at(offset + 1, end);
            if (next == '\n') {
                return offset + 2;
            }
            if (next == 0 || !mode.escapes(next)) {
                parts.addText("\\", true);
                return offset + 1;
            }
            int stop = Math.min(end, offset + 1 + source.options().encoding().width(text, offset + 1));
            parts.addText(source.cut(offset + 1, stop), true);
            return stop;
        }

        private int singleQuotes(int open) {
            int close = orEnd(source.closingSingleQuote(open, end));
            parts.addText(source.cut(open + 1, close), true);
            return close + 1;
        }

        private int doubleQuotes(int open, boolean afterDollar) {
            int close = orEnd(source.closingDoubleQuote(open, end));
            if (mode == WordMode.ARITHMETIC || mode == WordMode.ARITHMETIC_OPERAND || subscripts) {
                read(open + 1, close, WordMode.DOUBLE_QUOTES, subscripts, parts);
            } else {
                boolean translated = afterDollar || source.landmarks().at(open) instanceof Landmarks.Translation;
                WordMode inner = mode == WordMode.QUOTED_OPERAND ? WordMode.REQUOTED_OPERAND : WordMode.DOUBLE_QUOTES;
                String raw = source.cut(open + 1, close);
                parts.add(new WordPart.DoubleQuoted(parts(open + 1, close, inner), translated, raw));
            }
            return close + 1;
        }

        private int backquotes(int open) {
            int close = source.closingUnescaped(open, end);
            if (close < 0) {
                return open + 1 == end
                        ? plain(open)
                        : fail("bad substitution: no closing \"`\" in " + source.cut(open, end));
            }
            String escapable = mode == WordMode.DOUBLE_QUOTES ? "$`\\\"" : "$`\\";
            StringBuilder command = new StringBuilder();
            int i = open + 1;
            while (i < close) {
                if (text.charAt(i) == '\\' && escapable.indexOf(text.charAt(i + 1)) >= 0) {
                    i++;
                }
                command.append(text.charAt(i++));
            }
            parts.add(new WordPart.Backquote(source.options().encoding().unmask(command.toString())));
            return close + 1;
        }

        private int tilde(int offset) {
            boolean value = mode == WordMode.VALUE || mode == WordMode.VALUE_LIKE;
            boolean allowed = offset == start ? value || mode == WordMode.WORD : value && followsColon(offset);
            if (!allowed) {
                return plain(offset);
            }
            int stop = offset + 1;
            while (stop < end && text.charAt(stop) != '/' && text.charAt(stop) != ':') {
                if ("\\'\"`$*?[(".indexOf(text.charAt(stop++)) >= 0) {
                    return plain(offset);
                }
            }
            parts.add(new WordPart.Tilde(source.cut(offset + 1, stop)));
            return stop;
        }

        private boolean followsColon(int offset) {
            return text.charAt(offset - 1) == ':' && parts.endsInLiteral();
        }

        private int processSubstitution(int offset) {
            int open = offset + 1;
            Substitution found = isScriptText() && source.at(open, end) == '(' ? source.substitution(open, end) : null;
            if (found == null) {
                return plain(offset);
            }
            parts.add(new WordPart.ProcessSubstitution(source.body(open, found), text.charAt(offset) == '>'));
            return open + found.length();
        }

        private int dollar(int offset) {
            int next = offset + 1;
            if (source.opensCommands(next, end)) {
                return commands(next);
            }
            return switch (source.at(next, end)) {
                case '{' -> braces(next);
                case '(' -> doubleParentheses(next);
                case '[' -> brackets(next);
                case '\'' -> isScriptText() ? ansiC(next) : plain(offset);
                case '"' -> mode.isQuoted() ? plain(offset) : doubleQuotes(next, true);
                default -> parameter(offset);
            };
        }

        private boolean isScriptText() {
            return !mode.isQuoted() && mode != WordMode.SUBSCRIPT;
        }

        private int parameter(int dollar) {
            char first = source.at(dollar + 1, end);
            boolean single = Text.isDigit(first) || ParameterParser.isSpecial(first);
            int stop = single ? dollar + 2 : Math.min(end, Text.nameEnd(text, dollar + 1));
            if (stop == dollar + 1) {
                return plain(dollar);
            }
            String name = source.cut(dollar + 1, stop);
            parts.add(new WordPart.Parameter(name, false, null, null, source.cut(dollar, stop)));
            return stop;
        }

        private int ansiC(int open) {
            int close = orEnd(source.closingUnescaped(open, end));
            parts.addText(
                    Escapes.ansiC(source.cut(open + 1, close), source.options().encoding()), true);
            return close + 1;
        }

        private int commands(int open) {
            Substitution found = source.substitution(open, end);
            boolean parentheses = text.charAt(open) == '(';
            if (parentheses
                    && mode == WordMode.DOCUMENT
                    && source.landmarks().at(open) instanceof Landmarks.Invalid invalid) {
                parts.add(new WordPart.BadCommands(invalid.problems()));
                return end;
            }
            if (found == null) {
                return parentheses ? deferredCommands(open, source.closingBracket(open, end)) : braces(open);
            }
            Command body = source.body(open, found);
            parts.add(
                    parentheses
                            ? new WordPart.CommandSubstitution(body)
                            : new WordPart.FunctionSubstitution(body, text.charAt(open + 1) == '|'));
            return open + found.length();
        }

        /** Leaves commands to be parsed, and their errors reported, when they run. */
        private int deferredCommands(int open, int close) {
            if (close < 0) {
                return fail("unexpected EOF while looking for matching `)'");
            }
            parts.add(new WordPart.Backquote(source.cut(open + 1, close)));
            return close + 1;
        }

        /** {@code $((a) | (b))} is a command substitution, since its second parenthesis closes early. */
        private int doubleParentheses(int open) {
            int inner = source.closingBracket(open + 1, end);
            if (inner < 0) {
                return fail("bad substitution: no closing `)' in " + text.substring(start, end));
            }
            if (source.at(inner + 1, end) != ')') {
                return deferredCommands(open, source.closingBracket(open, end));
            }
            parts.add(new WordPart.ArithmeticExpansion(word(open + 2, inner, WordMode.ARITHMETIC)));
            return inner + 2;
        }

        private int brackets(int open) {
            int close = source.closingBracket(open, end);
            if (close < 0) {
                return fail("bad substitution: no closing `]' in " + source.cut(start, end));
            }
            parts.add(new WordPart.ArithmeticExpansion(word(open + 1, close, WordMode.ARITHMETIC)));
            return close + 1;
        }

        private int braces(int open) {
            int close = source.closingBrace(open, end, mode.isQuoted());
            WordPart part = close < 0 ? null : new ParameterParser(WordParser.this, open, close, mode).parse();
            if (part == null) {
                return fail(source.cut(start, end) + ": bad substitution");
            }
            parts.add(part);
            return close + 1;
        }

        private int fail(String message) {
            parts.add(new WordPart.BadSubstitution(message));
            return end;
        }

        private int orEnd(int close) {
            return close < 0 ? end : close;
        }
    }
}
