package org.trufflebash.exec.job;

import org.trufflebash.os.Deadline;
import org.trufflebash.os.Signal;
import org.trufflebash.os.WaitStatus;
import org.trufflebash.os.process.Signals;
import org.trufflebash.os.process.VirtualProcess;
import org.trufflebash.state.LoopException;
import org.trufflebash.state.Option;
import org.trufflebash.state.Shell;

/** Waits for the job that the shell runs in the foreground. Traps wait with it, and fatal signals do not. */
public final class Foreground {
    private Foreground() {}

    /** Waits until the job has ended, or under job control has stopped, and returns its status. */
    public static int await(Shell shell, Job job) {
        VirtualProcess process = shell.process();
        boolean stoppable = job.group() != null;
        WaitStatus state = job.state();
        try {
            while (!state.hasEnded() && !(stoppable && state.isStopped())) {
                process.signals().takeDefaultActionsExcept(Signal.bit(Signal.INT));
                process.pause(Deadline.NEVER);
                state = job.state();
            }
        } finally {
            job.reclaimTerminal();
        }
        // A signal to the whole group ends this shell before it can announce its child's death.
        process.signals().takeDefaultActionsExcept(Signal.bit(Signal.INT));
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
        if (shell.isInteractive() && shell.isOn(Option.CHECKWINSIZE)) {
            JobControl.measureWindow(shell);
        }
        settleInterrupt(shell, wasInterrupted(job), stoppable);
        if (state.equals(WaitStatus.stopped(Signal.TSTP)) && shell.loopDepth() > 0) {
            // Ctrl-Z ends the loops around the job too.
            shell.finish(state.exitStatus());
            throw new LoopException(false, shell.loopDepth());
        }
        return state.exitStatus();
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
     * a job with its own process group died of it, the shell acts as if it had got the signal too.
     */
    public static void settleInterrupt(Shell shell, boolean childDied, boolean ownGroup) {
        Signals signals = shell.process().signals();
        if (childDied && ownGroup) {
            signals.post(Signal.INT);
        } else if (!childDied && signals.hasPending() && shell.traps().action(Signal.INT) == null) {
            signals.take(Signal.INT);
        }
        signals.takeDefaultActions();
    }
}
