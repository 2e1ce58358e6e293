package org.trufflebash.os.polyglot;

import org.trufflebash.limits.Checkpoint;
import org.trufflebash.os.Blocker;
import org.trufflebash.os.Deadline;
import org.trufflebash.os.Errno;
import org.trufflebash.os.OsException;
import org.trufflebash.os.file.FileStatus;
import org.trufflebash.os.file.OpenFile;
import org.trufflebash.os.file.OpenMode;
import org.trufflebash.os.file.ReadResult;

/** {@code /dev/zero} and {@code /dev/full}, for a file system that has no devices. */
final class ZeroDevice extends OpenFile {
    private static final String FULL = "/dev/full";
    private static final String BLOCK = "\0".repeat(4096);

    private final String path;
    private final OpenMode mode;

    ZeroDevice(String path, OpenMode mode) {
        this.path = path;
        this.mode = mode;
    }

    static boolean isNamed(String path) {
        return path.equals("/dev/zero") || path.equals(FULL);
    }

    @Override
    public ReadResult read(Blocker blocker, int delimiter, int limit, long deadline, StringBuilder into) {
        if (!mode.reads()) {
            throw new OsException(Errno.EBADF);
        } else if (delimiter == 0 && limit > 0) {
            return ReadResult.DELIMITER;
        }
        for (int left = limit; left > 0; left -= BLOCK.length()) {
            Checkpoint.pass();
            if (Deadline.hasPassed(deadline)) {
                return ReadResult.TIMEOUT;
            }
            Checkpoint.grow(into.length(), BLOCK.length());
            into.append(BLOCK, 0, Math.min(left, BLOCK.length()));
        }
        return ReadResult.LIMIT;
    }

    @Override
    public int write(Blocker blocker, String text, int offset) {
        if (isReadOnly()) {
            throw new OsException(Errno.EBADF);
        } else if (path.equals(FULL)) {
            throw new OsException(Errno.ENOSPC);
        }
        return text.length();
    }

    @Override
    public boolean isReadOnly() {
        return !mode.writes();
    }

    @Override
    public FileStatus status() {
        return FileStatus.synthetic(FileStatus.CHARACTER_DEVICE, path.intern());
    }

    @Override
    protected void free() {}
}
