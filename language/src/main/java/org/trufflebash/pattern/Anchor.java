package org.trufflebash.pattern;

import org.trufflebash.text.CharacterClass;
import org.trufflebash.text.Encoding;

/** A condition on a position in the text. */
enum Anchor {
    START,
    END,
    WORD_START,
    WORD_END,
    WORD_BOUNDARY,
    NO_WORD_BOUNDARY,
    /** Anywhere but before the dot that starts a hidden file's name. */
    NO_LEADING_DOT;

    boolean holds(String text, int offset, Encoding encoding) {
        return switch (this) {
            case START -> offset == 0;
            case END -> offset == text.length();
            case WORD_START -> !followsWord(text, offset, encoding) && isWord(text, offset, encoding);
            case WORD_END -> followsWord(text, offset, encoding) && !isWord(text, offset, encoding);
            case WORD_BOUNDARY -> followsWord(text, offset, encoding) != isWord(text, offset, encoding);
            case NO_WORD_BOUNDARY -> followsWord(text, offset, encoding) == isWord(text, offset, encoding);
            case NO_LEADING_DOT -> offset > 0 || !text.startsWith(".");
        };
    }

    private static boolean followsWord(String text, int offset, Encoding encoding) {
        return offset > 0 && isWord(text, Boundaries.before(text, offset, encoding), encoding);
    }

    private static boolean isWord(String text, int offset, Encoding encoding) {
        return offset < text.length() && CharacterClass.WORD.contains(encoding.codePointAt(text, offset));
    }
}
