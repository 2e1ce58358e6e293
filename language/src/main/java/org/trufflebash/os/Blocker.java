package org.trufflebash.os;

import com.oracle.truffle.api.TruffleSafepoint;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The one place where a process blocks, so that a signal or a Truffle safepoint can always get it out. A safepoint is
 * served here and the wait goes on; a signal ends the wait.
 */
public final class Blocker implements TruffleSafepoint.Interrupter {
    /** What {@link #call} and its system call return when they were interrupted: minus EINTR. */
    public static final int INTERRUPTED = -4;

    private static final int ABORT_ATTEMPTS = 14;
    private static final long FIRST_ABORT_PAUSE_NANOS = 20_000;

    private final boolean inContext;
    private volatile @Nullable Thread parked;
    private volatile @Nullable Runnable abort;
    private volatile boolean woken;
    private volatile boolean signalled;
    private volatile boolean safepoint;
    private boolean hasWaited;

    /** Makes a blocker for a thread that has entered the Truffle context, or for a helper thread that has not. */
    public Blocker(boolean inContext) {
        this.inContext = inContext;
    }

    /** Ends the current or next {@link #park}, because what it waits for may have happened. */
    public void wake() {
        woken = true;
        LockSupport.unpark(parked);
    }

    /** Waits for {@link #wake} or the deadline. Returns false if a signal came instead. */
    public boolean park(long deadline) {
        parked = Thread.currentThread();
        try {
            block(this, blocker -> blocker.sleep(deadline));
        } finally {
            parked = null;
        }
        woken = false;
        return !takeSignal();
    }

    private long sleep(long deadline) throws InterruptedException {
        while (!woken && !signalled && !Deadline.hasPassed(deadline)) {
            if (safepoint || Thread.interrupted()) {
                throw new InterruptedException();
            }
            LockSupport.parkNanos(this, Deadline.remaining(deadline));
        }
        return 0;
    }

    /** Makes a system call that may block. From another thread, {@code abortCall} makes it fail with EINTR. */
    public long call(LongSupplier systemCall, Runnable abortCall) {
        return block(systemCall, call -> {
            while (!takeSignal()) {
                abort = abortCall;
                long result = signalled || safepoint ? INTERRUPTED : call.getAsLong();
                abort = null;
                if (result != INTERRUPTED) {
                    return result;
                }
                if (safepoint) {
                    throw new InterruptedException();
                }
            }
            return (long) INTERRUPTED;
        });
    }

    private <T> long block(T subject, TruffleSafepoint.InterruptibleFunction<T, Long> wait) {
        hasWaited = true;
        if (inContext) {
            return TruffleSafepoint.getCurrent().setBlockedFunction(null, this, wait, subject, null, null);
        }
        try {
            return wait.apply(subject);
        } catch (InterruptedException e) {
            return INTERRUPTED;
        }
    }

    /** Tells whether the process has ever waited for anything, and so may have been ordered after another. */
    public boolean hasWaited() {
        return hasWaited;
    }

    /** Tells whether a signal was going to end the next wait, which it now will not. */
    public boolean takeSignal() {
        if (!signalled) {
            return false;
        }
        signalled = false;
        return true;
    }

    /** Ends the current or next wait on behalf of a signal. */
    public void interrupt() {
        signalled = true;
        kick();
    }

    @Override
    public void interrupt(Thread thread) {
        safepoint = true;
        kick();
    }

    @Override
    public void resetInterrupted() {
        safepoint = false;
    }

    /** An abort that arrives just before the thread enters the kernel is lost, so it is repeated until it works. */
    private void kick() {
        LockSupport.unpark(parked);
        for (int attempt = 0; attempt < ABORT_ATTEMPTS; attempt++) {
            Runnable current = abort;
            if (current == null || !(signalled || safepoint)) {
                return;
            }
            current.run();
            LockSupport.parkNanos(FIRST_ABORT_PAUSE_NANOS << attempt);
        }
    }
}
