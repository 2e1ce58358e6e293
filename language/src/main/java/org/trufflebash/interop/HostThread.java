package org.trufflebash.interop;

import com.oracle.truffle.api.ThreadLocalAction;
import com.oracle.truffle.api.TruffleContext;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.TruffleSafepoint;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.Deadline;
import org.trufflebash.os.ProcessKilled;
import org.trufflebash.os.Signal;
import org.trufflebash.os.file.Access;
import org.trufflebash.os.process.Signals;
import org.trufflebash.state.Shell;

/**
 * The host's thread, as it passes between the host's context and the shell's. Whatever a subshell wants of the host
 * runs on this thread too, so a host function never meets another thread or another call of itself.
 */
final class HostThread {
    private static final long SIGNAL_CHECK_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

    private final Env env;
    private final TruffleContext inner;
    private final ReentrantLock lock = new ReentrantLock();
    private final Queue<Errand<?>> errands = new ConcurrentLinkedQueue<>();

    /** The host's thread while it is in shell code, and so is free to run errands. */
    private volatile @Nullable Thread available;

    /** The shell that is waiting for the host function that is running. */
    private @Nullable Shell caller;

    HostThread(Env env, TruffleContext inner) {
        this.env = env;
        this.inner = inner;
    }

    /** Tells whether the running shell code is on the host's stack. */
    boolean isCurrent() {
        return Thread.currentThread().equals(available);
    }

    /** Runs shell code for the host. The action gets the shell that called the host, if one did. */
    <T> T enterShell(Function<@Nullable Shell, T> action) {
        if (!lock.tryLock()) {
            TruffleSafepoint.setBlockedThreadInterruptible(null, ReentrantLock::lockInterruptibly, lock);
        }
        Thread before = available;
        try {
            Object previous = inner.enter(null);
            try {
                available = Thread.currentThread();
                runErrands();
                return action.apply(caller);
            } finally {
                available = before;
                inner.leave(null, previous);
            }
        } finally {
            lock.unlock();
        }
    }

    /** Runs host code for a shell, which waits. If the host is not in the shell now, that is until it next comes. */
    <T> T callHost(Shell shell, Supplier<T> task) {
        if (isCurrent()) {
            T result = leaveShell(shell, task);
            runErrands();
            return result;
        }
        Errand<T> errand = new Errand<>(() -> leaveShell(shell, task));
        errands.add(errand);
        summon();
        Signals signals = shell.process().signals();
        while (!errand.await(Deadline.after(SIGNAL_CHECK_NANOS))) {
            if (signals.pendingFatal(0) != 0 && errands.remove(errand)) {
                signals.takeDefaultActions();
                errands.add(errand);
            }
        }
        if (errand.hasFailed()) {
            throw new ProcessKilled(Signal.KILL);
        }
        return errand.result();
    }

    private <T> T leaveShell(Shell shell, Supplier<T> task) {
        Shell outerCaller = caller;
        Object previous = env.getContext().enter(null);
        available = null;
        caller = shell;
        try {
            return task.get();
        } finally {
            caller = outerCaller;
            available = Thread.currentThread();
            env.getContext().leave(null, previous);
        }
    }

    /** Fetches the host's thread from wherever it is computing or blocked. */
    @SuppressWarnings("FutureReturnValueIgnored") // The caller waits for its errand, not for the action.
    private void summon() {
        Thread thread = available;
        if (thread != null) {
            env.submitThreadLocal(new Thread[] {thread}, new ThreadLocalAction(true, false) {
                @Override
                protected void perform(Access access) {
                    if (isCurrent()) {
                        runErrands();
                    }
                }
            });
        }
    }

    private void runErrands() {
        for (Errand<?> errand = errands.poll(); errand != null; errand = errands.poll()) {
            errand.run();
            // Only an interruption gets this far, and it is meant for this thread too.
            errand.rethrow();
        }
    }
}
