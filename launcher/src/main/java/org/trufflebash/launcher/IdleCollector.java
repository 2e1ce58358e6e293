package org.trufflebash.launcher;

/**
 * Empties the young generation while a resident server has nothing to do. Otherwise a script would stop for tens of
 * milliseconds to copy the code that earlier ones have left in the caches.
 */
final class IdleCollector extends Thread {
    private static final long QUIET_MILLIS = 200;

    /** A server that has only run small scripts has little to copy, and had better not touch all of its heap. */
    private static final long LEAST_GROWTH_BYTES = 32 << 20;

    private static final int FILLER_BYTES = 1 << 20;

    private final Server server;

    @SuppressWarnings("UnusedVariable") // It keeps the compilers from leaving the garbage out.
    private volatile byte[] filler = {};

    IdleCollector(Server server) {
        super("bash-collector");
        this.server = server;
        setDaemon(true);
    }

    @Override
    public void run() {
        try {
            long kept = 0;
            while (true) {
                long seen = server.awaitQuiet(QUIET_MILLIS);
                kept = Math.min(kept, used());
                // What survives once is copied again by the next collection, and only then stays where it is.
                if (used() - kept >= LEAST_GROWTH_BYTES && collect() && collect()) {
                    kept = used();
                    // The compilers may still be at work.
                    Thread.sleep(QUIET_MILLIS);
                } else {
                    server.awaitUseSince(seen);
                }
            }
        } catch (InterruptedException e) {
            throw new IllegalStateException("nothing interrupts the collector", e);
        }
    }

    /** Java can only ask for a full collection, so this makes garbage until a young one comes, or a shell does. */
    private boolean collect() {
        while (!server.isBusy()) {
            long before = used();
            filler = new byte[FILLER_BYTES];
            if (used() < before) {
                return true;
            }
        }
        return false;
    }

    private static long used() {
        Runtime runtime = Runtime.getRuntime();
        return runtime.totalMemory() - runtime.freeMemory();
    }
}
