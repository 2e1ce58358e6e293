package org.trufflebash.builtins.variable;

import java.util.List;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.state.Shell;
import org.trufflebash.state.command.ShellFunction;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.variable.Assignments;
import org.trufflebash.state.variable.Attribute;
import org.trufflebash.syntax.Printer;

/** What the declaration builtins do with {@code -f} and {@code -F}. */
final class FunctionDeclarations {
    private static final int ATTRIBUTES = Attribute.EXPORT | Attribute.READONLY | Attribute.TRACE;
    private static final int OF_VARIABLES = Attribute.ARRAY | Attribute.INTEGER | Attribute.NAMEREF;

    private FunctionDeclarations() {}

    static int declare(Invocation call, int on, int off, boolean print) {
        boolean namesOnly = call.has('F');
        if (call.count() > 0 && !print && (on & OF_VARIABLES) != 0) {
            throw call.failure("-" + Attribute.letters(Integer.highestOneBit(on & OF_VARIABLES)) + ": invalid option");
        }
        if (call.count() == 0) {
            list(call, on, namesOnly);
            return 0;
        }
        int status = 0;
        for (String name : call.operands()) {
            ShellFunction function = call.shell().function(name);
            Operand operand = Operand.of(call.shell(), name);
            if (operand != null && operand.value() != null && !print) {
                throw call.failure("cannot use `-f' to make functions");
            } else if (operand == null && !print && call.shell().isOn(Option.POSIX)) {
                call.report(Assignments.invalidName(name).message());
                status = 1;
            } else if (function == null) {
                if (print) {
                    call.report(name + ": not found");
                }
                status = 1;
            } else if (print) {
                call.print(declaration(call.shell(), function, namesOnly));
            } else if ((on | off) == 0) {
                call.println(
                        namesOnly
                                ? location(call.shell(), function)
                                : Printer.function(
                                        name,
                                        function.body().syntax(),
                                        call.shell().isOn(Option.POSIX)));
            } else if (function.has(off & Attribute.READONLY)) {
                call.report(name + ": readonly function");
                status = 1;
            } else {
                change(call.shell(), function, on, off);
            }
        }
        return status;
    }

    static void change(Shell shell, ShellFunction function, int on, int off) {
        ShellFunction changed = function.withFlags((function.flags() | on) & ~off & ATTRIBUTES);
        shell.commands().setFunction(function.symbol(), changed);
    }

    /** Lists the functions that have any of the attributes, or all if none is given. */
    static void list(Invocation call, int attributes, boolean namesOnly) {
        StringBuilder listing = new StringBuilder();
        for (ShellFunction function : call.shell().commands().functions()) {
            if (attributes == 0 || function.has(attributes)) {
                boolean posix = call.shell().isOn(Option.POSIX)
                        && List.of("export", "readonly").contains(call.name());
                listing.append(
                        posix
                                ? call.name() + " -f " + function.name() + "\n"
                                : declaration(call.shell(), function, namesOnly));
            }
        }
        call.print(listing.toString());
    }

    private static String declaration(Shell shell, ShellFunction function, boolean nameOnly) {
        String attributes = "declare -f" + Attribute.letters(function.flags()) + " " + function.name() + "\n";
        if (nameOnly) {
            return attributes;
        }
        return Printer.function(function.name(), function.body().syntax(), shell.isOn(Option.POSIX)) + "\n"
                + (function.flags() == 0 ? "" : attributes);
    }

    private static String location(Shell shell, ShellFunction function) {
        return shell.isOn(Option.EXTDEBUG)
                ? function.name() + " " + function.body().line() + " " + function.source()
                : function.name();
    }
}
