package org.trufflebash.syntax;

/** Where in the grammar the next token stands, which decides how it is read. */
enum TokenContext {
    /** At the start of a command: reserved words, aliases, assignments and {@code ((} count. */
    COMMAND,
    /** After the assignments or redirections that begin a command: aliases and assignments count. */
    PREFIX,
    ARGUMENT,
    /** An argument of a command like {@code declare}, which can hold an array literal. */
    DECLARATION,
    /** After {@code <&} or {@code >&}. */
    DUPLICATION,
    /** After {@code for}, where {@code ((} counts. */
    LOOP_HEAD,
    ARRAY_ELEMENT,
    /** After {@code ==} in {@code [[ ]]}, where extended patterns are always on. */
    PATTERN,
    /** After {@code =~}, where parentheses and bars belong to the word. */
    REGEX;

    boolean takesAssignment() {
        return this == COMMAND || this == PREFIX;
    }
}
