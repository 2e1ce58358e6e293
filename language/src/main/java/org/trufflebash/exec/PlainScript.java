package org.trufflebash.exec;

import java.util.Objects;
import org.trufflebash.os.Errno;
import org.trufflebash.os.OsException;
import org.trufflebash.os.backend.Program;
import org.trufflebash.state.Script;
import org.trufflebash.state.Shell;
import org.trufflebash.state.call.CallFrame;
import org.trufflebash.state.call.Parameters;
import org.trufflebash.state.variable.Environment;
import org.trufflebash.syntax.ScriptDecoder;

/** An executable text file without a {@code #!} line, which the kernel refuses and a fresh shell runs. */
record PlainScript(Program program, String text) {
    /** Reads the script that a failed {@code execve} points to, or rethrows the failure if it is none. */
    static PlainScript of(Shell shell, Program program, OsException failure) {
        if (failure.errno() != Errno.ENOEXEC) {
            throw failure;
        }
        String text = ScriptDecoder.decode(shell.process().files().read(program.path()), false);
        if (ScriptDecoder.isBinary(text)) {
            throw failure;
        }
        return new PlainScript(program, text);
    }

    /** Runs the script in a new shell, which takes over the process of the given one and ends it. */
    void runInPlaceOf(Shell replaced) {
        Shell shell = FreshShell.replacing(replaced);
        Object[] words = program.arguments().toArray();
        words[0] = program.path();
        shell.setName(program.path());
        shell.setParameters(new Parameters(words, 1));
        Lifecycle.run(shell, () -> {
            Environment.initialize(shell, program.environment());
            shell.variables()
                    .set("BASH", Objects.requireNonNullElse(replaced.variables().get("BASH"), "bash"));
            shell.setFrame(new CallFrame(null, CallFrame.Kind.MAIN, "main", program.path(), 0, words));
            shell.setStatus(shell.evaluator().run(shell, new Script(text, Script.Kind.MAIN, "", 1, null)));
        });
    }
}
