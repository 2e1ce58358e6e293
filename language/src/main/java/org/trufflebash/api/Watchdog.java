package org.trufflebash.api;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.graalvm.polyglot.Context;

/** Interrupts a context if a call into it takes too long. */
final class Watchdog implements AutoCloseable {
    private static final Duration RETRY = Duration.ofMillis(50);

    private final CompletableFuture<Boolean> done = new CompletableFuture<>();
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private volatile boolean fired;

    Watchdog(Context context, Duration timeout) {
        Thread.ofPlatform().daemon().name("bash-timeout").start(() -> {
            try {
                // An interruption that comes before the call has begun is lost, so it is repeated.
                for (Duration wait = timeout; !isDoneWithin(wait); wait = RETRY) {
                    fired = true;
                    context.interrupt(Duration.ZERO);
                }
            } catch (TimeoutException e) {
                throw new IllegalStateException("an interruption without a time limit has timed out", e);
            } finally {
                ended.complete(true);
            }
        });
    }

    private boolean isDoneWithin(Duration wait) {
        return done.copy()
                .completeOnTimeout(false, TimeUnit.NANOSECONDS.convert(wait), TimeUnit.NANOSECONDS)
                .join();
    }

    boolean hasFired() {
        return fired;
    }

    /** Waits for the thread, so that a late interruption cannot hit the next call. */
    @Override
    public void close() {
        done.complete(true);
        ended.join();
    }
}
