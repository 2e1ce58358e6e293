package org.trufflebash.os.file;

import org.trufflebash.limits.Quota;
import org.trufflebash.os.Blocker;
import org.trufflebash.os.Errno;
import org.trufflebash.os.OsException;

/** A file whose bytes go to the host, and so count against the limit on output. */
public final class CountedOutput extends OpenFile {
    private final OpenFile file;
    private final Quota quota;

    private CountedOutput(OpenFile file, Quota quota) {
        this.file = file;
        this.quota = quota;
    }

    /** Takes over the caller's hold on a file, which stays as it is if output is not limited. */
    public static OpenFile of(OpenFile file, Quota quota) {
        return quota.limitsOutput() ? new CountedOutput(file, quota) : file;
    }

    @Override
    public int write(Blocker blocker, String text, int offset) {
        int end = offset + quota.admitOutput(text.length() - offset);
        int reached = end == offset ? end : file.write(blocker, text.substring(0, end), offset);
        if (end < text.length()) {
            quota.exceedOutput();
            throw new OsException(Errno.EFBIG);
        }
        return reached;
    }

    @Override
    public ReadResult read(Blocker blocker, int delimiter, int limit, long deadline, StringBuilder into) {
        return file.read(blocker, delimiter, limit, deadline, into);
    }

    @Override
    public boolean isReady() {
        return file.isReady();
    }

    @Override
    public FileStatus status() {
        return file.status();
    }

    @Override
    public String path() {
        return file.path();
    }

    @Override
    public OpenFile reopen(OpenMode mode, Blocker blocker, KernelPipes pipes) {
        OpenFile reopened = file.reopen(mode, blocker, pipes);
        if (reopened.equals(file)) {
            file.release();
            retain();
            return this;
        }
        return reopened instanceof CountedOutput ? reopened : new CountedOutput(reopened, quota);
    }

    @Override
    protected void free() {
        file.release();
    }
}
