package org.trufflebash.exec;

import org.trufflebash.os.Deadline;
import org.trufflebash.os.Errno;
import org.trufflebash.os.OsException;
import org.trufflebash.os.file.Access;
import org.trufflebash.os.file.FileStatus;
import org.trufflebash.os.file.OpenFile;
import org.trufflebash.os.file.OpenMode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.Diagnostics;
import org.trufflebash.syntax.StrayCharacters;

/** Explains why a program could not be started. */
public final class ExecFailure {
    public static final int NOT_EXECUTABLE = 126;
    public static final int NOT_FOUND = 127;

    private static final int FIRST_LINE_BYTES = 128;

    private ExecFailure() {}

    /** Prints the message for a failed {@code execve}, and returns the command's status. */
    public static int report(Shell shell, String path, OsException failure) {
        FileStatus status = shell.process().files().stat(path);
        Errno errno = failure.errno();
        if (errno == Errno.EAGAIN || errno == Errno.EMFILE) {
            shell.report((errno == Errno.EAGAIN ? "fork: " : "pipe error: ") + errno.message());
        } else if (status != null && status.isDirectory()) {
            shell.report(path + ": " + Errno.EISDIR.message());
        } else if (errno == Errno.ENOEXEC) {
            shell.report(path + ": cannot execute binary file: " + errno.message());
        } else if (!shell.process().files().access(path, Access.EXECUTE) || errno == Errno.E2BIG) {
            shell.report(path + ": " + failure.getMessage());
        } else if (errno == Errno.ENOENT) {
            shell.report(path + ": cannot execute: required file not found"
                    + StrayCharacters.hint(interpreter(shell, path)));
        } else {
            String interpreter = interpreter(shell, path);
            if (interpreter.isEmpty()) {
                shell.report(path + ": " + failure.getMessage());
            } else {
                Diagnostics.print(
                        shell,
                        shell.name() + ": " + path + ": " + interpreter + ": bad interpreter: " + failure.getMessage()
                                + "\n");
            }
        }
        return errno == Errno.ENOENT ? NOT_FOUND : NOT_EXECUTABLE;
    }

    /** Returns the program that a {@code #!} line names, or nothing. */
    private static String interpreter(Shell shell, String path) {
        String[] words = firstLine(shell, path).replaceFirst("^#![ \t]*", "#!").split("[ \t]", -1);
        return words[0].startsWith("#!") ? words[0].substring(2) : "";
    }

    /** Returns as much of a file's first line as the kernel would look at, or nothing. */
    static String firstLine(Shell shell, String path) {
        StringBuilder line = new StringBuilder();
        try {
            OpenFile file = shell.process().files().open(path, OpenMode.READ);
            try {
                shell.process().read(file, '\n', FIRST_LINE_BYTES, Deadline.NEVER, line);
            } finally {
                file.release();
            }
        } catch (OsException unreadable) {
            return "";
        }
        return line.toString();
    }
}
