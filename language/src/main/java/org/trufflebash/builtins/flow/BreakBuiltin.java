package org.trufflebash.builtins.flow;

import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.BuiltinCallNode;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.nodes.BuiltinNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.AbortException;
import org.trufflebash.state.error.ExitException;
import org.trufflebash.state.error.LoopException;
import org.trufflebash.state.option.Option;

/** {@code break} and {@code continue}. */
public final class BreakBuiltin extends Builtin {
    private static final int FATAL_STATUS = 128;

    private final boolean continues;

    public BreakBuiltin(String name) {
        super(name, NUMERIC, name + " [n]", Kind.SPECIAL);
        continues = name.equals("continue");
    }

    @Override
    protected int run(Invocation call) {
        Shell shell = call.shell();
        if (shell.loopDepth() == 0) {
            if (!shell.isOn(Option.POSIX)) {
                call.report("only meaningful in a `for', `while', or `until' loop");
            }
            return 0;
        }
        Long levels = Counts.parse(call, 1);
        if (levels == null) {
            shell.finish(shell.status() | FATAL_STATUS);
            throw shell.isInteractive() ? new AbortException(true) : new ExitException(shell.status());
        } else if (levels <= 0) {
            call.report(call.operand(0) + ": loop count out of range");
            shell.finish(1);
            throw new LoopException(false, shell.loopDepth());
        }
        throw leave(shell, levels);
    }

    private LoopException leave(Shell shell, long levels) {
        shell.finish(0);
        return new LoopException(continues, (int) Math.min(levels, shell.loopDepth()));
    }

    @Override
    public BuiltinNode createNode() {
        return new BuiltinCallNode(this) {
            @Override
            public int execute(Shell shell, Object[] words) {
                long levels = words.length == 1 ? 1 : words.length == 2 && words[1] instanceof Long given ? given : 0;
                if (levels > 0 && shell.loopDepth() > 0) {
                    throw leave(shell, levels);
                }
                return runRarely(shell, words);
            }
        };
    }
}
