package org.trufflebash.builtins.flow;

import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.nodes.BuiltinNode;
import org.trufflebash.state.ReturnException;
import org.trufflebash.state.Shell;

/** {@code return}. */
final class ReturnBuiltin extends Builtin {
    ReturnBuiltin() {
        super("return", NUMERIC, "return [n]");
    }

    @Override
    protected int run(Invocation call) {
        int status = Counts.status(call);
        if (!call.shell().canReturn()) {
            call.report("can only `return' from a function or sourced script");
            return call.specialFailure(Invocation.USAGE_STATUS);
        }
        throw leave(call.shell(), status);
    }

    private static ReturnException leave(Shell shell, int status) {
        shell.finish(status);
        return new ReturnException();
    }

    @Override
    public BuiltinNode createNode() {
        return new BuiltinNode(this) {
            @Override
            public int execute(Shell shell, Object[] words) {
                if (shell.functionDepth() > 0) {
                    if (words.length == 1 && shell.traps().interrupted() == null) {
                        throw leave(shell, shell.status());
                    } else if (words.length == 2 && words[1] instanceof Long status) {
                        throw leave(shell, status.intValue() & 0xFF);
                    }
                }
                return runRarely(shell, words);
            }
        };
    }
}
