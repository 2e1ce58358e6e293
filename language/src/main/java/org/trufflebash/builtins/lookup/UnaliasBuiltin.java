package org.trufflebash.builtins.lookup;

import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.state.Shell;

/** {@code unalias}. */
public final class UnaliasBuiltin extends Builtin {
    public UnaliasBuiltin() {
        super("unalias", "a", "unalias [-a] name [name ...]");
    }

    @Override
    protected int run(Invocation call) {
        Shell shell = call.shell();
        if (call.has('a')) {
            shell.commands().removeAliases();
            return 0;
        } else if (call.count() == 0) {
            throw call.usageError("");
        }
        int status = 0;
        for (String name : call.operands()) {
            if (shell.commands().aliases().containsKey(name)) {
                shell.commands().setAlias(name, null);
            } else {
                call.report(name + ": not found");
                status = 1;
            }
        }
        return status;
    }
}
