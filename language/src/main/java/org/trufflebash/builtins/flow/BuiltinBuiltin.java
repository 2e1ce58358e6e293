package org.trufflebash.builtins.flow;

import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.nodes.BuiltinNode;
import org.trufflebash.nodes.BuiltinTable;
import org.trufflebash.state.Shell;
import org.trufflebash.state.command.CommandPrefix;

/** {@code builtin}. */
public final class BuiltinBuiltin extends Builtin {
    private final BuiltinTable table;

    public BuiltinBuiltin(BuiltinTable table) {
        super("builtin", "", "builtin [shell-builtin [arg ...]]");
        this.table = table;
    }

    @Override
    public boolean delegates() {
        return true;
    }

    @Override
    protected int run(Invocation call) {
        if (call.count() == 0) {
            return 0;
        }
        Shell shell = call.shell();
        if (!shell.evaluator().isBuiltin(shell, call.operand(0))) {
            throw call.failure(call.operand(0) + ": not a shell builtin");
        }
        // In `builtin eval false || :`, bash does not see that there is text to shield from set -e.
        int depth = shell.conditionDepth();
        shell.setConditionDepth(CommandPrefix.isActive(shell) ? depth : shell.testedTextDepth());
        try {
            return shell.evaluator().dispatch(shell, call.rawOperands(0), false);
        } finally {
            shell.setConditionDepth(depth);
        }
    }

    @Override
    public BuiltinNode createNode() {
        return DelegatingNodeGen.create(this, table);
    }
}
