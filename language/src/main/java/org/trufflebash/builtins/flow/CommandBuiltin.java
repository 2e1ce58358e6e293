package org.trufflebash.builtins.flow;

import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.Flags;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.builtins.lookup.CommandLookup;
import org.trufflebash.exec.CommandSearch;
import org.trufflebash.exec.ExternalCommand;
import org.trufflebash.nodes.BuiltinNode;
import org.trufflebash.nodes.BuiltinTable;
import org.trufflebash.state.Shell;
import org.trufflebash.state.command.CommandPrefix;
import org.trufflebash.state.option.Option;

/** {@code command}. */
public final class CommandBuiltin extends Builtin {
    private final BuiltinTable table;

    public CommandBuiltin(BuiltinTable table) {
        super("command", "pvV", "command [-pVv] command [arg ...]");
        this.table = table;
    }

    @Override
    public boolean delegates() {
        return true;
    }

    @Override
    protected int run(Invocation call) {
        Shell shell = call.shell();
        if (call.count() == 0) {
            return 0;
        } else if (call.has('p') && shell.isOn(Option.RESTRICTED)) {
            throw call.failure("-p: restricted");
        } else if (call.has('v') || call.has('V')) {
            return describe(call);
        }
        Object[] words = call.rawOperands(0);
        if (call.has('p') && !shell.evaluator().isBuiltin(shell, call.operand(0))) {
            return ExternalCommand.run(shell, words, false, CommandSearch.STANDARD_PATH);
        }
        return CommandPrefix.during(shell, () -> shell.evaluator().dispatch(shell, words, false));
    }

    @Override
    public BuiltinNode createNode() {
        return DelegatingNodeGen.create(this, table);
    }

    private static int describe(Invocation call) {
        boolean verbose = false;
        for (Flags.Flag flag : call.flags().inOrder()) {
            verbose = flag.letter() == 'p' ? verbose : flag.letter() == 'V';
        }
        boolean found = false;
        for (String name : call.operands()) {
            found |= CommandLookup.describe(call, name, verbose, call.has('p') ? CommandSearch.STANDARD_PATH : null);
        }
        return found ? 0 : 1;
    }
}
