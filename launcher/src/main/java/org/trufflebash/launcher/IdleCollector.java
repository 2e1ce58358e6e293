package org.trufflebash.launcher;

/**
 * Empties the young generation while a resident server has no shell, or all of its shells wait. Otherwise a script would
 * stop for tens of milliseconds to copy the code that it and earlier ones have left in the caches.
 */
final class IdleCollector extends Thread {
    private static final long QUIET_MILLIS = 200;

    /** Most programs that a script waits for end sooner, and a collection would outlast them. */
    private static final long LULL_MILLIS = 25;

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
            long kept = HotSpot.usedHeap();
            while (true) {
                long used = HotSpot.usedHeap();
                kept = Math.min(kept, used);
                if (used - kept < LEAST_GROWTH_BYTES) {
                    // The heap only grows with work, so an idle server is never woken.
                    HotSpot.awaitProcessorTime(HotSpot.processorTime() + LULL_MILLIS);
                } else if (awaitLull()) {
                    // What survives once is copied again by the next collection, and only then stays where it is.
                    if (collect() && awaitLull()) {
                        collect();
                    }
                    kept = HotSpot.usedHeap();
                    // The compilers may still be at work, and each collection stops them.
                    Thread.sleep(server.isBusy() ? 0 : QUIET_MILLIS);
                }
            }
        } catch (InterruptedException e) {
            throw new IllegalStateException("nothing interrupts the collector", e);
        }
    }

    /** Waits for a moment, and tells whether no shell has worked in it. The compilers may go on after the last shell. */
    private boolean awaitLull() throws InterruptedException {
        long before = HotSpot.processorTime();
        Thread.sleep(LULL_MILLIS);
        return HotSpot.processorTime() - before <= 1 || server.idleMillis() >= QUIET_MILLIS;
    }

    /** Java can only ask for a full collection, so this makes garbage until a young one comes, or a new shell does. */
    private boolean collect() {
        long shells = server.started();
        while (server.started() == shells) {
            long before = HotSpot.usedHeap();
            try {
                filler = new byte[FILLER_BYTES];
            } catch (OutOfMemoryError e) {
                // A waiting script has filled the heap, and will find that out itself.
                return false;
            }
            if (HotSpot.usedHeap() < before) {
                return true;
            }
        }
        return false;
    }
}
