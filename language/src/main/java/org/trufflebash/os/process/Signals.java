package org.trufflebash.os.process;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.Deadline;
import org.trufflebash.os.ProcessKilled;
import org.trufflebash.os.Signal;
import org.trufflebash.os.WaitStatus;

/** The signal dispositions and pending signals of one process. Any thread may {@link #post}. */
public final class Signals {
    /** What a process does about a signal. */
    public enum Disposition {
        DEFAULT,
        IGNORE,
        CATCH
    }

    /** The code that runs in the process. */
    public interface Listener {
        /** Called on the sender's thread. */
        void signalPending();

        /** Called when a caught signal interrupts a blocked call. Unless it throws, the call then goes on. */
        default void handleSignals() {}

        /** Tells whether bash would have handlers for the signals that end it, as it has for an EXIT trap. */
        default boolean catchesEndingSignals() {
            return false;
        }

        /** Makes the code look up before its next command. Any thread may call this. */
        default void requestAttention() {}

        /** Called in the middle of a long computation, which a signal may have to end. */
        default void checkpoint() {}

        /** Returns a number that is higher for a command inside the running one, and no higher for one after it. */
        default long level() {
            return 0;
        }
    }

    /** HUP, INT, ILL to FPE, USR1 to TERM, XCPU, XFSZ, VTALRM and SYS. */
    private static final long ENDING = 0x4380_7EFBL;

    private final VirtualProcess process;
    private long ignored;
    private long caught;

    /** Ignored by this shell only, as an interactive one ignores TERM. Children get the default action. */
    private long shielded;

    private boolean init;
    private volatile boolean waiting;
    private volatile long pending;
    private volatile boolean stopped;

    /** Whether the pending stop has already happened to the real process. */
    private boolean following;

    private volatile @Nullable Listener listener;

    Signals(VirtualProcess process, long ignored) {
        this.process = process;
        this.ignored = ignored;
    }

    public void setListener(@Nullable Listener listener) {
        this.listener = listener;
    }

    void requestAttention() {
        Listener current = listener;
        if (current != null) {
            current.requestAttention();
        }
    }

    public @Nullable Listener listener() {
        return listener;
    }

    public synchronized void set(int signal, Disposition disposition) {
        if (signal == Signal.KILL || signal == Signal.STOP) {
            return;
        }
        long bit = Signal.bit(signal);
        ignored = disposition == Disposition.IGNORE ? ignored | bit : ignored & ~bit;
        caught = disposition == Disposition.CATCH ? caught | bit : caught & ~bit;
        pending &= ~discarded();
    }

    /** Makes this process, but none of its children, ignore a set of signals while they have the default action. */
    public synchronized void shield(long signals) {
        shielded = signals;
    }

    synchronized boolean isShielded(int signal) {
        return (shielded & Signal.bit(signal)) != 0;
    }

    /** Returns the set of ignored signals. */
    public long ignored() {
        return ignored;
    }

    /** Makes a signal pending, unless the process would ignore it. */
    public void post(int signal) {
        long bit = Signal.bit(signal);
        if (signal == Signal.CONT) {
            resume();
        }
        boolean accepted;
        synchronized (this) {
            accepted = (bit & discarded()) == 0;
            if (accepted) {
                pending |= bit;
            }
        }
        if (accepted) {
            alert();
        }
    }

    /** Ends a stop, or forestalls it, as SIGCONT does whatever its disposition. */
    void resume() {
        synchronized (this) {
            pending &= ~Signal.STOPPING;
            stopped = false;
            following = false;
        }
        process.blocker().wake();
    }

    /** Pauses the shell code until the real process, which SIGSTOP has stopped, continues. */
    void followStop() {
        synchronized (this) {
            following = true;
            pending |= Signal.bit(Signal.STOP);
        }
        alert();
    }

    private void alert() {
        Listener current = listener;
        if (current != null) {
            current.signalPending();
        }
        process.blocker().interrupt();
    }

    private long discarded() {
        return ignored | ((Signal.HARMLESS | shielded | (init ? unhandled() : 0)) & ~caught);
    }

    /** Makes this process 1, which gets no signal that it has no handler for. */
    synchronized void actAsInit() {
        init = true;
    }

    /** KILL here stands for the death of the real process, and INT is left to the shell while it waits for a child. */
    private long unhandled() {
        Listener current = listener;
        long handled = current != null && current.catchesEndingSignals() ? ENDING : 0;
        return ~(handled | Signal.bit(Signal.KILL) | (waiting ? Signal.bit(Signal.INT) : 0));
    }

    /** Says whether the shell is waiting for a job in the foreground. */
    public void setWaiting(boolean waiting) {
        this.waiting = waiting;
    }

    synchronized boolean isFatal(int signal) {
        return (Signal.bit(signal) & (discarded() | caught | Signal.STOPPING)) == 0;
    }

    public boolean hasPending() {
        return pending != 0;
    }

    /** Gives caught signals their default action again, as {@code exec} does. */
    synchronized void resetCaught() {
        caught = 0;
        shielded = 0;
        pending &= ~discarded();
    }

    /** Tells whether any signal is caught. */
    public boolean catchesAny() {
        return caught != 0;
    }

    public boolean catches(int signal) {
        return (caught & Signal.bit(signal)) != 0;
    }

    /** Returns the set of caught signals that wait for their handler. */
    public long pendingCaught() {
        return pending & caught;
    }

    /** Removes a signal from the pending ones, and tells whether it was there. */
    public synchronized boolean take(int signal) {
        long before = pending;
        pending = before & ~Signal.bit(signal);
        return pending != before;
    }

    /** Returns a pending signal outside the given set that will terminate the process, or 0. */
    public synchronized int pendingFatal(long except) {
        long fatal = pending & ~except & ~caught & ~Signal.STOPPING & ~Signal.HARMLESS;
        if ((fatal & Signal.bit(Signal.KILL)) != 0) {
            return Signal.KILL;
        }
        return fatal == 0 ? 0 : Long.numberOfTrailingZeros(fatal) + 1;
    }

    /** Takes the default action of pending signals: throws {@link ProcessKilled}, or stops until SIGCONT. */
    @TruffleBoundary
    public void takeDefaultActions() {
        takeDefaultActionsExcept(0);
    }

    /** Like {@link #takeDefaultActions}, but leaves a set of signals pending. */
    public void takeDefaultActionsExcept(long deferred) {
        while ((pending & ~caught & ~deferred) != 0) {
            int fatal = pendingFatal(deferred);
            if (fatal != 0) {
                take(fatal);
                throw new ProcessKilled(fatal);
            }
            takeStop();
        }
    }

    /** Tells whether a signal is pending that is still to stop the real process. */
    public synchronized boolean hasPendingStop() {
        return !following && (pending & ~caught & Signal.STOPPING) != 0;
    }

    /** Stops until SIGCONT if a pending signal says so. For the top-level shell any thread may do this. */
    public void takeStop() {
        long stopping;
        boolean follows;
        synchronized (this) {
            stopping = pending & ~caught & Signal.STOPPING;
            pending &= ~stopping;
            stopped = stopping != 0;
            follows = following;
            following = false;
        }
        if (follows) {
            process.system().control().suspend(0);
        } else if (stopping != 0) {
            stop(Long.numberOfTrailingZeros(stopping) + 1);
        }
    }

    private void stop(int signal) {
        if (process.lineage().isRoot()) {
            process.system().control().suspend(signal);
            return;
        }
        process.lineage().report(WaitStatus.stopped(signal));
        while (stopped && (pending & Signal.bit(Signal.KILL)) == 0) {
            process.blocker().park(Deadline.NEVER);
        }
        process.lineage().report(WaitStatus.RUNNING);
        // The pause may have used up a wake-up that was meant for the wait that it interrupted.
        process.blocker().wake();
    }

    /** Acts on the pending signals on behalf of a call that they interrupted. */
    public void deliver() {
        takeDefaultActions();
        Listener current = listener;
        if (current != null && pendingCaught() != 0) {
            current.handleSignals();
        }
    }
}
