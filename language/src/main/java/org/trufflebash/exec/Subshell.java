package org.trufflebash.exec;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.jspecify.annotations.Nullable;
import org.trufflebash.exec.job.Foreground;
import org.trufflebash.exec.job.Job;
import org.trufflebash.exec.job.JobControl;
import org.trufflebash.exec.job.JobTable;
import org.trufflebash.exec.job.SubshellOrigin;
import org.trufflebash.exec.job.WindowSize;
import org.trufflebash.os.OsException;
import org.trufflebash.os.WaitStatus;
import org.trufflebash.os.process.ChildProcess;
import org.trufflebash.os.process.DescriptorTable;
import org.trufflebash.os.process.ProcessGroup;
import org.trufflebash.os.process.VirtualProcess;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.AbortException;
import org.trufflebash.syntax.Command;

/** A copy of a shell that runs on its parent's thread, or on one of its own. This is the one place that forks. */
public final class Subshell {
    /** Up to bash 4.4, {@code break} in a subshell saw the loops of its parent. */
    private static final int LAST_LEVEL_WITH_SHARED_LOOPS = 44;

    private final Shell parent;
    private final Shell shell;
    private final SignalWatch parentWatch;

    private Subshell(Shell parent, VirtualProcess process, boolean concurrent, SubshellOrigin.Construct origin) {
        this.parent = parent;
        parentWatch = SignalWatch.of(parent);
        shell = parent.fork(process, concurrent);
        Lifecycle.listen(shell);
        SubshellOrigin.enter(shell, origin);
        switch (origin) {
            case COMMAND_SUBSTITUTION, PROCESS_SUBSTITUTION -> {
                shell.setTraceDepth(shell.traceDepth() + 1);
                JobTable.forgetEnded(shell);
                if (parent.isInteractive()) {
                    JobControl.ignoreStopKeys(shell);
                }
            }
            case PARENTHESES, COMPOUND_STAGE, BACKGROUND -> {
                if (!shell.options().isCompatibleWith(LAST_LEVEL_WITH_SHARED_LOOPS)) {
                    shell.setLoopDepth(0);
                }
                shell.setInputRedirected(false);
                JobTable.forgetInherited(shell);
                Coprocess.closeIn(shell);
            }
            case SIMPLE_STAGE -> Coprocess.closeIn(shell);
        }
        if (origin == SubshellOrigin.Construct.SIMPLE_STAGE) {
            shell.countLevelInsideCalls();
        } else {
            shell.setSubshellLevel(shell.subshellLevel() + 1);
        }
    }

    /** Ends a subshell that is part of a runaway recursion, which has been reported. Call it before forking. */
    static void refuseIfRunaway(Shell parent) {
        if (parent.process().lineage().isRunaway()) {
            parent.finish(ExecFailure.NOT_EXECUTABLE);
            throw new AbortException(true);
        }
    }

    /** Forks a subshell for the caller to run at once, and then to {@link #finish}. */
    static Subshell inline(Shell parent, SubshellOrigin.Construct origin) {
        return new Subshell(parent, parent.process().fork(), false, origin);
    }

    /** Forks a subshell to {@link #start}, in the given group or else in its parent's. */
    static Subshell concurrent(Shell parent, SubshellOrigin.Construct origin, @Nullable ProcessGroup group) {
        return new Subshell(parent, parent.process().forkConcurrent(group), true, origin);
    }

    /** Runs {@code ( body )} and returns its status. */
    @TruffleBoundary(transferToInterpreterOnException = false)
    public static int run(Shell parent, SubshellBody body) {
        refuseIfRunaway(parent);
        if (SubshellOrigin.hasJobControl(parent)) {
            Job job = new Job(parent, false);
            job.add(
                    concurrent(parent, SubshellOrigin.Construct.PARENTHESES, job.group())
                            .start(body),
                    body.syntax());
            return Foreground.await(parent, job);
        }
        Subshell subshell = inline(parent, SubshellOrigin.Construct.PARENTHESES);
        return subshell.await(subshell.runHere(body), body.syntax());
    }

    Shell shell() {
        return shell;
    }

    DescriptorTable descriptors() {
        return shell.process().descriptors();
    }

    /** Hands the thread from the parent to this subshell. */
    void begin() {
        parentWatch.lend();
    }

    WaitStatus runHere(SubshellBody body) {
        begin();
        try {
            body.code().accept(shell);
        } catch (RuntimeException | Error cause) {
            return finish(cause);
        }
        return finish(null);
    }

    /** Ends an inline subshell whose code has returned or thrown, and gives the thread back to the parent. */
    WaitStatus finish(@Nullable Throwable cause) {
        try {
            return Lifecycle.conclude(shell, cause);
        } finally {
            shell.release();
            parentWatch.takeBack();
        }
    }

    /** Returns the status of a finished inline subshell, after waiting for the command that it may have become. */
    int await(WaitStatus status, @Nullable Command syntax) {
        ChildProcess handle = shell.process().lineage().existingHandle();
        if (handle == null) {
            WindowSize.check(parent, false);
            Foreground.resolveInterrupt(parent, false, false);
            return status.exitStatus();
        }
        Job job = new Job(parent, false);
        job.add(handle, syntax);
        return Foreground.await(parent, job);
    }

    /** Starts a subshell that may outlive its parent, and whose pid the parent is about to ask for. */
    ChildProcess startDetached(SubshellBody body) {
        VirtualProcess process = shell.process();
        process.lineage().detach();
        if (body.syntax() instanceof Command.Simple
                && process.lineage().handle().standIn() == null) {
            process.lineage().handle().expectExec();
        }
        return start(body);
    }

    ChildProcess start(SubshellBody body) {
        VirtualProcess process = shell.process();
        ChildProcess handle = process.lineage().handle();
        try {
            process.start(() -> {
                try {
                    Lifecycle.run(shell, () -> body.code().accept(shell));
                } finally {
                    shell.release();
                }
            });
        } catch (OsException e) {
            shell.release();
            refuseIfRunaway(parent);
            parent.process().lineage().noteExhaustion();
            parent.report("fork: " + e.getMessage());
            parent.finish(ExecFailure.NOT_EXECUTABLE);
            throw new AbortException(false);
        }
        return handle;
    }
}
