package org.trufflebash.interop;

import com.oracle.truffle.api.ThreadLocalAction;
import com.oracle.truffle.api.TruffleContext;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.TruffleSafepoint;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.Deadline;
import org.trufflebash.os.ProcessKilled;
import org.trufflebash.os.Signal;
import org.trufflebash.os.file.Access;
import org.trufflebash.os.file.FileStatus;
import org.trufflebash.os.process.Signals;
import org.trufflebash.os.process.VirtualProcess;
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
    private final Queue<Request> requests = new ConcurrentLinkedQueue<>();

    /** The host functions that are running, one on top of the other. */
    private final Deque<Request> running = new ArrayDeque<>();

    /** The host's thread while it is in shell code, and so is free to run tasks. */
    private volatile @Nullable Thread available;

    /** The shell that is waiting for the host function that is running. */
    private @Nullable Shell caller;

    private volatile boolean hasJavaCommands;
    private volatile boolean nested;
    private volatile boolean dedicated;

    /** A task, and the process whose command it is, if any, with that one's input and output. */
    private record Request(
            CrossThreadTask<?> work,
            @Nullable VirtualProcess process,
            @Nullable FileStatus input,
            @Nullable FileStatus output) {
        /** A function on top of the one that feeds it would wait for input for ever. */
        boolean mayReadFrom(Request other) {
            return process != null
                    && other.process != null
                    && (process.lineage().follows(other.process.lineage())
                            || (input != null
                                    && other.output != null
                                    && input.type() == FileStatus.FIFO
                                    && input.isSameFile(other.output)));
        }
    }

    HostThread(Env env, TruffleContext inner) {
        this.env = env;
        this.inner = inner;
    }

    /** Tells whether the running shell code is on the host's stack. */
    boolean isCurrent() {
        return Thread.currentThread().equals(available);
    }

    /** Says that from now on shell threads may run Java code of the host. */
    void expectJavaCommands() {
        hasJavaCommands = true;
    }

    /** Says that there are host functions with streams, which may wait for any shell, even the top-level one. */
    void dedicate() {
        dedicated = true;
    }

    /** Runs the code that the host has asked for. A dedicated thread leaves that to another, and runs only tasks. */
    int runCode(Shell shell, IntSupplier code) {
        return dedicated ? CrossThreadTask.runElsewhere(shell, code) : code.getAsInt();
    }

    /** Runs shell code for the host. The action gets the shell that called the host, if one did. */
    <T> T enterShell(Function<@Nullable Shell, T> action) {
        if (hasJavaCommands && JavaCall.isRunning(this)) {
            // The host's thread may be waiting for this very command.
            throw new Refusal("a Filter or Hook cannot call back into its shell");
        }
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
        VirtualProcess process = shell.process();
        if (isCurrent() && !process.system().hasJobs()) {
            T result = leaveShell(shell, task);
            runErrands();
            return result;
        }
        CrossThreadTask<T> work = new CrossThreadTask<>(() -> leaveShell(shell, task));
        Request request = new Request(work, process, status(process, Shell.STDIN), status(process, Shell.STDOUT));
        Spool spool = new Spool(process, () -> !requests.isEmpty() || nested || !dedicated);
        try {
            if (isCurrent()) {
                run(request);
                runErrands();
            } else {
                await(request, process.signals());
            }
        } finally {
            spool.close();
        }
        if (work.hasFailed()) {
            throw new ProcessKilled(Signal.KILL);
        }
        spool.drain();
        return work.result();
    }

    /** Has the host's thread do something that does not touch the shell, which waits. */
    void delegate(Shell shell, Runnable task) {
        CrossThreadTask<Shell> work = new CrossThreadTask<>(() -> {
            task.run();
            return shell;
        });
        await(new Request(work, null, null, null), shell.process().signals());
    }

    private static @Nullable FileStatus status(VirtualProcess process, int fd) {
        return process.isOpen(fd) ? process.fstat(fd) : null;
    }

    private void await(Request request, Signals signals) {
        requests.add(request);
        summon();
        try {
            while (!request.work.await(Deadline.after(SIGNAL_CHECK_NANOS))) {
                if (signals.pendingFatal(0) != 0 && requests.remove(request)) {
                    signals.takeDefaultActions();
                    requests.add(request);
                }
            }
        } finally {
            requests.remove(request);
        }
    }

    private <T> T leaveShell(Shell shell, Supplier<T> task) {
        Shell outerCaller = caller;
        Object previous = env.getContext().enter(null);
        available = null;
        caller = shell;
        try {
            return hasJavaCommands ? JavaCall.outside(task) : task.get();
        } finally {
            caller = outerCaller;
            available = Thread.currentThread();
            env.getContext().leave(null, previous);
        }
    }

    /** Fetches the host's thread from wherever it is computing or blocked. */
    @SuppressWarnings("FutureReturnValueIgnored") // The caller waits for its task, not for the action.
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
        for (Request request = takeRequest(); request != null; request = takeRequest()) {
            run(request);
        }
    }

    private @Nullable Request takeRequest() {
        if (requests.isEmpty()) {
            return null;
        }
        for (Request request : requests) {
            if (running.stream().noneMatch(request::mayReadFrom) && claim(request)) {
                return request;
            }
        }
        return null;
    }

    /** Fails if the sender has withdrawn the request meanwhile. */
    private boolean claim(Request request) {
        return requests.remove(request);
    }

    private void run(Request request) {
        running.push(request);
        nested = running.size() > 1;
        request.work.run();
        running.pop();
        nested = running.size() > 1;
        // Only an interruption gets this far, and it is meant for this thread too.
        request.work.rethrow();
    }
}
