package org.trufflebash.os.process;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.Blocker;
import org.trufflebash.os.CpuTimes;
import org.trufflebash.os.Deadline;
import org.trufflebash.os.Errno;
import org.trufflebash.os.Identity;
import org.trufflebash.os.Limits;
import org.trufflebash.os.OsException;
import org.trufflebash.os.Signal;
import org.trufflebash.os.WaitStatus;
import org.trufflebash.os.backend.Backend;
import org.trufflebash.os.backend.Launch;
import org.trufflebash.os.backend.Program;
import org.trufflebash.os.backend.RealProcess;
import org.trufflebash.os.backend.Startup;
import org.trufflebash.os.file.FileStatus;
import org.trufflebash.os.file.OpenFile;
import org.trufflebash.os.file.OpenMode;
import org.trufflebash.os.file.ReadResult;
import org.trufflebash.os.file.Terminal;

/**
 * What the kernel would keep for a shell process, kept in the JVM so that {@link #fork} is a cheap copy. One thread at
 * a time runs a process. Its blocking calls act on signals as they come: they throw {@link ProcessKilled}, or run the
 * {@link Signals.Listener} and go on.
 */
public final class VirtualProcess {
    private final OperatingSystem system;
    private final Lineage lineage;
    private final DescriptorTable descriptors;
    private final FileView files;
    private final Signals signals;
    private final Blocker blocker = new Blocker(true);
    private Identity identity;
    private Limits limits;
    private @Nullable CpuTimes timesAtStart;
    private @Nullable Capture capture;
    private volatile @Nullable Publisher publisher;
    private boolean forked;
    private boolean ended;
    private int observations;
    private volatile boolean commandSpared;
    private WaitStatus exitStatus = WaitStatus.RUNNING;

    VirtualProcess(OperatingSystem system, Backend backend) {
        Startup startup = backend.startup();
        this.system = system;
        lineage = new Lineage(this, null, null);
        descriptors = new DescriptorTable();
        for (Map.Entry<Integer, OpenFile> inherited :
                backend.openInheritedFiles().entrySet()) {
            descriptors.put(inherited.getKey(), inherited.getValue());
        }
        files = new FileView(this, backend.openWorkingDirectory(), startup.umask());
        signals = new Signals(this, startup.ignoredSignals());
        limits = startup.limits();
        identity = startup.identity();
    }

    private VirtualProcess(VirtualProcess parent, @Nullable ProcessGroup group) {
        system = parent.system;
        parent.forked = true;
        lineage = new Lineage(this, parent.lineage, group);
        descriptors = new DescriptorTable(parent.descriptors);
        parent.files.directory().retain();
        files = new FileView(this, parent.files.directory(), parent.files.umask());
        signals = new Signals(this, parent.signals.ignored());
        limits = parent.limits;
        identity = parent.identity;
    }

    public OperatingSystem system() {
        return system;
    }

    public Lineage lineage() {
        return lineage;
    }

    public DescriptorTable descriptors() {
        return descriptors;
    }

    public FileView files() {
        return files;
    }

    public Signals signals() {
        return signals;
    }

    /** Returns the ids of the shell that this process belongs to, which its subshells share. */
    public Identity identity() {
        return identity;
    }

    public Limits limits() {
        return limits;
    }

    public void setLimit(int resource, long soft, long hard) {
        if (Long.compareUnsigned(soft, hard) > 0) {
            throw new OsException(Errno.EINVAL);
        }
        if (Long.compareUnsigned(hard, limits.hard(resource)) > 0
                && !system.backend().mayRaiseLimit(resource, hard)) {
            throw new OsException(Errno.EPERM);
        }
        limits = limits.with(resource, soft, hard);
        stateChanged();
    }

    /** Gives up the effective ids for the real ones, if they differ. An embedded shell leaves its JVM alone. */
    public void dropPrivileges() {
        if (identity.isSetId() && lineage.realProcess().dropPrivileges()) {
            identity = identity.withRealIds();
        }
    }

    /** Returns null unless this process has a real one of its own. */
    @Nullable
    Publisher publisher() {
        return publisher;
    }

    Publisher publishTo(RealProcess real) {
        Publisher made = new Publisher(this, real);
        publisher = made;
        descriptors.setPublisher(made);
        return made;
    }

    void stateChanged() {
        Publisher current = publisher;
        if (current != null) {
            current.changed(DescriptorTable.ALL);
        }
    }

    /** Tells whether this process has made a child since the last call. */
    public boolean takeForked() {
        boolean result = forked;
        forked = false;
        return result;
    }

    /** Counts the times that this process could have heard from another: it opened, read or waited. */
    int observations() {
        return observations;
    }

    void observe() {
        observations++;
    }

    /** Keeps the next signal from a command that this process is starting, since the sender may have seen it run. */
    void spareCommand() {
        commandSpared = true;
    }

    Blocker blocker() {
        return blocker;
    }

    /** Returns the command substitution that this process is reading. */
    @Nullable
    Capture capture() {
        return capture;
    }

    void setCapture(@Nullable Capture capture) {
        this.capture = capture;
    }

    // Descriptors

    /** Opens a file on the lowest free descriptor from {@code minimum} on, which external commands do not inherit. */
    @TruffleBoundary
    public int open(String path, OpenMode mode, int minimum) {
        int fd = install(files.open(path, mode), minimum);
        descriptors.setCloseOnExec(fd);
        return fd;
    }

    /** Gives a file the lowest free descriptor from {@code minimum} on, and takes over the caller's hold on it. */
    public int install(OpenFile file, int minimum) {
        int fd = descriptors.lowestFree(minimum);
        if (!isWithinLimit(fd)) {
            file.release();
            throw new OsException(isWithinLimit(minimum) ? Errno.EMFILE : Errno.EINVAL);
        }
        descriptors.put(fd, file);
        return fd;
    }

    /** Tells whether {@code ulimit -n} allows a descriptor of this number. */
    public boolean isWithinLimit(int fd) {
        return Long.compareUnsigned(fd, limits.soft(Limits.OPEN_FILES)) < 0;
    }

    @TruffleBoundary
    public void close(int fd) {
        descriptors.close(fd);
    }

    @TruffleBoundary
    public boolean isOpen(int fd) {
        return descriptors.find(fd) != null;
    }

    @TruffleBoundary
    public FileStatus fstat(int fd) {
        return descriptors.get(fd).status();
    }

    /** Returns the terminal behind a descriptor, or null if it is closed or something else. */
    @TruffleBoundary
    public @Nullable Terminal terminal(int fd) {
        OpenFile file = descriptors.find(fd);
        return file == null ? null : file.terminal();
    }

    public boolean isatty(int fd) {
        return terminal(fd) != null;
    }

    /** Writes all of the text. A closed pipe raises SIGPIPE first, and fails with EPIPE if the process survives. */
    @TruffleBoundary
    public void write(int fd, String text) {
        if (!text.isEmpty()) {
            write(descriptors.get(fd), text);
        }
    }

    @TruffleBoundary
    public void write(OpenFile file, String text) {
        Transfers.write(this, file, text);
    }

    /**
     * Appends input to {@code into} until the delimiter (-1 for none), {@code limit} bytes, the end or the {@link
     * Deadline}. No other reader misses a byte beyond that, and yet it is fast enough to call for each line.
     */
    @TruffleBoundary
    public ReadResult read(int fd, int delimiter, int limit, long deadline, StringBuilder into) {
        return read(descriptors.get(fd), delimiter, limit, deadline, into);
    }

    @TruffleBoundary
    public ReadResult read(OpenFile file, int delimiter, int limit, long deadline, StringBuilder into) {
        observe();
        return Transfers.read(this, file, delimiter, limit, deadline, into);
    }

    /** Does {@link OpenFile#takeLine} on a descriptor. */
    public @Nullable String takeLine(int fd, char unwanted) {
        observe();
        return descriptors.get(fd).takeLine(unwanted);
    }

    /** Tells whether a read would return at once. */
    @TruffleBoundary
    public boolean isReady(int fd) {
        return descriptors.get(fd).isReady();
    }

    // Life cycle

    /** Makes a child that runs on this thread, while this process waits for its {@link #exit}. */
    @TruffleBoundary
    public VirtualProcess fork() {
        ruleOutExec();
        VirtualProcess child = new VirtualProcess(this, lineage.group());
        lineage.lendThreadTo(child);
        return child;
    }

    /** Makes a child to {@link #start} on a thread of its own, in a new job's group or else in this process's. */
    public VirtualProcess forkConcurrent(@Nullable ProcessGroup jobGroup) {
        VirtualProcess child = new VirtualProcess(this, jobGroup != null ? jobGroup : lineage.group());
        ChildProcess handle = child.lineage.handle();
        if (jobGroup != null) {
            system.processes().join(handle, jobGroup);
        }
        return child;
    }

    /** Runs this process on a thread of its own. The body should end with {@link #exit}. */
    public void start(Runnable body) {
        VirtualProcess parent = lineage.parent();
        if (parent != null && !Objects.equals(lineage.group(), parent.lineage.group())) {
            // The keyboard's signals go to a job's group, so the job needs a real process there.
            lineage.handle().requireStandIn();
        }
        system.processes().threadStarted(this);
        try {
            system.threads()
                    .start(
                            () -> {
                                timesAtStart = system.info().ownTimes();
                                Occupancy.during(this, body);
                            },
                            this::leaveThread);
        } catch (OsException e) {
            leaveThread();
            throw e;
        }
    }

    private void leaveThread() {
        exit(WaitStatus.killed(Signal.KILL));
        system.processes().threadEnded(this);
    }

    /** Closes everything and tells the parent. Only the first call counts, and none after {@link #exec}. */
    @TruffleBoundary
    public void exit(WaitStatus status) {
        if (!end()) {
            return;
        }
        exitStatus = status;
        if (lineage.isRoot()) {
            system.backend().flush();
            if (system.processes().hasThreads()) {
                system.backend().process().exitBeforeJobs(status);
            } else {
                system.backend().process().exit(status);
            }
        } else {
            lineage.reportExit(status);
        }
    }

    private boolean end() {
        if (ended) {
            return false;
        }
        ended = true;
        if (timesAtStart != null && lineage.inlineChild() == null) {
            system.addSubshellTimes(system.info().ownTimes().minus(timesAtStart));
        }
        Publisher own = publisher;
        if (own != null) {
            own.real().retire();
        }
        descriptors.closeAll();
        files.directory().release();
        if (capture != null) {
            capture.abandon();
        }
        // The table of jobs keeps this process, which must not keep a whole shell.
        signals.setListener(null);
        lineage.returnThread();
        return true;
    }

    /** Returns what was passed to {@link #exit}. */
    public WaitStatus exitStatus() {
        return exitStatus;
    }

    public boolean hasEnded() {
        return ended;
    }

    /** Starts an external command as a child, in a new job's group or else in this process's. */
    @TruffleBoundary
    public ChildProcess spawn(Program program, @Nullable ProcessGroup jobGroup) {
        commandSpared = false;
        signals.takeDefaultActions();
        forked = true;
        ChildProcess child = lineage.newCommand();
        if (jobGroup != null) {
            system.processes().join(child, jobGroup);
        }
        try {
            child.run(this, program, jobGroup != null ? jobGroup : lineage.group());
        } catch (OsException e) {
            system.processes().remove(child, 0);
            throw e;
        }
        if (!commandSpared) {
            passOnLateSignal(child);
        }
        return child;
    }

    /** {@code sleep 9 & kill %1} can signal a subshell while it is starting the command, which must not outlive it. */
    private void passOnLateSignal(ChildProcess command) {
        int late = signals.pendingFatal(0);
        if (late != 0) {
            command.signalIfAlive(late);
        }
    }

    Launch launch(Program program, int processGroup, boolean foreground) {
        return new Launch(
                program,
                descriptors.inheritable(),
                files.directory(),
                files.umask(),
                limits,
                signals.ignored(),
                processGroup,
                foreground);
    }

    /** Tells whether there is a process to replace. A top-level shell that is embedded has none. */
    public boolean canExec() {
        return !lineage.isRoot() || system.backend().process().canExec();
    }

    /** Replaces this process by a program, which the parent then finds behind the same handle. */
    @TruffleBoundary
    public void exec(Program program) {
        signals.takeDefaultActions();
        if (lineage.isRoot()) {
            system.backend().process().exec(launch(program, Launch.SHELL_GROUP, false), descriptors.unshared());
            end();
            return;
        }
        ChildProcess handle = lineage.handle();
        handle.setHandingOver(true);
        try {
            handle.run(this, program, lineage.group());
            passOnLateSignal(handle);
            end();
        } finally {
            handle.setHandingOver(false);
        }
    }

    /** Leaves what {@code exec} would leave, for a new shell to start in this process. */
    public void resetForNewShell() {
        descriptors.closePrivate();
        signals.resetCaught();
        VirtualProcess parent = lineage.parent();
        if (parent != null) {
            identity = identity.withPids(pid(), parent.pid());
        }
    }

    /** Says that this process runs shell code for now, so nobody should wait for it to get a real pid. */
    public void ruleOutExec() {
        lineage.ruleOutExec();
    }

    /** Returns {@code $BASHPID}. */
    @TruffleBoundary
    public int pid() {
        if (lineage.isRoot()) {
            return system.startup().identity().pid();
        }
        ruleOutExec();
        return lineage.handle().pid();
    }

    // Signals and waiting

    /** Signals a real or virtual process, or with a negative pid a group. Signal 0 only tests. */
    @TruffleBoundary
    public void kill(int pid, int signal) {
        system.processes().kill(this, pid, signal);
    }

    /** Waits until a child changes state, a signal comes or the deadline passes, and sometimes for less. */
    @TruffleBoundary
    public void pause(long deadline) {
        observe();
        blocker.park(deadline);
    }

    /** Makes {@link #awaitDeferringTraps} test its condition again. Any thread may call this. */
    public void wake() {
        blocker.wake();
    }

    /** Waits for a condition on children. Fatal signals act at once, while caught ones stay pending. */
    @TruffleBoundary
    public void awaitDeferringTraps(BooleanSupplier condition) {
        observe();
        while (!condition.getAsBoolean()) {
            signals.takeDefaultActions();
            blocker.park(Deadline.NEVER);
        }
    }
}
