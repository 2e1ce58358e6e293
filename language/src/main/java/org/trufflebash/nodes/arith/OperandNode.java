package org.trufflebash.nodes.arith;

import com.oracle.truffle.api.profiles.BranchProfile;
import org.jspecify.annotations.Nullable;
import org.trufflebash.expand.Arithmetic;
import org.trufflebash.nodes.variable.Guards;
import org.trufflebash.state.Shell;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.state.variable.Variable;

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

    /** Assigns to a name without a subscript, given the variable that it leads to. */
    static void storeScalar(
            Shell shell, Symbol symbol, @Nullable Variable variable, long value, BranchProfile unusual) {
        if (variable != null && Guards.takesNumber(shell, variable)) {
            variable.setNumber(value);
        } else {
            unusual.enter();
            Arithmetic.storeScalar(shell, symbol, value);
        }
    }
}
