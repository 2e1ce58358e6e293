package org.trufflebash.builtins.variable;

import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.Flags;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.builtins.option.SetBuiltin;
import org.trufflebash.expand.Declarations;
import org.trufflebash.nodes.BuiltinNode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.state.variable.Attribute;
import org.trufflebash.state.variable.Variable;

/** {@code declare} and {@code typeset}. */
public class DeclareBuiltin extends Builtin {
    private static final String FLAGS = "+acfgilnprtuxAFGI";

    public DeclareBuiltin(String name) {
        this(
                name,
                name + " [-aAfFgiIlnrtux] " + (name.equals("declare") ? "[name[=value] ...]" : "name[=value] ...")
                        + " or " + name + " -p [-aAfFilnrtux] [name ...]");
    }

    DeclareBuiltin(String name, String usage) {
        super(name, FLAGS, usage);
    }

    @Override
    protected int run(Invocation call) {
        int on = 0;
        int off = 0;
        boolean print = false;
        for (Flags.Flag flag : call.flags().inOrder()) {
            int attribute = Attribute.ofLetter(flag.letter());
            print |= flag.letter() == 'p';
            if (flag.on()) {
                on |= attribute;
                off |= (attribute & Attribute.CASE) != 0 ? Attribute.CASE & ~attribute : 0;
            } else {
                off |= attribute;
            }
        }
        on &= ~off;
        if (call.has('f') || call.has('F')) {
            return FunctionDeclarations.declare(call, on, off, print);
        } else if (call.count() == 0) {
            list(call, on, print);
            return 0;
        }
        Declaration declaration = new Declaration(call, on, off, scope(call));
        int status = 0;
        for (int i = 0; i < call.count(); i++) {
            try {
                if (print) {
                    show(call, call.operand(i));
                } else {
                    declare(call, declaration, call.rawOperand(i));
                }
            } catch (ShellError e) {
                status = call.recover(e);
            }
        }
        return status;
    }

    @Override
    public final BuiltinNode createNode() {
        return new LocalNode(this);
    }

    void declare(Invocation call, Declaration declaration, Object operand) {
        declaration.apply(operand);
    }

    /** Tells whether this builtin's listings cover the variable. */
    boolean covers(Shell shell, Variable variable) {
        return true;
    }

    void list(Invocation call, int attributes, boolean print) {
        if (attributes == 0 && !print) {
            call.print(SetBuiltin.listing(call.shell()));
        } else {
            listDeclarations(call, attributes);
        }
    }

    final void listDeclarations(Invocation call, int attributes) {
        Shell shell = call.shell();
        int kind = attributes & Attribute.ARRAY;
        int others = attributes & ~Attribute.ARRAY;
        StringBuilder listing = new StringBuilder();
        for (Variable variable : shell.variables().all()) {
            if (covers(shell, variable) && (kind == 0 || variable.has(kind)) && (others == 0 || variable.has(others))) {
                listing.append(Declarations.listed(shell, variable)).append('\n');
            }
        }
        call.print(listing.toString());
    }

    private void show(Invocation call, String name) {
        Variable variable = call.shell().variables().find(name);
        if (variable == null || !covers(call.shell(), variable)) {
            throw call.failure(name + ": not found");
        }
        call.println(Declarations.declaration(call.shell(), variable));
    }

    private static Declaration.Scope scope(Invocation call) {
        if (call.has('g') || call.has('G')) {
            return Declaration.Scope.GLOBAL;
        }
        return call.has('I') ? Declaration.Scope.INHERITING : Declaration.Scope.LOCAL;
    }
}
