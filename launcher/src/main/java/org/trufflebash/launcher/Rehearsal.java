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
import org.jspecify.annotations.Nullable;

/**
 * Starts Graal and warms it up while a resident server has nothing to do. Its first compilation takes seconds and the next
 * twenty take twice as long as later ones, by when a script's hot loop is often over.
 */
final class Rehearsal extends Thread implements OptimizedTruffleRuntimeListener {
    /** A server that has only run small scripts has no use for C2 or Graal. The start-up scales this to the machine. */
    private static final int LEAST_WORK_IN_START_UPS = 7;

    /** That much work is enough however slow the start was. */
    private static final long ENOUGH_WORK_MILLIS = 1000;

    private static final int ROUNDS = 15;
    private static final long QUIET_MILLIS = 300;
    private static final long POLL_MILLIS = 20;

    private final Queue<OptimizedCallTarget> queued = new ConcurrentLinkedQueue<>();

    private final Server server;
    private final Shells shells;
    private final @Nullable TierSchedule tiers;

    Rehearsal(Server server, Shells shells, @Nullable TierSchedule tiers) {
        super("bash-rehearsal");
        this.server = server;
        this.shells = shells;
        this.tiers = tiers;
        setDaemon(true);
    }

    @Override
    public void run() {
        try {
            long startUp = HotSpot.processorTime();
            HotSpot.awaitProcessorTime(Math.min(LEAST_WORK_IN_START_UPS * startUp, ENOUGH_WORK_MILLIS));
            if (tiers != null) {
                // A pause is the best time to throw code away.
                server.awaitQuiet(QUIET_MILLIS);
                tiers.release();
            }
            if (Mode.compiles()) {
                rehearse();
            }
        } catch (InterruptedException e) {
            throw new IllegalStateException("nothing interrupts the rehearsal", e);
        }
    }

    /** Runs a part of a script and has it compiled, again and again, but starts a round only while no shell runs. */
    private void rehearse() throws InterruptedException {
        String script = script();
        OptimizedTruffleRuntime runtime = OptimizedTruffleRuntime.getRuntime();
        runtime.addListener(this);
        try {
            for (int round = 0; round < ROUNDS; round++) {
                server.awaitQuiet(QUIET_MILLIS);
                // Text that has run before would find its compiled code.
                shells.runSealed(script + "# " + round, Integer.toString(round));
                awaitCompilations();
            }
        } finally {
            runtime.removeListener(this);
        }
    }

    @Override
    public void onCompilationQueued(OptimizedCallTarget target, int tier) {
        if (equals(currentThread())) {
            queued.add(target);
        }
    }

    private void awaitCompilations() throws InterruptedException {
        for (OptimizedCallTarget target = queued.poll(); target != null; target = queued.poll()) {
            Runnable resume = TierSchedule.postponeProfiling();
            while (target.isSubmittedForCompilation() && !server.isBusy()) {
                Thread.sleep(POLL_MILLIS);
            }
            resume.run();
            while (target.isSubmittedForCompilation()) {
                target.invalidate("a shell needs the processor");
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
