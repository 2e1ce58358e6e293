package org.trufflebash.builtins.flow;

import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.state.Script;
import org.trufflebash.state.Shell;
import org.trufflebash.state.value.Values;

/** {@code eval}. */
public final class EvalBuiltin extends Builtin {
    public EvalBuiltin() {
        super("eval", "", "eval [arg ...]", Kind.SPECIAL);
    }

    @Override
    protected int run(Invocation call) {
        Shell shell = call.shell();

        Script script = Script.nested(shell, Values.join(call.rawOperands(0), " "), "eval");
        return NestedText.run(shell, name(), () -> shell.evaluator().run(shell, script));
    }
}
