package org.trufflebash.os.process;

import com.oracle.truffle.api.TruffleContext;
import com.oracle.truffle.api.TruffleLanguage.Env;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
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
import org.trufflebash.os.libc.Host;
import org.trufflebash.os.libc.LibcBackend;
import org.trufflebash.os.polyglot.PolyglotBackend;

/** The virtual processes of one polyglot context, and the back end that they run on. */
public final class OperatingSystem {
    private final Threads threads;
    private final Backend backend;
    private final ProcessTable processes = new ProcessTable(this);
    private final HeapWatch heap = new HeapWatch();
    private final VirtualProcess root;
    private volatile int processGroup;
    private CpuTimes subshellTimes = CpuTimes.ZERO;

    private OperatingSystem(Threads threads, Backend backend) {
        this.threads = threads;
        this.backend = backend;
        processGroup = backend.startup().identity().processGroup();
        root = new VirtualProcess(this, backend);
    }

    /**
     * Chooses the back end that the permissions of {@code env} allow.
     *
     * @param context the context that shell code runs in, which may be an inner one
     * @param front the native launcher, if any
     */
    public static OperatingSystem start(Env env, TruffleContext context, @Nullable Host front) {
        Threads threads = new Threads(context);
        Backend backend = front != null || allowsLibc(env)
                ? new LibcBackend(env, threads, front)
                : new PolyglotBackend(env, threads);
        OperatingSystem system = new OperatingSystem(threads, backend);
        system.backend.process().listen(system.new RootSink());
        if (front != null) {
            // The heap of an embedded shell is its host's business.
            system.heap.start(system.processes);
        }
        return system;
    }

    private static boolean allowsLibc(Env env) {
        return env.isNativeAccessAllowed() && env.isCreateProcessAllowed() && PolyglotBackend.seesHostFiles(env);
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

    ProcessTable processes() {
        return processes;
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
