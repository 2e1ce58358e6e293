package org.trufflebash.os;

/** Moments on the scale of {@link System#nanoTime} at which a blocking call gives up. */
public final class Deadline {
    public static final long NEVER = Long.MAX_VALUE;

    private static final long LONGEST_WAIT = Long.MAX_VALUE / 4;

    private Deadline() {}

    public static long after(long nanos) {
        return nanos > LONGEST_WAIT ? NEVER : System.nanoTime() + nanos;
    }

    /** Returns the nanoseconds that are left, which is 0 once the deadline has passed. */
    public static long remaining(long deadline) {
        return deadline == NEVER ? LONGEST_WAIT : Math.max(0, deadline - System.nanoTime());
    }

    public static boolean hasPassed(long deadline) {
        return remaining(deadline) == 0;
    }
}
