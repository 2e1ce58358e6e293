package org.trufflebash.os.polyglot;

import com.oracle.truffle.api.TruffleFile;
import com.oracle.truffle.api.TruffleLanguage.Env;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.OpenOption;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.trufflebash.limits.Quota;
import org.trufflebash.os.Blocker;
import org.trufflebash.os.Errno;
import org.trufflebash.os.OsException;
import org.trufflebash.os.Threads;
import org.trufflebash.os.file.Access;
import org.trufflebash.os.file.CountedOutput;
import org.trufflebash.os.file.Directory;
import org.trufflebash.os.file.DirectoryEntry;
import org.trufflebash.os.file.FileStatus;
import org.trufflebash.os.file.NullFile;
import org.trufflebash.os.file.OpenFile;
import org.trufflebash.os.file.OpenMode;
import org.trufflebash.text.Text;

/** A working directory in the host's file system, held by its physical path. */
final class PolyglotDirectory extends Directory {
    /** What a new file gets under the usual umask. The host's own default stands in for it. */
    static final int USUAL_PERMISSIONS = 0x1A4;

    private static final int ANY_EXECUTE = 0x49;
    private static final int LONGEST_NAME = 255;

    private final Env env;
    private final Threads threads;
    private final Quota quota;
    private final AtomicInteger changes;
    private final String path;

    PolyglotDirectory(Env env, Threads threads, Quota quota, AtomicInteger changes, String path) {
        this.quota = quota;
        this.env = env;
        this.threads = threads;
        this.changes = changes;
        this.path = path;
    }

    AtomicInteger changes() {
        return changes;
    }

    String absolute(String name) {
        if (name.isEmpty()) {
            throw new OsException(Errno.ENOENT);
        }
        return name.startsWith("/") ? name : path.endsWith("/") ? path + name : path + "/" + name;
    }

    TruffleFile file(String name) {
        String absolute = absolute(name);
        if (name.length() > LONGEST_NAME
                && Arrays.stream(name.split("/", -1)).anyMatch(part -> part.length() > LONGEST_NAME)) {
            throw new OsException(Errno.ENAMETOOLONG);
        }
        // Truffle takes `a/..` out of a path without a look at what `a` is, or where it leads.
        int up = (absolute + "/").lastIndexOf("/../");
        if (up > 0) {
            TruffleFile inner = HostCall.make(file(absolute.substring(0, up + 1))::getCanonicalFile);
            String parent = Text.fromUnicode(
                    Objects.requireNonNullElse(inner.getParent(), inner).getPath());
            String rest = absolute.substring(up + "/..".length());
            return file(parent.endsWith("/") && !rest.isEmpty() ? rest : parent + rest);
        }
        TruffleFile file = HostCall.make(() -> env.getPublicTruffleFile(Text.toUnicode(absolute)));
        // Java drops a final / or /., which has to fail for anything but a directory.
        if (name.length() > 1 && (name.endsWith("/") || name.endsWith("/.")) && !HostCall.make(file::isDirectory)) {
            throw new OsException(HostCall.make(file::exists) ? Errno.ENOTDIR : Errno.ENOENT);
        }
        return file;
    }

    @Override
    public Directory enter(String name) {
        if (!status(name, true).isDirectory()) {
            throw new OsException(Errno.ENOTDIR);
        }
        if (!access(name, Access.EXECUTE)) {
            throw new OsException(Errno.EACCES);
        }
        return new PolyglotDirectory(env, threads, quota, changes, realPath(name));
    }

    @Override
    public String path() {
        return path;
    }

    @Override
    public OpenFile open(String name, OpenMode mode, int permissions, Blocker blocker) {
        if (isMissingDevice(name)) {
            return new ZeroDevice(name, mode);
        }
        TruffleFile file = file(name);
        FileStatus status = find(name, true);
        if (status != null && !status.isRegular() && !status.isDirectory()) {
            return Offload.open(threads, blocker, () -> openSpecial(file, mode, status));
        }
        if (status != null && status.isDirectory() && mode != OpenMode.CREATE_NEW) {
            if (mode.writes()) {
                throw new OsException(Errno.EISDIR);
            }
            return new OpenDirectory(status, absolute(name));
        }
        SeekableByteChannel channel = explained(name, () -> file.newByteChannel(options(mode)));
        if (status == null && permissions != USUAL_PERMISSIONS) {
            FileAttributes.setPermissions(file, permissions);
        }
        if (mode == OpenMode.TRUNCATE || mode == OpenMode.READ_WRITE) {
            changes.incrementAndGet();
        }
        return CountedOutput.of(new ChannelFile(this, absolute(name), mode, channel), quota);
    }

    /** Not every file system tells a missing file from a path that leads through a regular one. */
    private <T> T explained(String name, HostCall<T> call) {
        try {
            return HostCall.make(call);
        } catch (OsException e) {
            TruffleFile folder = e.errno() == Errno.ENOENT ? file(name).getParent() : null;
            while (folder != null && !HostCall.orElse(folder::exists, true)) {
                folder = folder.getParent();
            }
            throw folder != null && !HostCall.orElse(folder::isDirectory, true) ? new OsException(Errno.ENOTDIR) : e;
        }
    }

    /** Reading and writing get a channel each, because a channel that waits for input cannot write. */
    private OpenFile openSpecial(TruffleFile file, OpenMode mode, FileStatus status) throws IOException {
        Set<OpenOption> options = options(mode.reads() ? mode : OpenMode.WRITE);
        InputStream in = mode.reads() ? Channels.newInputStream(file.newByteChannel(options)) : null;
        OutputStream out = mode.writes() ? Channels.newOutputStream(file.newByteChannel(options)) : null;
        return new StreamFile(threads, status, in, out);
    }

    private static Set<OpenOption> options(OpenMode mode) {
        return switch (mode) {
            case READ -> Set.of(StandardOpenOption.READ);
            case WRITE -> Set.of(StandardOpenOption.WRITE);
            case TRUNCATE ->
                Set.of(StandardOpenOption.WRITE, StandardOpenOption.CREATE, StandardOpenOption.TRUNCATE_EXISTING);
            case APPEND -> Set.of(StandardOpenOption.WRITE, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            case READ_WRITE -> Set.of(StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.CREATE);
            case CREATE_NEW -> Set.of(StandardOpenOption.WRITE, StandardOpenOption.CREATE_NEW);
        };
    }

    @Override
    public FileStatus status(String name, boolean followLinks) {
        if (name.equals(NullFile.PATH)) {
            return FileStatus.synthetic(FileStatus.CHARACTER_DEVICE, NullFile.PATH);
        } else if (isMissingDevice(name)) {
            return new ZeroDevice(name, OpenMode.READ).status();
        }
        TruffleFile file = file(name);
        return explained(name, () -> FileAttributes.status(file, followLinks, PolyglotBackend.NOBODY));
    }

    @Override
    public @Nullable FileStatus find(String name, boolean followLinks) {
        try {
            return name.equals(NullFile.PATH) || isMissingDevice(name)
                    ? status(name, followLinks)
                    : FileAttributes.status(file(name), followLinks, PolyglotBackend.NOBODY);
        } catch (OsException e) {
            return null;
        }
    }

    private boolean isMissingDevice(String name) {
        return ZeroDevice.isNamed(name) && !HostCall.orElse(file(name)::exists, false);
    }

    /** Some file systems keep permissions without enforcing them. */
    private static boolean isExecutable(TruffleFile file) {
        return file.isExecutable() && (file.isDirectory() || (FileAttributes.permissions(file) & ANY_EXECUTE) != 0);
    }

    @Override
    public boolean access(String name, Access access) {
        if (name.equals(NullFile.PATH) || isMissingDevice(name)) {
            return access != Access.EXECUTE;
        }
        return HostCall.orElse(
                () -> switch (access) {
                    case READ -> file(name).isReadable();
                    case WRITE -> file(name).isWritable();
                    case EXECUTE -> isExecutable(file(name));
                },
                false);
    }

    @Override
    public List<DirectoryEntry> list(String name) {
        List<DirectoryEntry> entries = new ArrayList<>();
        for (TruffleFile entry : HostCall.make(file(name)::list)) {
            entries.add(new DirectoryEntry(Text.fromUnicode(entry.getName()), 0));
        }
        return entries;
    }

    @Override
    public String readLink(String name) {
        return Text.fromUnicode(HostCall.make(file(name)::readSymbolicLink).getPath());
    }

    @Override
    public String realPath(String name) {
        return Text.fromUnicode(HostCall.make(file(name)::getCanonicalFile).getPath());
    }

    @Override
    public void rename(String from, String to) {
        HostCall.make(() -> {
            file(from).move(file(to), StandardCopyOption.REPLACE_EXISTING);
            return true;
        });
    }

    @Override
    public void delete(String name) {
        HostCall.make(() -> {
            file(name).delete();
            return true;
        });
    }

    @Override
    protected void free() {}
}
