package org.trufflebash.nodes;

/**
 * Decides when a tree is worth compiling. Graal pays on a small kernel that a script spends its time in. It does not pay
 * on one of the hundreds of functions that a program calls now and then, however the calls add up. What tells them apart
 * is how fast the runs follow each other.
 */
final class Heat {
    /** The runs between two looks at the clock. */
    static final int WINDOW = 1 << 13;

    /** A window that takes longer was mostly spent elsewhere. */
    private static final long LONGEST_HOT_WINDOW_NANOS = 40_000_000;

    /** The rounds of a loop follow each other at once. Slower ones spend their time where Graal cannot help. */
    private static final long HOT_LOOP_NANOS_PER_COMMAND = 5_000_000;

    /** Compiling takes longer for each command, so a larger tree has to earn more. */
    private static final long NANOS_PER_COMMAND = 1_500_000;

    /** A script that goes on for minutes has time to compile even what is only lukewarm. */
    private static final int MOST_SLOW_WINDOWS = 256;

    private final boolean function;
    private long windowStart;
    private long hotNanos;
    private int slowWindows;

    /** Between the runs of a {@code function} lies the time of its callers. */
    Heat(long now, boolean function) {
        this.function = function;
        windowStart = now;
    }

    /** Ends a window, and tells whether the tree has now been hot for the given time, and a bit for each command. */
    boolean endWindow(long now, long patienceNanos, int commands) {
        long length = now - windowStart;
        windowStart = now;
        if (length > LONGEST_HOT_WINDOW_NANOS || (!function && length > commands * HOT_LOOP_NANOS_PER_COMMAND)) {
            return ++slowWindows >= MOST_SLOW_WINDOWS;
        }
        hotNanos += length;
        return hotNanos >= patienceNanos + commands * NANOS_PER_COMMAND;
    }
}
