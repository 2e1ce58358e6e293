package org.trufflebash.nodes.arith;

import org.trufflebash.state.Shell;

/** A variable or an element in an expression. */
abstract class OperandNode extends ArithmeticNode {
    /** Evaluates the subscript, once for both loading and storing. */
    abstract Object key(Shell shell, Object[] holes);

    /** Returns the key to store under, after a load. */
    Object keyAgain(Shell shell, Object[] holes, Object key) {
        return key;
    }

    abstract long load(Shell shell, Object key);

    abstract void store(Shell shell, Object[] holes, Object key, long value);
}
