package org.trufflebash.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.limits.Checkpoint;
import org.trufflebash.text.AsciiSet;
import org.trufflebash.text.Text;

/**
 * Parses text that becomes syntax only at run time. {@code line} is the line of the command that is running. Faults in
 * a word become parts that fail when they are expanded.
 */
public final class Fragments {
    private static final AsciiSet SPECIAL_IN_SUBSCRIPT = new AsciiSet("[]\\'\"`$(");

    private static final int WORD_BYTES = 400;

    private Fragments() {}

    /** Reads all of the text as one word, such as a result of brace expansion on {@link Word#raw}. */
    public static Word word(String text, int line, ParserOptions options) {
        return read(WordText.of(text, line, options), WordMode.WORD);
    }

    /** Reads text as if it stood in double quotes, which are plain characters in it, as for prompts. */
    public static Word quotedText(String text, int line, ParserOptions options) {
        return read(WordText.of(text, line, options), WordMode.QUOTED_TEXT);
    }

    /** Reads the replacement in <code>"${v/a/b}"</code> as bash 4.2 did. */
    public static Word quotedReplacement(String text, int line, ParserOptions options) {
        return read(WordText.of(text, line, options), WordMode.QUOTED_REPLACEMENT);
    }

    /** Reads the word of a command as an assignment of text, or returns null if it has another form. */
    static @Nullable Assignment assignment(Word word, ParserOptions options) {
        return AssignmentParser.parse(
                new WordParser(WordText.of(word.raw(), word.span().line(), options)));
    }

    /** Reads text like the inside of {@code $(( ))}. */
    public static Word arithmetic(String text, int line, ParserOptions options) {
        return read(WordText.of(text, line, options), WordMode.ARITHMETIC);
    }

    /** Reads the text between the brackets of a subscript. */
    public static Subscript subscript(String text, int line, ParserOptions options) {
        WordText source = WordText.of(text, line, options);
        return new Subscript(text, read(source, WordMode.ARITHMETIC), read(source, WordMode.SUBSCRIPT));
    }

    /** Returns the offset of the bracket that closes the one at {@code open}, skipping quotes and expansions, or -1. */
    public static int subscriptEnd(String text, int open) {
        int first = SPECIAL_IN_SUBSCRIPT.find(text, open + 1, text.length());
        if (text.startsWith("]", first)) {
            return first;
        }
        try {
            return WordText.of(text).closingBracket(open, text.length());
        } catch (SyntaxError | StackOverflowError tooDeep) {
            return -1;
        }
    }

    /** Returns the offset after the character, quotation or expansion at {@code offset} in the raw text of a word. */
    public static int skip(String text, int offset) {
        try {
            return WordText.of(text).skip(offset, text.length(), false);
        } catch (SyntaxError | StackOverflowError tooDeep) {
            return text.length();
        }
    }

    /** Reads {@code name} or {@code name[subscript]}, and returns null for anything else. */
    public static @Nullable VariableReference reference(String text, int line, ParserOptions options) {
        int nameEnd = Text.nameEnd(text, 0);
        if (nameEnd == 0) {
            return null;
        }
        if (nameEnd == text.length()) {
            return new VariableReference(text, null);
        }
        int last = text.length() - 1;
        if (text.charAt(nameEnd) != '[' || last == nameEnd + 1 || subscriptEnd(text, nameEnd) != last) {
            return null;
        }
        Subscript subscript = subscript(text.substring(nameEnd + 1, last), line, options);
        return new VariableReference(text.substring(0, nameEnd), subscript);
    }

    /**
     * Reads {@code ( elements )}, parentheses included.
     *
     * @throws SyntaxError if the elements are not words
     */
    public static Assignment.ArrayLiteral arrayLiteral(String text, int line, ParserOptions options) {
        WordText source = WordText.of(text, line, options);
        Input input = Input.within(source.span(), text.substring(1, text.length() - 1), 0, source.nesting());
        Lexer lexer = new Lexer(input, options.withoutAliases(), Lexer.TOP_LEVEL, TokenContext.ARRAY_ELEMENT);
        try {
            List<Token> elements = lexer.arrayElements();
            if (!lexer.peek().isEnd()) {
                throw lexer.unexpected().as(SyntaxError.Kind.ARRAY);
            }
            return AssignmentParser.arrayLiteral(elements, text, source);
        } catch (StackOverflowError overflow) {
            throw Nesting.tooDeep(line);
        }
    }

    /** Splits text into words at unquoted {@code separators}, as {@code compgen -W} does. */
    public static List<Word> words(String text, String separators, int line, ParserOptions options) {
        List<Word> words = new ArrayList<>();
        int start = 0;
        while (start < text.length()) {
            int end = start;
            while (end < text.length() && separators.indexOf(text.charAt(end)) < 0) {
                end = skip(text, end);
            }
            if (end > start) {
                Checkpoint.pass(words.size(), WORD_BYTES);
                words.add(word(text.substring(start, end), line, options));
            }
            start = end + 1;
        }
        return words;
    }

    private static Word read(WordText source, WordMode mode) {
        try {
            return new WordParser(source).word(0, source.text().length(), mode);
        } catch (SyntaxError | StackOverflowError tooDeep) {
            return new Word(List.of(new WordPart.BadSubstitution(Nesting.TOO_DEEP)), source.text(), source.span());
        }
    }
}
