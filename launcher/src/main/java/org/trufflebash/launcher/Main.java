package org.trufflebash.launcher;

import java.util.HashMap;
import java.util.Map;

/**
 * The entry point of the JVM that the front starts. The first argument is its {@link Mode}, and any others are engine
 * options. The shell's own arguments come over the front's socket.
 */
public final class Main {
    private static final long SMALL_HEAP_BYTES = 128L << 20;

    private Main() {}

    public static void main(String[] arguments) throws InterruptedException {
        Mode mode = Mode.valueOf(arguments[0]);
        TierSchedule.delayProfiling();
        TierSchedule tiers = TierSchedule.holdBack();
        new Prelude().start();
        HugePages.allowLater();
        try {

            System.setProperty("tbash.mode", mode.name());
            Map<String, String> given = engineOptions(arguments);
            if (given.containsKey("dap") || given.containsKey("inspect")) {
                Thread.ofPlatform().daemon().name("bash-front").start(Main::endWithFront);
            }
            Shells shells = new Shells(given.isEmpty() ? mode.engineOptions() : given);

            TierSchedule.compileEarly();
            Server server = new Server(shells, mode, !given.isEmpty());
            if (tiers != null) {
                if (mode == Mode.RESIDENT) {
                    TierSchedule.forbidGuesses();
                    tiers.preferPauseOf(server);
                }
                tiers.start();
            }
            if (given.isEmpty()) {
                if (mode == Mode.RESIDENT) {
                    new Rehearsal(server, shells, tiers).start();
                    new IdleCollector(server).start();
                }
                CompilerGate.holdAfter(shells::prepare, () -> new Thread(server, "bash-server").start());
                if (mode == Mode.RESIDENT) {
                    TierSchedule.yieldToGraal();
                } else {
                    makeRoomForGraal();
                }
            } else {
                server.run();
            }
        } catch (IllegalArgumentException badOption) {
            report(badOption);
        }
    }

    /**
     * Graal's graphs outlive a young generation that was sized for a quick start, and each collection would stop the
     * script to copy them. A full collection sizes it anew, and is short while the heap is small.
     */
    private static void makeRoomForGraal() {
        if (HotSpot.usedHeap() < SMALL_HEAP_BYTES) {
            Runtime.getRuntime().gc();
        }
    }

    static void report(IllegalArgumentException badOption) {
        System.err.println("tbash: " + badOption.getMessage());
    }

    /** A shell that a debugger holds, or that waits for one, cannot notice that its front was killed. */
    private static void endWithFront() {
        Sockets.awaitHangUp(Sockets.FIRST_CONNECTION);
        Sockets.awaitOwner(Sockets.FOR_EVER);
        Runtime.getRuntime().halt(0);
    }

    /** Reads words of the form {@code --name} or {@code --name=value}. */
    private static Map<String, String> engineOptions(String[] arguments) {
        Map<String, String> options = new HashMap<>();
        for (int i = 1; i < arguments.length; i++) {
            String[] parts = arguments[i].substring("--".length()).split("=", 2);
            options.put(parts[0], parts.length > 1 ? parts[1] : "true");
        }
        return options;
    }
}
