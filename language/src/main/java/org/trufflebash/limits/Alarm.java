package org.trufflebash.limits;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/** The one thread that tells scripts when their memory is due to be measured. It ends when none is waiting. */
final class Alarm {
    private static final long TICK_NANOS = TimeUnit.MILLISECONDS.toNanos(2);
    private static final int IDLE_TICKS = 100;
    private static final Queue<MemoryMeter> WAITING = new ConcurrentLinkedQueue<>();
    private static final AtomicBoolean RUNNING = new AtomicBoolean();

    private Alarm() {}

    /** Has {@link MemoryMeter#tick} called until it returns true. */
    static void set(MemoryMeter meter) {
        WAITING.add(meter);
        if (!RUNNING.get() && RUNNING.compareAndSet(false, true)) {
            try {
                Thread.ofPlatform().daemon().name("bash-memory").start(Alarm::run);
            } catch (OutOfMemoryError noThreads) {
                // The next script has another try, and large allocations are still counted as they are made.
                RUNNING.set(false);
            }
        }
    }

    private static void run() {
        do {
            try {
                for (int idle = 0; idle < IDLE_TICKS; idle = WAITING.isEmpty() ? idle + 1 : 0) {
                    LockSupport.parkNanos(TICK_NANOS);
                    long now = System.nanoTime();
                    WAITING.removeIf(meter -> meter.tick(now));
                }
            } catch (OutOfMemoryError e) {
                // A full heap is when the alarm is needed most, so it goes on.
            }
            RUNNING.set(false);
        } while (!WAITING.isEmpty() && RUNNING.compareAndSet(false, true));
    }
}
