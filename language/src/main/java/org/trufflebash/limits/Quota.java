package org.trufflebash.limits;

import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** What the shells of one context have used of their {@link Budget}. Past it, all of them are killed. */
public final class Quota {
    /** The shells that share a quota. */
    public interface Subject {
        /** Returns an object from which all their memory can be reached. */
        Object state();

        /** Makes each of them look at the quota before its next command. */
        void alert();

        void kill();
    }

    /** A limit that has been passed: {@code memory}, {@code output} or {@code threads}, and the words for it. */
    public record Breach(String limit, String message) {}

    private final Budget budget;
    private final Subject subject;
    private final @Nullable MemoryMeter memory;
    private final AtomicLong output = new AtomicLong();
    private final AtomicLong threads = new AtomicLong();
    private volatile @Nullable Breach breach;

    public Quota(Budget budget, Subject subject) {
        this.budget = budget;
        this.subject = subject;
        memory = budget.memory() == Budget.UNLIMITED ? null : new MemoryMeter(budget, subject);
    }

    /** Returns the meter, if memory is limited. */
    public @Nullable MemoryMeter memory() {
        return memory;
    }

    /** Returns the first limit that was passed, if any. */
    public @Nullable Breach breach() {
        return breach;
    }

    /** Tells whether a new shell has missed an {@linkplain Subject#alert alert} that still holds. */
    public boolean needsAttention() {
        return breach != null || (memory != null && memory.isDue());
    }

    public boolean limitsOutput() {
        return budget.output() != Budget.UNLIMITED;
    }

    /** Counts bytes of output, and returns how many of them are within the limit. */
    public int admitOutput(int bytes) {
        return limitsOutput() ? Math.clamp(budget.output() - output.getAndAdd(bytes), 0, bytes) : bytes;
    }

    /** Gives the next call from the host the whole allowance of output. */
    public void renewOutput() {
        if (limitsOutput()) {
            output.set(0);
        }
    }

    /** Counts a thread that is to start, and tells whether it may. */
    public boolean admitThread() {
        if (threads.incrementAndGet() <= budget.threads()) {
            return true;
        }
        threadEnded();
        exceed("threads", "the limit of " + budget.threads() + " threads was exceeded (bash.MaxThreads)");
        return false;
    }

    public void threadEnded() {
        threads.decrementAndGet();
    }

    public void exceedMemory() {
        exceed("memory", "the limit of " + budget.memory() + " bytes of memory was exceeded (bash.MaxMemory)");
    }

    public void exceedOutput() {
        exceed("output", "the limit of " + budget.output() + " bytes of output was exceeded (bash.MaxOutput)");
    }

    private void exceed(String limit, String message) {
        synchronized (this) {
            if (breach != null) {
                return;
            }
            breach = new Breach(limit, message);
        }
        subject.kill();
    }

    public void close() {
        if (memory != null) {
            memory.close();
        }
    }
}
