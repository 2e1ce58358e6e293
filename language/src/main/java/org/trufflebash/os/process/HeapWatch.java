package org.trufflebash.os.process;

import java.lang.ref.Cleaner;
import org.jspecify.annotations.Nullable;
import org.trufflebash.limits.MemoryMeter;

/**
 * Notices that scripts have nearly filled the heap. Left alone, a growing array would keep the collector busy for
 * minutes, and then leave no room to print an error or to run the EXIT trap.
 */
public final class HeapWatch {
    private volatile @Nullable ProcessTable watched;
    private volatile boolean suspicious;

    HeapWatch() {}

    /** From now on, each collection that leaves little room makes these processes call {@link #check}. */
    void start(ProcessTable processes) {
        watched = processes;
        awaitCollection();
    }

    void stop() {
        watched = null;
    }

    /** Throws if the heap is nearly full of live objects. As a rule it only reads a flag. */
    public void check() {
        if (suspicious) {
            suspicious = false;
            if (MemoryMeter.isHeapNearlyFull()) {
                System.gc();
                if (MemoryMeter.isHeapNearlyFull()) {
                    throw new OutOfMemoryError();
                }
            }
        }
    }

    private void awaitCollection() {
        Notifier.CLEANER.register(new Object(), new Notifier(this));
    }

    private void collected() {
        ProcessTable processes = watched;
        if (processes != null) {
            awaitCollection();
            if (MemoryMeter.isHeapNearlyFull()) {
                suspicious = true;
                for (VirtualProcess process : processes.all()) {
                    Signals.Listener listener = process.signals().listener();
                    if (listener != null) {
                        listener.signalPending();
                    }
                }
            }
        }
    }

    /** It holds the cleaner, so that a JVM without a watch does not get its thread. */
    private record Notifier(HeapWatch watch) implements Runnable {
        static final Cleaner CLEANER = Cleaner.create();

        @Override
        public void run() {
            watch.collected();
        }
    }
}
