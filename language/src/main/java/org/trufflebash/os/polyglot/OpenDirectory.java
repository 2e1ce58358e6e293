package org.trufflebash.os.polyglot;

import org.trufflebash.os.Blocker;
import org.trufflebash.os.Errno;
import org.trufflebash.os.OsException;
import org.trufflebash.os.file.FileStatus;
import org.trufflebash.os.file.OpenFile;
import org.trufflebash.os.file.ReadResult;

/** A directory that a redirection has opened, which only the JDK's own file system would allow. */
final class OpenDirectory extends OpenFile {
    private final FileStatus status;
    private final String path;

    OpenDirectory(FileStatus status, String path) {
        this.status = status;
        this.path = path;
    }

    @Override
    public ReadResult read(Blocker blocker, int delimiter, int limit, long deadline, StringBuilder into) {
        throw new OsException(Errno.EISDIR);
    }

    @Override
    public boolean isReadOnly() {
        return true;
    }

    @Override
    public FileStatus status() {
        return status;
    }

    @Override
    public String path() {
        return path;
    }

    @Override
    protected void free() {}
}
