package org.trufflebash.builtins.flow;

import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.BuiltinCallNode;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.exec.TrapRunner;
import org.trufflebash.nodes.BuiltinNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.call.CallFrame;
import org.trufflebash.state.error.ReturnException;

/** {@code return}. */
public final class ReturnBuiltin extends Builtin {
    public ReturnBuiltin() {
        super("return", NUMERIC, "return [n]", Kind.SPECIAL);
    }

    @Override
    protected int run(Invocation call) {
        int status = Counts.status(call, TrapRunner.statusForReturn(call.shell()));
        if (!ReturnException.isPossible(call.shell())) {
            call.report("can only `return' from a function or sourced script");
            return call.specialFailure(Invocation.USAGE_STATUS);
        }
        Shell shell = call.shell();
        CallFrame frame = shell.frame();
        // The trap sees the redirections around the command.
        boolean trapped = shell.traps().onReturn() != null
                && shell.isInOwnFunction()
                && frame != null
                && frame.kind() == CallFrame.Kind.FUNCTION;
        throw ReturnException.withStatus(shell, trapped ? TrapRunner.leaveFunction(shell, status) : status, trapped);
    }

    @Override
    public BuiltinNode createNode() {
        return new BuiltinCallNode(this) {
            @Override
            public int execute(Shell shell, Object[] words) {
                if (shell.functionDepth() > 0 && shell.traps().onReturn() == null) {
                    if (words.length == 1 && shell.traps().interrupted() == null) {
                        throw ReturnException.withStatus(shell, shell.status());
                    } else if (words.length == 2 && words[1] instanceof Long status) {
                        throw ReturnException.withStatus(shell, status.intValue() & 0xFF);
                    }
                }
                return runRarely(shell, words);
            }
        };
    }
}
