package org.trufflebash.syntax.arith;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An arithmetic expression. Offsets point at the token that bash names if evaluation fails there. */
public sealed interface Expression {
    /** A number, in any base. */
    record Literal(long value) implements Expression {}

    /** The place of an expansion in a template; see {@link ArithmeticParser#HOLE}. */
    record Hole(int index) implements Expression {}

    /**
     * {@code name} or {@code name[subscript]}.
     *
     * @param firstHole the index of the first hole in the subscript, if it has any
     */
    record Name(String name, @Nullable String subscript, int firstHole) implements Expression {
        /** The name at an {@link ArithmeticParser#NAME_HOLE}, whose index is {@code firstHole}. */
        public static final String COMPUTED = "";
    }

    /** One of {@code - ! ~} and its operand. */
    record Unary(char operator, Expression operand) implements Expression {}

    /** An operator between two operands. */
    record Binary(Operator operator, Expression left, Expression right, int offset) implements Expression {}

    /** {@code condition ? whenTrue : whenFalse}. */
    record Conditional(Expression condition, Expression whenTrue, Expression whenFalse) implements Expression {}

    /** {@code target = value}, or with an operator {@code target += value} and the like. */
    record Assign(Name target, @Nullable Operator operator, Expression value, int offset) implements Expression {}

    /** {@code ++} or {@code --}, before or after the name. */
    record Increment(Name target, int step, boolean prefix) implements Expression {}

    /**
     * Text that does not parse. Bash evaluates as it reads, so what came before the error still has its effects.
     *
     * @param before the complete operands that were read up to the error
     * @param end where the text that the message quotes ends
     */
    record Malformed(List<Expression> before, String problem, int offset, int end) implements Expression {}
}
