package org.trufflebash.syntax;

/**
 * A word or operator.
 *
 * @param line the line on which it ends
 */
record Token(Kind kind, String text, Landmarks landmarks, int start, int end, int line) {
    /** The kinds of token. */
    enum Kind {
        WORD,
        /** A reserved word in a place where it is one. */
        KEYWORD,
        /** A control operator or parenthesis. */
        OPERATOR,
        REDIRECTION,
        /** The digits or <code>{name}</code> before a redirection operator. */
        DESCRIPTOR,
        /** {@code (( ))}, whose text is what stands between the parentheses. */
        ARITHMETIC,
        NEWLINE,
        END
    }

    /** Tells whether this is the given operator or reserved word. */
    boolean is(String symbol) {
        return (kind == Kind.OPERATOR || kind == Kind.KEYWORD) && text.equals(symbol);
    }

    /** Tells whether this is the given word, reserved here or not. */
    boolean spells(String word) {
        return (kind == Kind.WORD || kind == Kind.KEYWORD) && text.equals(word);
    }

    boolean isWord() {
        return kind == Kind.WORD;
    }

    boolean isNewline() {
        return kind == Kind.NEWLINE;
    }

    boolean isEnd() {
        return kind == Kind.END;
    }

    boolean startsRedirection() {
        return kind == Kind.REDIRECTION || kind == Kind.DESCRIPTOR;
    }
}
