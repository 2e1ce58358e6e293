package org.trufflebash.nodes.variable;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import org.jspecify.annotations.Nullable;
import org.trufflebash.nodes.ShellNode;
import org.trufflebash.state.Attribute;
import org.trufflebash.state.Shell;
import org.trufflebash.state.Symbol;
import org.trufflebash.state.Variable;

/**
 * Finds a name's binding, through one nameref if need be. The result can still be a nameref, which no fast path
 * accepts, so longer chains reach the general rules.
 */
public final class VariableNode extends ShellNode {
    private final Symbol symbol;

    @CompilationFinal
    private boolean namerefSeen;

    public VariableNode(Symbol symbol) {
        this.symbol = symbol;
    }

    public Symbol symbol() {
        return symbol;
    }

    public @Nullable Variable execute(Shell shell) {
        Variable variable = shell.bindings().find(symbol);
        if (variable == null || !variable.has(Attribute.NAMEREF)) {
            return variable;
        }
        if (!namerefSeen) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            namerefSeen = true;
        }
        Symbol target = variable.target();
        return target == null ? variable : shell.bindings().find(target);
    }

    /** Returns the variable at the end of any chain of namerefs. */
    public @Nullable Variable executeFully(Shell shell) {
        Variable variable = execute(shell);
        return namerefSeen && variable != null && variable.has(Attribute.NAMEREF)
                ? shell.variables().lookUp(symbol)
                : variable;
    }

    public boolean isAssociative(Shell shell) {
        Variable variable = execute(shell);
        if (namerefSeen && variable != null && variable.has(Attribute.NAMEREF)) {
            variable = shell.variables().lookUpQuietly(symbol);
        }
        return variable != null && variable.has(Attribute.ASSOCIATIVE);
    }
}
