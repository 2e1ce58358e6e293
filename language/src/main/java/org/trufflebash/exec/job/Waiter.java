package org.trufflebash.exec.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.Deadline;
import org.trufflebash.os.Signal;
import org.trufflebash.os.WaitStatus;
import org.trufflebash.os.process.ChildProcess;
import org.trufflebash.os.process.Signals;
import org.trufflebash.state.Shell;
import org.trufflebash.state.option.Option;

/** One run of {@code wait}. Each way of waiting returns 128 plus the signal if a trapped signal comes first. */
public final class Waiter {
    private static final int NOTHING_TO_WAIT_FOR = 127;

    private final Shell shell;
    private final JobTable table;
    private final boolean untilEnd;
    private int interruption;
    private int lastPid;

    /** Under job control a wait also ends when the job stops, unless it is {@code untilEnd}. */
    public Waiter(Shell shell, boolean untilEnd) {
        this.shell = shell;
        this.table = JobTable.of(shell);
        this.untilEnd = untilEnd || !SubshellOrigin.hasJobControl(shell);
    }

    public boolean wasInterrupted() {
        return interruption != 0;
    }

    /** Returns the pid whose status was returned last, or 0. */
    public int lastPid() {
        return lastPid;
    }

    /** Waits for every job and process substitution. */
    public int all() {
        for (Job job : table.jobs()) {
            if (!job.belongsTo(shell)) {
                continue;
            }
            // A script may still ask for the status of $! if that job had ended before.
            boolean kept = job.state().hasEnded() && job.lastPid() == shell.lastBackground();
            if (!await(() -> isOver(job.state()))) {
                return interruption;
            }
            if (!kept) {
                collect(job);
            }
        }
        for (ChildProcess process : table.substitutions()) {
            if (!await(() -> process.status().hasEnded())) {
                return interruption;
            }
        }
        JobTable.cleanUpEnded(shell);
        JobTable.announce(shell);
        lastPid = 0;
        table.forgetStatuses();
        return 0;
    }

    /** Waits for the first of some jobs to end. */
    public int any(List<Job> jobs) {
        List<Job> candidates = new ArrayList<>(jobs);
        candidates.removeIf(
                job -> !job.belongsTo(shell) || job.isSpent() || job.state().isStopped());
        if (candidates.isEmpty()) {
            return NOTHING_TO_WAIT_FOR;
        }
        if (!await(() -> firstEnded(candidates) != null)) {
            return interruption;
        }
        int status = collect(Objects.requireNonNull(firstEnded(candidates)));
        table.removeSpent(shell);
        return status;
    }

    private static @Nullable Job firstEnded(List<Job> jobs) {
        for (Job job : jobs) {
            if (job.state().hasEnded()) {
                return job;
            }
        }
        return null;
    }

    /** Waits for the job that a process belongs to. Returns null if it is no child of this shell. */
    public @Nullable Integer process(int pid) {
        Integer status = statusOf(pid);
        if (shell.isOn(Option.POSIX)) {
            // POSIX gives a status only once.
            table.removeSpent(shell);
            table.forgetStatus(pid);
        }
        return status;
    }

    private @Nullable Integer statusOf(int pid) {
        Job job = table.withPid(pid);
        if (job != null && job.belongsTo(shell)) {
            if (!untilEnd && job.state().isStopped()) {
                shell.report("warning: wait_for_job: job " + job.number() + " is stopped");
            }
            return await(() -> isOver(job.state())) ? collect(job) : interruption;
        }
        for (ChildProcess process : table.substitutions()) {
            if (process.hasPid(pid)) {
                if (!await(() -> process.status().hasEnded())) {
                    return interruption;
                }
                lastPid = pid;
                return process.status().exitStatus();
            }
        }
        Integer remembered = table.rememberedStatus(pid);
        lastPid = remembered != null ? pid : 0;
        return remembered;
    }

    private int collect(Job job) {
        lastPid = job.lastPid();
        if (job.hasNews()) {
            JobReports.announce(shell, job);
        }
        job.markReported();
        if (job.isSpent()) {
            job.cleanUp();
        }
        return job.state().exitStatus();
    }

    private boolean isOver(WaitStatus state) {
        return state.hasEnded() || (state.isStopped() && !untilEnd);
    }

    private boolean await(BooleanSupplier condition) {
        Signals signals = shell.process().signals();
        long interrupting = shell.isOn(Option.POSIX) ? -1 : ~Signal.bit(Signal.CHLD);
        while (true) {
            signals.takeDefaultActions();
            boolean done = condition.getAsBoolean();
            long caught = signals.pendingCaught() & interrupting;
            if (caught != 0) {
                interruption = WaitStatus.SIGNALLED + Long.numberOfTrailingZeros(caught) + 1;
                lastPid = 0;
                return false;
            }
            if (done) {
                return true;
            }
            if (signals.pendingCaught() == Signal.bit(Signal.CHLD)) {
                signals.deliver();
            } else {
                shell.process().pause(Deadline.NEVER);
            }
        }
    }
}
