package org.trufflebash.os.polyglot;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.oracle.truffle.api.TruffleFile;
import java.io.IOException;
import java.nio.file.LinkOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.Errno;
import org.trufflebash.os.OsException;
import org.trufflebash.os.file.FileStatus;

/** Reads the status of a file from the richest view of attributes that the host's file system has. */
final class FileAttributes {
    private static final int ALL_PERMISSIONS = 0x1FF;
    private static final int OWNER_READ = 0x100;

    private FileAttributes() {}

    /** A file that has no owner belongs to the given user, who is the shell's. */
    static FileStatus status(TruffleFile file, boolean followLinks, int user) {
        LinkOption[] options = followLinks ? new LinkOption[0] : new LinkOption[] {LinkOption.NOFOLLOW_LINKS};
        try {
            Optional<FileStatus> status = HostCall.make(() -> Optional.ofNullable(unixStatus(file, options)));
            if (status.isPresent()) {
                return status.get();
            }
        } catch (OsException e) {
            if (e.errno() == Errno.ENOENT) {
                throw e;
            }
        }
        return HostCall.make(() -> basicStatus(file, options, user));
    }

    /** Returns null if the view is missing, or gives the permissions without the type, as that of Jimfs does. */
    private static @Nullable FileStatus unixStatus(TruffleFile file, LinkOption[] options) throws IOException {
        TruffleFile.Attributes attributes = file.getAttributes(
                List.of(
                        TruffleFile.UNIX_MODE,
                        TruffleFile.UNIX_DEV,
                        TruffleFile.UNIX_INODE,
                        TruffleFile.SIZE,
                        TruffleFile.UNIX_UID,
                        TruffleFile.UNIX_GID,
                        TruffleFile.LAST_ACCESS_TIME,
                        TruffleFile.LAST_MODIFIED_TIME),
                options);
        try {
            if (Stream.of(
                            TruffleFile.UNIX_MODE,
                            TruffleFile.UNIX_DEV,
                            TruffleFile.UNIX_INODE,
                            TruffleFile.UNIX_UID,
                            TruffleFile.UNIX_GID)
                    .anyMatch(number -> attributes.get(number) == null)) {
                return null;
            }
            FileStatus status = new FileStatus(
                    attributes.get(TruffleFile.UNIX_MODE),
                    attributes.get(TruffleFile.UNIX_DEV),
                    attributes.get(TruffleFile.UNIX_INODE),
                    attributes.get(TruffleFile.SIZE),
                    attributes.get(TruffleFile.UNIX_UID),
                    attributes.get(TruffleFile.UNIX_GID),
                    nanos(attributes.get(TruffleFile.LAST_ACCESS_TIME)),
                    nanos(attributes.get(TruffleFile.LAST_MODIFIED_TIME)));
            return status.type() == 0 ? null : status;
        } catch (ClassCastException otherTypes) {
            return null;
        }
    }

    private static FileStatus basicStatus(TruffleFile file, LinkOption[] options, int user) throws IOException {
        long size = file.size(options);
        boolean link = options.length > 0 && file.isSymbolicLink();
        int type = link ? FileStatus.SYMBOLIC_LINK : file.isDirectory() ? FileStatus.DIRECTORY : FileStatus.REGULAR;
        long modified = HostCall.orElse(() -> nanos(file.getLastModifiedTime(options)), 0L);
        long accessed = HostCall.orElse(() -> nanos(file.getLastAccessTime(options)), modified);
        TruffleFile real = link ? file : HostCall.orElse(file::getCanonicalFile, file);
        int permissions = type == FileStatus.REGULAR ? permissions(file) : ALL_PERMISSIONS;
        return new FileStatus(type | permissions, 0, inode(real), size, user, user, accessed, modified);
    }

    /** Returns the permission bits, which are all set where the file system has none. */
    static int permissions(TruffleFile file) {
        Set<PosixFilePermission> granted =
                HostCall.orElse(file::getPosixPermissions, EnumSet.allOf(PosixFilePermission.class));
        return granted.stream().mapToInt(FileAttributes::bit).sum();
    }

    /** A file system without permissions has no use for a umask, so a failure is none. */
    static void setPermissions(TruffleFile file, int permissions) {
        Set<PosixFilePermission> set = EnumSet.allOf(PosixFilePermission.class);
        set.removeIf(permission -> (permissions & bit(permission)) == 0);
        HostCall.orElse(
                () -> {
                    file.setPosixPermissions(set);
                    return true;
                },
                false);
    }

    private static int bit(PosixFilePermission permission) {
        return OWNER_READ >> Arrays.asList(PosixFilePermission.values()).indexOf(permission);
    }

    private static long inode(TruffleFile file) {
        return UUID.nameUUIDFromBytes(file.normalize().getPath().getBytes(UTF_8))
                .getMostSignificantBits();
    }

    private static long nanos(@Nullable FileTime time) {
        return time == null ? 0 : time.to(TimeUnit.NANOSECONDS);
    }
}
