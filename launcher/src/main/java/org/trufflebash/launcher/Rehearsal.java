package org.trufflebash.launcher;

import com.oracle.truffle.runtime.OptimizedCallTarget;
import com.oracle.truffle.runtime.OptimizedTruffleRuntime;
import com.oracle.truffle.runtime.OptimizedTruffleRuntimeListener;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * Warms Graal up while a resident server has nothing to do. Its first twenty compilations take twice as long as later
 * ones, and by then a script's hot loop is often over.
 */
final class Rehearsal implements OptimizedTruffleRuntimeListener {
    private static final int ROUNDS = 15;
    private static final long QUIET_MILLIS = 300;
    private static final long POLL_MILLIS = 20;

    private final Queue<OptimizedCallTarget> queued = new ConcurrentLinkedQueue<>();

    private Rehearsal() {}

    /** Runs a part of a script and has it compiled, again and again, but starts a round only while no shell runs. */
    static void run(Server server, Shells shells) throws InterruptedException {
        String script = script();
        Rehearsal rehearsal = new Rehearsal();
        OptimizedTruffleRuntime runtime = OptimizedTruffleRuntime.getRuntime();
        runtime.addListener(rehearsal);
        for (int round = 0; round < ROUNDS; round++) {
            server.awaitQuiet(QUIET_MILLIS);
            // Text that has run before would find its compiled code.
            shells.runSealed(script + "# " + round, Integer.toString(round));
            rehearsal.awaitCompilations();
        }
        runtime.removeListener(rehearsal);
    }

    @Override
    public void onCompilationQueued(OptimizedCallTarget target, int tier) {
        queued.add(target);
    }

    private void awaitCompilations() throws InterruptedException {
        for (OptimizedCallTarget target = queued.poll(); target != null; target = queued.poll()) {
            while (target.isSubmittedForCompilation()) {
                Thread.sleep(POLL_MILLIS);
            }
        }
    }

    static String script() {
        try (InputStream in = Objects.requireNonNull(Rehearsal.class.getResourceAsStream("rehearsal.sh"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
