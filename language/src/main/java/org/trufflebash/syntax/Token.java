package org.trufflebash.syntax;

import org.jspecify.annotations.Nullable;

/**
 * A word or operator.
 *
 * @param fixed which reserved word or control operator this is, if it is one here
 * @param line the line on which it ends
 */
record Token(Kind kind, @Nullable FixedToken fixed, String text, Landmarks landmarks, int start, int end, int line) {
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

    boolean is(FixedToken wanted) {
        return fixed == wanted;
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

    boolean startsCompound() {
        return fixed != null ? fixed.startsCompound() : kind == Kind.ARITHMETIC;
    }

    /** Tells whether a command can end with this. */
    boolean endsCommand() {
        return fixed != null ? fixed.endsCompound() : kind == Kind.WORD || kind == Kind.ARITHMETIC;
    }

    boolean startsRedirection() {
        return kind == Kind.REDIRECTION || kind == Kind.DESCRIPTOR;
    }
}
