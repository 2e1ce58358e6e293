package org.trufflebash.interop;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.trufflebash.nodes.StatementWrapper;
import org.trufflebash.state.Shell;

/** The statements that have run on threads which cannot enter the host's context, for the host's thread to report. */
final class StatementDebt implements StatementWrapper.Creditor {
    /** How far such threads may run ahead of a statement limit. */
    private static final int MOST_OWED = 256;

    private final HostThread thread;
    private final Queue<Runnable> reports = new ConcurrentLinkedQueue<>();
    private final AtomicInteger count = new AtomicInteger();

    StatementDebt(HostThread thread) {
        this.thread = thread;
    }

    @Override
    public void owe(Shell shell, Runnable report) {
        reports.add(report);
        if (count.incrementAndGet() > MOST_OWED) {
            thread.delegate(shell, this::reportAll);
        }
    }

    /** Makes the reports, on the host's thread. */
    void reportAll() {
        for (Runnable report = reports.poll(); report != null; report = reports.poll()) {
            count.decrementAndGet();
            report.run();
        }
    }
}
