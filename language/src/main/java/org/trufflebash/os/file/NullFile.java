package org.trufflebash.os.file;

import org.jspecify.annotations.Nullable;
import org.trufflebash.os.Blocker;
import org.trufflebash.os.Errno;
import org.trufflebash.os.OsException;

/** {@code /dev/null}, which needs neither a system call nor a permission until an external command inherits it. */
public final class NullFile extends OpenFile {
    public static final String PATH = "/dev/null";

    private static final int NEW_FILE_PERMISSIONS = 0b110_100_100;

    private final Directory directory;
    private final OpenMode mode;
    private @Nullable OpenFile real;

    public NullFile(Directory directory, OpenMode mode) {
        this.directory = directory;
        this.mode = mode;
    }

    @Override
    public ReadResult read(Blocker blocker, int delimiter, int limit, long deadline, StringBuilder into) {
        if (!mode.reads()) {
            throw new OsException(Errno.EBADF);
        }
        return limit == 0 ? ReadResult.LIMIT : ReadResult.END_OF_FILE;
    }

    @Override
    public int write(Blocker blocker, String text, int offset) {
        if (!mode.writes()) {
            throw new OsException(Errno.EBADF);
        }
        return text.length();
    }

    @Override
    public boolean isReadOnly() {
        return !mode.writes();
    }

    /** The path is absolute, so it does not matter if the directory has been closed since. */
    @Override
    public FileStatus status() {
        return directory.status(PATH, true);
    }

    @Override
    public OpenFile reopen(OpenMode newMode, Blocker blocker, KernelPipes pipes) {
        return new NullFile(directory, newMode);
    }

    @Override
    public synchronized int export(KernelPipes pipes) {
        if (real == null) {
            real = open(pipes);
        }
        return real.export(pipes);
    }

    /** Where the device is missing, a background job still runs, and a redirection of output makes a file. */
    private OpenFile open(KernelPipes pipes) {
        try {
            return directory.open(PATH, mode.reads() ? mode : OpenMode.WRITE, 0, new Blocker(false));
        } catch (OsException e) {
            if (e.errno() != Errno.ENOENT) {
                throw e;
            }
        }
        if (mode.writes()) {
            return directory.open(PATH, mode, NEW_FILE_PERMISSIONS, new Blocker(false));
        }
        Pipe empty = pipes.realPipe("", false);
        empty.writer().release();
        return empty.reader();
    }

    @Override
    public int descriptor(KernelPipes pipes) {
        try {
            return export(pipes);
        } catch (OsException unavailable) {
            return -1;
        }
    }

    @Override
    protected void free() {
        if (real != null) {
            real.release();
        }
    }
}
