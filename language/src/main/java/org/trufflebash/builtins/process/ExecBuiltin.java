package org.trufflebash.builtins.process;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.exec.CommandSearch;
import org.trufflebash.exec.Embedder;
import org.trufflebash.exec.ExecFailure;
import org.trufflebash.exec.ExternalCommand;
import org.trufflebash.exec.Lifecycle;
import org.trufflebash.exec.job.SubshellOrigin;
import org.trufflebash.os.Errno;
import org.trufflebash.os.OsException;
import org.trufflebash.os.backend.Program;
import org.trufflebash.os.file.FileStatus;
import org.trufflebash.state.Shell;
import org.trufflebash.state.Traps;
import org.trufflebash.state.error.ExitException;
import org.trufflebash.state.option.Option;

/** {@code exec}: replaces the shell by a command. Without one, the caller makes its redirections permanent. */
public final class ExecBuiltin extends Builtin {
    public ExecBuiltin() {
        super("exec", "cla:", "exec [-cl] [-a name] [command [argument ...]] [redirection ...]", Kind.SPECIAL);
    }

    @Override
    protected int run(Invocation call) {
        Shell shell = call.shell();
        if (call.count() == 0) {
            return 0;
        }
        if (shell.isOn(Option.RESTRICTED)) {
            throw call.failure("restricted");
        }
        Embedder.Verdict verdict = ExternalCommand.review(shell, call.operands().toArray());
        if (verdict != null) {
            int status = ExternalCommand.obey(shell, verdict);
            shell.traps().set(Traps.EXIT, null);
            throw new ExitException(status);
        }
        int status = exec(call, call.operand(0));
        if (endsOnFailure(shell)) {
            throw Lifecycle.exit(shell, status);
        }
        return status;
    }

    private static boolean endsOnFailure(Shell shell) {
        return shell.isSubshell() || !(shell.isInteractive() || shell.isOn(Option.EXECFAIL));
    }

    /** Returns only after a failure. */
    private static int exec(Invocation call, String name) {
        Shell shell = call.shell();
        String found = CommandSearch.locate(shell, name);
        if (found == null) {
            FileStatus status = shell.process().files().stat(name);
            boolean directory = status != null && status.isDirectory();
            call.report(name + (directory ? ": cannot execute: " + Errno.EISDIR.message() : ": not found"));
            return directory ? ExecFailure.NOT_EXECUTABLE : ExecFailure.NOT_FOUND;
        }
        String path = absolute(shell, found);
        List<String> arguments = new ArrayList<>(call.operands());
        arguments.set(0, (call.has('l') ? "-" : "") + Objects.requireNonNullElse(call.value('a'), name));
        boolean leavesLevel = !SubshellOrigin.isMadeBy(shell, SubshellOrigin.Construct.PARENTHESES);
        List<String> environment = call.has('c') ? List.of() : ExternalCommand.environment(shell, leavesLevel);
        try {
            return ExternalCommand.replaceShell(shell, new Program(path, arguments, environment));
        } catch (OsException e) {
            if (endsOnFailure(shell)) {
                // The shell has given up its traps by now.
                shell.traps().set(Traps.EXIT, null);
            }
            int status = ExecFailure.report(shell, path, e);
            if (status != ExecFailure.NOT_FOUND && !CommandSearch.isExecutable(shell, path)) {
                FileStatus file = shell.process().files().stat(path);
                String reason = file != null && file.isDirectory() ? Errno.EISDIR.message() : e.getMessage();
                call.report(path + ": cannot execute: " + reason);
            }
            return status;
        }
    }

    private static String absolute(Shell shell, String path) {
        if (path.startsWith("/") || shell.directory().isEmpty()) {
            return path;
        }
        String directory = shell.directory().endsWith("/") ? shell.directory() : shell.directory() + "/";
        return directory + (path.startsWith("./") ? path.substring(2) : path);
    }
}
