package org.trufflebash.nodes;

/**
 * Decides when a tree is worth compiling. A kernel, whose runs follow each other fast, is so as soon as it has been hot
 * for a moment. One of the many functions that a program calls now and then gains less, and has to wait until the program
 * has shown that it goes on, or comes back.
 */
final class Heat {
    /** The runs between two looks at the clock. */
    static final int WINDOW = 1 << 13;

    /** A window that takes longer was mostly spent elsewhere. */
    private static final long LONGEST_HOT_WINDOW_NANOS = 40_000_000;

    /** The rounds of a loop follow each other at once. Slower ones spend their time where Graal cannot help. */
    private static final long HOT_LOOP_NANOS_PER_COMMAND = 5_000_000;

    /** Compiling takes longer for each command, so a larger tree has to earn more. */
    private static final long NANOS_PER_COMMAND = 500_000;

    /** Most of a function's hot time is that of its callers, which compiling it does not shorten. */
    private static final long NANOS_PER_COMMAND_OF_FUNCTION = 5_000_000;

    /** A lukewarm tree has to run for one more window for so many of its commands. */
    private static final int COMMANDS_PER_SLOW_WINDOW = 8;

    /** It also has to be this old, and older by a few times the patience, since most scripts are over by then. */
    private static final long LEAST_AGE_NANOS = 2_500_000_000L;

    private static final int AGE_PER_PATIENCE = 4;

    private final boolean function;
    private final long birth;
    private long windowStart;
    private long hotNanos;
    private int slowWindows;

    /** Between the runs of a {@code function} lies the time of its callers. */
    Heat(long now, boolean function) {
        this.function = function;
        birth = now;
        windowStart = now;
    }

    /** Ends a window, and tells whether to compile. A kernel has to be hot for the given time, and a bit for each command. */
    boolean endWindow(long now, long patienceNanos, int commands) {
        long length = now - windowStart;
        windowStart = now;
        if (length > LONGEST_HOT_WINDOW_NANOS || (!function && length > commands * HOT_LOOP_NANOS_PER_COMMAND)) {
            return ++slowWindows > commands / COMMANDS_PER_SLOW_WINDOW
                    && now - birth >= LEAST_AGE_NANOS + AGE_PER_PATIENCE * patienceNanos;
        }
        hotNanos += length;
        return hotNanos >= patienceNanos + commands * (function ? NANOS_PER_COMMAND_OF_FUNCTION : NANOS_PER_COMMAND);
    }
}
