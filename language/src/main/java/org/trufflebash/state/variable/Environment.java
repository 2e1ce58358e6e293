package org.trufflebash.state.variable;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.state.Facet;
import org.trufflebash.state.Shell;
import org.trufflebash.state.ShellLocale;
import org.trufflebash.state.command.ShellFunction;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.symbol.Symbol;
import org.trufflebash.state.value.AssociativeArray;
import org.trufflebash.state.value.ShellArray;
import org.trufflebash.state.value.Values;
import org.trufflebash.syntax.Printer;
import org.trufflebash.text.Text;

/** The environment that a shell imports when it starts, and the one that it gives its commands. */
public final class Environment {
    private static final String FUNCTION_PREFIX = "BASH_FUNC_";
    private static final String FUNCTION_SUFFIX = "%%";

    private Environment() {}

    /**
     * Gives a new shell its variables, from entries of the form {@code name=value}. Set the name and the invocation
     * options first: a privileged or restricted shell imports no functions and no options.
     */
    public static void initialize(Shell shell, List<String> environment) {
        for (String entry : environment) {
            importEntry(shell, entry);
        }
        if (trustsEnvironment(shell)) {
            importOptions(shell, Option.Group.SET, "SHELLOPTS");
            importOptions(shell, Option.Group.SHOPT, "BASHOPTS");
        }
        InitialVariables.defineAll(shell);
        shell.setLocale(ShellLocale.initial(shell));
        for (Variable variable : shell.bindings().all()) {
            if (variable.has(Attribute.EXPORT)
                    && !variable.name().equals("GLOBIGNORE")
                    && !ShellLocale.isSelectedBy(variable.name())) {
                shell.variables().changed(variable.symbol());
            }
        }
    }

    /** Returns the environment of a command that starts now, without {@code _}. */
    @TruffleBoundary
    public static List<String> export(Shell shell) {
        // Bash lists them in the order of its hash table.
        AssociativeArray table = new AssociativeArray();
        for (Symbol symbol : shell.symbols().exported()) {
            Variable variable = exportedBinding(shell.bindings().find(symbol));
            Object value = variable == null ? null : shell.variables().contents(variable);
            if (value != null && !(value instanceof ShellArray)) {
                table.set(symbol.name(), symbol.name().concat("=").concat(Values.text(value)));
            }
        }
        List<String> entries = new ArrayList<>(Values.texts(table.values(), 0));
        for (ShellFunction function : shell.commands().exportedFunctions()) {
            entries.add(FUNCTION_PREFIX + function.name() + FUNCTION_SUFFIX + "="
                    + Printer.exportedFunction(function.body().syntax()));
        }
        ForeignEntries foreign = shell.facets().find(ForeignEntries.class);
        if (foreign != null) {
            entries.addAll(foreign.entries);
        }
        return entries;
    }

    /** A local that is unset or not exported lets the exported binding beneath it through. */
    private static @Nullable Variable exportedBinding(@Nullable Variable innermost) {
        Variable variable = innermost;
        while (variable != null && !(variable.has(Attribute.EXPORT) && variable.isSet())) {
            variable = variable.outer;
        }
        return variable;
    }

    private static boolean trustsEnvironment(Shell shell) {
        return !shell.isOn(Option.PRIVILEGED)
                && !shell.process().system().startup().identity().isSetId()
                && !shell.isOn(Option.RESTRICTED_SHELL);
    }

    private static void importEntry(Shell shell, String entry) {
        int equals = entry.indexOf('=');
        if (equals <= 0) {
            return;
        }
        String name = entry.substring(0, equals);
        String value = entry.substring(equals + 1);
        if (Text.isName(name)) {
            InitialVariables.define(shell, name, value, Attribute.EXPORT);
        } else if (name.startsWith(FUNCTION_PREFIX)
                && name.endsWith(FUNCTION_SUFFIX)
                && value.startsWith("() {")
                && trustsEnvironment(shell)) {
            String function = name.substring(FUNCTION_PREFIX.length(), name.length() - FUNCTION_SUFFIX.length());
            if (!shell.evaluator().importFunction(shell, function, value)) {
                shell.report("error importing function definition for `" + function + "'");
            }
        } else {
            shell.facets()
                    .get(ForeignEntries.class, ForeignEntries::new)
                    .entries
                    .add(entry);
        }
    }

    private static void importOptions(Shell shell, Option.Group group, String name) {
        String labels = shell.variables().get(name);
        for (String label : labels == null ? new String[0] : labels.split(":", -1)) {
            Option option = Option.named(group, label);
            if (option != null) {
                shell.setOption(option, true);
            } else if (group == Option.Group.SET && !label.isEmpty()) {
                shell.report(label + ": invalid option name");
            }
        }
    }

    /** Entries whose names no variable can have. They are passed on to commands unchanged. */
    private static final class ForeignEntries implements Facet {
        private final List<String> entries = new ArrayList<>();

        @Override
        public Facet forSubshell() {
            return this;
        }
    }
}
