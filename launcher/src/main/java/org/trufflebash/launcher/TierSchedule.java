package org.trufflebash.launcher;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import org.jspecify.annotations.Nullable;

/**
 * Tells HotSpot how hard to optimize as a script ages. At first only C1 compiles, and its code counts nothing: code that
 * counts is slower, and most scripts are over before C2 could have worked through what they use. When a script has run
 * long enough, that code is thrown away, and what is still hot goes through all tiers.
 */
final class TierSchedule extends Thread {
    private static final String TOP_TIER = "TieredStopAtLevel";
    private static final String CALLS_BEFORE_PROFILING = "Tier2InvokeNotifyFreqLog";
    private static final String ROUNDS_BEFORE_PROFILING = "Tier2BackedgeNotifyFreqLog";
    private static final int POSTPONED_CALLS_LOG = 20;
    private static final int POSTPONED_ROUNDS_LOG = 22;
    private static final int PLAIN_C1 = 1;
    private static final int PATIENCE = 24;
    private static final int NICENESS_BESIDE_GRAAL = 10;

    /** In start-ups. A busy machine inflates the time of compiling, which is taken on the clock. */
    private static final int LONGEST_WAIT = 12;

    private static final int SHORTEST_WAIT = 2;

    private final long topTier;
    private @Nullable Server resident;
    private boolean released;

    private TierSchedule(long topTier) {
        super("bash-tiers");
        this.topTier = topTier;
        setDaemon(true);
    }

    /** Has each method compiled without profiling first. With {@code jvm.options}, only very hot ones go on to C2. */
    static void delayProfiling() {
        // HotSpot does so while the queue of C2 is longer than this, but takes no negative length as an option.
        HotSpot.setFlag("Tier3DelayOn", -1);
    }

    /** Has C1 take methods after a third of the usual runs. Until the engine is made, that would only slow it. */
    static void compileEarly() {
        HotSpot.setFlag("Tier0InvokeNotifyFreqLog", 6);
        HotSpot.setFlag("Tier3InvocationThreshold", 60);
        HotSpot.setFlag("Tier3MinInvocationThreshold", 16);
        HotSpot.setFlag("Tier3CompileThreshold", 500);
        HotSpot.setFlag("Tier3BackEdgeThreshold", 5000);
        // A long queue no longer raises these.
        HotSpot.setFlag("Tier3LoadFeedback", 1000);
    }

    /** Has C2 compile all paths of a method at once. A server's next script would take new ones, and wait for it again. */
    static void forbidGuesses() {
        HotSpot.setFlag("PerMethodTrapLimit", 0);
        HotSpot.setFlag("PerBytecodeTrapLimit", 0);
    }

    /** A server's C2 is busy with Graal's own code for minutes. On two cores, the script and Graal go first. */
    static void yieldToGraal() {
        HotSpot.lowerPriorityOfC2(NICENESS_BESIDE_GRAAL);
    }

    /**
     * Makes what C1 compiles from now on wait much longer before it is profiled, and returns the action that ends this.
     * It is for times in which only Graal runs. Profiling slows Graal by a quarter, and C2 takes minutes to pay that back.
     */
    static Runnable postponeProfiling() {
        long calls = HotSpot.setFlag(CALLS_BEFORE_PROFILING, POSTPONED_CALLS_LOG);
        long rounds = HotSpot.setFlag(ROUNDS_BEFORE_PROFILING, POSTPONED_ROUNDS_LOG);
        return () -> {
            HotSpot.setFlag(CALLS_BEFORE_PROFILING, calls);
            HotSpot.setFlag(ROUNDS_BEFORE_PROFILING, rounds);
        };
    }

    /** Holds HotSpot at plain C1, and returns the thread that lets it go on, if it may. Start that when the engine is made. */
    static @Nullable TierSchedule holdBack() {
        long topTier = HotSpot.setFlag(TOP_TIER, PLAIN_C1);
        if (topTier <= PLAIN_C1) {
            HotSpot.setFlag(TOP_TIER, topTier);
            return null;
        }
        return new TierSchedule(topTier);
    }

    /** Counts only the time since the server was last idle: with short scripts, it had better go on in a pause. */
    void preferPauseOf(Server server) {
        resident = server;
    }

    /**
     * The time that C1 has taken shows how much code is in use. The more that is, the more it costs to compile it again,
     * and the later C2 pays that back, so the wait grows with its cube. The start-up's time scales it to the machine.
     */
    @Override
    public void run() {
        long startUp = Math.max(1, HotSpot.processorTime());
        long used = HotSpot.awaitProcessorTime(SHORTEST_WAIT * startUp);
        CompilationMXBean compilers = ManagementFactory.getCompilationMXBean();
        while (compilers != null) {
            double compiling = (double) compilers.getTotalCompilationTime() / startUp;
            long due = (long) (startUp * (1 + Math.min(PATIENCE * Math.pow(compiling, 3), LONGEST_WAIT)));
            long age = resident == null || used > LONGEST_WAIT * startUp ? used : resident.busyMillis();
            if (age >= due) {
                break;
            }
            // The age may start again meanwhile, so this looks again after one start-up's time at most.
            used = HotSpot.awaitProcessorTime(used + Math.min(due - age, startUp));
        }
        release();
    }

    /** Lets HotSpot go on now, unless it already has. */
    synchronized void release() {
        if (!released) {
            released = true;
            HotSpot.setFlag(TOP_TIER, topTier);
            HotSpot.discardCode(Unused.class);
        }
    }

    private static final class Unused {}
}
