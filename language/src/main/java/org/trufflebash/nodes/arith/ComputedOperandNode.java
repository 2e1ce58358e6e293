package org.trufflebash.nodes.arith;

import com.oracle.truffle.api.profiles.BranchProfile;
import org.trufflebash.expand.Arithmetic;
import org.trufflebash.state.Shell;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.state.variable.Variable;

/** An operand that expansions have spelled. Its hole holds the {@link Symbol} of a variable, or a number. */
final class ComputedOperandNode extends OperandNode {
    private final int hole;
    private final int level;
    private final BranchProfile unusual = BranchProfile.create();

    ComputedOperandNode(int hole, int level) {
        this.level = level;
        this.hole = hole;
    }

    @Override
    long execute(Shell shell, Object[] holes) {
        Object operand = holes[hole];
        if (operand instanceof Long number) {
            return number;
        }
        return operand instanceof Numeral numeral ? numeral.value() : load(shell, operand);
    }

    @Override
    Object key(Shell shell, Object[] holes) {
        return holes[hole];
    }

    @Override
    long load(Shell shell, Object key) {
        Variable variable = shell.bindings().find((Symbol) key);
        if (variable != null && variable.isNumber()) {
            return variable.number();
        }
        unusual.enter();
        return Arithmetic.read(shell, (Symbol) key, level);
    }

    @Override
    void store(Shell shell, Object[] holes, Object key, long value) {
        storeScalar(shell, (Symbol) key, shell.bindings().find((Symbol) key), value, unusual);
    }
}
