package org.trufflebash.interop;

import java.util.concurrent.Semaphore;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.Blocker;
import org.trufflebash.os.Deadline;
import org.trufflebash.os.OsException;
import org.trufflebash.os.ProcessKilled;
import org.trufflebash.os.Signal;
import org.trufflebash.os.process.Occupancy;
import org.trufflebash.state.Shell;

/** A task that one thread runs for another, which waits in a way that lets the context be interrupted. */
final class CrossThreadTask<T> implements Runnable {
    private final Supplier<T> task;
    private final Blocker blocker = new Blocker(true);
    private @Nullable T result;
    private @Nullable Throwable failure;
    private volatile boolean done;

    CrossThreadTask(Supplier<T> task) {
        this.task = task;
    }

    /** Runs shell code on a thread with a large stack, if one can be had, and waits for its status. */
    static int runElsewhere(Shell shell, IntSupplier code) {
        CrossThreadTask<Integer> work = new CrossThreadTask<>(code::getAsInt);
        Semaphore left = new Semaphore(0);
        try {
            shell.process().system().threads().start(() -> Occupancy.during(shell.process(), work), () -> {
                work.finish();
                left.release();
            });
        } catch (OsException noThreads) {
            return code.getAsInt();
        }
        try {
            boolean over = false;
            while (!over) {
                over = work.await(Deadline.NEVER);
            }
        } finally {
            // An interruption reaches both threads, and the other must let go of the shell first.
            left.acquireUninterruptibly();
        }
        return work.result();
    }

    @Override
    public void run() {
        try {
            result = task.get();
        } catch (RuntimeException | Error e) {
            failure = e;
        }
        finish();
    }

    /** Ends the wait, whether or not the task has run. */
    void finish() {
        done = true;
        blocker.wake();
    }

    /** Waits at most until the deadline, and tells whether the task is over. */
    boolean await(long deadline) {
        if (!done) {
            blocker.park(deadline);
        }
        return done;
    }

    boolean hasFailed() {
        return result == null;
    }

    /** Throws what the task threw, if anything. */
    void rethrow() {
        if (failure instanceof RuntimeException exception) {
            throw exception;
        } else if (failure instanceof Error error) {
            throw error;
        }
    }

    T result() {
        rethrow();
        if (result == null) {
            throw new ProcessKilled(Signal.KILL);
        }
        return result;
    }
}
