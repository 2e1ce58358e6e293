package org.trufflebash.nodes.variable;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.Specialization;
import org.jspecify.annotations.Nullable;
import org.trufflebash.expand.Parameter;
import org.trufflebash.nodes.ShellNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.state.variable.Variable;

/** Reads {@code name[key]}, which gives null if the element is unset. */
@ImportStatic(Guards.class)
public abstract class ReadElementNode extends ShellNode {
    private final Symbol symbol;

    ReadElementNode(Symbol symbol) {
        this.symbol = symbol;
    }

    public static ReadElementNode create(Symbol symbol) {
        return ReadElementNodeGen.create(symbol);
    }

    public abstract @Nullable Object execute(Shell shell, @Nullable Variable variable, long index);

    public abstract @Nullable Object execute(Shell shell, @Nullable Variable variable, Object key);

    @Specialization(guards = {"index >= 0", "isIndexed(variable)"})
    static @Nullable Object atIndex(Shell shell, Variable variable, long index) {
        return Guards.indexed(variable).get(index);
    }

    @Specialization(guards = {"isAssociative(variable)", "!key.isEmpty()"})
    static @Nullable Object atKey(Shell shell, Variable variable, String key) {
        return Guards.associative(variable).get(key);
    }

    @Fallback
    @Nullable
    Object general(Shell shell, @Nullable Variable variable, Object key) {
        return Parameter.element(shell, symbol, shell.variables().lookUp(symbol), key);
    }
}
