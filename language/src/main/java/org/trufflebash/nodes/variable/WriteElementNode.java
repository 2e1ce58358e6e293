package org.trufflebash.nodes.variable;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.Specialization;
import org.jspecify.annotations.Nullable;
import org.trufflebash.nodes.ShellNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.state.variable.Assignments;
import org.trufflebash.state.variable.Attribute;
import org.trufflebash.state.variable.Variable;

/** {@code name[key]=value}. */
@ImportStatic(Guards.class)
public abstract class WriteElementNode extends ShellNode {
    private final Symbol symbol;
    private final String subscript;

    WriteElementNode(Symbol symbol, String subscript) {
        this.symbol = symbol;
        this.subscript = subscript;
    }

    /** The subscript, as written, is for error messages. */
    public static WriteElementNode create(Symbol symbol, String subscript) {
        return WriteElementNodeGen.create(symbol, subscript);
    }

    public abstract void execute(Shell shell, @Nullable Variable variable, long index, Object value);

    public abstract void execute(Shell shell, @Nullable Variable variable, Object key, Object value);

    @Specialization(guards = {"index >= 0", "isIndexed(variable)", "takes(shell, variable, value)"})
    static void atIndex(Shell shell, Variable variable, long index, Object value) {
        Guards.indexed(variable).set(index, value);
    }

    @Specialization(guards = {"isAssociative(variable)", "!key.isEmpty()", "takes(shell, variable, value)"})
    static void atKey(Shell shell, Variable variable, String key, Object value) {
        Guards.associative(variable).set(key, value);
    }

    @Fallback
    void general(Shell shell, @Nullable Variable variable, Object key, Object value) {
        Assignments.assignElement(shell, Assignments.arrayPlaceOf(shell, symbol), key, subscript, value, false);
    }

    static boolean takes(Shell shell, Variable variable, Object value) {
        return Guards.takesElements(shell, variable) && (!variable.has(Attribute.INTEGER) || value instanceof Long);
    }
}
