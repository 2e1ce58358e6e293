package org.trufflebash.limits;

import java.util.concurrent.atomic.AtomicLong;

/**
 * Keeps a script within its memory, without counting each allocation. The script's state is measured whenever it could
 * have used up what was left at the last measurement: by the clock for small objects, and by their sum for large ones.
 */
public final class MemoryMeter {
    /** Faster than any script can fill the heap. */
    private static final long BYTES_PER_NANOSECOND = 4;

    /** A script spends at most a quarter of its time being measured by the clock. */
    private static final int REST_PER_MEASUREMENT = 3;

    private static final int SLACK_DIVISOR = 16;
    private static final int REST_PER_COLLECTION = 5;

    private final Budget budget;
    private final Quota.Subject subject;

    /** What commands that are still running have reserved, which no measurement can see. */
    private final AtomicLong inFlight = new AtomicLong();

    private final AtomicLong reservedSinceMeasured = new AtomicLong();
    private final AtomicLong kept = new AtomicLong();
    private volatile long room;
    private volatile long restNanos;
    private volatile boolean armed;
    private volatile boolean due;
    private volatile boolean closed;

    /** Only the alarm's thread uses these two. */
    private long dueAt;

    private boolean timing;
    private long leastHeapUse = Long.MAX_VALUE;
    private long nextCollection;
    private boolean hasCollected;

    MemoryMeter(Budget budget, Quota.Subject subject) {
        this.budget = budget;
        this.subject = subject;
        room = budget.memory();
        restNanos = room / BYTES_PER_NANOSECOND;
    }

    /** Starts the clock, unless it runs. */
    public void start() {
        if (!armed) {
            armed = true;
            Alarm.set(this);
        }
    }

    public boolean isDue() {
        return due;
    }

    /** Counts an allocation of a running command, and tells whether it fits. */
    public boolean reserve(long bytes) {
        inFlight.addAndGet(bytes);
        return reservedSinceMeasured.addAndGet(bytes) <= room || measure(true);
    }

    /** Takes back what a command had reserved. Whatever it has stored shows in the next measurement. */
    public void release(long bytes) {
        inFlight.addAndGet(-bytes);
    }

    public void keep(long bytes) {
        kept.addAndGet(bytes);
    }

    /**
     * Tells whether the script fits.
     *
     * @param suspect whether the script may be holding much that cannot be seen, on the stack of its thread
     */
    public synchronized boolean measure(boolean suspect) {
        long start = System.nanoTime();
        reservedSinceMeasured.set(0);
        long left = budget.memory() - inFlight.get() - kept.get();
        left -= left < 0 ? 0 : Footprint.of(subject.state(), budget.shared(), left);
        room = Math.max(left, budget.memory() / SLACK_DIVISOR);
        restNanos = Math.max(room / BYTES_PER_NANOSECOND, REST_PER_MEASUREMENT * (System.nanoTime() - start));
        if (due) {
            due = false;
            Alarm.set(this);
        }
        leastHeapUse = Math.min(leastHeapUse, heapUse());
        return left >= 0 && !(suspect && isFillingHeap());
    }

    /** The last resort, for memory that is neither stored nor announced. */
    private boolean isFillingHeap() {
        long start = System.nanoTime();
        if (!isHeapNearlyFull() || (hasCollected && start - nextCollection < 0)) {
            return false;
        }
        System.gc();
        hasCollected = true;
        nextCollection = start + REST_PER_COLLECTION * (System.nanoTime() - start);
        return isHeapNearlyFull() && heapUse() - leastHeapUse > budget.memory();
    }

    /** Three quarters is just above the size of the old generation, from where on every collection is a full one. */
    public static boolean isHeapNearlyFull() {
        return heapUse() > Runtime.getRuntime().maxMemory() / 4 * 3;
    }

    private static long heapUse() {
        Runtime runtime = Runtime.getRuntime();
        return runtime.totalMemory() - runtime.freeMemory();
    }

    /** Tells whether the alarm has done its part. */
    boolean tick(long now) {
        if (!timing) {
            timing = true;
            dueAt = now + restNanos;
        }
        if (closed || now - dueAt < 0) {
            return closed;
        }
        timing = false;
        due = true;
        subject.alert();
        return true;
    }

    void close() {
        closed = true;
    }
}
