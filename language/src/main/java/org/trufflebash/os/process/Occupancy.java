package org.trufflebash.os.process;

import org.jspecify.annotations.Nullable;
import org.trufflebash.limits.Checkpoint;
import org.trufflebash.limits.MemoryMeter;
import org.trufflebash.os.ProcessKilled;
import org.trufflebash.os.Signal;

/** A thread's work for a process and its inline subshells, as the checkpoints in long computations see it. */
public final class Occupancy implements Checkpoint.Watcher {
    private final VirtualProcess process;
    private final @Nullable MemoryMeter meter;

    /** What the running commands have reserved, innermost first. */
    private @Nullable Reservation reservations;

    public Occupancy(VirtualProcess process) {
        this.process = process;
        meter = process.system().quota().memory();
    }

    /** Runs shell code of the process on the calling thread. */
    public static void during(VirtualProcess process, Runnable code) {
        Occupancy occupancy = new Occupancy(process);
        Checkpoint.Slot slot = Checkpoint.slot();
        Checkpoint.Watcher outer = occupancy.begin(slot);
        try {
            code.run();
        } finally {
            occupancy.end(slot, outer);
        }
    }

    /** Takes the calling thread's slot, and returns what {@link #end} has to put back. */
    public Checkpoint.@Nullable Watcher begin(Checkpoint.Slot slot) {
        if (meter != null) {
            meter.start();
        }
        if (process.system().quota().needsAttention()) {
            process.signals().requestAttention();
        }
        return slot.swap(this);
    }

    public void end(Checkpoint.Slot slot, Checkpoint.@Nullable Watcher outer) {
        slot.swap(outer);
        releaseFrom(0);
    }

    /**
     * Notes that a command begins, which means that those at its level and deeper are over.
     *
     * @param level as {@link Signals.Listener#level} gives it
     * @param deep whether so many commands are under way that their half-expanded words could fill the heap
     */
    public void beginCommand(long level, boolean deep) {
        if (meter != null) {
            releaseFrom(level);
            if (reservations != null) {
                reservations.interrupted = true;
            }
            if (meter.isDue() && !meter.measure(deep)) {
                throw exceeded();
            }
        }
    }

    @Override
    public void check() {
        Signals.Listener listener = running().signals().listener();
        if (listener != null) {
            listener.checkpoint();
        }
        if (meter != null && meter.isDue() && !meter.measure(true)) {
            throw exceeded();
        }
    }

    @Override
    public void reserve(long bytes) {
        Signals.Listener listener = meter == null ? null : running().signals().listener();
        if (meter == null || listener == null) {
            return;
        }
        long level = listener.level();
        releaseFrom(level + 1);
        // Only the next command reports itself, so in `while :; do f "$large$i"; done` the end of f goes unseen.
        if (reservations != null && reservations.interrupted) {
            releaseFrom(level);
        }
        if (reservations == null || reservations.level != level) {
            reservations = new Reservation(level, reservations);
        }
        reservations.bytes += bytes;
        if (!meter.reserve(bytes)) {
            throw exceeded();
        }
        listener.requestAttention();
    }

    @Override
    public void keep(long bytes) {
        if (meter != null) {
            meter.keep(bytes);
        }
    }

    private void releaseFrom(long level) {
        while (meter != null && reservations != null && reservations.level >= level) {
            meter.release(reservations.bytes);
            reservations = reservations.outer;
        }
    }

    private VirtualProcess running() {
        VirtualProcess innermost = process;
        for (VirtualProcess next = process; next != null; next = next.lineage().inlineChild()) {
            innermost = next;
        }
        return innermost;
    }

    private ProcessKilled exceeded() {
        process.system().quota().exceedMemory();
        return new ProcessKilled(Signal.KILL);
    }

    private static final class Reservation {
        private final long level;
        private final @Nullable Reservation outer;
        private long bytes;

        /** Whether a command inside this one has begun since. */
        private boolean interrupted;

        Reservation(long level, @Nullable Reservation outer) {
            this.level = level;
            this.outer = outer;
        }
    }
}
