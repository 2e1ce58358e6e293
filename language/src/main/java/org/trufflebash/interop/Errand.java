package org.trufflebash.interop;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.Blocker;
import org.trufflebash.os.ProcessKilled;
import org.trufflebash.os.Signal;

/** A task that one thread runs for another, which waits in a way that lets the context be interrupted. */
final class Errand<T> implements Runnable {
    private final Supplier<T> task;
    private final Blocker blocker = new Blocker(true);
    private @Nullable T result;
    private @Nullable Throwable failure;
    private volatile boolean done;

    Errand(Supplier<T> task) {
        this.task = task;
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

    /** Waits at most until the deadline, and tells whether the errand is over. */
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
