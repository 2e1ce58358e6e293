package org.trufflebash.builtins.flow;

import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.BuiltinCallNode;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.nodes.BuiltinNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.option.Option;

/** {@code shift}. */
public final class ShiftBuiltin extends Builtin {
    public ShiftBuiltin() {
        super("shift", NUMERIC, "shift [n]", Kind.SPECIAL);
    }

    @Override
    protected int run(Invocation call) {
        Shell shell = call.shell();
        Long count = Counts.parse(call, 1);
        if (count == null) {
            return 1;
        } else if (shift(shell, count)) {
            return 0;
        } else if (count < 0 || shell.isOn(Option.SHIFT_VERBOSE)) {
            call.report((call.count() == 0 ? "" : call.operand(0) + ": ") + "shift count out of range");
        }
        return 1;
    }

    private static boolean shift(Shell shell, long count) {
        boolean possible = count >= 0 && count <= shell.parameters().count();
        if (possible) {
            shell.setParameters(shell.parameters().shift((int) count));
        }
        return possible;
    }

    @Override
    public BuiltinNode createNode() {
        return new BuiltinCallNode(this) {
            @Override
            public int execute(Shell shell, Object[] words) {
                long count = words.length == 1 ? 1 : words.length == 2 && words[1] instanceof Long given ? given : -1;
                return shift(shell, count) ? 0 : runRarely(shell, words);
            }
        };
    }
}
