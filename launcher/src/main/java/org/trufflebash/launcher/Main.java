package org.trufflebash.launcher;

import java.util.HashMap;
import java.util.Map;

/**
 * The entry point of the JVM that the front starts. The first argument says whom it serves, and any others are engine
 * options. The shell's own arguments come over the front's socket.
 */
public final class Main {
    /** How long a script's JVM waits, after {@code exec}, for the new program to start a shell. */
    private static final int SHARED_IDLE_MILLIS = 2000;

    private static final int RESIDENT_IDLE_MILLIS = 15 * 60 * 1000;

    private Main() {}

    public static void main(String[] arguments) throws InterruptedException {
        switch (arguments[0]) {
            case "shared" -> new Server(new Shells(Map.of()), SHARED_IDLE_MILLIS).serve();
            case "resident" -> new Server(new Shells(Map.of()), RESIDENT_IDLE_MILLIS).serve();
            default -> new Thread(null, () -> runSingle(arguments), "bash", Shells.STACK_BYTES).start();
        }
    }

    /** The front waits for the end of this JVM, so that what tools print comes before the shell's exit. */
    private static void runSingle(String[] arguments) {
        try (Shells shells = new Shells(engineOptions(arguments))) {
            shells.run(Sockets.FIRST_CONNECTION);
        } catch (IllegalArgumentException badOption) {
            System.err.println("tbash: " + badOption.getMessage());
        } catch (RuntimeException | Error bug) {
            bug.printStackTrace();
        }
        System.exit(0);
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
