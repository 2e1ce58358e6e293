package org.trufflebash.nodes.variable;

import com.oracle.truffle.api.profiles.BranchProfile;
import org.jspecify.annotations.Nullable;
import org.trufflebash.nodes.ShellNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.state.variable.Attribute;
import org.trufflebash.state.variable.Variable;

/**
 * Finds a name's binding, through one nameref if need be. The result can still be a nameref, which no fast path
 * accepts, so longer chains reach the general rules.
 */
public final class VariableNode extends ShellNode {
    private final Symbol symbol;

    private final BranchProfile nameref = BranchProfile.create();

    public VariableNode(Symbol symbol) {
        this.symbol = symbol;
    }

    public Symbol symbol() {
        return symbol;
    }

    public @Nullable Variable execute(Shell shell) {
        Variable variable = shell.bindings().find(symbol);
        return symbol.isOrdinary() || variable == null || !variable.has(Attribute.NAMEREF)
                ? variable
                : follow(shell, variable);
    }

    private @Nullable Variable follow(Shell shell, Variable variable) {
        nameref.enter();
        Symbol target = variable.target();
        return target == null ? variable : shell.bindings().find(target);
    }

    /** Returns the variable at the end of any chain of namerefs. */
    public @Nullable Variable executeFully(Shell shell) {
        Variable variable = execute(shell);
        return leadsFurther(variable) ? shell.variables().lookUp(symbol) : variable;
    }

    private boolean leadsFurther(@Nullable Variable variable) {
        if (symbol.isOrdinary() || variable == null || !variable.has(Attribute.NAMEREF)) {
            return false;
        }
        nameref.enter();
        return true;
    }

    /** Like {@link #execute}, but stops at a local nameref whose target a callee hides, which is for the general rules. */
    public @Nullable Variable executeForAssignment(Shell shell) {
        Variable variable = shell.bindings().find(symbol);
        if (symbol.isOrdinary() || variable == null || !variable.has(Attribute.NAMEREF)) {
            return variable;
        }
        Variable target = follow(shell, variable);
        return target != null && variable.scope() > 0 && target.scope() > variable.scope() ? variable : target;
    }

    public boolean isAssociative(Shell shell) {
        return !symbol.isOrdinary() && leadsToAssociative(shell);
    }

    private boolean leadsToAssociative(Shell shell) {
        Variable variable = execute(shell);
        if (leadsFurther(variable)) {
            variable = shell.variables().lookUpQuietly(symbol);
        }
        return variable != null && variable.has(Attribute.ASSOCIATIVE);
    }
}
