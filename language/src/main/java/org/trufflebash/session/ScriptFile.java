package org.trufflebash.session;

import org.trufflebash.exec.CommandSearch;
import org.trufflebash.os.Errno;
import org.trufflebash.os.OsException;
import org.trufflebash.os.file.FileStatus;
import org.trufflebash.os.file.OpenFile;
import org.trufflebash.os.file.OpenMode;
import org.trufflebash.os.process.FileView;
import org.trufflebash.state.CallFrame;
import org.trufflebash.state.Diagnostics;
import org.trufflebash.state.ExitException;
import org.trufflebash.state.Option;
import org.trufflebash.state.Script;
import org.trufflebash.state.Shell;
import org.trufflebash.syntax.ScriptDecoder;

/** The script that the command line names. A failure to read it ends the shell. */
final class ScriptFile {
    private static final int NOT_EXECUTABLE = 126;
    private static final int NOT_FOUND = 127;

    private final Shell shell;
    private final FileView files;
    private final CommandLine commandLine;
    private final String name;
    private final String path;

    /** Looks in the working directory, and then in {@code PATH}. */
    ScriptFile(Shell shell, CommandLine commandLine) {
        this.shell = shell;
        this.files = shell.process().files();
        this.commandLine = commandLine;
        this.name = commandLine.operands().getFirst();
        String found = files.stat(name) == null ? CommandSearch.find(shell, name) : null;
        this.path = found != null ? found : name;
    }

    String path() {
        return path;
    }

    void run() {
        FileStatus status = files.stat(path);
        String text = status != null && !status.isRegular() && !status.isDirectory() ? null : text();
        Object[] words = commandLine.operands().toArray();
        shell.setFrame(new CallFrame(null, CallFrame.Kind.MAIN, "main", path, 0, words));
        if (text != null) {
            shell.evaluator().run(shell, new Script(text, Script.Kind.MAIN, "", 1, path));
        } else {
            stream();
        }
    }

    /** Runs the commands from a pipe or a terminal as they come, as in {@code bash <(generate)}. */
    private void stream() {
        OpenFile file;
        try {
            file = files.open(path, OpenMode.READ);
        } catch (OsException e) {
            throw unreadable(e);
        }
        try {
            new ScriptStream(shell, file).run();
        } finally {
            file.release();
        }
    }

    String text() {
        String text;
        try {
            text = ScriptDecoder.decode(files.read(path), shell.isOn(Option.POSIX));
        } catch (OsException e) {
            throw unreadable(e);
        }
        if (ScriptDecoder.isBinary(text)) {
            Diagnostics.print(shell, path + ": " + path + ": cannot execute binary file\n");
            throw new ExitException(NOT_EXECUTABLE);
        }
        // A backslash at the very end joins nothing, whereas that of -c and eval is literal.
        return text.endsWith("\\") ? text + "\n" : text;
    }

    private ExitException unreadable(OsException failure) {
        String speaker = failure.errno() == Errno.EISDIR ? name : commandLine.program();
        Diagnostics.print(shell, speaker + ": " + name + ": " + failure.getMessage() + "\n");
        return new ExitException(failure.errno() == Errno.ENOENT ? NOT_FOUND : NOT_EXECUTABLE);
    }
}
