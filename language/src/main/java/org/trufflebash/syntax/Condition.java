package org.trufflebash.syntax;

/** An expression inside {@code [[ ]]}. */
public sealed interface Condition {
    /** {@code left && right}. */
    record And(Condition left, Condition right) implements Condition {}

    /** {@code left || right}. */
    record Or(Condition left, Condition right) implements Condition {}

    /** {@code ! operand}. */
    record Not(Condition operand) implements Condition {}

    /** {@code ( inner )}. */
    record Parenthesized(Condition inner) implements Condition {}

    /** {@code -f word}. A lone word has the operator {@code -n}. */
    record Unary(String operator, Word operand) implements Condition {}

    /** {@code left == right}, with the operator as it was written. */
    record Binary(String operator, Word left, Word right) implements Condition {}
}
