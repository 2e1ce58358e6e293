package org.trufflebash.os.process;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.Deadline;
import org.trufflebash.os.Errno;
import org.trufflebash.os.OsException;
import org.trufflebash.os.file.Access;
import org.trufflebash.os.file.Directory;
import org.trufflebash.os.file.DirectoryEntry;
import org.trufflebash.os.file.FileStatus;
import org.trufflebash.os.file.NullFile;
import org.trufflebash.os.file.OpenFile;
import org.trufflebash.os.file.OpenMode;
import org.trufflebash.text.Text;

/**
 * The file system as one process sees it: through its working directory and umask, and with {@code /dev/fd/N} and its
 * synonyms naming its own descriptors and not the JVM's.
 */
public final class FileView {
    private static final int READ_WRITE_FOR_ALL = 0x1B6;

    private final VirtualProcess process;
    private Directory directory;
    private int umask;

    FileView(VirtualProcess process, Directory directory, int umask) {
        this.process = process;
        this.directory = directory;
        this.umask = umask;
    }

    Directory directory() {
        return directory;
    }

    public int umask() {
        return umask;
    }

    public void setUmask(int umask) {
        this.umask = umask;
    }

    @TruffleBoundary
    public void chdir(String path) {
        Directory previous = directory;
        directory = previous.enter(path);
        previous.release();
    }

    /** Returns the physical path of the working directory. */
    @TruffleBoundary
    public String getcwd() {
        return directory.path();
    }

    /** Opens a file without giving it a descriptor. The caller holds it. */
    @TruffleBoundary
    public OpenFile open(String path, OpenMode mode) {
        return open(path, mode, READ_WRITE_FOR_ALL);
    }

    /** Opens a file, which if new gets the permissions that the umask leaves of the given ones. */
    @TruffleBoundary
    public OpenFile open(String path, OpenMode mode, int permissions) {
        if (path.equals(NullFile.PATH)) {
            return new NullFile(directory, mode);
        }
        int fd = descriptorNamed(path);
        FileStatus target = process.expectsExec() ? stat(path) : null;
        if (target != null && target.type() == FileStatus.FIFO) {
            // In `cat <fifo &`, the other end may be opened only after the parent has got its $!.
            process.settlePid();
        }
        while (true) {
            try {
                return fd >= 0
                        ? namedFile(fd).reopen(mode, process.blocker())
                        : directory.open(path, mode, permissions & ~umask, process.blocker());
            } catch (OsException e) {
                resumeAfter(e);
            }
        }
    }

    /** Connects the socket behind {@code /dev/tcp} or {@code /dev/udp}. The caller holds it. */
    public OpenFile connect(String host, String service, boolean datagram) {
        while (true) {
            try {
                return process.system().backend().connect(host, service, datagram, process.blocker());
            } catch (OsException e) {
                resumeAfter(e);
            }
        }
    }

    /** Acts on the signals that interrupted a call, and rethrows any other failure. */
    private void resumeAfter(OsException failure) {
        if (failure.errno() != Errno.EINTR) {
            throw failure;
        }
        process.signals().deliver();
    }

    /** Returns the whole content of a file. */
    @TruffleBoundary
    public String read(String path) {
        OpenFile file = open(path, OpenMode.READ);
        try {
            StringBuilder text = new StringBuilder();
            process.read(file, -1, Integer.MAX_VALUE, Deadline.NEVER, text);
            return text.toString();
        } finally {
            file.release();
        }
    }

    /** Follows symbolic links, and throws the reason for a failure. */
    @TruffleBoundary
    public FileStatus requireStat(String path) {
        int fd = descriptorNamed(path);
        return fd >= 0 ? namedFile(fd).status() : directory.status(path, true);
    }

    /** Follows symbolic links, and gives null for any failure. */
    @TruffleBoundary
    public @Nullable FileStatus stat(String path) {
        int fd = descriptorNamed(path);
        if (fd < 0) {
            return directory.find(path, true);
        }
        OpenFile file = process.descriptors().find(fd);
        return file == null ? null : file.status();
    }

    /** Describes a symbolic link itself, and gives null for any failure. */
    @TruffleBoundary
    public @Nullable FileStatus lstat(String path) {
        int fd = descriptorNamed(path);
        if (fd < 0) {
            return directory.find(path, false);
        }
        return process.isOpen(fd) ? FileStatus.synthetic(FileStatus.SYMBOLIC_LINK, this) : null;
    }

    /** Tests a permission with the effective ids. */
    @TruffleBoundary
    public boolean access(String path, Access access) {
        if (descriptorNamed(path) < 0) {
            return directory.access(path, access);
        }
        FileStatus status = stat(path);
        return status != null && (status.mode() & (access.bit() << 6)) != 0;
    }

    /** Returns the entries of a directory other than {@code .} and {@code ..}, in no particular order. */
    @TruffleBoundary
    public List<DirectoryEntry> list(String path) {
        if (!isDescriptorDirectory(path.endsWith("/") ? path : path + "/")) {
            return directory.list(path);
        }
        List<DirectoryEntry> entries = new ArrayList<>();
        for (int fd : process.descriptors().numbers()) {
            entries.add(new DirectoryEntry(Integer.toString(fd), FileStatus.SYMBOLIC_LINK));
        }
        return entries;
    }

    @TruffleBoundary
    public String readLink(String path) {
        return directory.readLink(path);
    }

    @TruffleBoundary
    public String realPath(String path) {
        return directory.realPath(path);
    }

    @TruffleBoundary
    public void rename(String from, String to) {
        directory.rename(from, to);
    }

    @TruffleBoundary
    public void delete(String path) {
        directory.delete(path);
    }

    private OpenFile namedFile(int fd) {
        OpenFile file = process.descriptors().find(fd);
        if (file == null) {
            throw new OsException(Errno.ENOENT);
        }
        return file;
    }

    /** Returns the descriptor that a path such as {@code /dev/fd/3} names, or -1. */
    private int descriptorNamed(String path) {
        if (!path.startsWith("/dev/") && !path.startsWith("/proc/")) {
            return -1;
        }
        int start = path.lastIndexOf('/') + 1;
        String name = path.substring(start);
        if (Text.isDigits(name) && name.length() < 10) {
            return isDescriptorDirectory(path.substring(0, start)) ? Integer.parseInt(name) : -1;
        }
        return switch (path) {
            case "/dev/stdin" -> 0;
            case "/dev/stdout" -> 1;
            case "/dev/stderr" -> 2;
            default -> -1;
        };
    }

    private boolean isDescriptorDirectory(String path) {
        return path.endsWith("/fd/")
                && (path.equals("/dev/fd/")
                        || path.equals("/proc/self/fd/")
                        || path.equals("/proc/" + process.identity().pid() + "/fd/")
                        || path.equals("/proc/" + process.pid() + "/fd/"));
    }
}
