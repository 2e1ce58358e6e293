package org.trufflebash.exec;

import org.jspecify.annotations.Nullable;
import org.trufflebash.history.HistoryReader;
import org.trufflebash.os.Deadline;
import org.trufflebash.os.Errno;
import org.trufflebash.os.OsException;
import org.trufflebash.os.file.OpenFile;
import org.trufflebash.os.file.ReadResult;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.Diagnostics;
import org.trufflebash.state.error.ExitException;
import org.trufflebash.state.option.Option;
import org.trufflebash.syntax.Command;
import org.trufflebash.syntax.LineSource;
import org.trufflebash.syntax.Parser;
import org.trufflebash.syntax.ScriptDecoder;
import org.trufflebash.syntax.SyntaxError;

/** A script on standard input or in a pipe. It is read a line at a time, because its commands may read the lines that follow. */
public final class ScriptStream implements LineSource {
    private static final int READ_ERROR_STATUS = 2;

    private final Shell shell;
    private final ScriptDecoder.ByLine decoder = new ScriptDecoder.ByLine();

    /** Null stands for whatever descriptor 0 is at each read, so that {@code exec <file} changes the script. */
    private final @Nullable OpenFile file;

    public ScriptStream(Shell shell, @Nullable OpenFile file) {
        this.shell = shell;
        this.file = file;
    }

    public void run() {
        run(1);
    }

    void run(int line) {
        Parser parser = new Parser(new HistoryReader(shell, this, line), line);
        do {
            Command command;
            try {
                command = parser.next(shell.parserOptions());
            } catch (SyntaxError error) {
                Diagnostics.reportSyntax(shell, "", parser.warnings());
                recover(error);
                continue;
            }
            Diagnostics.reportSyntax(shell, "", parser.warnings());
            if (command == null) {
                return;
            }
            shell.setLine(parser.line() - 1);
            shell.evaluator().run(shell, command, null);
        } while (!shell.isOn(Option.ONECMD));
    }

    private void recover(SyntaxError error) {
        Diagnostics.reportSyntax(shell, "", error.diagnostics());
        if (error.kind() != SyntaxError.Kind.ARRAY || shell.isOn(Option.POSIX)) {
            throw new ExitException(error.exitStatus(shell.status()));
        }
        shell.finish(1);
    }

    @Override
    public @Nullable String readLine(Context context) {
        StringBuilder buffer = new StringBuilder();
        try {
            OpenFile input = file != null ? file : shell.process().descriptors().get(Shell.STDIN);
            if (shell.process().read(input, '\n', Integer.MAX_VALUE, Deadline.NEVER, buffer) == ReadResult.DELIMITER) {
                buffer.append('\n');
            }
        } catch (OsException e) {
            if (e.errno() != Errno.EBADF) {
                Diagnostics.print(shell, shell.name() + ": error reading input file: " + e.getMessage() + "\n");
                throw new ExitException(READ_ERROR_STATUS);
            }
        }
        String line = decoder.decode(buffer.toString().replace("\0", ""), shell.isOn(Option.POSIX));
        if (shell.isOn(Option.VERBOSE) && !line.isEmpty()) {
            Diagnostics.print(shell, line.endsWith("\n") ? line : line + "\n");
        }
        return line.isEmpty() ? null : line;
    }
}
