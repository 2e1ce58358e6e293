package org.trufflebash.builtins.flow;

import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.BuiltinCallNode;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.nodes.BuiltinNode;
import org.trufflebash.state.Shell;

/** {@code :}, {@code true} and {@code false}. */
public final class StatusBuiltin extends Builtin {
    private final int status;

    public StatusBuiltin(String name, int status) {
        super(name, RAW, name, name.equals(":") ? Kind.SPECIAL : Kind.REGULAR);
        this.status = status;
    }

    @Override
    protected int run(Invocation call) {
        return status;
    }

    @Override
    public BuiltinNode createNode() {
        return new BuiltinCallNode(this) {
            @Override
            public int execute(Shell shell, Object[] words) {
                return status;
            }
        };
    }
}
