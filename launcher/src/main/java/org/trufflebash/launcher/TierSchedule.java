package org.trufflebash.launcher;

import com.oracle.truffle.runtime.AbstractCompilationTask;
import com.oracle.truffle.runtime.OptimizedCallTarget;
import com.oracle.truffle.runtime.OptimizedTruffleRuntime;
import com.oracle.truffle.runtime.OptimizedTruffleRuntimeListener;

/**
 * Has HotSpot compile each method without profiling first. Profiling code is about twice as slow, and a script is over
 * before C2 has worked through the thousands of methods that would wait in it. With the thresholds in {@code
 * jvm.options}, only a method that proves very hot goes on to be profiled and optimized.
 */
final class TierSchedule {
    /** A thread this much nicer gets a tenth of a processor that another wants, and so still ends on a busy machine. */
    private static final int NICER = Integer.getInteger("nicer", 10);

    static {
        System.loadLibrary("tbash");
    }

    private TierSchedule() {}

    static void delayProfiling() {
        // HotSpot does so while the queue of C2 is longer than this, but takes no negative length as an option.
        setFlag("Tier3DelayOn", Long.getLong("delay", -1));
        lowerC2(NICER);
    }

    /** Lets the optimizing compilers have only the time that scripts, their commands and C1 leave. */
    static void optimizeInSpareTime() {
        for (String f : System.getProperty("late", "").split(",")) {
            int at = f.indexOf(61);
            if (at > 0) {
                setFlag(f.substring(0, at), Long.parseLong(f.substring(at + 1)));
            }
        }
        OptimizedTruffleRuntime.getRuntime().addListener(new OptimizedTruffleRuntimeListener() {
            @Override
            public void onCompilationStarted(OptimizedCallTarget target, AbstractCompilationTask task) {
                lowerThisThread(NICER);
            }
        });
    }

    private static native void lowerC2(int steps);

    private static native void lowerThisThread(int steps);

    private static native void setFlag(String name, long value);
}
