package org.trufflebash.exec.job;

import org.jspecify.annotations.Nullable;
import org.trufflebash.os.WaitStatus;

/** Which jobs of a table are the current one, {@code %+}, and the previous one, {@code %-}. */
final class JobMarks {
    private final JobTable table;
    private @Nullable Job current;
    private @Nullable Job previous;

    /** The jobs up to this number have ended, so a script that starts thousands does not look at each again. */
    private int lastEnded;

    JobMarks(JobTable table) {
        this.table = table;
    }

    void copy(JobMarks other) {
        current = other.current;
        previous = other.previous;
    }

    void clear() {
        current = null;
        previous = null;
    }

    @Nullable
    Job current() {
        noticeStops();
        return current;
    }

    @Nullable
    Job previous() {
        noticeStops();
        return previous;
    }

    void added(Job job) {
        lastEnded = Math.min(lastEnded, job.number() - 1);
        if (job.state().isStopped()) {
            makeCurrent(job);
        } else {
            chooseCurrent(job);
        }
    }

    void removed(Job job) {
        if (job.equals(current) || job.equals(previous)) {
            chooseCurrent(null);
        }
    }

    /** A job that has stopped in the background becomes the current one. */
    private void noticeStops() {
        Job stopped = current == null || !current.state().isStopped() ? newest(WaitStatus.Kind.STOPPED, null) : null;
        if (stopped != null) {
            makeCurrent(stopped);
        }
    }

    /** Chooses anew: a stopped job if there is one, and else the newest that runs. */
    private void chooseCurrent(@Nullable Job started) {
        Job chosen = isStopped(current) ? current : isStopped(previous) ? previous : null;
        chosen = chosen != null ? chosen : newest(WaitStatus.Kind.STOPPED, null);
        chosen = chosen != null ? chosen : started != null ? started : newest(WaitStatus.Kind.RUNNING, null);
        if (chosen == null) {
            clear();
        } else {
            makeCurrent(chosen);
        }
    }

    void makeCurrent(Job job) {
        if (!job.equals(current)) {
            previous = current;
            current = job;
        }
        if (!job.equals(previous) && isStopped(previous)) {
            return;
        }
        boolean stopped = job.state().isStopped();
        Job second = stopped ? newest(WaitStatus.Kind.STOPPED, job) : null;
        second = second != null ? second : newest(WaitStatus.Kind.RUNNING, stopped ? null : job);
        previous = second != null ? second : job;
    }

    private boolean isStopped(@Nullable Job job) {
        return job != null && job.state().isStopped() && table.view().contains(job);
    }

    private @Nullable Job newest(WaitStatus.Kind kind, @Nullable Job olderThan) {
        int allEndedUpTo = table.view().isEmpty() ? 0 : table.view().getLast().number();
        for (Job job : table.view().reversed()) {
            if (job.number() <= lastEnded) {
                break;
            }
            WaitStatus state = job.state();
            if (state.kind() == kind && (olderThan == null || job.number() < olderThan.number())) {
                return job;
            }
            allEndedUpTo = state.hasEnded() ? allEndedUpTo : job.number() - 1;
        }
        lastEnded = allEndedUpTo;
        return null;
    }
}
