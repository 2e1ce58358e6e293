package org.trufflebash.launcher;

import java.util.HashMap;
import java.util.Map;

/** What a JVM was started for, which decides when it ends. */
enum Mode {
    /** One script and the shells that it starts. After {@code exec}, the new program has a moment to start one. */
    PRIVATE(2000),

    /** The same on a file system that may be unmounted next. The JVM ends before the last front does. */
    AWAITED(0),
    /** The same with options. The front waits for the JVM, so that what tools print comes before the shell's exit. */
    ATTENDED(0),

    /** All scripts of one user. */
    RESIDENT(15 * 60 * 1000);

    /** Graal is Java code that starts cold, and its first compilation takes seconds of a processor. */
    private static final int PATIENCE_MILLIS = 1500;

    /** A server's next pause starts Graal at no cost to any script, so that is worth waiting for. */
    private static final int RESIDENT_PATIENCE_MILLIS = 4000;

    private final int idleMillis;

    Mode(int idleMillis) {
        this.idleMillis = idleMillis;
    }

    int idleMillis() {
        return idleMillis;
    }

    /** Tells whether Graal is left on by the JVM's options. */
    static boolean compiles() {
        return !"false".equals(System.getProperty("polyglot.engine.Compilation"));
    }

    /** Without a compiler, a call target only slows its code down. */
    private int patienceMillis() {
        if (!compiles()) {
            return Integer.MAX_VALUE;
        }
        return this == RESIDENT ? RESIDENT_PATIENCE_MILLIS : PATIENCE_MILLIS;
    }

    /** The language decides what is hot. Truffle's thresholds then only leave time for linking calls. */
    Map<String, String> engineOptions() {
        Map<String, String> options = new HashMap<>();
        options.put("bash.Tools", "false");
        options.put("bash.Patience", Integer.toString(patienceMillis()));

        options.put("engine.MultiTier", "false");
        options.put("engine.SingleTierCompilationThreshold", "8000");
        options.put("engine.OSRCompilationThreshold", "10000");
        // The time of a root that is seldom called is in its loops, which are compiled by themselves.
        options.put("engine.MinInvokeThreshold", "12");
        options.put("engine.DynamicCompilationThresholds", "false");
        // A shell's state is on the heap, so inlining saves little more than the call, and large graphs take long.
        options.put("compiler.Inlining", "false");
        if (this == RESIDENT) {
            // An idle compiler would drop the interpreter's parsed graphs, and the next script would wait for them.
            options.put("engine.CompilerIdleDelay", "0");
        }
        for (Map.Entry<String, String> option : options.entrySet()) {
            option.setValue(System.getProperty("polyglot.".concat(option.getKey()), option.getValue()));
        }
        return options;
    }
}
