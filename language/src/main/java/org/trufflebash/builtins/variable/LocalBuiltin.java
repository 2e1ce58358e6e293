package org.trufflebash.builtins.variable;

import org.trufflebash.builtins.Invocation;
import org.trufflebash.state.Shell;
import org.trufflebash.state.variable.Attribute;
import org.trufflebash.state.variable.Variable;

/** {@code local}. */
public final class LocalBuiltin extends DeclareBuiltin {
    public LocalBuiltin() {
        super("local", "local [option] name[=value] ...");
    }

    @Override
    protected int run(Invocation call) {
        if (call.shell().bindings().functionScope() == 0) {
            throw call.failure("can only be used in a function");
        }
        return super.run(call);
    }

    @Override
    void declare(Invocation call, Declaration declaration, Object operand) {
        if (!"-".equals(operand)) {
            declaration.apply(operand);
            return;
        }
        call.shell().bindings().saveOptions(call.shell().options(), true);
    }

    @Override
    boolean covers(Shell shell, Variable variable) {
        return variable.scope() == shell.bindings().functionScope() && !variable.has(Attribute.HANDED_ON);
    }

    @Override
    void list(Invocation call, int attributes, boolean print) {
        if (call.shell().bindings().hasLocalOptions()) {
            call.println("local -");
        }
        listDeclarations(call, 0);
    }
}
