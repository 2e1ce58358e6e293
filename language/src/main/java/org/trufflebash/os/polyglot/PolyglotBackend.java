package org.trufflebash.os.polyglot;

import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import java.io.Closeable;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.channels.ByteChannel;
import java.nio.channels.Channels;
import java.nio.channels.DatagramChannel;
import java.nio.channels.SocketChannel;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.trufflebash.limits.Quota;
import org.trufflebash.os.Blocker;
import org.trufflebash.os.Errno;
import org.trufflebash.os.Identity;
import org.trufflebash.os.Limits;
import org.trufflebash.os.OsException;
import org.trufflebash.os.Threads;
import org.trufflebash.os.backend.Backend;
import org.trufflebash.os.backend.ContextStartup;
import org.trufflebash.os.backend.ProcessControl;
import org.trufflebash.os.backend.RealProcess;
import org.trufflebash.os.backend.Startup;
import org.trufflebash.os.backend.SystemInfo;
import org.trufflebash.os.file.CountedOutput;
import org.trufflebash.os.file.Directory;
import org.trufflebash.os.file.FileStatus;
import org.trufflebash.os.file.OpenFile;
import org.trufflebash.os.file.Pipe;
import org.trufflebash.os.file.StreamInput;
import org.trufflebash.os.file.StreamOutput;
import org.trufflebash.text.Text;

/** The back end for contexts that do not allow everything that libc would give a script. */
public final class PolyglotBackend implements Backend {
    static final int NOBODY = 65_534;
    private static final int USUAL_UMASK = 0x12;
    private static final int USUAL_OPEN_FILES = 1024;
    private static final int LAST_PORT = 65_535;

    /** The pid of a shell that may know nothing about the JVM's. */
    private static final int SANDBOX_PID = 2;

    private final Env env;
    private final Threads threads;
    private final Quota quota;
    private final PolyglotDirectory directory;
    private final Startup startup;
    private final PolyglotProcesses processes;

    public PolyglotBackend(Env env, Threads threads, Quota quota) {
        this.quota = quota;
        this.env = env;
        this.threads = threads;
        String path = env.isFileIOAllowed()
                ? HostCall.orElse(() -> env.getCurrentWorkingDirectory().getPath(), "/")
                : "/";
        directory = new PolyglotDirectory(env, threads, quota, new AtomicInteger(), Text.fromUnicode(path));
        long[] limits = new long[2 * Limits.COUNT];
        Arrays.fill(limits, Limits.UNLIMITED);
        limits[2 * Limits.OPEN_FILES] = USUAL_OPEN_FILES;
        startup = ContextStartup.of(env, identity(), USUAL_UMASK, new Limits(limits));
        processes = new PolyglotProcesses(env, threads, startup.identity().pid());
    }

    private Identity identity() {
        int pid = env.isCreateProcessAllowed() ? (int) ProcessHandle.current().pid() : SANDBOX_PID;
        FileStatus self = env.isFileIOAllowed() ? directory.find("/proc/self", true) : null;
        int uid = self == null ? NOBODY : self.uid();
        int gid = self == null ? NOBODY : self.gid();
        return new Identity(pid, 1, pid, uid, uid, gid, gid, List.of(gid));
    }

    static void closeQuietly(Closeable resource) {
        try {
            resource.close();
        } catch (IOException | AbstractTruffleException e) {
            // A shell never looks at the result of close.
        }
    }

    @Override
    public Startup startup() {
        return startup;
    }

    @Override
    public Map<Integer, OpenFile> openInheritedFiles() {
        return Map.of(
                0,
                new StreamInput(env.in(), threads),
                1,
                CountedOutput.of(new StreamOutput(env.out()), quota),
                2,
                CountedOutput.of(new StreamOutput(env.err()), quota));
    }

    @Override
    public Directory openWorkingDirectory() {
        return directory;
    }

    @Override
    public SystemInfo info() {
        return new PolyglotSystemInfo(directory);
    }

    @Override
    public ProcessControl control() {
        return processes;
    }

    @Override
    public RealProcess process() {
        return processes;
    }

    @Override
    public boolean searchesForCommands() {
        return env.isCreateProcessAllowed() && !env.isFileIOAllowed();
    }

    @Override
    public boolean mayRaiseLimit(int resource, long value) {
        return false;
    }

    @Override
    public Pipe realPipe(String content, boolean hasWriter) {
        throw new OsException(Errno.ENOSYS);
    }

    @Override
    public OpenFile connect(String host, String service, boolean datagram, Blocker blocker) {
        if (!env.isSocketIOAllowed()) {
            throw new OsException(Errno.EACCES);
        }
        if (!Text.isDigits(service) || service.length() > 5 || Integer.parseInt(service) > LAST_PORT) {
            throw new OsException(Errno.ENXIO, service + ": Servname not supported for ai_socktype");
        }
        return Offload.open(threads, blocker, () -> {
            InetSocketAddress address = new InetSocketAddress(Text.toUnicode(host), Integer.parseInt(service));
            if (address.isUnresolved()) {
                throw new OsException(Errno.ENXIO, host + ": Name or service not known");
            }
            ByteChannel channel = datagram ? DatagramChannel.open().connect(address) : SocketChannel.open(address);
            FileStatus status = FileStatus.synthetic(FileStatus.SOCKET, channel);
            return new StreamFile(threads, status, Channels.newInputStream(channel), Channels.newOutputStream(channel));
        });
    }

    /** A command's output has arrived by the time that its end is reported. */
    @Override
    public void flush() {}

    @Override
    public void close() {
        processes.close();
    }
}
