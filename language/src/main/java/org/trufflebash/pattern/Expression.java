package org.trufflebash.pattern;

import java.util.List;

/** A parsed glob or regular expression. */
sealed interface Expression {
    /** A character that stands for itself. */
    record Literal(int codePoint) implements Expression {}

    /** Any one member of a set. */
    record OneOf(CharacterSet set) implements Expression {}

    /** Its items, one after another. */
    record Sequence(List<Expression> items) implements Expression {}

    /** Any of its alternatives. Of two equally long matches, the earlier alternative's counts. */
    record Choice(List<Expression> alternatives) implements Expression {}

    /** Its body, from {@code min} to {@code max} times. */
    record Repeat(Expression body, int min, int max) implements Expression {
        static final int UNBOUNDED = -1;
    }

    /** A parenthesised subexpression whose extent is recorded. */
    record Group(int number, Expression body) implements Expression {}

    /** The text that a group matched, again. */
    record BackReference(int number) implements Expression {}

    /** Any text that its body does not match: {@code !(body)}. */
    record Complement(Expression body) implements Expression {}

    /** No text, at a position where the anchor holds. */
    record At(Anchor anchor) implements Expression {}
}
