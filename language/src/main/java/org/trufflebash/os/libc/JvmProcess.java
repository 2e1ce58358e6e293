package org.trufflebash.os.libc;

import com.oracle.truffle.api.TruffleLanguage.Env;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.Blocker;
import org.trufflebash.os.CpuTimes;
import org.trufflebash.os.Identity;
import org.trufflebash.os.Limits;
import org.trufflebash.os.Signal;
import org.trufflebash.os.Threads;
import org.trufflebash.os.WaitStatus;
import org.trufflebash.os.backend.ContextStartup;
import org.trufflebash.os.backend.EmbeddedControl;
import org.trufflebash.os.backend.Startup;
import org.trufflebash.os.file.Terminal;
import org.trufflebash.text.Text;

/** The host of an embedded shell: the JVM, which the shell may start children of, but must not change or end. */
final class JvmProcess extends EmbeddedControl implements ShellProcess {
    private final Env env;
    private final Threads threads;
    private final Startup startup;
    private final Set<Integer> children = ConcurrentHashMap.newKeySet();
    private CpuTimes childTimes = CpuTimes.ZERO;

    JvmProcess(Env env, Threads threads) {
        this.env = env;
        this.threads = threads;
        startup = ContextStartup.of(env, identity(), ProcessStatusFile.umask(), limits());
    }

    private static Identity identity() {
        long address = NativeThread.current().buffer();
        int count = Libc.check(Libc.GETGROUPS.call(NativeThread.BUFFER_BYTES / Integer.BYTES, address));
        ByteBuffer ids = Memory.struct(address, count * Integer.BYTES);
        List<Integer> groups = new ArrayList<>();
        while (ids.hasRemaining()) {
            groups.add(ids.getInt());
        }
        return new Identity(
                (int) Libc.GETPID.call(),
                (int) Libc.GETPPID.call(),
                (int) Libc.GETPGID.call(0),
                (int) Libc.GETUID.call(),
                (int) Libc.GETEUID.call(),
                (int) Libc.GETGID.call(),
                (int) Libc.GETEGID.call(),
                groups);
    }

    private static Limits limits() {
        long address = NativeThread.current().buffer();
        for (int resource = 0; resource < Limits.COUNT; resource++) {
            Libc.GETRLIMIT.call(resource, address + 2L * Long.BYTES * resource);
        }
        long[] values = new long[2 * Limits.COUNT];
        Memory.struct(address, values.length * Long.BYTES).asLongBuffer().get(values);
        return new Limits(values);
    }

    @Override
    public int pid() {
        return startup.identity().pid();
    }

    @Override
    public Startup startup() {
        return startup;
    }

    /** Only the JVM's own standard input is taken as a descriptor; the context's other streams are bridged. */
    @Override
    public Map<Integer, Integer> takeDescriptors() {
        long copy = env.in().equals(System.in) ? Libc.FCNTL.call(0, Linux.F_DUPFD_CLOEXEC, 0) : -1;
        return copy < 0 ? Map.of() : Map.of(0, (int) copy);
    }

    @Override
    public int takeDirectory() {
        String path = Text.fromUnicode(env.getCurrentWorkingDirectory().getPath());
        return NativeDirectory.openDirectory(Linux.AT_FDCWD, path, Linux.O_PATH);
    }

    @Override
    public int openTerminal() {
        long path = NativeThread.current().path(Terminal.CONTROLLING);
        return Libc.check(Libc.OPENAT.call(Linux.AT_FDCWD, path, Linux.O_RDWR | Linux.O_CLOEXEC));
    }

    @Override
    public int spawn(@Nullable NativeState own, SpawnRequest request, Consumer<WaitStatus> listener) {
        int pid = PosixSpawn.start(request, startup.umask());
        children.add(pid);
        threads.startHelper(blocker -> watch(pid, listener));
        return pid;
    }

    private void watch(int pid, Consumer<WaitStatus> listener) {
        long word = NativeThread.current().buffer();
        long usage = word + Long.BYTES;
        WaitStatus status = WaitStatus.RUNNING;
        while (!status.hasEnded()) {
            long result = Libc.WAIT4.call(pid, word, Linux.WUNTRACED | Linux.WCONTINUED, usage);
            if (result != Blocker.INTERRUPTED) {
                status = result < 0
                        ? WaitStatus.killed(Signal.KILL)
                        : WaitStatus.decode(Memory.struct(word, Integer.BYTES).getInt());
                if (status.hasEnded()) {
                    children.remove(pid);
                    addChildTimes(result < 0 ? CpuTimes.ZERO : NativeSystemInfo.decodeUsage(usage));
                }
                listener.accept(status);
            }
        }
    }

    private synchronized void addChildTimes(CpuTimes times) {
        childTimes = childTimes.plus(times);
    }

    @Override
    public synchronized CpuTimes childTimes() {
        return childTimes;
    }

    @Override
    public boolean canExec() {
        return false;
    }

    @Override
    public void kill(int pid, int signal) {
        Libc.check(Libc.KILL.call(pid, signal));
    }

    /** The shell's own group includes the JVM and its neighbours, so there only the shell's children are signalled. */
    @Override
    public void killOwnGroup(int group, int signal) {
        if (group != startup.identity().processGroup()) {
            kill(-group, signal);
            return;
        }
        for (int child : children) {
            if (Libc.GETPGID.call(child) == group) {
                Libc.KILL.call(child, signal);
            }
        }
    }

    /** Commands outlive a shell that ends in order, as they do in bash, but not one that is cancelled. */
    @Override
    public void close() {
        if (env.getContext().isCancelling()) {
            for (int child : children) {
                Libc.KILL.call(child, Signal.KILL);
            }
        }
    }
}
