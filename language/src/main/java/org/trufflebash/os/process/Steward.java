package org.trufflebash.os.process;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.trufflebash.os.Blocker;
import org.trufflebash.os.Deadline;
import org.trufflebash.os.OsException;

/**
 * Sees to what only other programs would notice, and what would cost a loop too much: it publishes the changes that
 * shells have postponed, and gives a stand-in to each stage of a pipeline that lasts. It runs only while there is work.
 */
final class Steward implements Consumer<Blocker> {
    private static final long PERIOD_NANOS = 35_000_000;

    /** Shells may publish this many changes in a row themselves, and then one in each period. */
    private static final int BURST = 16;

    private final OperatingSystem system;
    private final AtomicBoolean awake = new AtomicBoolean();
    private volatile boolean wanted;
    private long nextAllowance = System.nanoTime() - BURST * PERIOD_NANOS;

    Steward(OperatingSystem system) {
        this.system = system;
    }

    synchronized boolean allowsRoundTrip() {
        long now = System.nanoTime();
        if (now - nextAllowance < 0) {
            return false;
        }
        nextAllowance = now - Math.min(now - nextAllowance, BURST * PERIOD_NANOS) + PERIOD_NANOS;
        return true;
    }

    void wake() {
        wanted = true;
        if (!awake.get() && awake.compareAndSet(false, true)) {
            try {
                system.threads().startHelper(this);
            } catch (OsException noThreads) {
                awake.set(false);
            }
        }
    }

    @Override
    public void accept(Blocker blocker) {
        do {
            if (!blocker.park(Deadline.after(PERIOD_NANOS))) {
                return;
            }
            wanted = false;
            for (VirtualProcess process : system.processes().all()) {
                look(process);
            }
            awake.set(false);
        } while (wanted && awake.compareAndSet(false, true));
    }

    private void look(VirtualProcess process) {
        Publisher publisher = process.publisher();
        ChildProcess handle = process.lineage().existingHandle();
        if (publisher != null) {
            publisher.catchUp();
        } else if (handle != null && handle.age()) {
            wanted = true;
        }
    }
}
