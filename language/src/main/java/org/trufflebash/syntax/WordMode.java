package org.trufflebash.syntax;

/** The rules by which a stretch of a word is read. */
enum WordMode {
    /** Unquoted, with a tilde prefix at the start. */
    WORD(""),
    /** Unquoted, without a tilde prefix. */
    NO_TILDE(""),
    /** A subscript, where {@code <(} is text, and so is a {@code $'} that the lexer has not replaced. */
    SUBSCRIPT(""),
    /** The value of an assignment: a tilde prefix can also follow a colon. */
    VALUE(""),
    /** What follows the equals sign in an argument like {@code a=~:~}; its operands are read as words. */
    VALUE_LIKE(""),
    DOUBLE_QUOTES("$`\"\\"),
    DOCUMENT("$`\\"),
    /** As in double quotes, but with nothing to close: a prompt. */
    QUOTED_TEXT("$`\"\\"),
    /** The replacement in {@code "${v/a/b}"} up to bash 4.2: as quoted text, but an ampersand is the match. */
    QUOTED_REPLACEMENT("$`\"\\&"),
    /** As in double quotes, but further double quotes are dropped. */
    ARITHMETIC("$`\"\\"),
    /** The word in {@code "${v:-word}"}. */
    QUOTED_OPERAND("$`\"\\}"),
    /** The word in {@code $(( ${v:-word} ))}. */
    ARITHMETIC_OPERAND("$`\"\\}"),
    /** The word in {@code "${v:-"word"}"}, where a backslash escapes any character. */
    REQUOTED_OPERAND("");

    /** What a backslash escapes; empty for everything. */
    private final String escapable;

    WordMode(String escapable) {
        this.escapable = escapable;
    }

    boolean keepsDoubleQuotes() {
        return this == DOCUMENT || this == QUOTED_TEXT || this == QUOTED_REPLACEMENT;
    }

    boolean escapes(char c) {
        return escapable.isEmpty() || escapable.indexOf(c) >= 0;
    }

    boolean isQuoted() {
        return compareTo(DOUBLE_QUOTES) >= 0;
    }
}
