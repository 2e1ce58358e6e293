package org.trufflebash.syntax;

import org.jspecify.annotations.Nullable;

/** Gives the parser one line at a time, so that it never reads beyond the command it returns. */
@FunctionalInterface
public interface LineSource {
    /** What the parser is in the middle of when it asks for a line. Prompts and the history list depend on it. */
    enum Context {
        /** No command has begun. */
        START,
        /** Between the tokens of a command, where a semicolon could stand for the line break. */
        AFTER_COMMAND,
        /** Between the tokens of a command, where only a blank could stand for the line break. */
        AFTER_OPERATOR,
        /** After a backslash and a newline. */
        ESCAPED_NEWLINE,
        SINGLE_QUOTES,
        DOUBLE_QUOTES,
        /** Inside any other pair of delimiters in a word. */
        WORD,
        HERE_DOCUMENT;

        /** Tells whether the line starts outside any word or here-document. */
        public boolean isBetweenTokens() {
            return this == START || this == AFTER_COMMAND || this == AFTER_OPERATOR;
        }

        /** Returns the quote that is open, or NUL. */
        public char quote() {
            return this == SINGLE_QUOTES ? '\'' : this == DOUBLE_QUOTES ? '"' : 0;
        }
    }

    /** Returns the lines of a text from {@code offset} on. */
    static LineSource of(String text, int offset) {
        return new LineSource() {
            private int next = offset;

            @Override
            public @Nullable String readLine(Context context) {
                int start = next;
                int newline = text.indexOf('\n', start);
                next = newline < 0 ? text.length() : newline + 1;
                return start < next ? text.substring(start, next) : null;
            }
        };
    }

    /** Returns the next line with its newline, which only the last may lack, or null at the end of input. */
    @Nullable
    String readLine(Context context);
}
