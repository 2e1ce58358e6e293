package org.trufflebash.syntax;

/** How far a scan has come in <code>${..}</code>. Within double quotes, only a pattern has quoting of its own. */
enum BraceState {
    NAME,
    PATTERN,
    WORD;

    BraceState after(char c, boolean first) {
        if (this != NAME) {
            return this;
        }
        return switch (c) {
            case '#', '%', '/', '^', ',' -> first ? WORD : PATTERN;
            case '~', ':', '-', '=', '?', '+' -> WORD;
            default -> NAME;
        };
    }
}
