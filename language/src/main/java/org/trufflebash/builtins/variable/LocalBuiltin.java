package org.trufflebash.builtins.variable;

import org.trufflebash.builtins.Invocation;
import org.trufflebash.state.Shell;
import org.trufflebash.state.option.Options;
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
        Shell shell = call.shell();
        Variable saved = shell.bindings()
                .writableIn(
                        shell.symbols().variable(Options.SAVED_BY_LOCAL),
                        shell.bindings().functionScope());
        if (!saved.isSet()) {
            saved.setContents(shell.options());
        }
    }

    @Override
    boolean covers(Shell shell, Variable variable) {
        return variable.scope() == shell.bindings().functionScope();
    }

    @Override
    void list(Invocation call, int attributes, boolean print) {
        Variable options = call.shell().variables().find(Options.SAVED_BY_LOCAL);
        if (options != null && covers(call.shell(), options)) {
            call.println("local -");
        }
        listDeclarations(call, 0);
    }
}
