package org.trufflebash.state;

import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.trufflebash.state.command.Builtins;
import org.trufflebash.state.command.ShellFunction;
import org.trufflebash.state.error.ExitException;
import org.trufflebash.syntax.Command;

/** Runs text as code. This is how the packages below {@code nodes} reach the interpreter. */
public interface Evaluator {
    /** Parses and runs the commands of a script in turn, and returns the last status. Syntax errors are reported. */
    int run(Shell shell, Script script);

    /** Returns what runs a script that is no file, as often as need be and in any shell. */
    ToIntFunction<Shell> prepare(Script script);

    /** Runs the text of a script file for as long as the file agrees with it. */
    int run(Shell shell, Script script, ScriptChanges changes);

    /**
     * Runs one complete command that the caller parsed, and returns its status. Errors that abandon it end here.
     *
     * @param text the source that the command's spans refer to, if the caller has it
     */
    int run(Shell shell, Command command, @Nullable String text);

    /** Runs a command in the place of the one that has begun, and returns its status. */
    int runInstead(Shell shell, Command command);

    /** Runs a file's text as {@code source} does, with a frame on the call stack. {@code words} start with its name. */
    int source(Shell shell, String text, Object[] words);

    /** Calls a function. {@code words} start with its name. */
    int call(Shell shell, ShellFunction function, Object[] words);

    /** Runs expanded words as a command: a function if {@code functions} allows, else a builtin or a program. */
    int dispatch(Shell shell, Object[] words, boolean functions);

    Builtins builtins();

    /** Tells whether a builtin of this name exists and is enabled. */
    boolean isBuiltin(Shell shell, String name);

    /** Defines a function that the environment exports. Text that is anything but one definition is refused. */
    boolean importFunction(Shell shell, String name, String body);

    /** Tells whether {@code PATH} leads to a program of the name. */
    boolean findsProgram(Shell shell, String name);

    /** Runs the EXIT trap where the shell stands, and returns the exception that ends it. */
    ExitException exit(Shell shell, int status);

    Expander expander();

    /** Runs text in which {@code set -e} and the ERR trap apply, even if the current command's status is tested. */
    default int runUntested(Shell shell, Script script) {
        int conditions = shell.conditionDepth();
        int tested = shell.testedTextDepth();
        shell.setConditionDepth(0);
        shell.setTestedTextDepth(0);
        try {
            return run(shell, script);
        } finally {
            shell.setConditionDepth(conditions);
            shell.setTestedTextDepth(tested);
        }
    }
}
