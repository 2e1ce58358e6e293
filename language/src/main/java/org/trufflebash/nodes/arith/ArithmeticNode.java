package org.trufflebash.nodes.arith;

import org.trufflebash.nodes.ShellNode;
import org.trufflebash.state.Shell;

/** A part of an arithmetic expression. */
abstract class ArithmeticNode extends ShellNode {
    /** Evaluates this part, given the values of the expression's holes. */
    abstract long execute(Shell shell, Object[] holes);
}
