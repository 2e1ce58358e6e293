package org.trufflebash.exec.job;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.WaitStatus;
import org.trufflebash.os.process.ChildProcess;
import org.trufflebash.state.Facet;
import org.trufflebash.state.JobCount;
import org.trufflebash.state.Shell;

/** A shell's background and stopped jobs. A substitution sees its parent's, so that {@code $(jobs -p)} works. */
public final class JobTable implements JobCount {
    private static final int REMEMBERED_STATUSES = 32_768;
    private static final int MOST_JOBS = 4096;

    private List<Job> jobs = new ArrayList<>(0);
    private boolean shared;

    /** Whether a job may have been reported since the table was last swept. Subshells report jobs too. */
    private volatile boolean reports;

    private boolean inherited;
    private final JobMarks marks = new JobMarks(this);
    private final List<ChildProcess> substitutions = new ArrayList<>(0);

    /** The statuses of children that have left the table, oldest first, for a late {@code wait}. */
    private final LinkedHashMap<Integer, Integer> finished = new LinkedHashMap<>();

    public static JobTable of(Shell shell) {
        return shell.facets().get(JobTable.class, JobTable::new);
    }

    /** Empties the table that a new subshell has inherited. */
    public static void forgetInherited(Shell subshell) {
        JobTable table = subshell.facets().find(JobTable.class);
        if (table != null) {
            table.jobs = List.of();
            table.marks.clear();
        }
    }

    /** Drops the jobs that have ended, but for {@code $!}, so that a loop on {@code $(jobs -p | wc -l)} ends. */
    public static void forgetEnded(Shell substitution) {
        JobTable table = substitution.facets().find(JobTable.class);
        if (table != null) {
            List<Job> left = new ArrayList<>(table.jobs);
            left.removeIf(job -> job.state().hasEnded() && job.member(substitution.lastBackground()) == null);
            table.jobs = left;
        }
    }

    /** Frees what the jobs that have ended hold, as is due once a foreground job has been waited for. */
    static void cleanUpEnded(Shell shell) {
        JobTable table = shell.facets().find(JobTable.class);
        for (Job job : table == null ? List.<Job>of() : table.jobs) {
            if (job.belongsTo(shell) && job.state().hasEnded()) {
                job.cleanUp();
            }
        }
    }

    /** Tells the user about jobs that have stopped or ended, as is due before each command line. */
    @TruffleBoundary
    public static void announce(Shell shell) {
        JobTable table = shell.facets().find(JobTable.class);
        if (table == null || table.jobs.isEmpty()) {
            return;
        }
        for (Job job : table.jobs()) {
            if (job.belongsTo(shell) && job.hasNews()) {
                JobReports.announce(shell, job);
            }
        }
        table.removeSpent(shell);
    }

    /** Returns a snapshot of the jobs, by rising number. */
    public List<Job> jobs() {
        shared = true;
        return jobs;
    }

    @Override
    public int size() {
        return jobs.size();
    }

    /** Returns the jobs for a look that ends before they next change, which spares {@link #jobs} its copy. */
    List<Job> view() {
        return jobs;
    }

    private List<Job> writable() {
        if (shared) {
            jobs = new ArrayList<>(jobs);
            shared = false;
        }
        return jobs;
    }

    public void add(Job job) {
        if (jobs.size() >= MOST_JOBS) {
            removeOldestEnded();
        }
        job.enter(this, jobs.isEmpty() ? 1 : jobs.getLast().number() + 1);
        writable().add(job);
        marks.added(job);
    }

    /** Takes a job out of the table. {@code wait} can still ask for its status, which is 0 if it was running. */
    public void remove(Job job) {
        writable().remove(job);
        WaitStatus state = job.state();
        if (job.isBackground()) {
            remember(job.lastPid(), state.exitStatus());
        }
        marks.removed(job);
    }

    void noteReport() {
        reports = true;
    }

    /** Removes the jobs whose end has been reported. */
    public void removeSpent(Shell shell) {
        if (!reports && !inherited) {
            return;
        }
        reports = false;
        for (Job job : jobs()) {
            if (job.isSpent()) {
                if (job.belongsTo(shell)) {
                    job.cleanUp();
                }
                remove(job);
            }
        }
    }

    /** A script that never asks after its jobs would otherwise get slower with each. */
    private void removeOldestEnded() {
        for (Job job : jobs().subList(0, MOST_JOBS / 2)) {
            if (job.state().hasEnded()) {
                job.cleanUp();
                remove(job);
            }
        }
    }

    private void remember(int pid, int status) {
        finished.putLast(pid, status);
        if (finished.size() > REMEMBERED_STATUSES) {
            finished.pollFirstEntry();
        }
    }

    public @Nullable Integer rememberedStatus(int pid) {
        return finished.get(pid);
    }

    void forgetStatus(int pid) {
        finished.remove(pid);
    }

    public void forgetStatuses() {
        finished.clear();
    }

    /** Notes a process substitution, which is no job but can be waited for. */
    public void addSubstitution(ChildProcess process) {
        for (Iterator<ChildProcess> each = substitutions.iterator(); each.hasNext(); ) {
            ChildProcess earlier = each.next();
            if (earlier.status().hasEnded()) {
                remember(earlier.pid(), earlier.status().exitStatus());
                each.remove();
            }
        }
        substitutions.add(process);
    }

    public List<ChildProcess> substitutions() {
        return List.copyOf(substitutions);
    }

    public @Nullable Job withPid(int pid) {
        for (Job job : jobs.reversed()) {
            if (job.member(pid) != null) {
                return job;
            }
        }
        return null;
    }

    /** Returns the job {@code %+}. */
    public @Nullable Job current() {
        return marks.current();
    }

    /** Returns the job {@code %-}. */
    public @Nullable Job previous() {
        return marks.previous();
    }

    public void makeCurrent(Job job) {
        marks.makeCurrent(job);
    }

    @Override
    public @Nullable Facet forSubshell() {
        if (jobs.isEmpty()) {
            return null;
        }
        JobTable view = new JobTable();
        view.jobs = jobs();
        view.shared = true;
        view.inherited = true;
        view.marks.copy(marks);
        return view;
    }
}
