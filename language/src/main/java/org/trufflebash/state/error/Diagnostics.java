package org.trufflebash.state.error;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.ControlFlowException;
import java.util.List;
import java.util.Set;
import org.trufflebash.os.OsException;
import org.trufflebash.state.Shell;
import org.trufflebash.state.call.CallFrame;
import org.trufflebash.state.option.Option;
import org.trufflebash.syntax.Command;
import org.trufflebash.syntax.Diagnostic;
import org.trufflebash.syntax.StrayCharacters;

/** Prints errors as bash does, and decides what they do to the script. */
public final class Diagnostics {
    private static final int FATAL_IN_COMMAND_STRING = 127;
    private static final int SYNTAX_STATUS = 2;

    private static final Set<String> ASSIGNING_BUILTINS =
            Set.of("declare", "exec", "export", "let", "local", "mapfile", "printf", "read", "readonly", "typeset");

    private Diagnostics() {}

    /** Reports a value that a variable has refused without failing, in the name of the command that gave it. */
    @TruffleBoundary
    public static void reportRefusal(Shell shell, String message) {
        String command = switch (shell.command()) {
            case Command.Arithmetic _ -> "((: ";
            case Command.Conditional _ -> "[[: ";
            case Command.Simple simple
            when !simple.arguments().isEmpty() -> {
                String name = simple.arguments().getFirst().word().raw();
                yield ASSIGNING_BUILTINS.contains(name) ? name + ": " : "";
            }
            case null, default -> "";
        };
        report(shell, command + message);
    }

    @TruffleBoundary
    public static void report(Shell shell, String message) {
        report(shell, message, shell.isOn(Option.GNU_ERRFMT));
    }

    /** Prints a builtin's own message, which {@code gnu_errfmt} does not change. */
    @TruffleBoundary
    public static void reportForBuiltin(Shell shell, String message) {
        report(shell, message, false);
    }

    private static void report(Shell shell, String message, boolean gnuFormat) {
        if (message.isEmpty()) {
            return;
        }
        Command command = shell.command();
        String hint = command == null ? "" : StrayCharacters.hint(command);
        String explained = message.endsWith(hint) ? message : message + hint;
        print(shell, prefix(shell, "", shell.line(), gnuFormat) + explained + "\n");
    }

    /** Prints the messages of the parser; {@code origin} is that of a {@link Script}. */
    @TruffleBoundary
    public static void reportSyntax(Shell shell, String origin, List<Diagnostic> diagnostics) {
        CallFrame frame = shell.frame();
        boolean gnuFormat = shell.isOn(Option.GNU_ERRFMT);
        boolean interactive = shell.isOn(Option.INTERACTIVE);
        boolean inFile = frame != null && frame.kind() != CallFrame.Kind.FUNCTION;
        for (Diagnostic diagnostic : diagnostics) {
            // What a person has just typed needs no quoting, but a start-up file with an error has to be named.
            if (interactive && !inFile && diagnostic.isQuotation()) {
                continue;
            }
            String place = interactive && inFile ? location(shell, origin, diagnostic.line(), gnuFormat) : "";
            print(shell, prefix(shell, origin, diagnostic.line(), gnuFormat) + place + diagnostic.message() + "\n");
            if (shell.isOn(Option.ERREXIT) && shell.conditionDepth() == 0 && !diagnostic.isWarning()) {
                throw shell.evaluator().exit(shell, SYNTAX_STATUS);
            }
        }
    }

    /** Writes to standard error. If that fails there is nobody to tell. */
    @TruffleBoundary
    public static void print(Shell shell, String text) {
        try {
            shell.process().write(Shell.STDERR, text);
        } catch (OsException unwritable) {
            // The message is lost, but the status still shows the error.
        }
    }

    @TruffleBoundary
    public static void reportAndCheck(Shell shell, ShellError error) {
        report(shell, error.message());
        // Bash applies set -e to these at once, even inside a condition, but not in tested text or to arithmetic
        // errors.
        if (shell.isOn(Option.ERREXIT) && shell.testedTextDepth() == 0 && error.kind() != ShellError.Kind.ARITHMETIC) {
            throw shell.evaluator().exit(shell, error.status());
        }
    }

    @TruffleBoundary
    public static ControlFlowException abandon(Shell shell, ShellError error) {
        shell.finish(error.status());
        reportAndCheck(shell, error);
        if (!shell.isInteractive() && (error.kind() == ShellError.Kind.FATAL || shell.isOn(Option.POSIX))) {
            return fatalExit(shell, error.status());
        }
        return new AbortException(false);
    }

    /** Returns the exception that ends the shell after a fatal error, for which {@code bash -c} has its own status. */
    public static ExitException fatalExit(Shell shell, int status) {
        shell.noteFatalError();
        boolean commandString = shell.isOn(Option.COMMAND_STRING) && !shell.isSubshell();
        return ExitException.deferred(commandString ? FATAL_IN_COMMAND_STRING : status);
    }

    /** Returns the file that holds the running code, as {@code BASH_SOURCE} names it for a function defined now. */
    public static String currentSource(Shell shell) {
        CallFrame frame = shell.frame();
        if (frame != null) {
            return frame.source();
        }
        return shell.isOn(Option.COMMAND_STRING) ? "environment" : "main";
    }

    private static String prefix(Shell shell, String origin, int line, boolean gnuFormat) {
        if (!shell.isOn(Option.INTERACTIVE)) {
            return location(shell, origin, line, gnuFormat);
        }
        boolean runsFile = !shell.isOn(Option.COMMAND_STRING) && !shell.isOn(Option.READ_STDIN);
        String name = runsFile ? programName(shell) : shell.name();
        return name.substring(name.lastIndexOf('/') + 1) + ": ";
    }

    private static String location(Shell shell, String origin, int line, boolean gnuFormat) {
        CallFrame frame = shell.frame();
        String name = frame == null || frame.source().isEmpty() ? shell.name() : frame.source();
        if (!origin.isEmpty()) {
            name += ": " + origin;
        }
        if (line <= 0) {
            return name + ": ";
        }
        return gnuFormat ? name + ":" + line + ": " : name + ": line " + line + ": ";
    }

    /** Returns the name that the shell was started by, which in a script is not {@code $0}. */
    public static String programName(Shell shell) {
        List<String> arguments = shell.process().system().startup().arguments();
        return arguments.isEmpty() ? shell.name() : arguments.getFirst();
    }
}
