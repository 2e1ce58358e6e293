package org.trufflebash.os.process;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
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
    private final @Nullable VirtualProcess parent;
    private final DescriptorTable descriptors;
    private final FileView files;
    private final Signals signals;
    private final Blocker blocker = new Blocker(true);
    private Identity identity;
    private Limits limits;
    private @Nullable ProcessGroup group;
    private volatile @Nullable ChildProcess handle;
    private volatile @Nullable VirtualProcess inlineChild;
    private volatile @Nullable AtomicInteger endedChildren;
    private @Nullable CpuTimes timesAtStart;
    private @Nullable Capture capture;
    private boolean detached;
    private boolean ended;
    private WaitStatus exitStatus = WaitStatus.RUNNING;

    VirtualProcess(OperatingSystem system, Backend backend) {
        Startup startup = backend.startup();
        this.system = system;
        parent = null;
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

    private VirtualProcess(VirtualProcess parent) {
        system = parent.system;
        this.parent = parent;
        descriptors = new DescriptorTable(parent.descriptors);
        parent.files.directory().retain();
        files = new FileView(this, parent.files.directory(), parent.files.umask());
        signals = new Signals(this, parent.signals.ignored());
        limits = parent.limits;
        identity = parent.identity;
        group = parent.group;
    }

    public OperatingSystem system() {
        return system;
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
        return Transfers.read(this, file, delimiter, limit, deadline, into);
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
        settlePid();
        VirtualProcess child = new VirtualProcess(this);
        inlineChild = child;
        return child;
    }

    /** Makes a child to {@link #start} on a thread of its own, in a new job's group or else in this process's. */
    public VirtualProcess forkConcurrent(@Nullable ProcessGroup jobGroup) {
        VirtualProcess child = new VirtualProcess(this);
        ChildProcess childHandle = child.handle();
        if (jobGroup != null) {
            child.group = jobGroup;
            system.processes().join(childHandle, jobGroup);
        }
        return child;
    }

    /** Runs this process on a thread of its own. The body should end with {@link #exit}. */
    public void start(Runnable body) {
        if (parent != null && !Objects.equals(group, parent.group)) {
            // The keyboard's signals go to a job's group, so the job needs a real process there.
            handle().requireStandIn();
        }
        system.processes().threadStarted(this);
        try {
            system.threads()
                    .start(
                            () -> {
                                timesAtStart = system.info().ownTimes();
                                body.run();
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
        if (parent == null) {
            system.backend().flush();
            system.backend().process().exit(status);
        } else if (handle != null) {
            handle.exit(status);
        } else {
            parent.countEndedChild();
        }
    }

    private boolean end() {
        if (ended) {
            return false;
        }
        ended = true;
        if (timesAtStart != null && inlineChild == null) {
            system.addSubshellTimes(system.info().ownTimes().minus(timesAtStart));
        }
        descriptors.closeAll();
        files.directory().release();
        if (capture != null) {
            capture.abandon();
        }
        // The table of jobs keeps this process, which must not keep a whole shell.
        signals.setListener(null);
        if (parent != null && equals(parent.inlineChild)) {
            parent.inlineChild = null;
        }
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
        ChildProcess child = new ChildProcess(this, null);
        if (jobGroup != null) {
            system.processes().join(child, jobGroup);
        }
        try {
            child.run(this, program, jobGroup != null ? jobGroup : group);
        } catch (OsException e) {
            system.processes().remove(child, 0);
            throw e;
        }
        return child;
    }

    /** Notes that this subshell may outlive its parent, so that it needs a stand-in while the parent can make one. */
    public void detach() {
        detached = true;
        handle().requireStandIn();
    }

    /** Lets an inline subshell go on without its parent, which is about to die. Any thread may call this. */
    public void orphan() {
        handle().requireStandIn();
    }

    /** Returns the real parent of this process's commands. A subshell gets a stand-in, so their $PPID is right. */
    RealProcess realProcess() {
        RealProcess top = system.backend().process();
        if (parent == null || !top.canExec()) {
            return top;
        }
        RealProcess own = ended ? null : handle().requireStandIn();
        return own != null ? own : parent.realProcess();
    }

    /** Tells whether the nearest real process above this one is that of {@code owner}. */
    boolean isRepresentedBy(VirtualProcess owner, boolean evenIfDetached) {
        if (equals(owner)) {
            return true;
        }
        return parent != null
                && (evenIfDetached || !detached)
                && (handle == null || handle.standIn() == null)
                && parent.isRepresentedBy(owner, evenIfDetached);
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
        return parent != null || system.backend().process().canExec();
    }

    /** Replaces this process by a program, which the parent then finds behind the same {@link #handle}. */
    @TruffleBoundary
    public void exec(Program program) {
        signals.takeDefaultActions();
        if (parent == null) {
            system.backend().process().exec(launch(program, Launch.SHELL_GROUP, false));
        } else {
            handle().run(this, program, group);
            // `sleep 9 & kill %1` can signal the subshell while it is starting the command.
            int late = signals.pendingFatal(0);
            if (late != 0) {
                handle().signalIfAlive(late);
            }
        }
        end();
    }

    /** Leaves what {@code exec} would leave, for a new shell to start in this process. */
    public void resetForNewShell() {
        descriptors.closePrivate();
        signals.resetCaught();
        if (parent != null) {
            identity = identity.withPids(pid(), parent.pid());
        }
    }

    /** Returns this subshell as its parent sees it. */
    public synchronized ChildProcess handle() {
        ChildProcess own = handle;
        if (own == null) {
            own = new ChildProcess(Objects.requireNonNull(parent), this);
            handle = own;
        }
        return own;
    }

    /** Returns how an inline subshell that has a {@link #handle} is doing, or null if it never needed one. */
    public @Nullable ChildProcess existingHandle() {
        return handle;
    }

    boolean expectsExec() {
        return handle != null && handle.expectsExec();
    }

    /** Says that this process runs shell code for now, so nobody should wait for it to get a real pid. */
    public void settlePid() {
        if (handle != null) {
            handle.settle();
        }
    }

    /** Returns {@code $BASHPID}.  */
    @TruffleBoundary
    public int pid() {
        if (parent == null) {
            return system.startup().identity().pid();
        }
        settlePid();
        return handle().pid();
    }

    public boolean isRoot() {
        return parent == null;
    }

    @Nullable
    ProcessGroup group() {
        return group;
    }

    /** Returns the subshell that is using this process's thread, if any. */
    public @Nullable VirtualProcess inlineChild() {
        return inlineChild;
    }

    /** Tells the parent about a stop or a continuation. That of an inline child is its parent's too. */
    void report(WaitStatus status) {
        if (parent != null && equals(parent.inlineChild)) {
            parent.report(status);
        } else if (handle != null) {
            handle.update(status);
        }
    }

    // Signals and waiting

    /** Signals a real or virtual process, or with a negative pid a group. Signal 0 only tests. */
    @TruffleBoundary
    public void kill(int pid, int signal) {
        system.processes().kill(this, pid, signal);
    }

    void countEndedChild() {
        AtomicInteger count = endedChildren;
        if (count != null) {
            count.incrementAndGet();
            signals.post(Signal.CHLD);
        }
    }

    /** Returns how many children have ended since the last call. Only from the first call on do they raise SIGCHLD. */
    public int takeEndedChildren() {
        AtomicInteger count = endedChildren;
        if (count == null) {
            endedChildren = new AtomicInteger();
            return 0;
        }
        return count.getAndSet(0);
    }

    /** Waits until a child changes state, a signal comes or the deadline passes, and sometimes for less. */
    @TruffleBoundary
    public void pause(long deadline) {
        blocker.park(deadline);
    }

    /** Waits for a condition on children. Fatal signals act at once, while caught ones stay pending. */
    @TruffleBoundary
    public void awaitDeferringTraps(BooleanSupplier condition) {
        while (!condition.getAsBoolean()) {
            signals.takeDefaultActions();
            blocker.park(Deadline.NEVER);
        }
    }
}
