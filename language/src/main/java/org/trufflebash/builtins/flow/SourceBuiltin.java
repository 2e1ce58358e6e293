package org.trufflebash.builtins.flow;

import org.jspecify.annotations.Nullable;
import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.exec.Lifecycle;
import org.trufflebash.exec.TrapRunner;
import org.trufflebash.os.Errno;
import org.trufflebash.os.OsException;
import org.trufflebash.os.file.Access;
import org.trufflebash.os.file.FileStatus;
import org.trufflebash.os.process.FileView;
import org.trufflebash.state.Shell;
import org.trufflebash.state.option.Option;
import org.trufflebash.syntax.ScriptDecoder;

/** {@code source} and {@code .}. */
public final class SourceBuiltin extends Builtin {
    private static final int BINARY_STATUS = 126;
    private static final int MOST_NULS = 256;

    public SourceBuiltin(String name) {
        super(name, "", name + " filename [arguments]", Kind.SPECIAL);
    }

    @Override
    protected int run(Invocation call) {
        Shell shell = call.shell();
        if (call.count() == 0) {
            throw call.usageError("filename argument required");
        }
        String name = call.operand(0);
        if (shell.isOn(Option.RESTRICTED) && name.contains("/")) {
            throw call.failure(name + ": restricted");
        }
        String path = locate(shell, name);
        if (path == null) {
            call.report(name + ": file not found");
            return call.specialFailure(1);
        }
        String text;
        try {
            text = ScriptDecoder.decode(shell.process().files().read(path), shell.isOn(Option.POSIX));
        } catch (OsException e) {
            if (e.errno() == Errno.EISDIR) {
                throw call.failure(path + ": is a directory");
            }
            return unreadable(call, path + ": " + e.getMessage());
        }
        if (isBinary(text)) {
            throw call.failure(path + ": cannot execute binary file", BINARY_STATUS);
        }
        Object[] words = call.rawOperands(0);
        words[0] = path;

        return NestedText.run(shell, name(), same -> same.evaluator().source(same, text, words));
    }

    /** Bash tells by the number of NUL bytes, and does not count one that follows a counted one. */
    private static boolean isBinary(String text) {
        int count = 0;
        for (int at = text.indexOf(0); at >= 0 && count <= MOST_NULS; at = text.indexOf(0, at + 2)) {
            count++;
        }
        return count > MOST_NULS;
    }

    /** Under {@code set -e} this ends the shell before the ERR trap can run. */
    private static int unreadable(Invocation call, String message) {
        Shell shell = call.shell();
        shell.report(message);
        if (shell.isOn(Option.ERREXIT) && shell.conditionDepth() == 0) {
            throw Lifecycle.exit(shell, 1);
        }
        int status = call.specialFailure(1);
        if (shell.traps().onReturn() != null) {
            TrapRunner.runReturn(shell);
        }
        return status;
    }

    /** Looks along {@code PATH} for a readable file, and then, except in POSIX mode, in the working directory. */
    private static @Nullable String locate(Shell shell, String name) {
        if (name.contains("/")) {
            return name;
        }
        String search = shell.isOn(Option.SOURCEPATH) ? shell.variables().get("PATH") : null;
        FileView files = shell.process().files();
        for (String directory : search == null || search.isEmpty() ? new String[0] : search.split(":", -1)) {
            String candidate = (directory.isEmpty() ? "." : directory) + (directory.endsWith("/") ? "" : "/") + name;
            FileStatus status = files.stat(candidate);
            if (status != null && !status.isDirectory() && files.access(candidate, Access.READ)) {
                return candidate;
            }
        }
        return shell.isOn(Option.POSIX) ? null : name;
    }
}
