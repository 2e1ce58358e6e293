package org.trufflebash.builtins.flow;

import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.nodes.BuiltinNode;
import org.trufflebash.nodes.BuiltinTable;
import org.trufflebash.state.Shell;

/** {@code builtin}. */
public final class BuiltinBuiltin extends Builtin {
    private final BuiltinTable table;

    public BuiltinBuiltin(BuiltinTable table) {
        super("builtin", "", "builtin [shell-builtin [arg ...]]");
        this.table = table;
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
        return shell.evaluator().dispatch(shell, call.rawOperands(0), false);
    }

    @Override
    public BuiltinNode createNode() {
        return DelegatingNodeGen.create(this, table);
    }
}
