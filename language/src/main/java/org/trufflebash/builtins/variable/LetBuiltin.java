package org.trufflebash.builtins.variable;

import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.expand.Arithmetic;
import org.trufflebash.nodes.BuiltinNode;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.state.variable.Subscripts;

/** {@code let}. */
public final class LetBuiltin extends Builtin {
    public LetBuiltin() {
        super("let", NUMERIC, "let arg [arg ...]");
    }

    @Override
    public boolean writesThroughPrefix() {
        return true;
    }

    @Override
    protected int run(Invocation call) {
        if (call.count() == 0) {
            throw call.failure("expression expected");
        }
        long result = 0;
        try {
            for (int i = 0; i < call.count(); i++) {
                result = Arithmetic.evaluate(
                        call.shell(), call.operand(i), Subscripts.isLiteralForBuiltins(call.shell()));
            }
        } catch (ShellError e) {
            return Arithmetic.recover(call.shell(), e, name());
        }
        return result != 0 ? 0 : 1;
    }

    @Override
    public BuiltinNode createNode() {
        return new LetNode(this);
    }
}
