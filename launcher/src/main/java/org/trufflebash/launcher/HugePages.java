package org.trufflebash.launcher;

/**
 * Gives the JVM huge pages once it has shown that it goes on. They speed a large heap up. But a virtual machine may hand
 * its free ones back to its host, and then touching one takes milliseconds, which a short script never wins back.
 */
final class HugePages extends Thread {
    private static final long LEAST_WORK_MILLIS = 3000;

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
        HotSpot.awaitProcessorTime(LEAST_WORK_MILLIS);
        HotSpot.allowHugePages();
    }
}
