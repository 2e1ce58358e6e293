package org.trufflebash.launcher;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;

/** Serves any number of fronts at once, and ends the JVM when it is no longer needed. */
final class Server implements Runnable, ThreadFactory {
    /**
     * Room for far more than 10,000 nested shell calls. Only the pages that are touched cost memory, but all
     * count for {@code ulimit -v}, which the front passes on.
     */
    private static final long STACK_BYTES =
            Math.min(512L << 20, Long.getLong("tbash.addressSpace", Long.MAX_VALUE) / 64);

    private final Shells shells;
    private final Mode mode;
    private final boolean hasTools;
    private final Executor threads = Executors.newCachedThreadPool(this);
    private int running;
    private long started;
    /** When the server last became idle or busy. */
    private long since;

    private boolean retired;

    Server(Shells shells, Mode mode, boolean hasTools) {
        this.hasTools = hasTools;
        this.shells = shells;
        this.mode = mode;
    }

    @Override
    public Thread newThread(Runnable task) {
        return new Thread(null, task, "bash", STACK_BYTES);
    }

    /** Never returns. */
    @Override
    public void run() {
        start(Sockets.FIRST_CONNECTION, true);
        new Thread(this::acceptFronts, "bash-accept").start();
        while (true) {
            long seen = awaitIdle();
            Sockets.awaitOwner(mode.idleMillis());
            exitUnlessUsedSince(seen);
        }
    }

    private void acceptFronts() {
        try {
            for (int connection = Sockets.accept(); connection >= 0; connection = Sockets.accept()) {
                start(connection, false);
            }
        } finally {
            Sockets.refuseFronts();
        }
    }

    private void start(int connection, boolean first) {
        synchronized (this) {
            if (running++ == 0) {
                since = System.nanoTime();
            }
            started++;
        }
        try {
            threads.execute(() -> serve(connection, first));
        } catch (OutOfMemoryError e) {
            // Nothing has run yet, so the front starts a JVM of its own.
            finish(connection, first);
        }
    }

    @SuppressWarnings("CatchAndPrintStackTrace") // Other shells go on, and the JVM's standard error is its log.
    private void serve(int connection, boolean first) {
        try {
            if (first || Sockets.knowsSecret(connection)) {
                shells.run(connection);
            }
        } catch (IllegalArgumentException badOption) {
            Main.report(badOption);
        } catch (RuntimeException | Error bug) {
            bug.printStackTrace();
        } finally {
            finish(connection, first);
        }
    }

    private synchronized void finish(int connection, boolean first) {
        if (mode == Mode.AWAITED && running == 1) {
            Sockets.announceEnd(connection);
            exit();
        }
        if (!first || mode != Mode.ATTENDED) {
            Sockets.close(connection);
        }
        // A heap that one script has blown up would otherwise stay that large.
        Runtime runtime = Runtime.getRuntime();
        if (mode == Mode.RESIDENT && runtime.totalMemory() > runtime.maxMemory() / 2) {
            retire();
        }
        if (--running == 0) {
            since = System.nanoTime();
            notifyAll();
            if (retired) {
                exit();
            }
        }
    }

    private synchronized long awaitIdle() {
        while (running > 0) {
            try {
                wait();
            } catch (InterruptedException e) {
                throw new IllegalStateException("nothing interrupts the server", e);
            }
        }
        return started;
    }

    synchronized boolean isBusy() {
        return running > 0;
    }

    /** Returns for how long shells have been running without a break. */
    synchronized long busyMillis() {
        return running == 0 ? 0 : TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - since);
    }

    /** Returns for how long no shell has been running. */
    synchronized long idleMillis() {
        return running > 0 ? 0 : TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - since);
    }

    /** Returns how many shells have been started. */
    synchronized long started() {
        return started;
    }

    /** Waits until no shell has run for so long. */
    synchronized void awaitQuiet(long millis) throws InterruptedException {
        while (true) {
            awaitIdle();
            long left = millis - idleMillis();
            if (left <= 0) {
                return;
            }
            wait(left);
        }
    }

    private synchronized void exitUnlessUsedSince(long seen) {
        if (started == seen) {
            exit();
        }
    }

    /** Leaves new fronts to a successor. The name of the socket is that one's from now on. */
    private void retire() {
        if (!retired) {
            retired = true;
            Sockets.removeSocketFile();
        }
    }

    private void exit() {
        retire();
        if (hasTools) {
            shells.close();
        }
        // Agents and the flight recorder write their results in shutdown hooks.
        if (Boolean.getBoolean("tbash.shutdownHooks")) {
            System.exit(0);
        }
        Runtime.getRuntime().halt(0);
    }
}
