package org.trufflebash.launcher;

import java.util.HashMap;
import java.util.Map;

/**
 * The entry point of the JVM that the front starts. The first argument is its {@link Mode}, and any others are engine
 * options. The shell's own arguments come over the front's socket.
 */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) throws InterruptedException {
        try {
            Mode mode = Mode.valueOf(arguments[0]);
            Map<String, String> options = engineOptions(mode, arguments);
            if (options.containsKey("dap") || options.containsKey("inspect")) {
                Thread.ofPlatform().daemon().name("bash-front").start(Main::endWithFront);
            }
            new Server(new Shells(options), mode).serve();
        } catch (IllegalArgumentException badOption) {
            report(badOption);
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
    private static Map<String, String> engineOptions(Mode mode, String[] arguments) {
        Map<String, String> options = new HashMap<>(mode.engineOptions());
        for (int i = 1; i < arguments.length; i++) {
            String[] parts = arguments[i].substring("--".length()).split("=", 2);
            options.put(parts[0], parts.length > 1 ? parts[1] : "true");
        }
        return options;
    }
}
