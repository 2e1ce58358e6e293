package org.trufflebash.builtins.directory;

import org.jspecify.annotations.Nullable;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.expand.Pathnames;
import org.trufflebash.os.OsException;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.variable.Attribute;
import org.trufflebash.state.variable.Variable;
import org.trufflebash.text.Quoting;

/** What {@code cd} does with its operand. {@code pushd} and {@code popd} do the same, under their own names. */
final class DirectoryChange {
    private final Invocation call;
    private final Shell shell;
    private final WorkingDirectory directory;
    private final boolean physical;
    private boolean pathKnown;

    DirectoryChange(Invocation call) {
        this.call = call;
        this.shell = call.shell();
        this.directory = new WorkingDirectory(call);
        this.physical = WorkingDirectory.isPhysical(call);
    }

    /** Goes to the operand, or home if it is null, and returns the status. */
    int to(@Nullable String operand) {
        if (shell.isOn(Option.RESTRICTED)) {
            throw call.failure("restricted");
        }
        String announced = operand == null ? null : viaSearchPath(operand);
        if (announced == null) {
            boolean back = "-".equals(operand);
            announced = directly(operand == null ? required("HOME") : back ? required("OLDPWD") : operand, back);
        }
        if (!announced.isEmpty()) {
            call.print(announced);
        }
        boolean recorded = update("OLDPWD", shell.variables().get("PWD"));
        recorded &= update("PWD", shell.directory());
        return recorded && (pathKnown || !physical || !call.has('e')) ? 0 : 1;
    }

    private String required(String variable) {
        String value = shell.variables().get(variable);
        if (value == null) {
            throw call.failure(variable + " not set");
        }
        return value;
    }

    /** Tries {@code CDPATH}. Returns what to print, or null if the shell has not moved. */
    private @Nullable String viaSearchPath(String operand) {
        String searchPath = shell.variables().get("CDPATH");
        String first = operand.split("/", -1)[0];
        boolean anchored = operand.startsWith("/") || first.equals(".") || first.equals("..") || operand.equals("-");
        if (searchPath == null || anchored || shell.isOn(Option.PRIVILEGED)) {
            return null;
        }
        for (String entry : searchPath.split(":", -1)) {
            String base = entry.isEmpty() ? "." : Pathnames.expandTilde(shell, entry);
            String path = base + (base.endsWith("/") ? "" : "/") + operand;
            if (attempt(path)) {
                return entry.isEmpty() ? "" : (physical ? path : shell.directory()) + "\n";
            }
        }
        return null;
    }

    /** Returns what to print. */
    private String directly(String path, boolean announce) {
        try {
            pathKnown = directory.change(path, physical);
            return announce ? path + "\n" : "";
        } catch (OsException failure) {
            String value = shell.isOn(Option.CDABLE_VARS) ? shell.variables().get(path) : null;
            if (value != null && attempt(value)) {
                return value + "\n";
            }
            boolean guessing = shell.isOn(Option.CDSPELL) && shell.isInteractive();
            String guess = guessing ? Spelling.correct(shell.process().files(), path) : null;
            if (guess != null && attempt(guess)) {
                return guess + "\n";
            }
            throw call.failure(Quoting.printable(path, shell.encoding()) + ": " + failure.getMessage());
        }
    }

    private boolean attempt(String path) {
        try {
            pathKnown = directory.change(path, physical);
            return true;
        } catch (OsException unreachable) {
            return false;
        }
    }

    /** Sets a variable, or with null leaves it declared without a value. Returns false if it is readonly. */
    private boolean update(String name, @Nullable String value) {
        try {
            shell.variables().set(name, value == null ? "" : value);
        } catch (ShellError refusal) {
            return call.recover(refusal) == 0;
        }
        Variable variable = shell.variables().find(name);
        if (value == null && variable != null && !variable.has(Attribute.ARRAY | Attribute.NAMEREF)) {
            variable.setContents(null);
        }
        return true;
    }
}
