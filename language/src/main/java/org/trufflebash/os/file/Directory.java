package org.trufflebash.os.file;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.Blocker;
import org.trufflebash.os.OsException;

/** A working directory, and the file system as seen from it. Paths may be relative or absolute. */
public abstract class Directory extends Shared {
    public abstract Directory enter(String path);

    /** Returns the physical path. */
    public abstract String path();

    /** Opens a file; a new one gets the given permissions. Fails with EINTR if a signal came. */
    public abstract OpenFile open(String path, OpenMode mode, int permissions, Blocker blocker);

    /** Opens a file; a new one gets what the umask, or the default ACL of its folder, leaves of the permissions. */
    public OpenFile open(String path, OpenMode mode, int permissions, int umask, Blocker blocker) {
        return open(path, mode, permissions & ~umask, blocker);
    }

    /** Like {@link #open}, but may return null for a symbolic link, if telling one costs nothing. */
    public @Nullable OpenFile openUnlessLink(String path, OpenMode mode, int permissions, int umask, Blocker blocker) {
        return open(path, mode, permissions, umask, blocker);
    }

    public abstract FileStatus status(String path, boolean followLinks);

    /** Like {@link #status}, with null for a failure. */
    public @Nullable FileStatus find(String path, boolean followLinks) {
        try {
            return status(path, followLinks);
        } catch (OsException e) {
            return null;
        }
    }

    public abstract boolean access(String path, Access access);

    public abstract List<DirectoryEntry> list(String path);

    public abstract String readLink(String path);

    public abstract String realPath(String path);

    public abstract void rename(String from, String to);

    public abstract void delete(String path);
}
