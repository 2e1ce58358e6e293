package org.trufflebash.launcher;

/**
 * Has HotSpot compile each method without profiling first. Profiling code is about twice as slow, and a script is over
 * before C2 has worked through the thousands of methods that would wait in it. With the thresholds in {@code
 * jvm.options}, only a method that proves very hot goes on to be profiled and optimized.
 */
final class TierSchedule {

    private TierSchedule() {}

    static void delayProfiling() {
        // HotSpot does so while the queue of C2 is longer than this, but takes no negative length as an option.
        HotSpot.setFlag("Tier3DelayOn", -1);
    }
}
