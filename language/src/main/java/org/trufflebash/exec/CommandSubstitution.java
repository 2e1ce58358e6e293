package org.trufflebash.exec;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.jspecify.annotations.Nullable;
import org.trufflebash.exec.job.Foreground;
import org.trufflebash.exec.job.SubshellOrigin;
import org.trufflebash.os.Deadline;
import org.trufflebash.os.OsException;
import org.trufflebash.os.Signal;
import org.trufflebash.os.WaitStatus;
import org.trufflebash.os.process.Capture;
import org.trufflebash.os.process.ChildProcess;
import org.trufflebash.state.Shell;
import org.trufflebash.state.option.Option;

/** One run of {@code $( )}. The caller runs the body itself, so that the compiler can inline it. */
public final class CommandSubstitution {
    private final Shell parent;
    private final Subshell subshell;
    private final Capture capture;

    private CommandSubstitution(Shell parent) {
        this.parent = parent;
        subshell = Subshell.inline(parent, SubshellOrigin.Construct.COMMAND_SUBSTITUTION);
        capture = new Capture(parent.process());
        subshell.descriptors().put(Shell.STDOUT, capture);
        Shell shell = subshell.shell();
        if (shell.isOn(Option.ERREXIT) && !shell.isOn(Option.INHERIT_ERREXIT)) {
            shell.setOptions(shell.options().with(Option.ERREXIT, false));
        }
        if (shell.isOn(Option.VERBOSE)) {
            shell.setOptions(shell.options().with(Option.VERBOSE, false));
        }
        subshell.begin();
    }

    @TruffleBoundary
    public static CommandSubstitution begin(Shell parent) {
        Subshell.refuseIfRunaway(parent);
        return new CommandSubstitution(parent);
    }

    /** Returns the subshell in which to run the body. */
    public Shell shell() {
        return subshell.shell();
    }

    /** Ends the subshell, whose body has returned or thrown, and returns what it printed. */
    @TruffleBoundary(transferToInterpreterOnException = false)
    public String finish(@Nullable Throwable cause) {
        WaitStatus status = subshell.finish(cause);
        ChildProcess handle = shell().process().lineage().existingHandle();
        if (handle != null) {
            parent.process().awaitDeferringTraps(() -> handle.status().hasEnded());
            status = handle.status();
        }
        if (!parent.isInteractive()) {
            // A script that is reading does not leave it to the child whether Ctrl-C ends it.
            parent.process().signals().takeDefaultActions();
        }
        Foreground.resolveInterrupt(parent, status.isKilled() && status.code() == Signal.INT, true);
        return result(parent, capture.awaitText(), status.exitStatus());
    }

    /** Runs {@code $(< file)} once the redirection has been made, without a subshell. */
    @TruffleBoundary(transferToInterpreterOnException = false)
    public static String readInput(Shell shell) {
        StringBuilder text = new StringBuilder();
        try {
            shell.process().read(Shell.STDIN, -1, Integer.MAX_VALUE, Deadline.NEVER, text);
        } catch (OsException unreadable) {
            // `$(< directory)` is empty, and succeeds.
        }
        return result(shell, text.toString(), 0);
    }

    /** Records a substitution's status, and returns its output without NULs and final newlines. */
    @TruffleBoundary(transferToInterpreterOnException = false)
    public static String result(Shell shell, String output, int status) {
        shell.setStatus(status);
        shell.setSubstitutionStatus(status);
        String text = output;
        if (text.indexOf(0) >= 0) {
            shell.report("warning: command substitution: ignored null byte in input");
            text = text.replace("\0", "");
        }
        int end = text.length();
        while (end > 0 && text.charAt(end - 1) == '\n') {
            end--;
        }
        return text.substring(0, end);
    }
}
