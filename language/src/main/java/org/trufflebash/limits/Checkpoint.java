package org.trufflebash.limits;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import org.jspecify.annotations.Nullable;

/**
 * The calls by which a long or large computation inside one command lets itself be stopped. Any loop whose length a
 * script controls, other than a single pass over a value, has to make one. Each may throw what ends the script.
 */
public final class Checkpoint {
    private static final long STEP_MASK = 1023;

    /** Smaller pieces cannot fill the heap before the next measurement. */
    private static final long LARGE_BYTES = 1024;

    private static final int GROWTH_BITS = 16;
    private static final ThreadLocal<Slot> SLOT = new ThreadLocal<>();

    private Checkpoint() {}

    /** What answers for the shell code on one thread. */
    public interface Watcher {
        /** Acts on signals and limits. */
        void check();

        /** Counts memory that the running command is about to take for itself. */
        void reserve(long bytes);

        /** Counts memory that will never be given back. */
        void keep(long bytes);
    }

    /** Where a thread holds its watcher. */
    public static final class Slot {
        private @Nullable Watcher watcher;

        private Slot() {}

        /** Installs a watcher, and returns the one before. */
        public @Nullable Watcher swap(@Nullable Watcher next) {
            Watcher previous = watcher;
            watcher = next;
            return previous;
        }
    }

    /** Returns the slot of the calling thread. */
    public static Slot slot() {
        Slot slot = SLOT.get();
        if (slot == null) {
            slot = new Slot();
            SLOT.set(slot);
        }
        return slot;
    }

    /** Returns the watcher of the calling thread, which has one while it runs shell code. */
    public static @Nullable Watcher watcher() {
        return slot().watcher;
    }

    /** Lets the host, a signal or a limit stop the computation. */
    @TruffleBoundary
    public static void pass() {
        Watcher watcher = watcher();
        if (watcher != null) {
            TruffleSafepoint.poll(null);
            watcher.check();
        }
    }

    /** Is {@link #pass} for one in a thousand of the numbered steps of a loop. */
    public static void pass(long step) {
        if ((step & STEP_MASK) == STEP_MASK) {
            pass();
        }
    }

    /** Is {@link #pass(long)} for a loop that holds on to some bytes with each step. */
    public static void pass(long step, int bytesEach) {
        if ((step & STEP_MASK) == STEP_MASK) {
            reserveLarge((STEP_MASK + 1) * bytesEach);
            pass();
        }
    }

    /** Announces an allocation, before it is made. */
    public static void reserve(long bytes) {
        if (bytes >= LARGE_BYTES) {
            reserveLarge(bytes);
        }
    }

    /** Announces that a buffer of the given length is about to grow. */
    public static void grow(long length, long added) {
        long blocks = ((length + added) >>> GROWTH_BITS) - (length >>> GROWTH_BITS);
        if (blocks != 0) {
            reserveLarge(blocks << GROWTH_BITS);
        }
    }

    /** Announces memory that outlives the script. */
    public static void keep(long bytes) {
        Watcher watcher = watcher();
        if (watcher != null) {
            watcher.keep(bytes);
        }
    }

    @TruffleBoundary
    private static void reserveLarge(long bytes) {
        Watcher watcher = watcher();
        if (watcher != null) {
            watcher.reserve(bytes);
        }
    }
}
