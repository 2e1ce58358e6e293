package org.trufflebash.history;

import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.trufflebash.os.Deadline;
import org.trufflebash.os.Errno;
import org.trufflebash.os.OsException;
import org.trufflebash.os.file.FileStatus;
import org.trufflebash.os.file.OpenMode;
import org.trufflebash.os.process.FileView;

/**
 * Keeps shells from changing a history file at the same time, or else one could append to a file that another is just
 * replacing. The lock is a file beside it. A shell that cannot have it goes on without, since history must not hang.
 */
final class HistoryLock {
    private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(2);

    /** A lock that stays the same for this long was left by a shell that was killed. */
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(2);

    private final FileView files;
    private final String path;

    private HistoryLock(FileView files, String path) {
        this.files = files;
        this.path = path;
    }

    /** Makes a change to the file at {@code path} while no other shell does. */
    static void during(FileView files, String path, Runnable change) {
        FileStatus status = files.stat(path);
        if (status != null && !status.isRegular()) {
            change.run();
            return;
        }
        HistoryLock lock = new HistoryLock(files, (status == null ? path : files.realPath(path)) + ".lock");
        boolean held = lock.acquire();
        try {
            change.run();
        } finally {
            if (held) {
                lock.release();
            }
        }
    }

    private boolean acquire() {
        FileStatus holder = null;
        long deadline = Deadline.after(PATIENCE_NANOS);
        while (true) {
            try {
                files.open(path, OpenMode.CREATE_NEW).release();
                return true;
            } catch (OsException e) {
                if (e.errno() != Errno.EEXIST) {
                    return false;
                }
            }
            FileStatus latest = files.lstat(path);
            if (!Objects.equals(latest, holder)) {
                holder = latest;
                deadline = Deadline.after(PATIENCE_NANOS);
            } else if (Deadline.hasPassed(deadline)) {
                // A file with content is somebody else's.
                return latest != null && latest.size() == 0;
            }
            LockSupport.parkNanos(PAUSE_NANOS);
        }
    }

    private void release() {
        try {
            files.delete(path);
        } catch (OsException gone) {
            // Another shell has taken it for abandoned.
        }
    }
}
