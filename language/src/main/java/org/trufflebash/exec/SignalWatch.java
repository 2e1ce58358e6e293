package org.trufflebash.exec;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.trufflebash.limits.Checkpoint;
import org.trufflebash.limits.Quota;
import org.trufflebash.os.OsException;
import org.trufflebash.os.ProcessKilled;
import org.trufflebash.os.Signal;
import org.trufflebash.os.process.Lineage;
import org.trufflebash.os.process.Occupancy;
import org.trufflebash.os.process.Signals;
import org.trufflebash.os.process.VirtualProcess;
import org.trufflebash.state.Shell;
import org.trufflebash.state.Traps;
import org.trufflebash.state.call.TextNesting;

/**
 * Brings signals to a shell's attention. A shell that has lent its thread to a subshell cannot look, and yet {@code
 * kill} must end it at once, even during {@code x=$(sleep 100)}. So another thread then sees to its death, or its stop.
 */
final class SignalWatch implements Signals.Listener {
    private static final int RUNNING = 0;
    private static final int LENT = 1;
    private static final int DYING = 2;
    private static final int DEAD = 3;
    private static final int SHALLOW = 16;

    private final Shell shell;
    private final AtomicInteger state = new AtomicInteger(RUNNING);
    private volatile int fatalSignal;
    private volatile @Nullable Thread owner;
    private volatile @Nullable Thread undertaker;

    SignalWatch(Shell shell) {
        this.shell = shell;
    }

    static SignalWatch of(Shell shell) {
        return (SignalWatch) Objects.requireNonNull(shell.process().signals().listener());
    }

    @Override
    public void signalPending() {
        shell.requestAttention();
        if (state.get() == LENT
                && shell.process().lineage().isRoot()
                && shell.process().signals().hasPendingStop()) {
            stop();
        }
        // What Ctrl-C does to the shell depends on what it does to the subshell.
        int signal = shell.process().signals().pendingFatal(Signal.bit(Signal.INT));
        if (signal != 0 && wouldBeMissed() && state.compareAndSet(LENT, DYING)) {
            fatalSignal = signal;
            VirtualProcess subshell = shell.process().lineage().inlineChild();
            try {
                shell.process().system().threads().start(() -> die(signal, subshell), this::announceDeath);
            } catch (OsException noThreads) {
                announceDeath();
            }
        }
    }

    /** After Ctrl-Z during {@code (sleep 9; echo)}, the shell's parent has to see the shell itself stop. */
    private void stop() {
        try {
            shell.process()
                    .system()
                    .threads()
                    .startHelper(_ -> shell.process().signals().takeStop());
        } catch (OsException noThreads) {
            // The signal stays pending until the shell has its thread back.
        }
    }

    /** The death of a mere link in a chain of inline subshells shows nowhere, so it can wait for the thread. */
    private boolean wouldBeMissed() {
        Lineage lineage = shell.process().lineage();
        return !lineage.isInline() || lineage.hasStandIn() || shell.traps().action(Traps.EXIT) != null;
    }

    @Override
    public boolean catchesEndingSignals() {
        return shell.isInteractive() || shell.traps().action(Traps.EXIT) != null;
    }

    @Override
    public void handleSignals() {
        TrapRunner.runPending(shell);
    }

    @Override
    public void requestAttention() {
        shell.requestAttention();
    }

    /** Traps wait for the end of the command, but Ctrl-C at the prompt does not. */
    @Override
    public void checkpoint() {
        Signals signals = shell.process().signals();
        signals.takeDefaultActions();
        if ((signals.pendingCaught() & Signal.bit(Signal.INT)) != 0
                && shell.traps().action(Signal.INT) == null) {
            TrapRunner.runPending(shell);
        }
        checkHeap(shell);
    }

    @Override
    public long level() {
        return level(shell);
    }

    /** Acts on the limits of memory, at the start of a command. */
    static void checkMemory(Shell shell) {
        Quota quota = shell.process().system().quota();
        if (quota.breach() != null) {
            throw new ProcessKilled(Signal.KILL);
        }
        if (quota.memory() != null && Checkpoint.watcher() instanceof Occupancy occupancy) {
            occupancy.beginCommand(level(shell), nesting(shell) > SHALLOW);
        }
        checkHeap(shell);
    }

    private static void checkHeap(Shell shell) {
        if (!shell.traps().isRunning(Traps.EXIT)) {
            shell.process().system().heap().check();
        }
    }

    /** The words of a {@code for} are in use for as long as its body runs. */
    private static long level(Shell shell) {
        return ((long) nesting(shell) << Integer.SIZE) + shell.loopDepth();
    }

    private static int nesting(Shell shell) {
        return shell.functionDepth()
                + TextNesting.depth(shell)
                + shell.process().lineage().depth();
    }

    private void die(int signal, @Nullable VirtualProcess subshell) {
        undertaker = Thread.currentThread();
        if (subshell != null) {
            // The subshell will outlive this wait, and this is its parent's last chance to fork a stand-in for it.
            subshell.lineage().handle().requireStandIn();
        }
        shell.process().signals().take(signal);
        Occupancy.during(shell.process(), () -> Lifecycle.conclude(shell, new ProcessKilled(signal)));
    }

    private void announceDeath() {
        state.set(DEAD);
        LockSupport.unpark(owner);
    }

    /** Notes that a subshell has the thread now. A shell that is dying can do so too, in its EXIT trap. */
    void lend() {
        state.compareAndSet(RUNNING, LENT);
        if (shell.process().signals().hasPending()) {
            signalPending();
        }
    }

    /** Takes the thread back, or unwinds if the shell has died in the meantime. */
    void takeBack() {
        if (!state.compareAndSet(LENT, RUNNING) && !Thread.currentThread().equals(undertaker)) {
            owner = Thread.currentThread();
            while (state.get() != DEAD) {
                LockSupport.park(this);
            }
            throw new ProcessKilled(fatalSignal);
        }
    }
}
