package org.trufflebash.os.libc;

import com.oracle.truffle.api.TruffleLanguage.Env;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.Blocker;
import org.trufflebash.os.Errno;
import org.trufflebash.os.Limits;
import org.trufflebash.os.OsException;
import org.trufflebash.os.Threads;
import org.trufflebash.os.backend.Backend;
import org.trufflebash.os.backend.ProcessControl;
import org.trufflebash.os.backend.RealProcess;
import org.trufflebash.os.backend.Startup;
import org.trufflebash.os.backend.SystemInfo;
import org.trufflebash.os.file.Directory;
import org.trufflebash.os.file.OpenFile;
import org.trufflebash.os.file.Pipe;
import org.trufflebash.os.file.StreamInput;

/** The back end for contexts that allow native access, the host's files and processes. */
public final class LibcBackend implements Backend {
    private static final int PIPE_PAGE_BYTES = 4096;
    private static final int CAP_SYS_RESOURCE = 24;
    private static final int RESERVED_DESCRIPTORS = 16;

    /** The kernel's default for {@code fs.nr_open}, which binds even the privileged. */
    private static final long MOST_OPEN_FILES = 1 << 20;

    private final Env env;
    private final Threads threads;
    private final ShellProcess host;
    private final boolean embedded;
    private final RealProcess process;
    private final List<BridgedOutput> bridges = new ArrayList<>();

    private final AtomicInteger changes = new AtomicInteger();
    private volatile int jvmUmask = -1;

    public LibcBackend(Env env, Threads threads, @Nullable ShellProcess front) {
        this.env = env;
        this.threads = threads;
        embedded = front == null;
        host = front != null ? front : new JvmProcess(env, threads);
        process = new LibcProcess(this, host);
    }

    @Override
    public Startup startup() {
        return host.startup();
    }

    @Override
    public Map<Integer, OpenFile> openInheritedFiles() {
        Map<Integer, OpenFile> files = new HashMap<>();
        if (embedded) {
            bridges.add(new BridgedOutput(env.out(), threads));
            bridges.add(new BridgedOutput(env.err(), threads));
            files.put(0, new StreamInput(env.in(), threads));
            files.put(1, bridges.get(0));
            files.put(2, bridges.get(1));
        }
        for (Map.Entry<Integer, Integer> entry : host.takeDescriptors().entrySet()) {
            files.put(entry.getKey(), new NativeFile(this, entry.getValue(), true));
        }
        return files;
    }

    @Override
    public Directory openWorkingDirectory() {
        return new NativeDirectory(this, host.takeDirectory());
    }

    @Override
    public SystemInfo info() {
        return new NativeSystemInfo(embedded);
    }

    @Override
    public ProcessControl control() {
        return host;
    }

    @Override
    public RealProcess process() {
        return process;
    }

    @Override
    public boolean mayRaiseLimit(int resource, long value) {
        return (ProcessStatusFile.capabilities() & (1L << CAP_SYS_RESOURCE)) != 0
                && (resource != Limits.OPEN_FILES || Long.compareUnsigned(value, MOST_OPEN_FILES) <= 0);
    }

    /** Returns a new descriptor, or closes it and fails if it is one of the last few, without which the JVM crashes. */
    static int claim(long opened) {
        int fd = Libc.check(opened);
        if (isReserved(fd)) {
            Libc.CLOSE.call(fd);
            throw new OsException(Errno.EMFILE);
        }
        return fd;
    }

    private static boolean isReserved(int fd) {
        return fd >= 2 * RESERVED_DESCRIPTORS && fd >= descriptorLimit() - RESERVED_DESCRIPTORS;
    }

    /** Returns how many descriptors the JVM may have. */
    public static long descriptorLimit() {
        long address = NativeThread.current().buffer();
        Libc.GETRLIMIT.call(Limits.OPEN_FILES, address);
        return Memory.struct(address, Long.BYTES).getLong();
    }

    static int[] kernelPipe() {
        long address = NativeThread.current().buffer();
        Libc.check(Libc.PIPE2.call(address, Linux.O_CLOEXEC));
        ByteBuffer ends = Memory.struct(address, 2 * Integer.BYTES);
        int reader = ends.getInt();
        int writer = ends.getInt();
        if (isReserved(writer)) {
            Libc.CLOSE.call(reader);
        }
        return new int[] {reader, claim(writer)};
    }

    @Override
    public Pipe realPipe(String content, boolean hasWriter) {
        int[] ends = kernelPipe();
        Pipe pipe = new Pipe(NativeFile.ofNewPipe(this, ends[0]), new NativeFile(this, ends[1], true));
        int size = content.length();
        if (size > PIPE_PAGE_BYTES
                && Libc.FCNTL.call(ends[1], Linux.F_GETPIPE_SZ) < size
                && (!hasWriter || Libc.FCNTL.call(ends[1], Linux.F_SETPIPE_SZ, size) < 0)) {
            pipe.reader().release();
            pipe.writer().release();
            if (hasWriter) {
                throw new OsException(Errno.ENOMEM);
            }
            return memoryFile(content);
        }
        pipe.writer().write(new Blocker(false), content, 0);
        return pipe;
    }

    /** Text that no pipe can hold goes into a nameless file, as a long here-document does in bash. */
    private Pipe memoryFile(String content) {
        int fd = Libc.check(Libc.MEMFD_CREATE.call(NativeThread.current().path("here-document"), Linux.MFD_CLOEXEC));
        OpenFile file = new NativeFile(this, fd, true);
        file.write(new Blocker(false), content, 0);
        Libc.LSEEK.call(fd, 0, Linux.SEEK_SET);
        file.retain();
        return new Pipe(file, file);
    }

    @Override
    public OpenFile connect(String name, String service, boolean datagram, Blocker blocker) {
        if (!env.isSocketIOAllowed()) {
            throw new OsException(Errno.EACCES);
        }
        return new NativeFile(this, claim(Sockets.connect(name, service, datagram, blocker)), false);
    }

    @Override
    public void flush() {
        HeldBytes.INSTANCE.flush();
        for (BridgedOutput bridge : bridges) {
            bridge.drain();
        }
    }

    @Override
    public void close() {
        host.close();
    }

    ShellProcess host() {
        return host;
    }

    OpenFile openTerminal() {
        return new NativeFile(this, host.openTerminal(), false);
    }

    int jvmUmask() {
        if (jvmUmask < 0) {
            jvmUmask = embedded ? startup().umask() : JvmUmask.VALUE;
        }
        return jvmUmask;
    }

    /** Counts the occasions on which a file may have been rewritten, or a pipe read by another process. */
    AtomicInteger changes() {
        return changes;
    }

    void outdateReadAhead() {
        changes.incrementAndGet();
    }
}
