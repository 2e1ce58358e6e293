package org.trufflebash.launcher;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

/** Serves any number of fronts at once, and ends the JVM when it is no longer needed. */
final class Server {
    private final Shells shells;
    private final int idleMillis;
    private final Executor threads = Executors.newCachedThreadPool(Server::newShellThread);
    private int running;
    private long started;

    Server(Shells shells, int idleMillis) {
        this.shells = shells;
        this.idleMillis = idleMillis;
    }

    private static Thread newShellThread(Runnable task) {
        return new Thread(null, task, "bash", Shells.STACK_BYTES);
    }

    /** Never returns. */
    void serve() throws InterruptedException {
        start(Sockets.FIRST_CONNECTION);
        new Thread(this::acceptFronts, "bash-accept").start();
        while (true) {
            long seen = awaitIdle();
            Sockets.awaitOwner(idleMillis);
            exitUnlessUsedSince(seen);
        }
    }

    private void acceptFronts() {
        while (true) {
            start(Sockets.accept());
        }
    }

    private void start(int connection) {
        synchronized (this) {
            running++;
            started++;
        }
        try {
            threads.execute(() -> run(connection));
        } catch (OutOfMemoryError e) {
            // Nothing has run yet, so the front starts a JVM of its own.
            finish(connection);
        }
    }

    private void run(int connection) {
        try {
            shells.run(connection);
        } finally {
            finish(connection);
        }
    }

    private synchronized void finish(int connection) {
        Sockets.close(connection);
        if (--running == 0) {
            notifyAll();
        }
    }

    private synchronized long awaitIdle() throws InterruptedException {
        while (running > 0) {
            wait();
        }
        return started;
    }

    private synchronized void exitUnlessUsedSince(long seen) {
        if (started == seen) {
            Sockets.exit();
        }
    }
}
