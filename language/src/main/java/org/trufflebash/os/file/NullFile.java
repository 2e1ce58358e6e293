package org.trufflebash.os.file;

import org.jspecify.annotations.Nullable;
import org.trufflebash.os.Blocker;
import org.trufflebash.os.Errno;
import org.trufflebash.os.OsException;

/** {@code /dev/null}, which needs neither a system call nor a permission until an external command inherits it. */
public final class NullFile extends OpenFile {
    public static final String PATH = "/dev/null";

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
            real = directory.open(PATH, mode.reads() ? mode : OpenMode.WRITE, 0, new Blocker(false));
        }
        return real.export(pipes);
    }

    @Override
    protected void free() {
        if (real != null) {
            real.release();
        }
    }
}
