package org.trufflebash.nodes.build;

import org.trufflebash.expand.Quotation;

/** Where a part of a word stands. */
enum Context {
    /** Unquoted, in a word that becomes fields or a pattern. */
    FIELDS,
    /** Unquoted, in the operand of an unquoted <code>${v:-word}</code> in such a word. */
    OPERAND,
    /** Unquoted, in the value of an assignment or a here-string. */
    JOINED,
    /** Unquoted, in the word that {@code case} or {@code [[ ]]} looks at. */
    SUBJECT,
    DOUBLE_QUOTES;

    /** Tells whether the results of expansions here stay as they are. */
    boolean isQuoted() {
        return this != FIELDS && this != OPERAND;
    }

    Quotation ofExpansion() {
        return isQuoted() ? Quotation.QUOTED : Quotation.EXPANDED;
    }
}
