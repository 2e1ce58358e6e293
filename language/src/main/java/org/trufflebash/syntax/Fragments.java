package org.trufflebash.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses text that becomes syntax only at run time. {@code line} is the line of the command that is running. */
public final class Fragments {
    private Fragments() {}

    /** Reads all of the text as one word, such as a result of brace expansion on {@link Word#raw}. Never fails. */
    public static Word word(String text, int line, ParserOptions options) {
        throw new UnsupportedOperationException();
    }

    /** Reads text like the body of a here-document, as for prompts. Never fails. */
    public static Word quotedText(String text, int line, ParserOptions options) {
        throw new UnsupportedOperationException();
    }

    /** Reads text like the inside of {@code $(( ))}. Never fails. */
    public static Word arithmetic(String text, int line, ParserOptions options) {
        throw new UnsupportedOperationException();
    }

    /** Reads the text between the brackets of a subscript. Never fails. */
    public static Subscript subscript(String text, int line, ParserOptions options) {
        throw new UnsupportedOperationException();
    }

    /** Returns the offset of the bracket that closes the one at {@code open}, skipping quotes and expansions, or -1. */
    public static int subscriptEnd(String text, int open) {
        throw new UnsupportedOperationException();
    }

    /** Reads {@code name} or {@code name[subscript]}, and returns null for anything else. */
    public static @Nullable VariableReference reference(String text, int line, ParserOptions options) {
        throw new UnsupportedOperationException();
    }

    /**
     * Reads {@code ( elements )}, parentheses included.
     *
     * @throws SyntaxError if the elements are not words
     */
    public static Assignment.ArrayLiteral arrayLiteral(String text, int line, ParserOptions options) {
        throw new UnsupportedOperationException();
    }

    /** Splits text into words at unquoted {@code separators}, as {@code compgen -W} does. Never fails. */
    public static List<Word> words(String text, String separators, int line, ParserOptions options) {
        throw new UnsupportedOperationException();
    }
}
