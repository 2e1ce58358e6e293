package org.trufflebash.nodes.arith;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.profiles.BranchProfile;
import org.jspecify.annotations.Nullable;
import org.trufflebash.expand.Arithmetic;
import org.trufflebash.nodes.variable.Guards;
import org.trufflebash.nodes.variable.VariableNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.state.variable.Variable;

/** A name without a subscript. */
@ImportStatic(Guards.class)
abstract class ScalarOperandNode extends OperandNode {
    private final Symbol symbol;
    private final int level;
    private final BranchProfile other = BranchProfile.create();
    private final BranchProfile unusualStore = BranchProfile.create();

    @Child
    private VariableNode name;

    ScalarOperandNode(Symbol symbol, int level) {
        this.level = level;
        this.symbol = symbol;
        name = new VariableNode(symbol);
    }

    @Override
    final long execute(Shell shell, Object[] holes) {
        return load(shell, "");
    }

    @Override
    final Object key(Shell shell, Object[] holes) {
        return "";
    }

    @Override
    final long load(Shell shell, Object key) {
        Variable variable = shell.bindings().find(symbol);
        return variable != null && variable.isNumber() ? variable.number() : readOther(shell);
    }

    private long readOther(Shell shell) {
        other.enter();
        return executeRead(shell, name.execute(shell));
    }

    @Override
    final void store(Shell shell, Object[] holes, Object key, long value) {
        storeScalar(shell, symbol, name.executeForAssignment(shell), value, unusualStore);
    }

    abstract long executeRead(Shell shell, @Nullable Variable variable);

    @Specialization(guards = "isNumber(variable)")
    static long number(Shell shell, Variable variable) {
        return variable.number();
    }

    /** A constant such as {@code MASK=0xff}. The next run of the script has the same text in another string. */
    @Specialization(
            guards = {"isText(variable)", "numeral != null", "numeral.isSpelled(variable.contents())"},
            limit = "1")
    static long constant(Shell shell, Variable variable, @Cached("of(variable.contents())") Numeral numeral) {
        return numeral.value();
    }

    @Specialization(guards = "isText(variable)", replaces = "constant")
    long text(Shell shell, Variable variable) {
        return Arithmetic.evaluateWithin(shell, variable.contents(), level);
    }

    @Fallback
    long general(Shell shell, @Nullable Variable variable) {
        return Arithmetic.read(shell, symbol, level);
    }
}
