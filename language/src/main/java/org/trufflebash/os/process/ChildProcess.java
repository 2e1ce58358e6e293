package org.trufflebash.os.process;

import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.Deadline;
import org.trufflebash.os.Errno;
import org.trufflebash.os.OsException;
import org.trufflebash.os.Signal;
import org.trufflebash.os.WaitStatus;
import org.trufflebash.os.backend.Launch;
import org.trufflebash.os.backend.Program;
import org.trufflebash.os.backend.RealProcess;

/**
 * A process as its parent sees it: an external command, or a subshell that may yet turn into one. A subshell gets a
 * pid only when someone asks. It is that of a {@link RealProcess stand-in} where the back end has them, and otherwise a
 * number above the kernel's, unless the subshell execs first: after {@code sleep 9 &} it is the pid of {@code sleep}.
 */
public final class ChildProcess {
    /** How long a parent waits for the real pid of a command whose words are slow to expand. */
    private static final long EXEC_PATIENCE_NANOS = 1_000_000_000;

    private final VirtualProcess parent;
    private final @Nullable VirtualProcess subshell;
    private final boolean counted;
    private final int observationsAtFork;

    /** Held while the pid is chosen, which can mean waiting for the back end. Its listeners never take it. */
    private final Object naming = new Object();

    private volatile WaitStatus status = WaitStatus.RUNNING;
    private volatile int pid;
    private volatile int commandPid;
    private volatile @Nullable RealProcess standIn;
    private volatile boolean execExpected;
    private volatile boolean standInRefused;
    private int looks;
    private boolean handingOver;
    private @Nullable WaitStatus earlyEnd;
    private boolean codeEnded;
    private @Nullable WaitStatus standInEnd;

    ChildProcess(VirtualProcess parent, @Nullable VirtualProcess subshell, boolean counted) {
        this.counted = counted;
        this.parent = parent;
        this.subshell = subshell;
        observationsAtFork = parent.observations();
    }

    public WaitStatus status() {
        return status;
    }

    /** Announces that the subshell is about to exec, which makes {@link #pid} wait for the outcome if it has to. */
    public void expectExec() {
        execExpected = true;
    }

    boolean expectsExec() {
        return execExpected;
    }

    /** Withdraws {@link #expectExec}. */
    void ruleOutExec() {
        if (execExpected) {
            synchronized (this) {
                execExpected = false;
                notifyAll();
            }
        }
    }

    public int pid() {
        if (pid == 0 && requireStandIn() == null) {
            awaitExec();
            synchronized (naming) {
                if (pid == 0) {
                    name(parent.system().processes().newPid());
                }
            }
        }
        return pid;
    }

    private synchronized void awaitExec() {
        long deadline = Deadline.after(EXEC_PATIENCE_NANOS);
        try {
            while (execExpected && !Deadline.hasPassed(deadline)) {
                TimeUnit.NANOSECONDS.timedWait(this, Deadline.remaining(deadline));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void name(int chosen) {
        if (!status.hasEnded()) {
            parent.system().processes().add(chosen, this);
        }
        // Only now, since another thread that sees the pid may signal it at once.
        pid = chosen;
    }

    /** Tells whether this child has the pid, without making it choose one. */
    public boolean hasPid(int candidate) {
        return pid == candidate;
    }

    public @Nullable RealProcess standIn() {
        return standIn;
    }

    /** Gives a running subshell a real process of its own, if the back end can. */
    public @Nullable RealProcess requireStandIn() {
        synchronized (naming) {
            if (pid == 0 && subshell != null && !codeEnded && !standInRefused) {
                ProcessGroup group = subshell.lineage().group();
                if (group == null) {
                    forkStandIn(subshell, Launch.SHELL_GROUP, false);
                } else {
                    group.enter((id, foreground) -> forkStandIn(subshell, id, foreground));
                }
            }
            return standIn;
        }
    }

    /** Gives a subshell a stand-in when {@link Steward} finds it running a second time. Tells whether to look again. */
    boolean age() {
        if (++looks == 2) {
            try {
                requireStandIn();
            } catch (OsException groupIsGone) {
                // The subshell runs on without a stand-in.
            }
        }
        return looks == 1;
    }

    private int forkStandIn(VirtualProcess process, int group, boolean foreground) {
        Publisher above = parent.lineage().publisher();
        if (above == null) {
            return 0;
        }
        RealProcess real;
        try {
            real = above.fork(
                    group, foreground, next -> standInChanged(process, next), made -> listenTo(made, process));
        } catch (OsException e) {
            if (e.errno() == Errno.EPERM) {
                throw e;
            }
            // With no processes left, the subshell makes do with a virtual pid.
            return 0;
        }
        if (real == null) {
            return 0;
        }
        process.publishTo(real).postpone();
        standIn = real;
        name(real.pid());
        return pid;
    }

    private void listenTo(RealProcess real, VirtualProcess process) {
        try {
            real.listen((signal, wholeGroup) -> standInSignalled(process, signal, wholeGroup));
        } catch (OsException noThreads) {
            standInRefused = true;
            throw noThreads;
        }
    }

    /** A signal that the stand-in caught just before it became a command is that command's. */
    private void standInSignalled(VirtualProcess process, int signal, boolean wholeGroup) {
        synchronized (naming) {
            if (commandPid == 0) {
                parent.system().processes().receive(process, signal, wholeGroup);
                return;
            }
        }
        signalIfAlive(signal);
    }

    void signalIfAlive(int signal) {
        try {
            signal(signal);
        } catch (OsException alreadyEnded) {
            // The process has ended, so the signal is dropped.
        }
    }

    /** A stand-in passes on the signals that it can catch. STOP and KILL show only in its status. */
    private void standInChanged(VirtualProcess process, WaitStatus next) {
        if (standInRefused) {
            return;
        }
        boolean runsCode;
        synchronized (this) {
            runsCode = !codeEnded;
            standInEnd = next.hasEnded() ? next : null;
        }
        if (!runsCode) {
            update(next);
        } else if (next.isRunning()) {
            // The report of the stop and SIGCONT travel separately, so the report may arrive after the signal.
            parent.system().processes().resume(process);
        } else {
            parent.system().processes().receive(process, next.isStopped() ? Signal.STOP : Signal.KILL, true);
        }
    }

    /** Records the end of the subshell's code. With a stand-in, the parent hears of it once the kernel has. */
    void exit(WaitStatus result) {
        boolean standInLives;
        synchronized (naming) {
            standInLives = endCode() == null;
        }
        RealProcess real = standIn;
        if (real != null) {
            real.exit(result);
        }
        if (real == null || !standInLives) {
            update(result);
        }
    }

    private synchronized @Nullable WaitStatus endCode() {
        codeEnded = true;
        return standInEnd;
    }

    /** Runs a program as this child: in the subshell's stand-in, or else in a new process. */
    void run(VirtualProcess from, Program program, @Nullable ProcessGroup group) {
        synchronized (naming) {
            RealProcess real = standIn;
            if (real != null) {
                real.exec(
                        from.launch(program, Launch.SHELL_GROUP, false),
                        from.descriptors().unshared());
                commandPid = pid;
            } else {
                ProcessGroup.Founder spawn = (id, foreground) -> spawn(from.launch(program, id, foreground));
                commandPid = group == null ? spawn.start(Launch.SHELL_GROUP, false) : group.enter(spawn);
                pid = pid == 0 ? commandPid : pid;
            }
            WaitStatus end = endCode();
            if (end != null) {
                update(end);
            }
        }
        ruleOutExec();
    }

    private int spawn(Launch launch) {
        Publisher above = Utilities.ignoresParent(launch.program())
                ? parent.lineage().nearestPublisher()
                : parent.lineage().publisher();
        return above != null
                ? above.spawn(launch, this::update)
                : parent.system().backend().process().spawn(launch, this::update);
    }

    /** While a subshell that has become a command is closing its files, the parent must not hear of the end. */
    void setHandingOver(boolean now) {
        WaitStatus end;
        synchronized (this) {
            handingOver = now;
            end = earlyEnd;
        }
        if (end != null) {
            update(end);
        }
    }

    /** Sends a signal; 0 only tests. Fails with ESRCH once the process has ended. */
    public void signal(int signal) {
        if (status.hasEnded()) {
            throw new OsException(Errno.ESRCH);
        }
        if (subshell != null
                && standIn != null
                && commandPid == 0
                && (signal == Signal.CONT || signal == Signal.KILL)) {
            // A stand-in that is really stopped answers no request, and the subshell may be making one.
            parent.system().processes().resume(subshell);
            try {
                parent.system().control().kill(pid, Signal.CONT);
            } catch (OsException alreadyEnded) {
                // Its parent is about to hear of that.
            }
            if (signal == Signal.CONT) {
                // The stand-in passes it on.
                return;
            }
        }
        int command;
        synchronized (naming) {
            command = commandPid;
            if (command == 0 && subshell != null && signal != 0) {
                if (parent.observations() != observationsAtFork) {
                    subshell.spareCommand();
                }
                subshell.signals().post(signal);
            }
        }
        if (command != 0) {
            parent.system().control().kill(command, signal);
        }
    }

    /** Counts a stopped child as running from now on, since the report of SIGCONT takes a moment. */
    public synchronized void assumeContinued() {
        if (status.isStopped()) {
            status = WaitStatus.RUNNING;
        }
    }

    void update(WaitStatus next) {
        synchronized (this) {
            if (status.hasEnded()) {
                return;
            }
            if (next.hasEnded() && handingOver) {
                earlyEnd = earlyEnd != null ? earlyEnd : next;
                return;
            }
            if (next.hasEnded()) {
                parent.system().processes().remove(this, pid);
                if (counted) {
                    parent.lineage().countEndedChild();
                }
            }
            status = next;
        }
        ruleOutExec();
        parent.blocker().wake();
    }
}
