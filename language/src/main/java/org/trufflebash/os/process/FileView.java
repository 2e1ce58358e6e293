package org.trufflebash.os.process;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.Deadline;
import org.trufflebash.os.Errno;
import org.trufflebash.os.Identity;
import org.trufflebash.os.OsException;
import org.trufflebash.os.file.Access;
import org.trufflebash.os.file.Directory;
import org.trufflebash.os.file.DirectoryEntry;
import org.trufflebash.os.file.FileStatus;
import org.trufflebash.os.file.NullFile;
import org.trufflebash.os.file.OpenFile;
import org.trufflebash.os.file.OpenMode;

/**
 * The file system as one process sees it: through its working directory and umask, and with its own
 * meaning of the {@link SpecialPaths}.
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

    private SpecialPaths paths() {
        return new SpecialPaths(process);
    }

    Directory directory() {
        return directory;
    }

    /** Returns the directory, which the caller then holds, or fails if the process has ended. Any thread may ask. */
    Directory holdDirectory() {
        while (true) {
            Directory current = directory;
            if (current.tryRetain()) {
                return current;
            } else if (current.equals(directory)) {
                throw new OsException(Errno.ESRCH);
            }
        }
    }

    public int umask() {
        return umask;
    }

    public void setUmask(int umask) {
        this.umask = umask;
        process.stateChanged();
    }

    @TruffleBoundary
    public void chdir(String path) {
        Directory previous = directory;
        directory = previous.enter(paths().translate(path));
        process.stateChanged();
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
        FileStatus target = process.lineage().expectsExec() ? stat(path) : null;
        if (target != null && target.type() == FileStatus.FIFO) {
            // In `cat <fifo &`, the other end may be opened only after the parent has got its $!.
            process.ruleOutExec();
        }
        while (true) {
            try {
                return openOnce(path, mode, permissions);
            } catch (OsException e) {
                resumeAfter(e);
            }
        }
    }

    private OpenFile openOnce(String path, OpenMode mode, int permissions) {
        SpecialPaths.Descriptor descriptor = paths().descriptor(path);
        if (descriptor != null) {
            return reopen(descriptor, mode);
        }
        if (mode.writes() && paths().isOwnName(path)) {
            return new ProcessName(process.lineage().realProcess());
        }
        String real = paths().translate(path);
        process.observe();
        OpenFile file = directory.openUnlessLink(real, mode, permissions, umask, process.blocker());
        if (file != null) {
            return file;
        }
        descriptor = paths().descriptorBehind(real, directory);
        return descriptor != null
                ? reopen(descriptor, mode)
                : directory.open(real, mode, permissions, umask, process.blocker());
    }

    private OpenFile reopen(SpecialPaths.Descriptor descriptor, OpenMode mode) {
        OpenFile file = descriptor.hold();
        try {
            return file.reopen(mode, process.blocker(), process.system().backend());
        } finally {
            file.release();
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
        SpecialPaths.Descriptor descriptor = paths().descriptor(path);
        if (descriptor == null) {
            return directory.status(paths().translate(path), true);
        }
        OpenFile file = descriptor.hold();
        try {
            return file.status();
        } finally {
            file.release();
        }
    }

    /** Follows symbolic links, and gives null for any failure. */
    @TruffleBoundary
    public @Nullable FileStatus stat(String path) {
        if (paths().descriptor(path) == null) {
            return directory.find(paths().translate(path), true);
        }
        try {
            return requireStat(path);
        } catch (OsException closed) {
            return null;
        }
    }

    /** Describes a symbolic link itself, and gives null for any failure. */
    @TruffleBoundary
    public @Nullable FileStatus lstat(String path) {
        if (paths().descriptor(path) == null) {
            return directory.find(paths().translateFolder(path), false);
        }
        return stat(path) != null ? FileStatus.synthetic(FileStatus.SYMBOLIC_LINK, this) : null;
    }

    /** Tests a permission with the effective ids. */
    @TruffleBoundary
    public boolean access(String path, Access access) {
        if (paths().descriptor(path) == null) {
            return directory.access(paths().translate(path), access);
        }
        FileStatus status = stat(path);
        return status != null && (permissionsFor(process.identity(), status) & access.bit()) != 0;
    }

    /** A pipe counts as the user's own, since one in memory has no owner. */
    private static int permissionsFor(Identity user, FileStatus file) {
        int owner = file.mode() >> 6;
        int group = file.mode() >> 3;
        if (user.euid() == 0) {
            return Access.READ.bit() | Access.WRITE.bit() | owner | group | file.mode();
        } else if (user.euid() == file.uid() || file.type() == FileStatus.FIFO) {
            return owner;
        }
        return user.egid() == file.gid() || user.groups().contains(file.gid()) ? group : file.mode();
    }

    /** Returns the entries of a directory other than {@code .} and {@code ..}, in no particular order. */
    @TruffleBoundary
    public List<DirectoryEntry> list(String path) {
        VirtualProcess owner =
                paths().ownerOfDescriptors(path.endsWith("/") ? path.substring(0, path.length() - 1) : path);
        if (owner == null) {
            return directory.list(paths().translate(path));
        }
        List<DirectoryEntry> entries = new ArrayList<>();
        for (int fd : owner.descriptors().numbers(SpecialPaths.namesPid(path))) {
            entries.add(new DirectoryEntry(Integer.toString(fd), FileStatus.SYMBOLIC_LINK));
        }
        return entries;
    }

    @TruffleBoundary
    public String readLink(String path) {
        return directory.readLink(paths().translateFolder(path));
    }

    @TruffleBoundary
    public String realPath(String path) {
        return directory.realPath(paths().translate(path));
    }

    @TruffleBoundary
    public void rename(String from, String to) {
        directory.rename(from, to);
    }

    @TruffleBoundary
    public void delete(String path) {
        directory.delete(path);
    }
}
