package org.trufflebash.nodes.variable;

import com.oracle.truffle.api.profiles.BranchProfile;
import org.jspecify.annotations.Nullable;
import org.trufflebash.nodes.ShellNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.state.value.TextTail;
import org.trufflebash.state.variable.Variable;

/** Finds the {@link TextTail} that a variable holds. Code that has never met one pays a type check. */
public final class TailNode extends ShellNode {
    private final Symbol symbol;
    private final BranchProfile met = BranchProfile.create();

    public TailNode(Symbol symbol) {
        this.symbol = symbol;
    }

    public @Nullable TextTail execute(Shell shell) {
        Variable variable = shell.bindings().find(symbol);
        if (variable == null || !(variable.contents() instanceof TextTail tail)) {
            return null;
        }
        met.enter();
        return variable.isPlainToRead() && tail.isIn(shell.encoding()) ? tail : null;
    }
}
