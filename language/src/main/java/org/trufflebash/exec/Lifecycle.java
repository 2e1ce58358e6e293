package org.trufflebash.exec;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.nodes.ControlFlowException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trufflebash.exec.job.JobControl;
import org.trufflebash.exec.job.SubshellOrigin;
import org.trufflebash.history.History;
import org.trufflebash.limits.Quota;
import org.trufflebash.os.OsException;
import org.trufflebash.os.ProcessKilled;
import org.trufflebash.os.Signal;
import org.trufflebash.os.WaitStatus;
import org.trufflebash.os.process.Signals;
import org.trufflebash.os.process.VirtualProcess;
import org.trufflebash.state.Shell;
import org.trufflebash.state.Traps;
import org.trufflebash.state.call.RunningText;
import org.trufflebash.state.error.AbortException;
import org.trufflebash.state.error.ExitException;
import org.trufflebash.state.error.LoopException;
import org.trufflebash.state.error.ReturnException;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.syntax.Command;
import org.trufflebash.text.Text;

/** The beginning and the end of every shell and subshell. */
public final class Lifecycle {
    private static final int EXHAUSTED = 2;
    private static final int INTERNAL_ERROR = 70;

    private Lifecycle() {}

    /** Runs the whole life of a top-level shell, and then waits for the jobs of shell code that outlive it. */
    public static WaitStatus runToExit(Shell shell, Runnable body) {
        attach(shell);
        WaitStatus status = run(shell, body);
        shell.process().system().awaitJobs();
        return status;
    }

    /** Connects a new top-level shell to the signals of its process. */
    public static void attach(Shell shell) {
        Signals signals = shell.process().signals();
        shell.traps().setIgnoredAtStart(signals.ignored());
        signals.shield(Signal.bit(Signal.QUIT));
        listen(shell);
    }

    static void listen(Shell shell) {
        shell.process().signals().setListener(new SignalWatch(shell));
        if (shell.process().system().quota().needsAttention()) {
            shell.requestAttention();
        }
    }

    static WaitStatus run(Shell shell, Runnable body) {
        try {
            body.run();
        } catch (RuntimeException | Error cause) {
            return conclude(shell, cause);
        }
        return conclude(shell, null);
    }

    /**
     * Runs the EXIT trap, and returns the exception that ends the shell. The trap runs here and not after unwinding,
     * because it sees the locals and redirections of the function that exits.
     */
    @TruffleBoundary(transferToInterpreterOnException = false)
    public static ExitException exit(Shell shell, int status) {
        shell.setStatus(status);
        RunningText text = shell.text();
        Command call = text == null ? null : text.outermostCall();
        if (call != null && shell.traps().depth() == 0) {
            // To the trap, BASH_COMMAND is the outermost eval or source.
            shell.begin(call, shell.line());
        }
        try {
            TrapRunner.runExit(shell);
        } catch (AbortException | ReturnException | LoopException leftEarly) {
            // However the trap ends, only its own exit changes the status.
        }
        return new ExitException(status);
    }

    /** Ends the shell for {@code set -e}. Only in {@code ( )} and its kin does the EXIT trap see the locals. */
    @TruffleBoundary(transferToInterpreterOnException = false)
    public static ExitException fail(Shell shell, int status) {
        if (!shell.isSubshell()
                || shell.ownTextDepth() > 0
                || SubshellOrigin.isMadeBy(shell, SubshellOrigin.Construct.COMMAND_SUBSTITUTION)) {
            shell.bindings().dropLocals();
        }
        int texts = shell.traps().depth() == 0 ? shell.ownTextDepth() : 0;

        if (shell.functionDepth() == 0 ? texts == 0 : texts <= 1) {
            return exit(shell, status);
        }
        if (shell.functionDepth() > 0) {
            // Bash undoes the redirections in each eval or source that it leaves, but in a function not the
            // innermost's.
            shell.process()
                    .descriptors()
                    .forget(Objects.requireNonNull(shell.text()).mark());
        }
        return ExitException.deferred(status);
    }

    /** Runs the EXIT trap of a shell that a signal is ending, before the locals and redirections go. */
    @TruffleBoundary(transferToInterpreterOnException = false)
    public static ProcessKilled die(Shell shell, ProcessKilled killed) {
        runExitTrap(shell, WaitStatus.killed(killed.signal()));
        return killed;
    }

    /**
     * Ends a shell whose code has returned or thrown: runs its last traps and closes its process. A cause that is no
     * business of the script, such as the cancellation of the context, is thrown on afterwards.
     */
    @TruffleBoundary(transferToInterpreterOnException = false)
    public static WaitStatus conclude(Shell shell, @Nullable Throwable cause) {
        VirtualProcess process = shell.process();
        WaitStatus status = WaitStatus.killed(Signal.KILL);
        try {
            if (!process.hasEnded()) {
                status = runLastTraps(shell, outcome(shell, cause));
                if (!shell.isSubshell()) {
                    History.save(shell);
                }
                JobControl.end(shell, status);
            }
        } finally {
            if (status.isKilled() && !process.lineage().isRoot()) {
                // The parent reports the death, and knows this subshell by its handle.
                process.lineage().handle();
            }
            process.exit(status);
        }
        return process.exitStatus();
    }

    private static WaitStatus runLastTraps(Shell shell, WaitStatus outcome) {
        if (shell.process().system().quota().breach() != null) {
            return WaitStatus.killed(Signal.KILL);
        }
        WaitStatus status = outcome;
        if (!status.isKilled() && shell.process().signals().hasPending()) {
            status = attempt(shell, status, () -> TrapRunner.runPending(shell));
        }
        return runExitTrap(shell, status);
    }

    private static WaitStatus runExitTrap(Shell shell, WaitStatus status) {
        if (shell.traps().action(Traps.EXIT) == null
                || shell.process().hasEnded()
                || status.equals(WaitStatus.killed(Signal.KILL))) {
            return status;
        }
        int code = status.isKilled() ? shell.status() : status.code();
        WaitStatus afterTrap = attempt(shell, status, () -> {
            throw exit(shell, code);
        });
        return status.isKilled() ? status : afterTrap;
    }

    private static WaitStatus attempt(Shell shell, WaitStatus status, Runnable traps) {
        try {
            traps.run();
            return status;
        } catch (RuntimeException | Error cause) {
            return outcome(shell, cause);
        }
    }

    private static WaitStatus outcome(Shell shell, @Nullable Throwable cause) {
        return switch (cause) {
            case null -> WaitStatus.exited(shell.status());
            case ExitException exit -> WaitStatus.exited(exit.status());
            case ProcessKilled killed -> WaitStatus.killed(killed.signal());
            case ControlFlowException _ -> WaitStatus.exited(shell.status());
            case ShellError error -> failure(shell, error.message(), error.status());
            case OsException error -> failure(shell, error.getMessage(), 1);
            case StackOverflowError _ -> failure(shell, "maximum nesting level exceeded", EXHAUSTED);
            case OutOfMemoryError _ -> outOfMemory(shell);
            default -> defect(shell, cause);
        };
    }

    /** Under a limit, a heap that is full counts as that limit. */
    public static WaitStatus outOfMemory(Shell shell) {
        Quota quota = shell.process().system().quota();
        if (quota.memory() == null) {
            return failure(shell, "out of memory", EXHAUSTED);
        }
        quota.exceedMemory();
        return WaitStatus.killed(Signal.KILL);
    }

    /** Reports a bug of ours in one line. An embedder's own shell throws it on, as all do with Truffle's unwindings. */
    @SuppressWarnings("removal") // Truffle cancels a context with a subclass of ThreadDeath.
    private static WaitStatus defect(Shell shell, Throwable cause) {
        boolean embedded = !shell.process().system().root().canExec();
        if ((embedded && !shell.isSubshell())
                || cause instanceof ThreadDeath
                || cause instanceof AbstractTruffleException) {
            if (cause instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) cause;
        }
        if (!embedded) {
            // The JVM's own standard error is shown only when the user has given it options.
            cause.printStackTrace();
        }
        return failure(
                shell, "internal error (a bug in TruffleBash): " + Text.fromUnicode(cause.toString()), INTERNAL_ERROR);
    }

    private static WaitStatus failure(Shell shell, String message, int status) {
        try {
            shell.report(message);
        } catch (ProcessKilled killed) {
            return WaitStatus.killed(killed.signal());
        }
        return WaitStatus.exited(status);
    }
}
