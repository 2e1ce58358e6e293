package org.trufflebash.os.backend;

import org.trufflebash.os.Errno;
import org.trufflebash.os.OsException;
import org.trufflebash.os.WaitStatus;

/** What an embedded shell may not do to the JVM that it lives in: hear its signals, move it, stop it or end it. */
public abstract class EmbeddedControl implements ProcessControl {
    public final void listen(SignalSink sink) {}

    /** The embedder gets the status as the result of its evaluation. */
    public final void exit(WaitStatus status) {}

    @Override
    public final void suspend(int signal) {}

    @Override
    public final void setForegroundGroup(int group) {
        throw new OsException(Errno.ENOTTY);
    }

    @Override
    public final int foregroundGroup() {
        throw new OsException(Errno.ENOTTY);
    }

    @Override
    public final void setProcessGroup(int group) {
        throw new OsException(Errno.EPERM);
    }
}
