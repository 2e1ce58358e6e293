package org.trufflebash.launcher;

/**
 * Gives the JVM huge pages once it has gone on for a while with a large heap. They speed that up. But a virtual
 * machine may hand its free ones back to its host, and then touching one takes milliseconds, which a small heap never
 * wins back.
 */
final class HugePages extends Thread {
    private static final long LEAST_WORK_MILLIS = 3000;
    private static final long STEP_MILLIS = 250;
    private static final long LEAST_HEAP_BYTES = 256L << 20;

    private HugePages() {
        super("bash-pages");
        setDaemon(true);
    }

    /** Does nothing if whoever started the JVM had ruled them out. */
    static void allowLater() {
        if (Boolean.getBoolean("tbash.hugePagesDeferred")) {
            new HugePages().start();
        }
    }

    @Override
    public void run() {
        long work = HotSpot.awaitProcessorTime(LEAST_WORK_MILLIS);
        while (HotSpot.usedHeap() < LEAST_HEAP_BYTES) {
            work = HotSpot.awaitProcessorTime(work + STEP_MILLIS);
        }
        HotSpot.allowHugePages();
    }
}
