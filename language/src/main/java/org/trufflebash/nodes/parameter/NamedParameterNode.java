package org.trufflebash.nodes.parameter;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.Specialization;
import org.jspecify.annotations.Nullable;
import org.trufflebash.expand.Parameter;
import org.trufflebash.nodes.variable.Guards;
import org.trufflebash.nodes.variable.VariableNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.state.variable.Variable;

/** {@code $name}. */
@ImportStatic(Guards.class)
public abstract class NamedParameterNode extends ParameterNode {
    private final boolean braced;

    @Child
    private VariableNode name;

    NamedParameterNode(Symbol symbol, boolean braced) {
        super(new Parameter(symbol.name(), null));
        this.braced = braced;
        name = new VariableNode(symbol);
    }

    @Override
    public final @Nullable Object execute(Shell shell) {
        return executeRead(shell, name.execute(shell));
    }

    /** Without braces, a nameref to an unset element passes {@code set -u}. */
    @Override
    final String unset(Shell shell) {
        return !braced && Guards.refersToElement(variable(shell)) ? "" : super.unset(shell);
    }

    final @Nullable Variable variable(Shell shell) {
        return name.execute(shell);
    }

    abstract @Nullable Object executeRead(Shell shell, @Nullable Variable variable);

    @Specialization(guards = "isNumber(variable)")
    static long number(Shell shell, Variable variable) {
        return variable.number();
    }

    @Specialization(guards = "isText(variable)")
    static @Nullable Object text(Shell shell, Variable variable) {
        return variable.contents();
    }

    @Fallback
    @Nullable
    Object general(Shell shell, @Nullable Variable variable) {
        return variable == null ? null : Parameter.valueOf(shell, name.symbol());
    }

    @Override
    final Symbol variableName() {
        return name.symbol();
    }
}
