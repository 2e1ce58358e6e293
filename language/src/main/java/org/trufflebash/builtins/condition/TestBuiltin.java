package org.trufflebash.builtins.condition;

import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.nodes.BuiltinNode;

/** {@code test}, and {@code [}, which wants a closing bracket. */
public final class TestBuiltin extends Builtin {
    private final boolean bracketed;

    public TestBuiltin(String name) {
        super(name, RAW, name.equals("[") ? "[ arg... ]" : "test [expr]");
        bracketed = name.equals("[");
    }

    @Override
    public boolean writesThroughPrefix() {
        return true;
    }

    @Override
    protected int run(Invocation call) {
        int count = call.count();
        if (bracketed && (count == 0 || !"]".equals(call.rawOperand(count - 1)))) {
            throw call.failure("missing `]'", Invocation.USAGE_STATUS);
        }
        return new TestExpression(call, bracketed ? count - 1 : count).evaluate() ? 0 : 1;
    }

    @Override
    public BuiltinNode createNode() {
        return new TestNode(this, bracketed);
    }
}
