package org.trufflebash.nodes.variable;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.Specialization;
import org.jspecify.annotations.Nullable;
import org.trufflebash.nodes.ShellNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.state.value.TextTail;
import org.trufflebash.state.value.Values;
import org.trufflebash.state.variable.Assignments;
import org.trufflebash.state.variable.Variable;

/** {@code name=value}. */
@ImportStatic(Guards.class)
public abstract class WriteNode extends ShellNode {
    @Child
    private VariableNode name;

    WriteNode(Symbol symbol) {
        name = new VariableNode(symbol);
    }

    public static WriteNode create(Symbol symbol) {
        return WriteNodeGen.create(symbol);
    }

    public final void write(Shell shell, long value) {
        execute(shell, name.executeForAssignment(shell), value);
    }

    public final void write(Shell shell, Object value) {
        execute(shell, name.executeForAssignment(shell), value);
    }

    abstract void execute(Shell shell, @Nullable Variable variable, long value);

    abstract void execute(Shell shell, @Nullable Variable variable, Object value);

    @Specialization(guards = "takesNumber(shell, variable)")
    static void number(Shell shell, Variable variable, long value) {
        variable.setNumber(value);
    }

    @Specialization(guards = "takesText(shell, variable)")
    static void text(Shell shell, Variable variable, String value) {
        variable.setContents(value);
    }

    @Specialization(guards = "takesText(shell, variable)")
    static void tail(Shell shell, Variable variable, TextTail value) {
        variable.setContents(value);
    }

    @Fallback
    void general(Shell shell, @Nullable Variable variable, Object value) {
        Assignments.assign(shell, name.symbol(), value instanceof TextTail ? Values.text(value) : value, false);
    }
}
