package org.trufflebash.os.process;

import com.oracle.truffle.api.TruffleContext;
import com.oracle.truffle.api.TruffleLanguage.Env;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.trufflebash.limits.Budget;
import org.trufflebash.limits.Quota;
import org.trufflebash.os.CpuTimes;
import org.trufflebash.os.Deadline;
import org.trufflebash.os.Signal;
import org.trufflebash.os.Threads;
import org.trufflebash.os.WaitStatus;
import org.trufflebash.os.backend.Backend;
import org.trufflebash.os.backend.ProcessControl;
import org.trufflebash.os.backend.SignalSink;
import org.trufflebash.os.backend.Startup;
import org.trufflebash.os.backend.SystemInfo;
import org.trufflebash.os.libc.LibcBackend;
import org.trufflebash.os.libc.ShellProcess;
import org.trufflebash.os.polyglot.HostServices;
import org.trufflebash.os.polyglot.PolyglotBackend;

/** The virtual processes of one polyglot context, and the back end that they run on. */
public final class OperatingSystem {
    private final Quota quota;
    private final Threads threads;
    private final Backend backend;
    private final ProcessTable processes = new ProcessTable(this);
    private final boolean startsPrograms;
    private final HeapWatch heap = new HeapWatch();
    private final Steward steward = new Steward(this);
    private final VirtualProcess root;
    private volatile int processGroup;
    private boolean attended;
    private CpuTimes subshellTimes = CpuTimes.ZERO;

    private OperatingSystem(Env env, TruffleContext context, @Nullable ShellProcess front, Budget budget) {
        startsPrograms = env.isCreateProcessAllowed();
        quota = new Quota(budget, new Shells());
        threads = new Threads(context, quota);
        // What programs write to inherited descriptors could not be counted.
        backend = front != null || (!quota.limitsOutput() && HostServices.allowLibc(env))
                ? new LibcBackend(env, threads, front)
                : new PolyglotBackend(env, threads, quota);
        processGroup = backend.startup().identity().processGroup();
        root = new VirtualProcess(this, backend);
    }

    /**
     * Chooses the back end that the permissions of {@code env} allow.
     *
     * @param context the context that shell code runs in, which may be an inner one
     * @param front the native launcher, if any
     */
    public static OperatingSystem start(Env env, TruffleContext context, @Nullable ShellProcess front, Budget budget) {
        OperatingSystem system = new OperatingSystem(env, context, front, budget);
        system.backend.process().listen(system.new RootSink());
        if (front != null) {
            // The heap of an embedded shell is its host's business.
            system.heap.start(system.processes);
            system.root.publishTo(system.backend.process());
            if (system.root.pid() == 1) {
                system.root.signals().actAsInit();
            }
        }
        return system;
    }

    /** Says that a tool reports when the top-level shell ends, which must therefore outlive its commands. */
    public void setAttended(boolean attended) {
        this.attended = attended;
    }

    public boolean isAttended() {
        return attended;
    }

    public boolean startsPrograms() {
        return startsPrograms;
    }

    /** Tells whether commands are started by bare name, because the script may run them but not see files. */
    public boolean searchesForCommands() {
        return backend.searchesForCommands();
    }

    /** Returns the process of the top-level shell. */
    public VirtualProcess root() {
        return root;
    }

    public Startup startup() {
        return backend.startup();
    }

    public SystemInfo info() {
        return backend.info();
    }

    public Quota quota() {
        return quota;
    }

    /** Tells whether any shell code runs on a thread of its own. */
    public boolean hasJobs() {
        return processes.hasThreads();
    }

    public HeapWatch heap() {
        return heap;
    }

    public Threads threads() {
        return threads;
    }

    public ProcessControl control() {
        return backend.control();
    }

    /** Returns the time that finished commands, and subshells with threads of their own, have used. */
    public CpuTimes childTimes() {
        CpuTimes commands = backend.control().childTimes();
        synchronized (this) {
            return commands.plus(subshellTimes);
        }
    }

    synchronized void addSubshellTimes(CpuTimes times) {
        subshellTimes = subshellTimes.plus(times);
    }

    /** Returns the process group of the shell itself. */
    public int processGroup() {
        return processGroup;
    }

    public void setProcessGroup(int group) {
        backend.control().setProcessGroup(group);
        processGroup = group;
    }

    /** Passes on to the host's streams whatever external commands have written. Call it when an evaluation ends. */
    public void flush() {
        backend.flush();
    }

    /** Waits, inside the context, for the jobs of shell code that outlive the top-level shell. */
    public void awaitJobs() {
        while (processes.hasThreads()) {
            root.pause(Deadline.NEVER);
        }
    }

    /** Kills all shell code that still runs, waits for its threads, and frees everything. For context finalization. */
    public void close() {
        heap.stop();
        quota.close();
        while (processes.hasThreads()) {
            for (VirtualProcess process : processes.all()) {
                if (!process.lineage().isRoot()) {
                    process.signals().post(Signal.KILL);
                }
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
        }
        root.exit(WaitStatus.exited(0));
        backend.close();
        threads.close();
    }

    Backend backend() {
        return backend;
    }

    Steward steward() {
        return steward;
    }

    ProcessTable processes() {
        return processes;
    }

    private final class Shells implements Quota.Subject {
        @Override
        public Object state() {
            return processes.all();
        }

        @Override
        public void alert() {
            for (VirtualProcess process : processes.all()) {
                process.signals().requestAttention();
            }
        }

        @Override
        public void kill() {
            for (VirtualProcess process : processes.all()) {
                process.signals().post(Signal.KILL);
            }
            control().killOwnGroup(processGroup, Signal.KILL);
        }
    }

    private final class RootSink implements SignalSink {
        @Override
        public void signal(int signal, boolean wholeGroup) {
            processes.receive(root, signal, wholeGroup);
        }

        @Override
        public void stopped() {
            root.signals().followStop();
        }
    }
}
