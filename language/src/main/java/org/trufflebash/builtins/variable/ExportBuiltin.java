package org.trufflebash.builtins.variable;

import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.expand.Declarations;
import org.trufflebash.expand.Tracer;
import org.trufflebash.state.Shell;
import org.trufflebash.state.command.ShellFunction;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.state.value.ArrayElements;
import org.trufflebash.state.value.Values;
import org.trufflebash.state.variable.Assignments;
import org.trufflebash.state.variable.Attribute;
import org.trufflebash.state.variable.Place;
import org.trufflebash.state.variable.Variable;

/** {@code export} and {@code readonly}, which give an attribute to the variable that a name already means. */
public final class ExportBuiltin extends Builtin {
    private final int attribute;

    private ExportBuiltin(String name, int attribute, String usage) {
        super(name, "aAfnp", usage, Kind.SPECIAL);
        this.attribute = attribute;
    }

    public static ExportBuiltin export() {
        return new ExportBuiltin("export", Attribute.EXPORT, "export [-fn] [name[=value] ...] or export -p");
    }

    public static ExportBuiltin readonly() {
        return new ExportBuiltin("readonly", Attribute.READONLY, "readonly [-aAf] [name[=value] ...] or readonly -p");
    }

    @Override
    protected int run(Invocation call) {
        int kind = call.has('A') ? Attribute.ASSOCIATIVE : call.has('a') ? Attribute.INDEXED : 0;
        if (call.count() == 0) {
            if (call.has('f')) {
                FunctionDeclarations.list(call, attribute, false);
            } else {
                list(call, kind);
            }
            return 0;
        }
        int on = call.has('n') ? 0 : attribute;
        int off = call.has('n') ? attribute & Attribute.EXPORT : 0;
        int status = 0;
        boolean refused = false;
        for (int i = 0; i < call.count(); i++) {
            try {
                if (call.has('f')) {
                    markFunction(call, call.operand(i), on, off);
                } else {
                    markVariable(call, call.rawOperand(i), kind, on, off);
                }
            } catch (ShellError e) {
                status = call.recover(e);
                refused |= e.kind() == ShellError.Kind.ASSIGNMENT
                        || call.operand(i).contains("=");
            }
        }
        return refused ? call.specialFailure(status) : status;
    }

    private static void markFunction(Invocation call, String name, int on, int off) {
        ShellFunction function = call.shell().function(name);
        if (function == null) {
            throw call.failure(name + ": not a function");
        } else if (on == Attribute.EXPORT && (name.contains("/") || name.contains("="))) {
            throw call.failure(name + ": cannot export");
        }
        FunctionDeclarations.change(call.shell(), function, on, off);
    }

    private static void markVariable(Invocation call, Object word, int kind, int on, int off) {
        Shell shell = call.shell();
        Operand operand = Operand.of(shell, word);
        if (operand == null || operand.subscript() != null) {
            throw Assignments.invalidName(operand == null ? Values.text(word) : operand.target());
        }
        Symbol symbol = shell.symbols().variable(operand.name());
        Object value = operand.value();
        if (value instanceof ArrayElements || (value != null && kind != 0)) {
            new Declaration(call, kind | on, off, Declaration.Scope.VISIBLE).apply(word);
            return;
        }
        try {
            if (value != null) {
                if (shell.isOn(Option.XTRACE)) {
                    Tracer.assignment(shell, operand.name() + (operand.append() ? "+=" : "="), value);
                }
                Assignments.assign(shell, symbol, value, operand.append());
            }
        } finally {
            mark(call, symbol, on, off);
        }
    }

    private static void mark(Invocation call, Symbol symbol, int on, int off) {
        Shell shell = call.shell();
        Place place = shell.variables().resolve(symbol);
        if (place == null
                || (place.variable() == null && on == 0)
                || (symbol.name().equals("_") && on != Attribute.READONLY)) {
            return;
        } else if (place.subscript() != null || (place.has(Attribute.NAMEREF) && on != 0)) {
            call.report(Assignments.invalidName(place.subscript() == null ? "" : place.text())
                    .message());
            return;
        }
        Variable variable = shell.bindings().writable(place);
        variable.remove(off);
        boolean lasting = variable.has(Attribute.TEMPORARY | Attribute.FROM_CALL) && !variable.has(Attribute.OUTERMOST);
        variable.add(on);
        if (on != 0 && lasting) {
            shell.variables().makeLasting(variable);
        }
        shell.variables().freezeLastArgument(variable);
    }

    private void list(Invocation call, int kind) {
        Shell shell = call.shell();
        StringBuilder listing = new StringBuilder();
        for (Variable variable : shell.variables().all()) {
            if (!variable.has(attribute) || (kind != 0 && !variable.has(kind))) {
                continue;
            }
            if (shell.isOn(Option.POSIX)) {
                String letters = Attribute.letters(variable.flags() & Attribute.ARRAY);
                listing.append(name()).append(letters.isEmpty() ? " " : " -" + letters + " ");
                listing.append(Declarations.nameAndValue(shell, variable)).append('\n');
            } else {
                listing.append(Declarations.listed(shell, variable)).append('\n');
            }
        }
        call.print(listing.toString());
    }
}
