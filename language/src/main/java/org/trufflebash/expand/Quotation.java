package org.trufflebash.expand;

/** Where the text of a part came from, which decides the expansions that still apply to it. */
public enum Quotation {
    /** Unquoted text of the word itself: a pattern, but not split. */
    LITERAL,
    /** The result of an unquoted expansion: split, and a pattern. */
    EXPANDED,
    /** Quoted text, or the result of an expansion in double quotes. */
    QUOTED;

    /** Returns what this becomes in a piece of something else. All of the unquoted <code>${v:-a b}</code> is split. */
    public Quotation inside(Quotation outer) {
        return this == QUOTED || outer == LITERAL ? this : outer;
    }
}
