package org.trufflebash.os.libc;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.Blocker;
import org.trufflebash.os.Errno;
import org.trufflebash.os.OsException;
import org.trufflebash.os.file.Access;
import org.trufflebash.os.file.Directory;
import org.trufflebash.os.file.DirectoryEntry;
import org.trufflebash.os.file.FileStatus;
import org.trufflebash.os.file.OpenFile;
import org.trufflebash.os.file.OpenMode;
import org.trufflebash.os.file.Terminal;
import org.trufflebash.text.Text;

/** A working directory held as a descriptor, so that it survives being renamed or removed. */
final class NativeDirectory extends Directory {
    private static final int STATX_BASIC_STATS = 0x7FF;
    private static final int STATX_BYTES = 144;
    private static final int DIRENT_LENGTH = 16;
    private static final int DIRENT_TYPE = 18;
    private static final int DIRENT_NAME = 19;
    private static final long NANOS_PER_SECOND = 1_000_000_000;

    private final LibcBackend backend;
    private final int fd;
    private volatile @Nullable FolderListing listing;

    NativeDirectory(LibcBackend backend, int fd) {
        this.backend = backend;
        this.fd = fd;
    }

    int descriptor() {
        return fd;
    }

    /** Opens a directory. Going through {@code .} checks both that it is one and that it may be searched. */
    static int openDirectory(int base, String path, int flags) {
        if (path.isEmpty()) {
            throw new OsException(Errno.ENOENT);
        }
        return Libc.check(Libc.OPENAT.call(base, NativeThread.current().path(path + "/."), flags | Linux.O_CLOEXEC));
    }

    private static long address(String path) {
        return NativeThread.current().path(path);
    }

    @Override
    public Directory enter(String path) {
        return new NativeDirectory(backend, openDirectory(fd, path, Linux.O_PATH));
    }

    @Override
    public String path() {
        try {
            return pathOf(fd);
        } catch (OsException e) {
            if (hasProc()) {
                throw e;
            }
            return FolderNames.pathOf(this);
        }
    }

    private boolean hasProc() {
        return find("/proc/self/fd", true) != null;
    }

    private String pathOf(int descriptor) {
        String path = readLinkAt(NativeThread.current().path("/proc/self/fd/" + descriptor));
        if (path.endsWith(" (deleted)") && find(path, false) == null) {
            throw new OsException(Errno.ENOENT);
        }
        return path;
    }

    @Override
    public OpenFile open(String path, OpenMode mode, int permissions, Blocker blocker) {
        return open(path, mode, permissions, 0, blocker);
    }

    @Override
    public OpenFile open(String path, OpenMode mode, int permissions, int umask, Blocker blocker) {
        return path.equals(Terminal.CONTROLLING)
                ? backend.openTerminal()
                : open(backend, fd, path, flags(mode), permissions, umask, blocker);
    }

    @Override
    public @Nullable OpenFile openUnlessLink(String path, OpenMode mode, int permissions, int umask, Blocker blocker) {
        try {
            return path.equals(Terminal.CONTROLLING)
                    ? backend.openTerminal()
                    : open(backend, fd, path, flags(mode) | Linux.O_NOFOLLOW, permissions, umask, blocker);
        } catch (OsException e) {
            if (e.errno() != Errno.ELOOP) {
                throw e;
            }
            return null;
        }
    }

    static OpenFile open(LibcBackend backend, int base, String path, int how, int wanted, int umask, Blocker blocker) {
        int flags = how | Linux.O_CLOEXEC | Linux.O_NOCTTY;
        NativeThread thread = NativeThread.current();
        boolean kernelDecides =
                (flags & Linux.O_CREAT) == 0 || umask == backend.jvmUmask() || hasDefaultAcl(base, path);
        int permissions = kernelDecides ? wanted : wanted & ~umask;
        long opened = -Linux.EEXIST;
        if (!kernelDecides && (permissions & backend.jvmUmask()) != 0) {
            // The JVM's umask would strip permissions that the script's allows.
            opened = Libc.OPENAT.call(base, thread.path(path), flags | Linux.O_EXCL, permissions);
            if (opened >= 0) {
                Libc.FCHMOD.call(opened, permissions);
            }
        }
        if (opened == -Linux.EEXIST) {
            opened = thread.block(blocker, () -> Libc.OPENAT.call(base, thread.path(path), flags, permissions));
        }
        if ((flags & (Linux.O_TRUNC | Linux.O_RDWR)) != 0) {
            backend.outdateReadAhead();
        }
        return new NativeFile(backend, LibcBackend.claim(opened), false);
    }

    /** Tells whether the folder of a file has a default ACL, which takes the place of the umask. */
    private static boolean hasDefaultAcl(int base, String file) {
        String start = file.startsWith("/") ? "" : "/proc/self/fd/" + base + "/";
        String folder = start + file.substring(0, file.lastIndexOf('/') + 1);
        long name = Memory.writeString(NativeThread.current().buffer(), "system.posix_acl_default");
        return NativeThread.fitsPath(folder) && Libc.GETXATTR.call(address(folder), name, 0, 0) > 0;
    }

    static int flags(OpenMode mode) {
        return switch (mode) {
            case READ -> Linux.O_RDONLY;
            case WRITE -> Linux.O_WRONLY;
            case TRUNCATE -> Linux.O_WRONLY | Linux.O_CREAT | Linux.O_TRUNC;
            case APPEND -> Linux.O_WRONLY | Linux.O_CREAT | Linux.O_APPEND;
            case READ_WRITE -> Linux.O_RDWR | Linux.O_CREAT;
            case CREATE_NEW -> Linux.O_WRONLY | Linux.O_CREAT | Linux.O_EXCL;
        };
    }

    private static long statx(int base, long path, int flags) {
        return Libc.STATX.call(
                base, path, flags, STATX_BASIC_STATS, NativeThread.current().buffer(), 0);
    }

    private static FileStatus decodeStatx() {
        ByteBuffer statx = Memory.struct(NativeThread.current().buffer(), STATX_BYTES);
        return new FileStatus(
                /* mode= */ statx.getChar(28),
                /* device= */ statx.getLong(136),
                /* inode= */ statx.getLong(32),
                /* size= */ statx.getLong(40),
                /* uid= */ statx.getInt(20),
                /* gid= */ statx.getInt(24),
                /* accessed= */ statx.getLong(64) * NANOS_PER_SECOND + statx.getInt(72),
                /* modified= */ statx.getLong(112) * NANOS_PER_SECOND + statx.getInt(120));
    }

    static FileStatus statusOf(int descriptor) {
        Libc.check(statx(descriptor, NativeThread.current().path(""), Linux.AT_EMPTY_PATH));
        return decodeStatx();
    }

    @Override
    public FileStatus status(String path, boolean followLinks) {
        Libc.check(statx(fd, address(path), followLinks ? 0 : Linux.AT_SYMLINK_NOFOLLOW));
        return decodeStatx();
    }

    @Override
    public @Nullable FileStatus find(String path, boolean followLinks) {
        int flags = followLinks ? 0 : Linux.AT_SYMLINK_NOFOLLOW;
        return NativeThread.fitsPath(path) && statx(fd, address(path), flags) == 0 ? decodeStatx() : null;
    }

    @Override
    public boolean access(String path, Access access) {
        return NativeThread.fitsPath(path)
                && Libc.FACCESSAT.call(fd, address(path), access.bit(), Linux.AT_EACCESS) == 0;
    }

    @Override
    public List<DirectoryEntry> list(String path) {
        if (!path.equals(".") || statx(fd, address(""), Linux.AT_EMPTY_PATH) != 0) {
            return read(path);
        }
        ByteBuffer status = Memory.struct(NativeThread.current().buffer(), STATX_BYTES);
        long changed = status.getLong(96) * NANOS_PER_SECOND + status.getInt(104);
        FolderListing known = listing;
        if (known == null || known.changed() != changed) {
            boolean lasts = FolderListing.showsNextChange(fd, changed);
            known = new FolderListing(changed, Collections.unmodifiableList(read(path)));
            listing = lasts ? known : null;
        }
        return known.entries();
    }

    private List<DirectoryEntry> read(String path) {
        int directory = openDirectory(fd, path, Linux.O_RDONLY);
        try {
            List<DirectoryEntry> entries = new ArrayList<>();
            long address = NativeThread.current().buffer();
            long length;
            while ((length = Libc.GETDENTS64.call(directory, address, NativeThread.BUFFER_BYTES)) > 0) {
                decodeEntries(Memory.bytes(address, (int) length), entries);
            }
            return entries;
        } finally {
            Libc.CLOSE.call(directory);
        }
    }

    private static void decodeEntries(byte[] bytes, List<DirectoryEntry> into) {
        ByteBuffer records = ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
        for (int start = 0; start < records.capacity(); start += records.getChar(start + DIRENT_LENGTH)) {
            int length = 0;
            while (records.get(start + DIRENT_NAME + length) != 0) {
                length++;
            }
            String name = Text.fromBytes(bytes, start + DIRENT_NAME, length);
            if (!name.equals(".") && !name.equals("..")) {
                into.add(new DirectoryEntry(name, records.get(start + DIRENT_TYPE) << 12));
            }
        }
    }

    @Override
    public String readLink(String path) {
        return readLinkAt(address(path));
    }

    private String readLinkAt(long path) {
        long address = NativeThread.current().buffer();
        int length = Libc.check(Libc.READLINKAT.call(fd, path, address, NativeThread.BUFFER_BYTES));
        return Text.fromBytes(Memory.bytes(address, length));
    }

    @Override
    public String realPath(String path) {

        int target = Libc.check(Libc.OPENAT.call(fd, address(path), Linux.O_PATH | Linux.O_CLOEXEC));
        try {
            return pathOf(target);
        } catch (OsException e) {
            // There is no /proc, or the file was replaced by another just after it was opened.
            long resolved = NativeThread.current().buffer();
            if (Libc.REALPATH.call(address(path.startsWith("/") ? path : path() + "/" + path), resolved) == 0) {
                throw e;
            }
            return Memory.string(resolved);
        } finally {
            Libc.CLOSE.call(target);
        }
    }

    @Override
    public void rename(String from, String to) {
        NativeThread thread = NativeThread.current();
        if (!NativeThread.fitsPath(to)) {
            throw new OsException(Errno.ENAMETOOLONG);
        }
        Libc.check(Libc.RENAMEAT.call(fd, thread.path(from), fd, Memory.writeString(thread.buffer(), to)));
    }

    @Override
    public void delete(String path) {
        Libc.check(Libc.UNLINKAT.call(fd, address(path), 0));
    }

    @Override
    protected void free() {
        backend.host().drop(fd, false);
        Libc.CLOSE.call(fd);
    }
}
