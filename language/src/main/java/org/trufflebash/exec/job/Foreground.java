package org.trufflebash.exec.job;

import org.trufflebash.os.Deadline;
import org.trufflebash.os.Signal;
import org.trufflebash.os.WaitStatus;
import org.trufflebash.os.process.Signals;
import org.trufflebash.os.process.VirtualProcess;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.Diagnostics;
import org.trufflebash.state.error.ExitException;
import org.trufflebash.state.error.LoopException;

/** Waits for the job that the shell runs in the foreground. Traps wait with it, and fatal signals do not. */
public final class Foreground {
    private Foreground() {}

    /** Waits until the job has ended, or under job control has stopped, and returns its status. */
    public static int await(Shell shell, Job job) {
        WaitStatus state = awaitChange(shell.process(), job);
        boolean stoppable = job.group() != null;
        if (state.isStopped()) {
            shelve(shell, job);
        } else if (job.number() != 0) {
            job.markReported();
        }
        if (state.isKilled() || state.isStopped()) {
            JobReports.announce(shell, job);
        }
        JobTable.cleanUpEnded(shell);
        JobTable.announce(shell);
        WindowSize.check(shell, true);
        boolean interrupted = wasInterrupted(job);
        if (stoppable && (interrupted || state.equals(WaitStatus.stopped(Signal.TSTP)))) {
            followKey(shell, state, interrupted);
        } else {
            resolveInterrupt(shell, interrupted, false);
        }
        return state.exitStatus();
    }

    /** Ctrl-C and Ctrl-Z have reached only the job's own group, and yet end at least the loops around it. */
    private static void followKey(Shell shell, WaitStatus state, boolean interrupted) {
        if (interrupted && !shell.isInteractive()) {
            throw new ExitException(WaitStatus.SIGNALLED + Signal.INT);
        }
        boolean trapped = shell.traps().action(Signal.INT) != null;
        if (interrupted && trapped) {
            Diagnostics.print(shell, "\n");
        }
        resolveInterrupt(shell, interrupted, !trapped);
        if (shell.loopDepth() > 0) {
            shell.finish(state.exitStatus());
            throw new LoopException(false, shell.loopDepth());
        }
    }

    private static WaitStatus awaitChange(VirtualProcess process, Job job) {
        WaitStatus state = job.state();
        process.signals().setWaiting(true);
        try {
            while (state.isRunning()) {
                process.signals().takeDefaultActionsExcept(Signal.bit(Signal.INT));
                process.pause(Deadline.NEVER);
                state = job.state();
            }
        } finally {
            process.signals().setWaiting(false);
            job.reclaimTerminal();
        }
        // A signal to the whole group ends this shell before it can announce its child's death.
        process.signals().takeDefaultActionsExcept(Signal.bit(Signal.INT));
        return state;
    }

    private static void shelve(Shell shell, Job job) {
        JobTable table = JobTable.of(shell);
        if (job.number() == 0) {
            table.add(job);
        }
        table.makeCurrent(job);
    }

    private static boolean wasInterrupted(Job job) {
        for (Job.Member member : job.members()) {
            WaitStatus status = member.process().status();
            if (status.isKilled() && status.code() == Signal.INT) {
                return true;
            }
        }
        return false;
    }

    /**
     * Decides about Ctrl-C once the child has ended. If the child survived it, as an editor does, so does the shell. If
     * it died of it, the shell can {@code follow}, and act as if it had got the signal too.
     */
    public static void resolveInterrupt(Shell shell, boolean childDied, boolean follow) {
        Signals signals = shell.process().signals();
        if (childDied && follow) {
            signals.post(Signal.INT);
        } else if (!childDied && signals.hasPending() && shell.traps().action(Signal.INT) == null) {
            signals.take(Signal.INT);
        }
        signals.takeDefaultActions();
    }
}
