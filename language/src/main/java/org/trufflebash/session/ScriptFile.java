package org.trufflebash.session;

import org.trufflebash.exec.CommandSearch;
import org.trufflebash.os.Errno;
import org.trufflebash.os.OsException;
import org.trufflebash.state.Diagnostics;
import org.trufflebash.state.ExitException;
import org.trufflebash.state.Option;
import org.trufflebash.state.Shell;
import org.trufflebash.syntax.ScriptDecoder;

/** The script that the command line names, and where it was found. */
record ScriptFile(String path, String text) {
    private static final int NOT_EXECUTABLE = 126;
    private static final int NOT_FOUND = 127;

    /** Reads a script from the working directory, or else from {@code PATH}. A failure ends the shell. */
    static ScriptFile load(Shell shell, String program, String name) {
        String found = shell.process().files().stat(name) == null ? CommandSearch.find(shell, name) : null;
        String path = found != null ? found : name;
        String text;
        try {
            text = ScriptDecoder.decode(shell.process().files().read(path), shell.isOn(Option.POSIX));
        } catch (OsException e) {
            String speaker = e.errno() == Errno.EISDIR ? name : program;
            Diagnostics.print(shell, speaker + ": " + name + ": " + e.getMessage() + "\n");
            throw new ExitException(e.errno() == Errno.ENOENT ? NOT_FOUND : NOT_EXECUTABLE);
        }
        if (ScriptDecoder.isBinary(text)) {
            Diagnostics.print(shell, name + ": " + path + ": cannot execute binary file\n");
            throw new ExitException(NOT_EXECUTABLE);
        }
        return new ScriptFile(path, text);
    }
}
