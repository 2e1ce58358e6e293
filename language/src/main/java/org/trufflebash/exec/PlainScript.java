package org.trufflebash.exec;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.trufflebash.os.Deadline;
import org.trufflebash.os.Errno;
import org.trufflebash.os.OsException;
import org.trufflebash.os.backend.Program;
import org.trufflebash.os.file.OpenFile;
import org.trufflebash.os.file.OpenMode;
import org.trufflebash.state.Shell;
import org.trufflebash.state.call.Parameters;
import org.trufflebash.state.variable.Environment;
import org.trufflebash.syntax.ScriptDecoder;

/** An executable text file without a {@code #!} line, which the kernel refuses and a fresh shell runs. */
record PlainScript(Program program) {
    /** Enough to tell text from a binary file, even in UTF-16. */
    private static final int SAMPLE_BYTES = 256;

    /** Finds the script that a failed {@code execve} points to, or rethrows the failure if it is none. */
    static PlainScript of(Shell shell, Program program, OsException failure) {
        if (failure.errno() != Errno.ENOEXEC) {
            throw failure;
        }
        StringBuilder sample = new StringBuilder();
        OpenFile file = shell.process().files().open(program.path(), OpenMode.READ);
        try {
            shell.process().read(file, -1, SAMPLE_BYTES, Deadline.NEVER, sample);
        } finally {
            file.release();
        }
        if (ScriptDecoder.isBinary(ScriptDecoder.decode(sample.toString(), false))) {
            throw failure;
        }
        return new PlainScript(program);
    }

    /** Runs the script in a new shell, which takes over the process of the given one and ends it. */
    void runInPlaceOf(Shell replaced) {
        Shell shell = FreshShell.replacing(replaced);
        List<String> words = new ArrayList<>(program.arguments());
        words.set(0, program.path());
        shell.setName(program.path());
        shell.setParameters(new Parameters(words.toArray(), 1));
        Lifecycle.run(shell, () -> {
            Environment.initialize(shell, program.environment());
            shell.variables()
                    .set("BASH", Objects.requireNonNullElse(replaced.variables().get("BASH"), "bash"));
            new ScriptFile(shell, replaced.name(), words).run();
        });
    }
}
