package org.trufflebash.os;

import com.oracle.truffle.api.TruffleContext;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.trufflebash.limits.Quota;

/**
 * The source of all threads of one context. They are plain pooled threads that enter the context for the length of a
 * task, so pipelines work even where the host lets no language create threads.
 */
public final class Threads {
    /** How much of the memory that {@code ulimit -v} allows, which the front passes on, the stacks may take. */
    private static final long ROOM_FOR_STACKS = Long.getLong("tbash.addressSpace", Long.MAX_VALUE) / 4;

    /** As a rule, room for far more than 10,000 nested shell calls. Only the pages that are touched cost memory. */
    private static final long STACK_BYTES = Math.clamp(ROOM_FOR_STACKS / 256, 2L << 20, 512L << 20);

    private static final long HELPER_STACK_BYTES = 512L << 10;
    private static final long IDLE_SECONDS = 2;

    /** A JVM that has used up the kernel's threads or mappings can crash, so scripts are stopped well before that. */
    private static final int MOST_THREADS = Math.clamp(ROOM_FOR_STACKS / STACK_BYTES, 1, 4096);

    private final TruffleContext context;
    private final Quota quota;
    private final Set<Blocker> helpers = ConcurrentHashMap.newKeySet();
    private @Nullable ThreadPoolExecutor shellPool;
    private @Nullable ThreadPoolExecutor helperPool;
    private volatile @Nullable Consumer<Runnable> surroundings;
    private boolean closed;

    public Threads(TruffleContext context, Quota quota) {
        this.context = context;
        this.quota = quota;
    }

    /**
     * Runs shell code on a thread with a large stack, inside the context. {@code after} runs outside it, even if the
     * context was cancelled first. Fails with EAGAIN if there are no threads left.
     */
    public void start(Runnable task, Runnable after) {
        execute(true, () -> {
            try {
                runInContext(task);
            } finally {
                quota.threadEnded();
                after.run();
            }
        });
    }

    /** From now on hands each task of shell code, on its thread and inside the context, to the given runner. */
    public void surround(Consumer<Runnable> runner) {
        surroundings = runner;
    }

    private void runInContext(Runnable task) {
        try {
            Object previous = context.enter(null);
            try {
                Consumer<Runnable> runner = surroundings;
                if (runner == null) {
                    task.run();
                } else {
                    runner.accept(task);
                }
            } finally {
                context.leave(null, previous);
            }
        } catch (AbstractTruffleException interruption) {
            // The host has interrupted the context, and hears of that on its own thread.
        } catch (RuntimeException | Error e) {
            // A context that is going away unwinds its threads with exceptions of its own.
            if (!context.isCancelling() && !context.isExiting() && !context.isClosed()) {
                throw e;
            }
        }
    }

    /** Runs a task that only moves bytes or waits. Its blocker is interrupted when the context closes. */
    public void startHelper(Consumer<Blocker> task) {
        Blocker blocker = new Blocker(false);
        helpers.add(blocker);
        try {
            execute(false, () -> {
                try {
                    task.accept(blocker);
                } finally {
                    quota.threadEnded();
                    helpers.remove(blocker);
                }
            });
        } catch (OsException noThreads) {
            helpers.remove(blocker);
            throw noThreads;
        }
    }

    private void execute(boolean shellCode, Runnable task) {
        if (!quota.admitThread()) {
            throw new OsException(Errno.EAGAIN);
        }
        try {
            pool(shellCode).execute(task);
        } catch (OutOfMemoryError | RejectedExecutionException e) {
            quota.threadEnded();
            throw new OsException(Errno.EAGAIN);
        }
    }

    private synchronized ThreadPoolExecutor pool(boolean shellCode) {
        if (closed) {
            throw new OsException(Errno.EAGAIN);
        }
        if (shellCode) {
            shellPool = shellPool != null ? shellPool : newPool("bash-subshell", STACK_BYTES);
            return shellPool;
        }
        helperPool = helperPool != null ? helperPool : newPool("bash-helper", HELPER_STACK_BYTES);
        return helperPool;
    }

    private static ThreadPoolExecutor newPool(String name, long stackBytes) {
        return new ThreadPoolExecutor(
                0, MOST_THREADS, IDLE_SECONDS, TimeUnit.SECONDS, new SynchronousQueue<>(), task -> {
                    Thread thread = new Thread(null, task, name, stackBytes);
                    thread.setDaemon(true);
                    return thread;
                });
    }

    /** Interrupts the helpers, and refuses further tasks. */
    public synchronized void close() {
        closed = true;
        for (Blocker blocker : helpers) {
            blocker.interrupt();
        }
        if (shellPool != null) {
            shellPool.shutdown();
        }
        if (helperPool != null) {
            helperPool.shutdownNow();
        }
    }
}
