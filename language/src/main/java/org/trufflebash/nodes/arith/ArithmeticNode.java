package org.trufflebash.nodes.arith;

import org.trufflebash.nodes.ShellNode;
import org.trufflebash.state.Shell;

/** A part of an arithmetic expression. */
abstract class ArithmeticNode extends ShellNode {
    /** Evaluates this part, given the values of the expression's holes. */
    abstract long execute(Shell shell, Object[] holes);

    /** Evaluates an operand. Most are leaves, which the interpreter then reaches without a virtual call. */
    static long evaluate(ArithmeticNode operand, Shell shell, Object[] holes) {
        if (operand instanceof ScalarOperandNodeGen scalar) {
            return scalar.execute(shell, holes);
        }
        return operand instanceof OperatorNodes.Literal literal
                ? literal.execute(shell, holes)
                : operand.execute(shell, holes);
    }
}
